// Edges in which no key was found may still have a table of their nodes beside them.
import { UNTYPED } from "../../graph/merge/merge";
import { entitiesOf } from "../profile/entities";
import { freeName, type TableProfile } from "../profile/table-profile";
import { mainColumn } from "../rank/column-features";
import { proposeNodeTable } from "../presets/edges";
import type { Part } from "../connect/part";

/** The numbers at the ends of a table's edges. Undefined if they are not whole ones. */
function numbersAtEnds(table: TableProfile, { model }: Part): number[] | undefined {
  const ends = table.columns().filter(({ name }) => model.nodes.some(({ column }) => column === name));
  const areNumbers = ends.length === 2 && ends.every(({ wholeNumbers }) => wholeNumbers === 1);
  return areNumbers ? ends.flatMap((end) => Array.from(table.inFull(end).counts.keys(), Number)) : undefined;
}

/** D3 and R give nodes no ids: an end is the number of a row, from 0 or from 1. */
function byPlace(table: TableProfile, ends: readonly number[]): Part | undefined {
  const first = ends.includes(0) ? 0 : 1;
  const last = first + table.rowCount - 1;
  const fits = ends.every((end) => end >= first && end <= last) && ends.some((end) => end > 0.9 * last);
  const label = fits ? mainColumn(table, entitiesOf(table)) : undefined;
  if (label?.holds !== "text" || label.madeBy) return undefined;
  const as = freeName(table, "Row number");
  return {
    preset: "edges",
    steps: [{ step: "number", from: label.name, as, first }],
    model: { nodes: [], edges: [], nodeTable: { idColumn: as, labelColumn: label.name, type: UNTYPED } },
  };
}

/** The parts, with any such table as a node table. If its ids meet none of the ends, the user is told. */
export function withNodeTables(tables: readonly TableProfile[], parts: Part[]): Part[] {
  const edgesAt = parts.findIndex(
    ({ preset, model }, at) => preset === "edges" && model.edges.length > 0 && !tables[at].isGraph,
  );
  if (edgesAt < 0) return parts;
  const ends = numbersAtEnds(tables[edgesAt], parts[edgesAt]);
  return parts.map((part, at) => {
    if (part.preset === "edges") return part;
    const table = tables[at];
    const nodes = proposeNodeTable(table.sample, /node|vert/i.test(table.name));
    const hasIds = nodes && nodes.model.nodeTable!.idColumn !== nodes.model.nodeTable!.labelColumn;
    return (ends && !hasIds && byPlace(table, ends)) || (nodes ? { preset: "edges", ...nodes } : part);
  });
}
