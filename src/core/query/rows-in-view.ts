// The rows that a view shows, whichever filters made it.
import { IntList, maskOf } from "../util/arrays";
import { LIKENESS_RELATION } from "../model/graph";
import { isOfMatrix } from "./totals/counting";
import type { Dataset, DatasetPart } from "./dataset";
import { nodesWithKeys } from "./lookup";
import type { Task } from "./measures/measure";
import { degreesOf, keepEdges, type View } from "./view";

/** So many rows take about a millisecond. */
export const ROWS_AT_ONCE = 4096;

export function withoutHidden(view: View, hidden: readonly string[]): View {
  if (hidden.length === 0) return view;
  const isLeft = maskOf(view.graph.labels.length, degreesOf(view).nodes);
  for (const node of nodesWithKeys(view.graph, hidden)) isLeft[node] = 0;
  return { ...keepEdges(view, (source, target) => isLeft[source] && isLeft[target]), loners: isLeft };
}

/** For each of a part's rows, the row of the file that it is a copy of. Passages and a matrix's cells are no copies. */
export const copiedFrom = (part: DatasetPart): Uint32Array | undefined =>
  part.model.prose || isOfMatrix(part) ? undefined : part.table.origins;

/** 1 for each row that gives an edge in the view. A row that gives no edge at all belongs if it mentions one of the view's nodes. */
export function* rowsInView({ graph }: Dataset, view: View, hasAllNodes: boolean): Task<Uint8Array> {
  if (hasAllNodes) return view.rows;
  const { rowEdges, rowNodes } = graph.evidence;
  const isIn = maskOf(graph.labels.length, degreesOf(view).nodes);
  // Pairs of keywords and likenesses of documents are worked out, and belong to no one row.
  const rowsGiveEdges = view.graph === graph && !graph.relations.includes(LIKENESS_RELATION);
  const found = new Uint8Array(view.rows.length);
  for (let row = 0; row < found.length; row++) {
    if (row % ROWS_AT_ONCE === 0) yield row / found.length;
    if (!view.rows[row]) continue;
    const byEdges = rowsGiveEdges && rowEdges.starts[row] < rowEdges.starts[row + 1];
    const [{ starts, items }, isKept] = byEdges ? [rowEdges, view.edges] : [rowNodes, isIn];
    for (let at = starts[row]; at < starts[row + 1] && !found[row]; at++) found[row] = isKept[items[at]];
  }
  return found;
}

/** The marked rows of some parts, with only the first copy of each row of a file. */
export function distinctRows(parts: readonly DatasetPart[], mask: Uint8Array): Uint32Array {
  const found = new IntList();
  for (const part of parts) {
    const origins = copiedFrom(part);
    for (let row = 0, last = -1; row < part.table.rowCount; row++) {
      if (!mask[part.firstRow + row] || origins?.[row] === last) continue;
      last = origins?.[row] ?? -1;
      found.push(part.firstRow + row);
    }
  }
  return found.toArray();
}
