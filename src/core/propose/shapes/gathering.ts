// Rows come in numbered runs, and those of one run were together: the speakers of a scene, the items of a bill.
import { best } from "../../util/arrays";
import { listed } from "../../util/wording";
import type { Evidence } from "../evidence/column";
import { datingOf } from "../evidence/dating";
import { areTwins } from "../evidence/pairs";
import { freeName, madeColumn, type TableEvidence } from "../evidence/table";
import { namesRows, neighbourWorth, TELLING } from "../evidence/worth";
import { drawUp, typeFor, type Shape } from "../sketch";

/** The mean length of a run. Shorter ones may be chance, and in longer ones everyone meets everyone. */
const RUN = { shortest: 2, longest: 60 };

const meanRun = ({ codes }: Evidence) =>
  codes.length / codes.reduce((runs, code, row) => runs + Number(row === 0 || code !== codes[row - 1]), 0);

/** The first column that numbers short runs, with those before it within which it counts: a season, an episode, a scene. */
function countersOf(table: TableEvidence): Evidence[] {
  const counters = table
    .columns()
    .filter(
      (column) => column.wholeNumbers > 0.9 && column.filled > 0.9 && column.counts.size > 2 && column.holds !== "date",
    )
    .filter((column) => !column.hints.has("weight") && meanRun(column) >= RUN.shortest);
  return counters.slice(0, counters.findIndex((column) => meanRun(column) <= RUN.longest) + 1);
}

export const gathering: Shape = (table, candidates) => {
  // A sample has lost the runs.
  if (table.judged.rowCount < table.rowCount || candidates.some((column) => namesRows(column, table))) return [];
  const [first, ...finer] = countersOf(table);
  const telling = candidates.filter((column) => neighbourWorth(column) > TELLING && meanRun(column) < RUN.shortest);
  const member = best(telling, neighbourWorth);
  if (!first || !member) return [];
  const type = typeFor([finer.at(-1) ?? first], table);
  const as = freeName(table, `${type} number`);
  const joining = { step: "joinColumns", from: first.name, as, with: finer.map(({ name }) => name), separator: "." };
  const run = finer.length > 0 ? madeColumn(table, [joining], first.place) : first;
  // Scores come twice in a row now and then, and again later. An occasion comes once.
  const isOnce = run.counts.size * meanRun(run) > 0.8 * table.rowCount;
  if (!isOnce || candidates.some((column) => column.holds === "text" && areTwins(column, run))) return [];
  const edge = { from: member.name, to: run.name, relation: "in", directed: false };
  return [
    {
      preset: "ties",
      score: telling.length === 1 ? 0.65 : 0.45,
      why: `Rows come in runs, which ${listed([first, ...finer].map(({ name }) => name))} ${finer.length > 0 ? "number" : "numbers"}.`,
      ...drawUp(
        table,
        [
          [member, typeFor([member], table)],
          [run, type],
        ],
        [edge],
        datingOf(table, [member]),
      ),
    },
  ];
};
