import { descentOf, DOWN, lineOf, UP } from "../model/descent";
import { nodeWithKey } from "../query/lookup";
import { LAYOUTS } from "../layouts";
import { nodeKey } from "./support/options";
import { definePanel } from "./define";

/** How many nodes lie upstream and downstream of a node, and how many steps away the furthest is. */
export const lineagePanel = definePanel({
  name: "lineage",
  options: { key: nodeKey },
  async answer(context, focus, { key }) {
    const node = nodeWithKey(context.graph, key);
    if (node === undefined || !context.graph.directed.includes(1)) return null;
    const view = context.views.unfocused(focus.view);
    const descent = descentOf(view);
    const [upstream, downstream] = [UP, DOWN].map((way) => {
      const steps = [...lineOf(view, descent, node, way).values()];
      return { count: steps.length - 1, steps: steps.at(-1)! };
    });
    const suitsTree = (await LAYOUTS.tree.whyNot?.(context)) === undefined;
    return { upstream, downstream, isFamily: descent.kind === "family", suitsTree };
  },
});
