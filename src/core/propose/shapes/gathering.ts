// Rows come in numbered runs, and those of one run were together: the speakers of a scene, the items of a bill.
import { listed } from "../../util/wording";
import { namesRows, type ColumnProfile } from "../profile/column-profile";
import { datingOf } from "../connect/dating";
import { areTwins } from "../profile/pairs";
import { freeName, madeColumn, type TableProfile } from "../profile/table-profile";
import { possibleEnds } from "../profile/ends";
import type { Entity } from "../profile/entities";
import { likelyNodes } from "../rank/column-features";
import { typeFor } from "../connect/type-names";
import { drawUp, POSSIBLE, SURE, type Candidate, type Typed } from "../connect/part";

/** The mean length of a run. Shorter ones may be chance, and in longer ones everyone meets everyone. */
const RUN = { shortest: 2, longest: 60 };

const meanRun = ({ codes }: ColumnProfile) =>
  codes.length / codes.reduce((runs, code, row) => runs + Number(row === 0 || code !== codes[row - 1]), 0);

/** The first column that numbers short runs, with those before it within which it counts: a season, an episode, a scene. */
function countersOf(table: TableProfile): ColumnProfile[] {
  const counters = table
    .columns()
    .filter(
      (column) => column.wholeNumbers > 0.9 && column.filled > 0.9 && column.counts.size > 2 && column.holds !== "date",
    )
    .filter((column) => !column.hints.has("weight") && meanRun(column) >= RUN.shortest);
  return counters.slice(0, counters.findIndex((column) => meanRun(column) <= RUN.longest) + 1);
}

export const gathering = (table: TableProfile, entities: readonly Entity[]): Candidate[] => {
  // A sample has lost the runs.
  if (table.judged.rowCount < table.rowCount || entities.some(namesRows)) return [];
  const [first, ...finer] = countersOf(table);
  if (!first) return [];
  const [member, ...others] = likelyNodes(table, entities).filter(({ holds }) => holds === "text");
  if (!member || meanRun(member) >= RUN.shortest) return [];
  const type = typeFor([finer.at(-1) ?? first], table);
  const as = freeName(table, `${type} number`);
  const joining = { step: "joinColumns", from: first.name, as, with: finer.map(({ name }) => name), separator: "." };
  const run = finer.length > 0 ? madeColumn(table, [joining], first.place) : first;
  // Scores come twice in a row now and then, and again later. An occasion comes once.
  const isOnce = run.counts.size * meanRun(run) > 0.8 * table.rowCount;
  if (!isOnce || entities.some((column) => column.holds === "text" && areTwins(column, run))) return [];
  const why = `Rows come in runs, which ${listed([first, ...finer].map(({ name }) => name))} ${finer.length > 0 ? "number" : "numbers"}.`;
  const typed: Typed[] = [
    [member, typeFor([member], table)],
    [run, type],
  ];
  const edge = { from: member.name, to: run.name, relation: "in", directed: false };
  const score = others.length === 0 && possibleEnds(table, entities).length === 0 ? SURE : POSSIBLE;
  return [{ preset: "ties", score, why, ...drawUp(table, typed, [edge], datingOf(table, [member])) }];
};
