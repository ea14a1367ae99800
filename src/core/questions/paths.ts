import { nodeWithKey } from "../query/lookup";
import { shortestPaths } from "../query/paths";
import { mostShown, nodeKey } from "./support/options";
import { definePanel } from "./support/question";

export const pathsPanel = definePanel({
  name: "paths",
  options: { source: nodeKey, target: nodeKey, limit: mostShown },
  answer(context, { view, style }, { source, target, limit }) {
    const [from, to] = [source, target].map((key) => nodeWithKey(context.graph, key));
    if (from === undefined || to === undefined) return null;
    const found = shortestPaths(context.views.unfocused(view), from, to, limit);
    return { ...found, paths: found.paths.map((path) => path.map((node) => context.looks(style).info(node))) };
  },
});
