// How two columns of a table relate.
import { share } from "../../util/arrays";
import { memoised } from "../../util/memo";
import { fold } from "../../util/strings";
import { isList, isShort, itemsAt, holdsPeople, spread, subjectWords, type ColumnProfile } from "./column-profile";
import { seriesOf } from "./paired-headers";

/** Rows are compared up to this many, evenly spread. */
const MOST_ROWS = 4000;

/** A few values are found among many by chance: of all those titles, one is Male and one Female. */
const BY_CHANCE = { few: 5, many: 200 };

/** Works a number out once for each two columns. Copies of a column's profile share its counts. */
function oncePerPair<Value>(compute: (a: ColumnProfile, b: ColumnProfile) => Value) {
  const knownFor = memoised<object, WeakMap<object, Value>>(() => new WeakMap());
  return (a: ColumnProfile, b: ColumnProfile): Value => {
    const known = knownFor(a.counts);
    if (!known.has(b.counts)) known.set(b.counts, compute(a, b));
    return known.get(b.counts)!;
  };
}

/** Some of the rows in which both have a value. */
function filledRows(a: ColumnProfile, b: ColumnProfile): number[] {
  const step = Math.ceil(a.codes.length / MOST_ROWS);
  const rows = [];
  for (let row = 0; row < a.codes.length; row += step)
    if (itemsAt(a, row).length > 0 && itemsAt(b, row).length > 0) rows.push(row);
  return rows;
}

/** The share of `part`'s distinct values that `whole` has too. */
export function contained(part: ColumnProfile, whole: ColumnProfile): number {
  let shared = 0;
  for (const value of part.counts.keys()) if (whole.counts.has(value)) shared++;
  return shared && shared / part.counts.size;
}

/** The share of `part`'s rows whose value `whole` has too. */
function rowsContained(part: ColumnProfile, whole: ColumnProfile): number {
  let [shared, all] = [0, 0];
  for (const [value, rows] of part.counts) [shared, all] = [shared + (whole.counts.has(value) ? rows : 0), all + rows];
  return shared && shared / all;
}

/** The share of the smaller one's values that the other has too, or of each one's rows where that is more. */
export const overlap = oncePerPair((a, b): number => {
  const [smaller, larger] = a.counts.size < b.counts.size ? [a, b] : [b, a];
  const values = contained(smaller, larger);
  return values && Math.max(values, Math.min(rowsContained(a, b), rowsContained(b, a)));
});

/** The share of the rows in which the two say the same. */
export const agreement = oncePerPair((a, b): number =>
  share(
    filledRows(a, b),
    (row) => itemsAt(a, row).length === itemsAt(b, row).length && itemsAt(a, row).includes(itemsAt(b, row)[0]),
  ),
);

/** Distinct pairs of values for each row: 1 where no pair comes twice. */
export function pairUniqueness(a: ColumnProfile, b: ColumnProfile): number {
  const rows = filledRows(a, b);
  return new Set(rows.map((row) => a.codes[row] * b.items.length + b.codes[row])).size / (rows.length || 1);
}

/** Of the rows that repeat a value of `a`, the share that repeat its value of `b`. Undefined if too few repeat to tell. */
export const determination = oncePerPair((a, b): number | undefined => {
  const firsts = new Int32Array(a.items.length).fill(-1);
  let [distinct, repeats, kept] = [0, 0, 0];
  for (const row of filledRows(a, b)) {
    const known = firsts[a.codes[row]];
    if (known < 0) [firsts[a.codes[row]], distinct] = [b.codes[row], distinct + 1];
    else [repeats, kept] = [repeats + 1, kept + Number(known === b.codes[row])];
  }
  return repeats < Math.max(2, 0.02 * distinct) ? undefined : kept / repeats;
});

export const determines = (a: ColumnProfile, b: ColumnProfile): boolean => (determination(a, b) ?? 0) > 0.93;

/** Two ways of writing one thing, such as an id and its name. */
export function areTwins(a: ColumnProfile, b: ColumnProfile): boolean {
  const [fewer, more] = [a.counts.size, b.counts.size].sort((x, y) => x - y);
  if (fewer < 2 || fewer < 0.8 * more || isList(a) !== isList(b)) return false;
  const subject = subjectWords(a).join();
  const isNamedAlike = subject === subjectWords(b).join() && numbersIn(a) === numbersIn(b);
  const both = [determination(a, b), determination(b, a)];
  // Any column of unique values determines every other, so there the headers must say so.
  if (both.includes(undefined)) return isNamedAlike && both.every((kept = 1) => kept > 0.5 || fewer > 0.9 * more);
  const least = isNamedAlike ? 0.7 : 0.93;
  return both.every((kept) => kept! > least) && (isNamedAlike || a.holds === "code" || b.holds === "code" || fewer > 4);
}

const numbersIn = ({ words }: ColumnProfile) => words.filter((word) => /^\d+$/.test(word)).join();

/** Two runs of numbers that both count from 1 overlap, whatever they count. Scattered ones overlap for a reason. */
export function meetByChance(a: ColumnProfile, b: ColumnProfile): boolean {
  const numbers = [...a.examples, ...b.examples].map(Number);
  const density = Math.max(a.counts.size, b.counts.size) / (Math.max(...numbers) - Math.min(...numbers) + 1);
  return !(overlap(a, b) > 3 * density + 0.1);
}

/** Whether a value of one could as well stand in the other. */
export function areSameKind(a: ColumnProfile, b: ColumnProfile): boolean {
  const series = seriesOf(a.words);
  if (series !== undefined && series === seriesOf(b.words)) return true;
  if (holdsPeople(a) && holdsPeople(b)) return true;
  if ((a.wholeNumbers > 0.5 || b.wholeNumbers > 0.5) && meetByChance(a, b)) return false;
  const fewer = Math.min(a.counts.size, b.counts.size);
  if (
    fewer <= BY_CHANCE.few &&
    [a, b].some(({ uniqueness, counts }) => uniqueness > 0.9 && counts.size > BY_CHANCE.many)
  )
    return false;
  const shared = overlap(a, b);
  // So many equal names are no accident, however long the columns are.
  const shareNames =
    shared > 0.1 &&
    shared * fewer >= 10 &&
    [a, b].every((each) => each.holds === "text" && each.names().capitalised > 0.8);
  return shareNames || (shared >= 0.25 && (shared * fewer >= 2 || (shared >= 0.5 && (fewer < 2 || isShort(a)))));
}

/** Whole numbers that leave most of their range unused. */
export function areSparse({ examples, counts }: ColumnProfile): boolean {
  const numbers = examples.map(Number);
  return Math.max(...numbers) - Math.min(...numbers) > 50 * counts.size;
}

/** The share of the rows in which `part` is some of the words of `whole`, as a given name is of a full one. */
export const inclusion = (part: ColumnProfile, whole: ColumnProfile): number =>
  share(spread(filledRows(part, whole), 200), (row) => {
    const [[own], [longer]] = [itemsAt(part, row), itemsAt(whole, row)];
    return longer !== own && ` ${longer.replaceAll(",", "")} `.includes(` ${own} `);
  });

/** The share of the rows in which one says no word that the other lacks, as a name and its fuller form do. */
export const wordAgreement = (a: ColumnProfile, b: ColumnProfile): number =>
  share(Math.min(a.filled, b.filled) < 0.5 ? [] : spread(filledRows(a, b), 100), (row) => {
    const [fewer, more] = [a, b]
      .map((column) => fold(itemsAt(column, row).join(" ")).match(/[\p{L}\p{M}\d]+/gu) ?? [""])
      .sort((x, y) => x.length - y.length);
    return fewer.every((word) => more.includes(word));
  });

/** The columns that are numbered along with this one, and are filled now and then. */
export const seriesIn = <Column extends ColumnProfile>(
  columns: readonly Column[],
  { words }: ColumnProfile,
): Column[] => columns.filter((other) => other.filled > 0.05 && (seriesOf(other.words) ?? NaN) === seriesOf(words));

/** It holds the names of other rows, as a dolphin's mother does. */
export const namesOtherRows = (column: ColumnProfile, label: ColumnProfile): boolean =>
  column.holds === "text" &&
  column.counts.size > (label.counts.size > BY_CHANCE.many && column.filled > 0.5 ? BY_CHANCE.few : 2) &&
  contained(column, label) > 0.3 &&
  agreement(column, label) < 0.3;

/** It is a fact about one of the others, as a club's country is. People are never only that. */
export const describesOneOf = (column: ColumnProfile, others: readonly ColumnProfile[]): boolean =>
  !holdsPeople(column) &&
  others.some(
    (other) =>
      !isList(other) && other.uniqueness < 0.6 && other.counts.size > column.counts.size && determines(other, column),
  );

/** Each value of the finer column has one value of the coarser. Where nothing repeats, that cannot be tested. */
export const liesWithin = (finer: ColumnProfile, coarser: ColumnProfile): boolean =>
  coarser.counts.size < finer.counts.size && (determination(finer, coarser) ?? 1) > 0.75;
