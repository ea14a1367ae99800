// Lists that run in step, as the composers and the soloists of a concert's works do. Their items pair one to one.
import { share, unique } from "../../util/arrays";
import type { Step } from "../../model/recipe";
import { columnOf, listEntries } from "../../model/table";
import { isList, spread, type ColumnProfile } from "../profile/column-profile";
import { areSameKind } from "../profile/pairs";
import { afterSteps, headersOf, type TableProfile } from "../profile/table-profile";

const TESTED_ROWS = 1000;
/** The share of the rows in which the lengths must agree. XML writes a list of one item as no list, so some may not. */
const LEAST_EVEN = { nested: 0.8, flat: 0.98 };
/** Lists that share no parent must show on so many rows that they are in step. */
const LEAST_ROWS = 8;

/** The lengths of two columns' lists, in the rows where both have one. */
function lengthsOf({ judged }: TableProfile, names: readonly string[]): number[][] {
  const [own, other] = names.map((name) => {
    const { codes, cells } = columnOf(judged, name);
    return spread(codes, TESTED_ROWS).map((code) => listEntries(cells[code])?.length ?? 0);
  });
  return own.map((length, row) => [length, other[row]]).filter((pair) => !pair.includes(0));
}

const evenShare = (lengths: readonly number[][]) => share(lengths, ([a, b]) => a === b);

/** `works.` for works.composer and works.soloists.name. */
const sharedPath = (a: string, b: string) => /^(.+\.).*\n\1/.exec(`${a}\n${b}`)?.[1];

/** Every field of the list is taken along, so that an item's own date and amount stay with it. */
function ofNested(table: TableProfile, from: string, to: string): Step[] {
  const path = sharedPath(from, to);
  const isInStep = (name: string) => evenShare(lengthsOf(table, [from, name])) > LEAST_EVEN.nested;
  if (path === undefined || from === to || !isInStep(to)) return [];
  const isField = (name: string) => name !== from && sharedPath(from, name) !== undefined && isInStep(name);
  const step = { step: "explode", from, with: table.judged.columns.map(({ name }) => name).filter(isField) };
  return [step, ...ofNested(afterSteps(table, [step]), from, to)];
}

/** Two teams are of one size too, and there everyone meets everyone. So the lists must be of two kinds. */
function ofFlat(table: TableProfile, a: ColumnProfile, b: ColumnProfile): Step[] {
  if (a.madeBy || b.madeBy || !isList(a) || !isList(b) || areSameKind(a, b)) return [];
  const splits = [a, b].flatMap(({ list, name }) => list?.step(name) ?? []);
  const lengths = lengthsOf(afterSteps(table, splits), [a.name, b.name]);
  const several = lengths.filter((pair) => Math.max(...pair) > 1);
  const isSure = several.length >= LEAST_ROWS && unique(lengths.flat()).length > 1 && evenShare(several) > LEAST_EVEN.flat;
  return isSure ? [...splits, { step: "explode", from: a.name, with: [b.name] }] : [];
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
