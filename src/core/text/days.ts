// The months and days in a free-text date. Its years are those that `readDate` finds, and no others.
import { daysOfDate, daysOfUnit, unitOf, type DaySpan } from "../model/days";
import { monthNamed } from "./dates/calendar-names";
import { NUMERIC_DATE, type DayOrder } from "./dates/day-order";
import { rangeEnd } from "./dates/eras";
import { dayOfSerial, dayOfStamp } from "./dates/machine-dates";
import { withoutOtherNumbers } from "./dates/other-numbers";
import { readDate, tidied, type DateOptions } from "./years";

export interface DayOptions extends DateOptions {
  order: DayOrder;
}

const ISO_DAY = /^(1\d{3}|20\d\d)-(\d\d)-(\d\d)(?:[T ]\d\d:[\d:.+Z-]{2,24})?$/;
/** Such a date only bounds the true one. */
const BOUND =
  /(?<!\p{L})(?:before|after|ante|post|vor|nach|avant|après|antes|después|prima del|dopo|до|после)(?!\p{L})/u;
const ROMAN_MONTHS = "i ii iii iv v vi vii viii ix x xi xii".split(" ");
const ROMAN_MONTH = /(?<=(?<!\d)\d\d?[-/. ] ?)[ivx]{1,4}(?=[-/. ] ?\d{4})/g;

const THROUGH = String.raw`(?: ?(?:[-–—‐‑~〜/]|\.\.) ?| (?:to|until|through|bis|au?|à|al|tot|or) )`;
const JOINS_RANGE = new RegExp(`^z?${THROUGH}$`);
const GAP = "[-/., ]{0,3}(?:(?:del?|of|di) )?";
// A month's name has been replaced by § and its number.
const month = (name: string) => String.raw`§(?<${name}>\d\d)\.?`;
const day = (name: string) => String.raw`(?<![\d§])(?<${name}>\d\d?)(?!\d)(?:st|nd|rd|th|er|[º°.]|-?го)?`;
const YEAR = String.raw`(?:ad |['’])?(?<y>\d{1,4})(?!\d)`;
const LEADING_YEAR = String.raw`(?<![\d§])(?<y>\d{3,4})`;

/** The fuller forms come first. `m2` and `d2` end a range, `q` is a quarter, and `a` and `b` come in either order. */
const FORMS = [
  String.raw`^(?<y>\d{4})(?<m>\d\d)(?<d>\d\d)(?:$|\.0+$|t|\d{4,6}$| )`,
  String.raw`${LEADING_YEAR}-(?<m>\d\d)-(?<d>\d\d)/(?:(?<m2>\d\d)-)?(?<d2>\d\d)(?![\d-])`,
  String.raw`${LEADING_YEAR}(?<mark>[-/.]) ?(?<m>\d\d?)\k<mark> ?(?<d>\d\d?)(?!\d)`,
  String.raw`(?<y>\d{1,4}) ?[年년] ?(?<m>\d\d?) ?[月월](?: ?(?<d>\d\d?) ?[日일])?`,
  String.raw`(?<![\d.])(?<d>\d\d?)\.(?:(?<m>\d\d?)\.)?${THROUGH}(?<d2>\d\d?)\.(?<m2>\d\d?)\.(?<y>\d{4})`,
  NUMERIC_DATE.source,
  `${day("d")}(?:${GAP}${month("m")})?${THROUGH}${day("d2")}${GAP}${month("m2")}${GAP}${YEAR}`,
  `${month("m")} ${day("d")}${THROUGH}(?:${month("m2")} )?${day("d2")}${GAP}${YEAR}`,
  `${day("d")}${GAP}${month("m")}${GAP}${YEAR}`,
  `${month("m")}${GAP}${day("d")}${GAP}(?:[a-z]{3,4} )?${YEAR}`,
  `${month("m")}${THROUGH}${month("m2")}${GAP}${YEAR}`,
  `${month("m")}${GAP}${YEAR}`,
  `${LEADING_YEAR}${GAP}${day("d")}${GAP}${month("m")}`,
  `${LEADING_YEAR}${GAP}${month("m")}(?:${GAP}${day("d")})?(?:${THROUGH}(?:${month("m2")} ?)?(?:${day("d2")})?)?`,
  String.raw`${LEADING_YEAR}[- ]?q(?<q>[1-4])`,
  String.raw`\bq(?<q>[1-4])${GAP}${YEAR}`,
  String.raw`${LEADING_YEAR}[-/](?<m>(?<short>\d\d))(?:/(?<m2>\d\d))?(?!\d)`,
  String.raw`(?<!\d[-/.]?)(?<m>\d\d?)[-/.](?<y>\d{4})(?!\d)`,
].map((form) => new RegExp(form, "g"));

type Parts = Partial<Record<string, string>>;

/** Says which of two numbers is the day. A date that can be read in only one way is read in that way. */
function inOrder(parts: Parts, { order, yearFirst }: DayOptions): Parts {
  const { a, b, y } = parts;
  if (a === undefined) return parts;
  if (y!.length === 2 && (yearFirst || Number(a) > 31)) return { y: a, m: b, d: y };
  const isDayFirst = Number(a) > 12 || (Number(b) <= 12 && order === "day-first");
  return isDayFirst ? { y, m: b, d: a } : { y, m: a, d: b };
}

/** A day that the calendar lacks, such as the 00 of 1633-04-00, leaves the month. */
const dayOrMonth = (year: number, month?: string, day?: string) =>
  (day === undefined ? undefined : daysOfDate(year, Number(month), Number(day))) ?? daysOfDate(year, Number(month));

function spanOf(year: number, { m, d, m2, d2, q }: Parts): DaySpan {
  const [first, last] = q
    ? [daysOfDate(year, 3 * Number(q) - 2), daysOfDate(year, 3 * Number(q))]
    : [dayOrMonth(year, m ?? m2, d), dayOrMonth(year, m2 ?? m, m2 ? d2 : (d2 ?? d))];
  return first && last && first[0] <= last[1] ? [first[0], last[1]] : daysOfUnit(year, "year");
}

const markOf = (month: number | undefined, word: string) => (month ? `§${String(month).padStart(2, "0")}` : word);

/** Each date or range in a text that names more than a year. A range may run over several years. */
export function daysIn(written: string, options: DayOptions): DaySpan[] {
  const iso = ISO_DAY.exec(written);
  if (iso) return [spanOf(Number(iso[1]), { m: iso[2], d: iso[3] })];
  if (written.length <= 4 && !options.infer?.includes("serial numbers")) return [];
  const { years, doubt } = readDate(written, options);
  if (years.length === 0 || doubt === "other calendars" || doubt === "unmarked calendars") return [];
  const plain = tidied(written);
  const counted = doubt === "serial numbers" ? dayOfSerial(plain) : doubt === "time stamps" && dayOfStamp(plain);
  if (typeof counted === "number") return years.includes(unitOf(counted, "year")) ? [[counted, counted]] : [];

  let rest = tidied(withoutOtherNumbers(plain.replace(/(?<=\d)T(?=\d\d:)/g, " ")))
    .toLowerCase()
    .replace(/[[\]?]/g, "")
    .replace(ROMAN_MONTH, (word) => markOf(ROMAN_MONTHS.indexOf(word) + 1, word))
    .replace(/[\p{L}\p{M}]{3,}/gu, (word) => markOf(monthNamed(word), word));
  if (BOUND.test(rest)) return [];
  const found: { start: number; end: number; days: DaySpan }[] = [];
  for (const form of FORMS) {
    for (let match; (match = form.exec(rest));) {
      const parts = inOrder(match.groups!, options);
      const digits = Number(parts.y);
      const year = years.find((own) => (doubt === "two-digit years" ? own % 100 : Math.abs(own)) === digits);
      const endsRange = parts.short && (options.shortRanges ?? true) && rangeEnd(digits, parts.short)[0] > digits;
      if (year === undefined || endsRange || Number(parts.short) > 12) continue;
      const [start, end] = [match.index, form.lastIndex];
      found.push({ start, end, days: spanOf(year, parts) });
      rest = rest.slice(0, start) + "#".repeat(end - start) + rest.slice(end);
    }
  }
  const spans: DaySpan[] = [];
  found.sort((a, b) => a.start - b.start);
  for (const [at, { start, days }] of found.entries()) {
    const between = at > 0 ? rest.slice(found[at - 1].end, start).replace(/^ z/, "") : "";
    const continues = JOINS_RANGE.test(between) && spans.at(-1)![0] <= days[0];
    spans.push(continues ? [spans.pop()![0], days[1]] : days);
  }
  return spans;
}
