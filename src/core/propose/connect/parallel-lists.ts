// Lists that run in step, as the composers and the soloists of a concert's works do. Their items pair one to one.
import { indices, share, unique } from "../../util/arrays";
import type { Step } from "../../model/recipe";
import { cellAt, columnNames, columnOf, listEntries, type Column } from "../../model/table";
import { isList, itemsAt, spread, type ColumnProfile } from "../profile/column-profile";
import { areSameKind } from "../profile/pairs";
import { afterSteps, headersOf, type TableProfile } from "../profile/table-profile";

const TESTED_ROWS = 1000;
/** The share of the rows in which the lengths may differ. XML writes a list of one item as no list, so there more do. */
const MOST_UNEVEN = { nested: 0.2, flat: 0.02 };
/** Lists that share no parent must show on so many rows that they are in step. */
const LEAST_ROWS = 8;

type Lengths = [number, number][];

/** The lengths of two lists, in the rows where both have items. */
function lengthsOf(table: TableProfile, lengthsAt: (row: number) => [number, number]): Lengths {
  return spread(indices(table.judged.rowCount), TESTED_ROWS)
    .map(lengthsAt)
    .filter((pair) => !pair.includes(0));
}

const withSeveral = (lengths: Lengths) => lengths.filter((pair) => Math.max(...pair) > 1);

const unevenShare = (lengths: Lengths) => share(withSeveral(lengths), ([a, b]) => a !== b);

/** `works.` for works.composer and works.soloists.name. */
const sharedPath = (a: string, b: string) => /^(.+\.).*\n\1/.exec(`${a}\n${b}`)?.[1];

/** One step for each list that both lie in. The list's other fields go along, so that an item keeps its own date and amount. */
function ofNested(table: TableProfile, from: string, to: string, level = 1): Step[] {
  const path = sharedPath(from, to);
  if (path === undefined || from === to || level >= path.split(".").length) return [];
  const isInStep = (name: string) => {
    const [own, other] = [from, name].map((each) => columnOf(table.judged, each));
    const lengthAt = (column: Column, row: number) => listEntries(cellAt(column, row))?.length ?? 0;
    const lengths = lengthsOf(table, (row) => [lengthAt(own, row), lengthAt(other, row)]);
    return lengths.length > 0 && unevenShare(lengths) < MOST_UNEVEN.nested;
  };
  if (!isInStep(to)) return [];
  const isField = (name: string) =>
    name !== from && name.startsWith(level > 1 ? path : `${path.split(".")[0]}.`) && isInStep(name);
  const step = { step: "explode", from, with: columnNames(table.judged).filter(isField) };
  return [step, ...ofNested(afterSteps(table, [step]), from, to, level + 1)];
}

/** Two teams are of one size too, and there everyone meets everyone. So the lists must be of two kinds. */
function ofFlat(table: TableProfile, a: ColumnProfile, b: ColumnProfile): Step[] {
  if (a.madeBy || b.madeBy || !isList(a) || !isList(b)) return [];
  const lengths = lengthsOf(table, (row) => [itemsAt(a, row).length, itemsAt(b, row).length]);
  const isSure =
    withSeveral(lengths).length >= LEAST_ROWS &&
    unique(lengths.flat()).length > 1 &&
    unevenShare(lengths) < MOST_UNEVEN.flat;
  if (!isSure || areSameKind(a, b)) return [];
  return [
    ...[a, b].flatMap(({ list, name }) => list?.step(name) ?? []),
    { step: "explode", from: a.name, with: [b.name] },
  ];
}

/** The steps that give each item a row of its own, where an edge between these columns would cross such lists. */
export function explodingSteps(table: TableProfile, pairs: readonly ColumnProfile[][]): Step[] {
  const steps: Step[] = [];
  for (const [a, b] of pairs) {
    const nested = ofNested(afterSteps(table, steps), headersOf(a)[0], headersOf(b)[0]);
    steps.push(...(nested.length > 0 || steps.length > 0 ? nested : ofFlat(table, a, b)));
  }
  return steps;
}
