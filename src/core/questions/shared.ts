import * as z from "zod";
import { typeOf } from "../model/graph";
import { sharedNeighbours } from "../query/links";
import { findType, findNode } from "../query/lookup";
import { byLabel } from "../query/order";
import { sharingOf } from "../query/view";
import { nodeKey } from "./support/options";
import { defineList } from "./define";
import { inBatches } from "../model/report";

export const sharedList = defineList({
  name: "shared",
  description: "list the neighbours that two nodes share",
  options: { source: nodeKey, target: nodeKey, type: z.string().describe("only the neighbours of this type") },
  columns: { label: "text", type: "text" },
  answer({ graph, views }, { view }, { source, target, type }) {
    const via = findType(graph, type);
    const shared = sharedNeighbours(
      sharingOf(views.unfocused(view)),
      findNode(graph, source),
      findNode(graph, target),
      via,
    );
    return {
      batches: inBatches(shared.sort(byLabel(graph)), (node) => [graph.labels[node], typeOf(graph, node)]),
    };
  },
});
