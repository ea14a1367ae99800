// A graph file has said what its nodes and edges are, and any text in it is a name.
import { timesetOf } from "../evidence/dating";
import type { TableEvidence } from "../evidence/table";
import { edges, proposeNodeTable } from "../presets/edges";
import { sourceName } from "../../model/source-name";
import { datingParts, type Sketch } from "../sketch";
import { subjectOf } from "./by-preset";

export function graphFile(table: TableEvidence): Sketch {
  const common = { preset: edges.name, score: 1, why: "It is a graph file." };
  const subject = { ...subjectOf(table), name: sourceName(table.draft) };
  const isOfNodes = /node|vert/i.test(table.name) && edges.fit(subject) < 5;
  const nodes = isOfNodes || table.draft.read.sheet === "nodes" ? proposeNodeTable(table.sample, true) : undefined;
  if (nodes) return { ...common, ...nodes };
  const { steps, model } = edges.propose(subject);
  const timeset =
    model.yearColumn || !table.sample.columns.some(({ name }) => name === "timeset") ? undefined : timesetOf(table);
  if (!timeset) return { ...common, steps, model };
  const { steps: dates, yearColumn } = datingParts(table, { from: timeset, isTimeset: true });
  return { ...common, steps: dates, model: { ...model, yearColumn } };
}
