import * as z from "zod";
import { InputError } from "../util/errors";
import { LIMITS } from "../util/limits";
import { formatNumber } from "../util/wording";
import { typeOf } from "../model/graph";
import { nodeWithKey } from "../query/lookup";
import { directionBetween, shortestPaths } from "../query/paths";
import { mostShown, nodeKey } from "./support/options";
import { definePanel, defineList } from "./define";
import { inBatches } from "../model/report";
import { adjusted } from "../query/prepared-view";

const followArrows = z.boolean().describe("never go against an edge's direction").optional();

export const pathsPanel = definePanel({
  name: "paths",
  options: { source: nodeKey, target: nodeKey, followArrows, limit: mostShown },
  answer(context, { view: spec, style }, { source, target, followArrows, limit }) {
    const [from, to] = [source, target].map((key) => nodeWithKey(context.graph, key));
    if (from === undefined || to === undefined) return null;
    const view = context.views.unfocused(spec);
    const found = shortestPaths(view, from, to, { hidden: spec.hidden, followArrows }, limit);
    const stepsOf = (path: number[]) =>
      path.map((node, at) => ({
        ...context.styles(style).info(node),
        /** The direction of the edge that leads to this node. */
        direction: at === 0 ? undefined : followArrows ? ("out" as const) : directionBetween(view, path[at - 1], node),
      }));
    return { ...found, paths: found.paths.map(stepsOf), followArrows, hasArrows: view.graph.directed.includes(1) };
  },
});

export const pathsList = defineList({
  name: "paths",
  description: "list the shortest paths between two nodes, with a row for each node on the way",
  options: {
    from: z.string().describe("the node where the paths start").meta({ value: "node" }),
    to: z.string().describe("the node where they end").meta({ value: "node" }),
    followArrows,
  },
  columns: { path: "number", step: "number", label: "text", type: "text" },
  answer(context, { view: spec }, { from, to, followArrows, limit }) {
    const { graph, views } = context;
    const ends = [context.findNode(from), context.findNode(to)] as const;
    const view = views.of(adjusted(spec, { paths: undefined }));
    // If measures follow the direction of edges, paths do too.
    const rules = { hidden: spec.hidden, followArrows: followArrows ?? spec.measuring?.directed };
    const { count, length } = shortestPaths(view, ...ends, rules, 0);
    const rows = Math.min(count * (length + 1), limit ?? Infinity);
    if (rows > LIMITS.patternMatches)
      throw new InputError(
        `There are ${formatNumber(count)} shortest paths, too many to list. Add --limit for the first.`,
      );
    const { paths } = shortestPaths(view, ...ends, rules, count && Math.ceil(rows / (length + 1)));
    return {
      notice:
        count > 0 ? undefined : `No path ${rules.followArrows ? "follows the arrows" : "leads"} from ${from} to ${to}.`,
      batches: inBatches(
        paths.flatMap((path, at) => path.map((node, step) => [at + 1, step, graph.labels[node], typeOf(graph, node)])),
        (row) => row,
      ),
    };
  },
});
