// The view's dated rows, with the nodes and edges that each gives.
import { listAt, maskOf } from "../util/arrays";
import type { DaySpan } from "../model/days";
import type { Dataset } from "./dataset";
import { rowDays } from "./row-dates";
import { degreesOf, type View } from "./view";

export interface DatedRow {
  days: DaySpan;
  nodes: number[];
  edges: number[];
}

/** Rows that a step made of one row of the file count as one, if they have the same date. */
export function datedRowsOf({ parts }: Dataset, view: View): { rows: DatedRow[]; undated: number } {
  const { evidence, sources, targets, labels } = view.graph;
  const isInView = maskOf(labels.length, degreesOf(view).nodes);
  const rows: DatedRow[] = [];
  let undated = 0;
  for (const part of parts) {
    const [daysAt, { origins, rowCount }] = [rowDays(part), part.table];
    let last: { origin: number; row?: DatedRow } | undefined;
    for (let at = 0; at < rowCount; at++) {
      const row = part.firstRow + at;
      if (!view.rows[row]) continue;
      const [given, days, origin] = [listAt(evidence.rowEdges, row), daysAt(at), origins?.[at] ?? at];
      const [edges, nodes] = [[] as number[], [] as number[]];
      for (const edge of given) {
        if (!view.edges[edge]) continue;
        edges.push(edge);
        nodes.push(sources[edge], targets[edge]);
      }
      // A row with no edge, such as a life or a letter to nobody known, still marks its node.
      if (given.length === 0 && !part.isByHand && part.model.yearColumn !== undefined)
        nodes.push(...listAt(evidence.rowNodes, row).filter((node) => isInView[node]));
      if (nodes.length === 0) continue;
      const before = last?.origin === origin ? last : undefined;
      if (!days) undated += before ? 0 : 1;
      else if (before?.row?.days[0] === days[0] && before.row.days[1] === days[1]) {
        before.row.nodes = [...new Set([...before.row.nodes, ...nodes])];
        before.row.edges = [...new Set([...before.row.edges, ...edges])];
      } else rows.push({ days, edges, nodes: [...new Set(nodes)] });
      last = { origin, row: days && rows.at(-1) };
    }
  }
  return { rows, undated };
}
