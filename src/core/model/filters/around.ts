import { maskOf, unique } from "../../util/arrays";
import { labelOfKey } from "../graph";
import { keepEdges, neighboursAt } from "../view";
import { defineFilter } from "./define";
import { few } from "./wording";

export const around = defineFilter({
  fields: (z) => ({
    around: z.array(z.name).default([]),
    between: z.boolean().optional(),
    shared: z.boolean().optional(),
  }),
  options: (z) => ({
    around: z
      .array(z.string())
      .describe("keep the edges of this node; repeated for each")
      .optional()
      .meta({ value: "node" }),
    between: z.flag("with --around: add the edges among the neighbours"),
    shared: z.flag("with --around: keep only the neighbours that all have"),
  }),
  stage: "focus",
  off: { around: [], between: undefined, shared: undefined },
  chips({ around, between, shared }) {
    const label = `${shared && around.length > 1 ? "Shared by" : "Around"} ${few(around.map(labelOfKey))}`;
    return [around.length > 0 && { label: label + (between ? ", with edges between" : "") }];
  },
  fromOptions: ({ around, between, shared }, tools) => ({
    around: around?.map((name) => tools.keyOfNode(name)),
    between,
    shared,
  }),
  renameNodes: ({ around }, rename) => ({ around: unique(around.map(rename)) }),
  fit: ({ around }, { hasTypeOf }) => ({ around: around.filter(hasTypeOf) }),
  apply(view, { around, between, shared }, tools) {
    if (around.length === 0) return view;
    const chosen = tools.nodesWithKeys(view.graph, around);
    const isChosen = maskOf(view.graph.labels.length, chosen);
    const counts = new Uint32Array(isChosen.length);
    for (const node of chosen) for (const neighbour of neighboursAt(view, node)) counts[neighbour]++;
    const needed = shared ? Math.max(1, chosen.length) : 1;
    const isNear = (node: number) => counts[node] >= needed;
    return keepEdges(
      view,
      (source, target) =>
        (isChosen[source] && isNear(target)) ||
        (isChosen[target] && isNear(source)) ||
        (between && isNear(source) && isNear(target)),
    );
  },
});
