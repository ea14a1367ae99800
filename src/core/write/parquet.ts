import type { GraphFormat } from "./graph-format";

export const PARQUET: GraphFormat = {
  // Its library is loaded only when it is needed.
  write: async (graph) => (await import("./parquet-parts")).writeParquet(graph),
  loses: ["yearlyWeights", "timelessEdges", "attributeNames"],
};
