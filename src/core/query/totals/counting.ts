// Which rows a total counts, and which of them are one row of the file.
import { memoised } from "../../util/memo";
import { passagesStep } from "../../model/parts";
import type { Column } from "../../model/table";
import { lineageOf } from "../../table/lineage";
import type { Dataset, DatasetPart } from "../dataset";

export interface Counting {
  /** For each row, a number that the copies of one row of the file share. It is 0 for a row that does not count. */
  records: Uint32Array;
  /** For each row, the node that it only describes and does not count for, or -1. Absent if there are none. */
  described?: Int32Array;
}

/** Whether a column holds the headers or the cells of a matrix. With no column, whether the part is one. */
export const isOfMatrix = ({ steps }: DatasetPart, column?: string): boolean =>
  (column === undefined ? steps : lineageOf(steps, column).steps).some(({ step }) => step === "unpivot");

/** A step that makes several rows of one copies most columns. A matrix's cells, a text's passages and each person's own facts are no copies. */
function originsOfCopies(part: DatasetPart, column?: Column): Uint32Array | undefined {
  const { origins } = part.table;
  if (!origins || isOfMatrix(part, column?.name) || (!column && passagesStep(part))) return undefined;
  const differs = column?.codes.some(
    (code, row) => origins[row] === origins[row - 1] && code !== column.codes[row - 1],
  );
  return differs ? undefined : origins;
}

/** The node that each row of a node table stands for, and the types that each part mentions besides. */
const descriptionsOf = memoised(({ parts, mentions, graph, rowCount }: Dataset) => {
  const nodes = new Int32Array(rowCount).fill(-1);
  for (const own of mentions.filter(({ column }) => column === undefined)) {
    const { firstRow, table } = parts[own.part];
    for (let row = 0; row < table.rowCount; row++) nodes[firstRow + row] = own.nodesAt(row)[0] ?? -1;
  }
  const { starts, items } = graph.evidence.rowNodes;
  const typesOf = memoised(({ firstRow, table }: DatasetPart) => {
    const types = new Uint8Array(graph.types.length);
    for (let row = firstRow; row < firstRow + table.rowCount; row++)
      for (let at = starts[row]; at < starts[row + 1]; at++)
        if (items[at] !== nodes[row]) types[graph.nodeTypes[items[at]]] = 1;
    return types;
  });
  return { nodes, typesOf };
});

/** `counted` are the parts that have the total's column, or all parts if it has none. */
export function countingOf(dataset: Dataset, counted: readonly { part: DatasetPart; column?: Column }[]): Counting {
  const records = new Uint32Array(dataset.rowCount);
  let described: Int32Array | undefined;
  for (const { part, column } of counted) {
    const { firstRow, table, model } = part;
    if (model.nodeTable && model.edges.length === 0 && !column) continue;
    const origins = originsOfCopies(part, column);
    for (let row = 0, record = 0; row < table.rowCount; row++) {
      if (!origins || origins[row] !== origins[row - 1]) record = firstRow + row + 1;
      // A row that only adds a node is no letter or gift of its own.
      const { starts } = dataset.graph.evidence.rowEdges;
      if (!part.isByHand || starts[firstRow + row] < starts[firstRow + row + 1]) records[firstRow + row] = record;
    }
    if (!model.nodeTable) continue;
    // A person's own row is not one of her letters. It counts only where no other table has rows for her type.
    const { nodes, typesOf } = descriptionsOf(dataset);
    const others = counted.filter((other) => other.part !== part).map((other) => typesOf(other.part));
    described ??= new Int32Array(dataset.rowCount).fill(-1);
    for (let row = firstRow; row < firstRow + table.rowCount; row++)
      if (nodes[row] >= 0 && others.some((types) => types[dataset.graph.nodeTypes[nodes[row]]]))
        described[row] = nodes[row];
  }
  return { records, described };
}
