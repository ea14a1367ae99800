// A graph file has said what its nodes and edges are, and any text in it is a name.
import { datingParts, timesetOf } from "../connect/dating";
import type { TableProfile } from "../profile/table-profile";
import { edges, proposeNodeTable } from "../presets/edges";
import type { Proposal } from "../presets/preset";
import { allPresetColumns } from "../presets/profile";
import { VIZ } from "../../model/attribute";
import { LINKED_DATA } from "../../model/formats";
import { isPajekCompanion } from "../../model/source-groups";
import { sourceName } from "../../model/source-name";
import { TIMESET } from "../../model/timeset";
import type { Candidate } from "../connect/part";
import { subjectOf } from "../shapes/by-preset";

/** In linked data, and where every node is drawn and has a `type`, types may look like numbers or codes. */
function withDeclaredTypes({ sample, format = "csv" }: TableProfile, proposal: Proposal): Proposal {
  const nodeTable = proposal.model.nodeTable!;
  const has = (...names: string[]) => sample.columns.some(({ name }) => names.includes(name));
  const isDeclared = LINKED_DATA.includes(format) || (has("label") && has("color", VIZ.colour));
  if (!isDeclared || !allPresetColumns(sample).some(({ name, filled }) => name === "type" && filled === 1))
    return proposal;
  return { ...proposal, model: { ...proposal.model, nodeTable: { ...nodeTable, typeColumn: "type" } } };
}

export function graphFile(table: TableProfile): Candidate {
  const common = { preset: edges.name, score: 1, why: "It is a graph file." };
  const subject = { ...subjectOf(table), name: sourceName(table.draft) };
  const isOfNodes = /node|vert/i.test(table.name) && edges.fit(subject) < 5;
  const isDeclared = table.draft.read.sheet === "nodes" || isPajekCompanion(table.draft);
  const nodes = isOfNodes || isDeclared ? proposeNodeTable(table.sample, true) : undefined;
  if (nodes) return { ...common, ...withDeclaredTypes(table, nodes) };
  const { steps, model } = edges.propose(subject);
  // The file's own times hold all of an edge's dates, where an attribute would give only one.
  const timeset = table.sample.columns.some(({ name }) => name === TIMESET) ? timesetOf(table) : undefined;
  if (!timeset) return { ...common, steps, model };
  const { steps: dates, yearColumn } = datingParts(table, { from: timeset, isTimeset: true });
  return { ...common, steps: dates, model: { ...model, yearColumn, untilColumn: undefined } };
}
