import { listAt } from "../util/arrays";
import { memoised } from "../util/memo";
import type { Dataset } from "./dataset";

/** For each node, the names of the sources whose rows mention it. */
export const sourcesOfNodes = memoised(({ graph, parts }: Dataset): string[][] => {
  const found = graph.labels.map((): string[] => []);
  for (const { name, firstRow, table } of parts) {
    for (let row = firstRow; row < firstRow + table.rowCount; row++) {
      for (const node of listAt(graph.evidence.rowNodes, row)) if (!found[node].includes(name)) found[node].push(name);
    }
  }
  return found;
});
