// What a column holds, by the look of its values.
import { share, total } from "../../util/arrays";
import { fold } from "../../util/strings";
import { namesMonthOrDay } from "../../text/dates/calendar-names";
import { plainDigits } from "../../text/digits";
import { parseNumber } from "../../text/numbers";
import { meansYes, meansNo } from "../../text/yes-no";
import { readDate, yearsIn } from "../../text/years";
import { inferencesFor, saysDate } from "../step-options";
import { isWordFor, type Hint } from "./lexicon";

export type ColumnType =
  | "nothing"
  | "flag"
  | "web address"
  | "coordinates"
  | "date"
  | "amount"
  /** A figure with its unit, a size or a time of day. */
  | "measurement"
  | "code"
  | "prose"
  /** Names of things, or a category: how often they recur tells which. */
  | "text";

export interface Values {
  /** Some of the distinct values, from all along the column. */
  examples: readonly string[];
  distinct: number;
  /** Distinct values for each value met: 1 where nothing repeats. */
  uniqueness: number;
  /** Its header's. */
  words: readonly string[];
  hints: ReadonlySet<Hint>;
  /** The header's last word speaks of an id. */
  saysId: boolean;
}

const ADDRESS = /^(https?:\/\/|www\.|ftp:|\/\w+\/)|\.(jpe?g|png|gif|tiff?|pdf|svg|mp[34]|html?)$|\(https?:\/\//i;
const MEASUREMENT =
  /^[^\p{L}\d#]{0,2}\d[\d.,/ –-]*(\s?\p{L}{1,8}\.?|[%"'+°])?$|\d\s*(cm|mm|in\.?|")?\s*[x×]\s*\d|^\d\d?:\d\d|^\d+(h|'|ft) ?\d/iu;
export const CURRENCY = /[$€£¥]/;
const PRICE = new RegExp(String.raw`${CURRENCY.source}\s?\d|\d\s?${CURRENCY.source}`);
const POINT = /^\W*(POINT\W*)?-?\d+\.\d{2,}[,; ]+-?\d+\.\d{2,}\W*$|^\{.*"coordinates"|^(MULTI)?(POLYGON|LINESTRING)/i;
const CALENDAR_WORD =
  /\b(jan|f[eé][bv]|m[aä]r|a[pvb]r|ma[yi]|ju[ni]|jul|au?g|ao[uû]|sep|o[ck]t|nov|d[eéi][cz]|ene|mon|tue|wed|thu|fri|sat|sun)\p{L}{0,7}|\b(circa|ca?|about|around|before|after|early|late|mid|spring|summer|autumn|fall|winter|century|bce?|ad|ce|utc|gmt|am|pm|de|um|vers|to|or)\b|(?<=\d)(st|nd|rd|th|s|T|Z)/giu;
const MONTH_OR_DAY =
  /^(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?|nov(ember)?|dec(ember)?|(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?)$/i;
const FULL_DATE = /^\d{4}[-/.]\d\d?[-/.]\d\d?\b|^\d{4}-\d\d-\d\dT|^\d\d?[-/. ](\d\d?|\p{L}{3,9})[-/. ](\d\d|\d{4})\b/u;
const GENDER =
  /^(m|f|w|h|male|female|man|men|woman|women|mannlich|weiblich|homme|femme|hombre|mujer|masculin[oe]?|fem[ei]nin[oe]?|non-?binary|other|u)$/;

/** Outside these, a bare number is a year only if its header says so. */
const LIKELY_YEARS = [1400, 2100];
/** These need no header to vouch for them. */
const WRITTEN_DATES = ["centuries", "years under 1000"] as const;
const PROSE_WORDS = 14;
const LONGEST_TITLE_WORDS = 30;

export const meanWordsOf = (values: readonly string[]): number =>
  values.length && total(values.map((value) => Math.max(value.split(/\s+/).length, value.length / 12))) / values.length;

export const isWholeNumber = (value: string): boolean => /^-?\d+(\.0+)?$/.test(value);

export const hasYear = (value: string): boolean =>
  value.length < 80 &&
  yearsIn(value, { infer: WRITTEN_DATES }).some(
    (year) => year <= LIKELY_YEARS[1] && (Math.abs(year) > 999 || /\p{L}/u.test(value)),
  );

/** The share of a column's values that give a year, once read as its header and its other values suggest. */
export function datedShare({ examples, words }: Pick<Values, "examples" | "words">): number {
  const infer = inferencesFor(words, examples);
  return share(
    examples,
    (value) => hasYear(value) || (infer.length > 0 && readDate(value, { infer }).doubt !== undefined),
  );
}

/** T-1001 and #1001 are numbered things. C1900 is a date, X1990 is how R writes a year, and JAN-2020 is a month. */
function isReference(value: string): boolean {
  const [, prefix] = /^(#|\p{Lu}+(?=[-_#/])|(?![CXY])\p{Lu})[-_#/]?\d+(-\d+)?$/u.exec(value) ?? [];
  return prefix !== undefined && !MONTH_OR_DAY.test(prefix);
}

/** Tickets and invoices have numbers that may look like years. */
const areNumbered = ({ words, hints, examples }: Values) =>
  !hints.has("year") &&
  !hints.has("date") &&
  (isWordFor("numbered", words.at(-1) ?? "") || share(examples, isReference) > 0.8);

function typeOfNumbers(values: Values): ColumnType {
  const { examples, distinct, uniqueness, words, hints, saysId } = values;
  const numbers = examples.map((value) => parseNumber(value)).filter((number) => !Number.isNaN(number));
  const saysTime = hints.has("year") || hints.has("date");
  if (areNumbered(values) && examples.every((value) => /^\d{4,}$/.test(value))) return "code";
  // Page 0001 is no year.
  const mayDate =
    !saysId && !hints.has("weight") && (saysTime || saysDate(words) || numbers.some((year) => Math.abs(year) > 99));
  if (mayDate && inferencesFor(words, examples).length > 0 && datedShare(values) > 0.8) return "date";
  if (share(examples.map(plainDigits), isWholeNumber) < 0.9)
    return hints.has("coordinate") ? "coordinates" : saysId && !hints.has("weight") ? "code" : "amount";
  if (saysId && !hints.has("year") && !hints.has("weight")) return "code";
  // 0 stands for an unknown year.
  const areYears = share(numbers.filter(Boolean), (year) => year >= LIKELY_YEARS[0] && year <= LIKELY_YEARS[1]);
  const isSerial = distinct > 2 && uniqueness === 1 && Math.max(...numbers) - Math.min(...numbers) < 1.05 * distinct;
  if (areYears > 0.9 && !hints.has("weight") && (saysTime || !isSerial)) return "date";
  if (saysTime && share(examples, hasYear) > 0.5) return "date";
  if (
    (hints.has("year") || (saysDate(words) && numbers.every((year) => year < 3000))) &&
    !hints.has("weight") &&
    numbers.some((year) => Math.abs(year) > 200)
  )
    return "date";
  // `n` may count, or number the rows.
  if (hints.has("weight") && !(words.join() === "n" && isSerial && distinct > 20)) return "amount";
  if (numbers.every((number) => number === 0 || number === 1)) return "flag";
  const isOfOneLength = distinct > 3 && examples.every(({ length }) => length === examples[0].length && length > 4);
  return (isSerial && distinct > 8) || isOfOneLength || examples.some((value) => /^0\d/.test(value))
    ? "code"
    : "amount";
}

function areDates(values: Values): boolean {
  const { examples, distinct, hints, saysId } = values;
  if (
    share(examples, (value) => FULL_DATE.test(plainDigits(value))) > 0.6 ||
    share(examples, (value) => MONTH_OR_DAY.test(value)) > 0.8
  )
    return true;
  // Loading every language's names takes a moment, so only a few single words are looked up.
  const mayBeMonths = distinct > 1 && distinct <= 12 && examples.every((value) => /^[\p{L}-]+$/u.test(value));
  if (mayBeMonths && examples.every(namesMonthOrDay)) return true;
  const saysTime = hints.has("year") || hints.has("date");
  if ((saysId && !saysTime) || areNumbered(values)) return false;
  const dated = examples.filter(hasYear);
  if (
    saysTime &&
    !hints.has("title") &&
    !hints.has("name") &&
    meanWordsOf(examples) < 7 &&
    dated.length > 0.4 * examples.length
  )
    return true;
  const isOnlyDate = (value: string) => !/\p{L}{2}|\d{5}|\d\.\d+\.\d*\./u.test(value.replace(CALENDAR_WORD, ""));
  return dated.filter(isOnlyDate).length > 0.6 * examples.length;
}

const isCode = (value: string) =>
  /^\p{Lu}{1,4}$|^[IVXLC]+$|^[a-z]{2}([-_][A-Z]{2})?$|^#[\da-f]{3,8}$/u.test(value) ||
  /^[A-Z]{1,2}\d[A-Z\d]? \d[A-Z\d]{2}$/.test(value) ||
  (/^\S*\d\S*$/.test(value) && (value.match(/\d/g)!.length > 0.25 * value.length || !/\p{Ll}{3}/u.test(value)));

export function columnTypeOf(values: Values): ColumnType {
  const { examples, distinct, hints, saysId } = values;
  const most = (test: RegExp, least = 0.6) => share(examples, (value) => test.test(value)) > least;
  if (examples.length === 0) return "nothing";
  if (most(ADDRESS, 0.5)) return "web address";
  if (most(POINT)) return "coordinates";
  if (share(examples, (value) => !Number.isNaN(parseNumber(value))) > 0.75) return typeOfNumbers(values);
  if (
    distinct < 6 &&
    !examples.includes("+") &&
    examples.every((value) => meansYes(value) || meansNo(value) || GENDER.test(fold(value)))
  )
    return "flag";
  if (areDates(values)) return "date";
  // Some ids are letters, and the rest numbers.
  if (most(/^(\d+|\p{Lu}{2,5}\d*)$/u, 0.85) && distinct > 10) return "code";
  const isLabel = hints.has("title") || hints.has("name");
  if (!saysId && !isLabel && most(MEASUREMENT) && !most(/^\d+\p{Lu}+$|^(0\d|\d{3})\d*([-./]\d+)+$/u))
    return "measurement";
  const meanWords = meanWordsOf(examples);
  // Among prices, a few words such as "free" may fill most of the rows.
  if (!saysId && !isLabel && distinct > 20 && most(PRICE, 0.3) && meanWords < 5) return "measurement";
  if (!isLabel && most(/\d ?(cm|mm)\b/, 0.5)) return "measurement";
  if (share(examples, isCode) > 0.75 || (saysId && meanWords < 4 && (most(/^\S+$/, 0.9) || most(/\d/)))) return "code";
  const areSentences = meanWords > 6 && most(/[.!?。]["”)]?$/);
  if (meanWords > (isLabel ? LONGEST_TITLE_WORDS : PROSE_WORDS)) return "prose";
  return !isLabel && (areSentences || (hints.has("prose") && meanWords > 3.5)) ? "prose" : "text";
}
