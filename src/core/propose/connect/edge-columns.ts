// The columns that describe a tie: its weight, relation and direction, and the types of its ends.
import { best, share, total } from "../../util/arrays";
import { saysDirection } from "../../text/directions";
import { parseNumber } from "../../text/numbers";
import { meansYes, meansNo } from "../../text/yes-no";
import { holdsPeople, isList, itemsAt, subjectWords, type ColumnProfile } from "../profile/column-profile";
import { pairedHeaders } from "../profile/paired-headers";
import { hintsOf, isWordFor } from "../profile/lexicon";
import { CURRENCY } from "../profile/column-type";
import { areTwins, determination, overlap, pairUniqueness } from "../profile/pairs";
import type { TableProfile } from "../profile/table-profile";

/** A matrix may have thousands of columns. Among more than this, only likely weights are paired, and with those nearby. */
const MOST_PAIRED = 60;

/** Past this many, values are hardly kinds of anything. */
const MOST_KINDS = 40;

export const isMoney = ({ name, examples }: ColumnProfile): boolean =>
  CURRENCY.test(name) || share(examples, (value) => CURRENCY.test(value)) > 0.6;

/** The columns less the figures that belong to a name, such as a town's population: they are the same wherever it comes. */
export const weightsAmong = (columns: readonly ColumnProfile[], table: TableProfile): ColumnProfile[] =>
  columns.filter(
    (column) =>
      column.holds !== "amount" ||
      column.commonest > 0.5 ||
      column.words.every((word) => hintsOf([word]).has("weight")) ||
      !table
        .columns()
        .some(
          (name) =>
            ["text", "code"].includes(name.holds) && name.uniqueness < 0.5 && (determination(name, column) ?? 0) > 0.98,
        ),
  );

/** Shares of a whole, or a few great figures among many small ones. Flows are so, and scores, ages and ranks are not. */
function looksLikeFlows({ examples }: ColumnProfile): boolean {
  const figures = examples
    .map((value) => parseNumber(value))
    .filter((figure) => !Number.isNaN(figure))
    .sort((a, b) => a - b);
  return (
    figures.length > 10 &&
    figures[0] >= 0 &&
    (figures.at(-1)! <= 1 || figures.at(-1)! > 6 * figures[figures.length >> 1])
  );
}

/** An amount that says outright that it measures the row. */
export const isSureWeight = (column: ColumnProfile): boolean =>
  column.holds === "amount" && (column.hints.has("weight") || isMoney(column));

const yearOfHeader = (name: string) => Number(/^\D{0,2}([12]\d{3})(?: \D*| \1)?$/.exec(name)?.[1]);

const OTHER_FIGURES = [
  "id",
  "year",
  "date",
  "kind",
  "relation",
  "coordinate",
  "lifeFact",
  "start",
  "end",
  "upkeep",
] as const;
const SECONDS_SINCE_1970 = /^1?\d{9}(\.0+)?$/;

/** Gifts and grants are mostly round sums. */
const looksLikeSums = ({ counts, codes }: ColumnProfile) =>
  counts.size > 10 &&
  total(Array.from(counts, ([value, rows]) => (/[1-9]0{2,}([.,]0+)?$/.test(value) ? rows : 0))) > 0.3 * codes.length;

const saysHowMany = ({ words }: ColumnProfile) => words.length > 1 && isWordFor("howMany", words[0]);

/** Where the ends recur and their pairs hardly do, a count of rows would say nothing, and every row has its figure. */
const isFlowBetween = (column: ColumnProfile, from: ColumnProfile, to: ColumnProfile) =>
  Math.max(from.uniqueness, to.uniqueness) < 0.6 &&
  pairUniqueness(from, to) > 0.5 &&
  column.filled > 0.95 * Math.min(from.filled, to.filled) &&
  looksLikeFlows(column);

/** `rest` are the columns besides the ends. Given the `ends`, a figure may show by its values that it is the weight. */
export function weightOf(
  rest: readonly ColumnProfile[],
  ends?: [from: ColumnProfile, to: ColumnProfile],
): ColumnProfile | undefined {
  // Two amounts such as a home and an away score are the ends' own.
  const pairingOf = (a: ColumnProfile) =>
    (rest.length <= MOST_PAIRED || isSureWeight(a) ? rest : [])
      .filter((b) => Math.abs(a.place - b.place) <= MOST_PAIRED)
      .map((b) => (pairedHeaders(a.words, b.words) ?? pairedHeaders(b.words, a.words))?.pairing)
      .find(Boolean);
  const isOfAnEnd = (column: ColumnProfile) =>
    ![undefined, isSureWeight(column) && "numbered"].includes(pairingOf(column));
  const isFilled = (column: ColumnProfile) => column.filled > (isSureWeight(column) ? 0.1 : 0.5);
  const amounts = rest.filter(
    (column) => column.holds === "amount" && column.examples.join() !== "0" && isFilled(column) && !isOfAnEnd(column),
  );
  const sure = best(
    amounts.filter(isSureWeight),
    (column) =>
      2 * Number(column.words.join() === "weight") +
      Number(isMoney(column)) +
      1 / column.words.length +
      column.filled +
      Math.log10(column.counts.size) / 10 -
      column.place / 10,
  );
  if (sure) return sure;
  // Of a series with years across the top, the latest.
  const series = rest.filter(
    ({ name, wholeNumbers, holds }) => yearOfHeader(name) > 0 && (holds === "amount" || wholeNumbers > 0.9),
  );
  if (series.length > 1) return best(series, ({ name }) => yearOfHeader(name));
  const [first, second] = amounts;
  const mayWeigh = (column: ColumnProfile) =>
    (saysHowMany(column) || !OTHER_FIGURES.some((hint) => column.hints.has(hint))) &&
    share(column.examples, (value) => SECONDS_SINCE_1970.test(value)) <= 0.8;
  const sums = ends && amounts.find((column) => mayWeigh(column) && looksLikeSums(column));
  if (sums) return sums;
  if (!first || !mayWeigh(first)) return undefined;
  const isAlone = !second && rest.length <= 3;
  return isAlone || (ends && isFlowBetween(first, ...ends)) ? first : undefined;
}

export const directionOf = (rest: readonly ColumnProfile[]): ColumnProfile | undefined =>
  rest.find(
    ({ examples, words }) =>
      examples.length > 0 &&
      examples.every(saysDirection) &&
      (examples.some((value) => !meansYes(value) && !meansNo(value)) ||
        words.some((word) => /^direct(ed|ion)$/.test(word))),
  );

const isKindLike = (column: ColumnProfile) =>
  (column.holds === "text" || (column.holds === "code" && column.wholeNumbers === 0)) &&
  column.filled > 0.3 &&
  !isList(column);

/** The column that says what kind of thing each value of `end` is, as Entity A Type does for Entity A. */
function typeColumnOf(
  end: ColumnProfile,
  otherEnd: ColumnProfile,
  rest: readonly ColumnProfile[],
): ColumnProfile | undefined {
  const own = end.words.filter((word) => !otherEnd.words.includes(word));
  const types = rest.filter(
    (column) => isKindLike(column) && column.hints.has("kind") && column.counts.size <= MOST_KINDS,
  );
  return types.find(
    (type) =>
      own.length > 0 &&
      own.every((word) => type.words.includes(word)) &&
      !type.words.includes("label") &&
      (determination(end, type) ?? 1) > 0.8 &&
      types.some((other) => other !== type && (overlap(type, other) > 0 || other.words.length === type.words.length)),
  );
}

/** The columns that describe the two ends. They give types only if a name that is met at both ends keeps its type. */
export function typeColumnsOf(from: ColumnProfile, to: ColumnProfile, rest: readonly ColumnProfile[]) {
  const columns = [typeColumnOf(from, to, rest), typeColumnOf(to, from, rest)];
  const [own, other] = [from, to].map((end, at) => {
    const types = new Map<string, string | undefined>();
    const column = columns[at];
    for (let row = 0; column && row < end.codes.length; row++)
      for (const name of itemsAt(end, row)) types.set(name, types.get(name) ?? itemsAt(column, row).at(0));
    return types;
  });
  const shared = [...from.counts.keys()].filter((name) => to.counts.has(name));
  const clashes = shared.filter((name) => own.get(name) !== other.get(name)).length;
  // A person and a town may both be called Florence.
  const areNamesakes = clashes <= 0.1 * shared.length || (clashes === 1 && overlap(from, to) < 0.25);
  return { columns, giveTypes: areNamesakes };
}

/** A column whose header says that it names the relation. */
export const namedRelation = (rest: readonly ColumnProfile[]): ColumnProfile | undefined =>
  best(rest.filter(isKindLike), (column) => {
    const { hints, uniqueness, counts, words, place } = column;
    const subject = subjectWords(column).filter((word) => !/^(edge|link)$/.test(word));
    const isAlone = subject.every((word) => hintsOf([word]).has("kind") || hintsOf([word]).has("relation"));
    // A "Bio Link" leads to a web page.
    const isWebLink = words.at(-1) === "link" && !isAlone;
    const says = isWebLink ? 0 : hints.has("relation") ? 2 : hints.has("kind") && isAlone ? 1 : 0;
    const recurs = uniqueness < 0.6 || counts.size <= MOST_KINDS;
    if (says === 0 || !recurs || hints.has("id") || column.meanWords > 6) return -Infinity;
    return says + Number(isAlone) - place / 10 - words.length / 100;
  });

/** Where ties have one category and nothing else, it is their relation: an underground line, a kind of kin. */
export function soleCategory(rest: readonly ColumnProfile[]): ColumnProfile | undefined {
  const [first, ...others] = rest.filter(({ holds }) => holds === "text" || holds === "date");
  const isOne = first && others.every((other) => areTwins(first, other));
  return isOne &&
    isKindLike(first) &&
    first.counts.size > 1 &&
    first.uniqueness < (first.counts.size <= MOST_KINDS ? 0.8 : 0.4) &&
    first.counts.size <= 3 * MOST_KINDS &&
    !holdsPeople(first) &&
    !first.hints.has("place")
    ? first
    : undefined;
}
