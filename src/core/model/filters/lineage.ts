import { maskOf } from "../../util/arrays";
import { UsageError } from "../../util/errors";
import { counted } from "../../util/wording";
import { descentOf, DOWN, lineOf, UP } from "../descent";
import { labelOfKey } from "../graph";
import { keepEdges } from "../view";
import { defineFilter } from "./define";

/** Keeps a node with its ancestors, or with its descendants, and the edges among them. Both together keep both. */
export const lineage = defineFilter({
  fields: (z) => ({
    upstream: z.name.optional(),
    downstream: z.name.optional(),
    steps: z.int().min(1).optional(),
    /** Chips and captions speak of ancestors and descendants. */
    isFamily: z.boolean().optional(),
  }),
  options: (z) => ({
    upstream: z.text("keep this node and its ancestors: all that lead to it", "node"),
    downstream: z.text("keep this node and its descendants: all that it leads to", "node"),
    steps: z
      .int()
      .min(1)
      .describe("with --upstream or --downstream: go no further than this (default: all the way)")
      .optional()
      .meta({ value: "number" }),
  }),
  stage: "focus",
  isFirst: true,
  off: { upstream: undefined, downstream: undefined, steps: undefined, isFamily: undefined },
  chips({ upstream, downstream, steps, isFamily }) {
    const within = steps === undefined ? "" : `, within ${counted(steps, isFamily ? "generation" : "step")}`;
    const isBoth = upstream !== undefined && downstream !== undefined;
    return [
      upstream !== undefined && {
        label: `${isFamily ? "Ancestors" : "Upstream"} of ${labelOfKey(upstream)}${within}`,
        off: isBoth ? { upstream: undefined } : undefined,
      },
      downstream !== undefined && {
        label: `${isFamily ? "Descendants" : "Downstream"} of ${labelOfKey(downstream)}${within}`,
        off: isBoth ? { downstream: undefined } : undefined,
      },
    ];
  },
  fromOptions({ upstream, downstream, steps }, tools, saved) {
    if (steps !== undefined && (upstream ?? downstream ?? saved.upstream ?? saved.downstream) === undefined)
      throw new UsageError("--steps needs a node: add --upstream NODE or --downstream NODE.");
    const keyOf = (name?: string) => (name === undefined ? undefined : tools.keyOfNode(name));
    return { upstream: keyOf(upstream), downstream: keyOf(downstream), steps };
  },
  renameNodes: ({ upstream, downstream }, rename) => ({
    upstream: upstream && rename(upstream),
    downstream: downstream && rename(downstream),
  }),
  fit: ({ upstream, downstream }, { hasTypeOf }) => ({
    upstream: upstream && hasTypeOf(upstream) ? upstream : undefined,
    downstream: downstream && hasTypeOf(downstream) ? downstream : undefined,
  }),
  apply(view, { upstream, downstream, steps }, tools) {
    if ((upstream ?? downstream) === undefined) return view;
    const follow = (key: string | undefined, way: number) =>
      tools
        .nodesWithKeys(view.graph, key === undefined ? [] : [key])
        .flatMap((node) => [...lineOf(view, descentOf(view), node, way, steps).keys()]);
    const isKept = maskOf(view.graph.labels.length, [...follow(upstream, UP), ...follow(downstream, DOWN)]);
    return { ...keepEdges(view, (source, target) => isKept[source] && isKept[target]), loners: isKept };
  },
});
