// Which columns say when a row was.
import { best, share } from "../../util/arrays";
import type { Step } from "../../model/recipe";
import { yearOptions } from "../step-options";
import { TIMESET } from "../../model/timeset";
import { isTableNoun } from "../naming";
import type { ColumnProfile } from "../profile/column-profile";
import { hasYear } from "../profile/column-type";
import { hintsOf, isWordFor } from "../profile/lexicon";
import { determines } from "../profile/pairs";
import { freeName, type TableProfile } from "../profile/table-profile";

export interface Dating {
  from: ColumnProfile;
  until?: ColumnProfile;
  /** Its cells are sets of intervals, as Gephi writes them. */
  isTimeset?: boolean;
}

const isTimeset = ({ examples }: ColumnProfile) =>
  examples.length > 0 && share(examples, (value) => /^<[[(].*[\])]>$/.test(value) && hasYear(value.slice(0, 79))) > 0.8;

export function timesetOf(table: TableProfile): ColumnProfile | undefined {
  const found = table.columns().filter((column) => column.examples[0]?.startsWith("<") && isTimeset(column.unsplit()));
  return found.find(({ name }) => name === TIMESET) ?? found.at(0);
}

const isBirth = ({ words }: ColumnProfile) => words.some((word) => isWordFor("birth", word));
const isDeath = ({ words }: ColumnProfile) => words.some((word) => isWordFor("death", word));

function endFor(start: ColumnProfile, dates: readonly ColumnProfile[]): ColumnProfile | undefined {
  if (isBirth(start)) return dates.find(isDeath);
  const rest = ({ words }: ColumnProfile, side: "start" | "end") =>
    words.filter((word) => !hintsOf([word]).has(side)).join();
  if (!start.hints.has("start")) return undefined;
  return dates.find((end) => end !== start && end.hints.has("end") && rest(end, "end") === rest(start, "start"));
}

/** `nodes` are what the rows join. A date that follows from one of them is that node's, and not the row's. */
export function datingOf(table: TableProfile, nodes: readonly ColumnProfile[]): Dating | undefined {
  const timeset = timesetOf(table);
  if (timeset) return { from: timeset, isTimeset: true };
  const dates = table
    .columns()
    .filter((column) => column.holds === "date" && !nodes.some(({ name }) => name === column.name))
    .filter(({ years, wholeNumbers, hints }) => years > 0.3 || (wholeNumbers > 0.9 && hints.has("year")));
  const from = best(dates, (date) => {
    const { filled, hints, place, wholeNumbers, name } = date;
    return (
      filled +
      (hints.has("year") ? 0.3 : hints.has("date") ? 0.2 : 0) +
      0.05 * wholeNumbers -
      0.6 * Number(date.words.some((word) => hintsOf([word]).has("bookkeeping") && !isTableNoun(word, table.name))) -
      0.5 * Number(hints.has("lifeFact")) -
      0.4 * Number(hints.has("end") || isDeath(date)) -
      0.2 * Number(nodes.some((node) => determines(node, date))) -
      0.15 * place -
      0.1 * Number(name.includes("."))
    );
  });
  // A bare number in a column that is mostly empty is too little to go on.
  if (!from || (from.filled < 0.2 && from.hints.size === 0)) return undefined;
  return { from, until: endFor(from, dates) };
}

export function datingParts(table: TableProfile, { from, until, isTimeset }: Dating) {
  const yearsOf = (column: ColumnProfile, wanted: string): Step & { as: string } => ({
    step: isTimeset ? "spans" : "year",
    from: column.name,
    as: column.words.join() === wanted.toLowerCase() ? column.name : freeName(table, wanted),
    ...(!isTimeset && {
      pick: column.words.join() === "years" ? "every" : until === undefined || column === until ? "latest" : "earliest",
      ...yearOptions(column.words, column.examples),
    }),
  });
  const steps = [yearsOf(from, "Year"), ...(until ? [yearsOf(until, "Last year")] : [])];
  // -1 and the like would be years BC.
  const blanks = [from, until].flatMap((column) => (column?.wholeNumbers && column.blanking ? column.blanking : []));
  return { steps: [...blanks, ...steps], yearColumn: steps[0].as, untilColumn: steps.at(1)?.as };
}
