import { unique } from "../base/arrays";

const LONGEST_SHORT_RANGE = 50;

const NUMBER = String.raw`\d{1,3}(?:,\d{3})+|\d{1,6}`;
const DASH = String.raw`\s*(?:[-–—‐‑−/]|to)\s*`;
const BEFORE = String.raw`B\.?\s?C\.?(?:\s?E\.?)?`;
const AFTER = String.raw`A\.?\s?D\.?|C\.?E\.?`;
const MONTH = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|f[eé]v|avr|mai|jui|ao[uû]|d[eé][cz]|mär|okt";

const ERA_LAST = new RegExp(
  String.raw`(?<![\d\p{L}])(?:(${NUMBER})${DASH}(?:ca?\.\s*)?)?(${NUMBER})\s*(?:(${BEFORE})|${AFTER})(?!\p{L})`,
  "giu",
);
const ERA_FIRST = new RegExp(
  String.raw`(?<!\p{L})(?:(${BEFORE})|${AFTER})\s*(\d{1,4})(?:${DASH}(\d{1,4}))?(?![\d\p{L}])`,
  "giu",
);
// What follows the dash ends a range, unless it is the month of a full date or the day before a month's name.
const PLAIN = new RegExp(
  String.raw`(?<!\d)([12]\d{3})(?!\d)(?:(?![-/]\d\d?[-/]\d\d?(?!\d))${DASH}(\d\d?)(?!\d|(?:st|nd|rd|th|er|\.)?\s*(?:${MONTH})|[./]\d|st|nd|rd|th))?`,
  "giu",
);
/** A quick test, which spares most dates the two slow ones. */
const MAY_HAVE_ERA = new RegExp(String.raw`\d\s*(?:${BEFORE}|${AFTER})|(?:${BEFORE}|${AFTER})\s*\d`, "i");
const ALONE = /^(-\d{1,4}|\d{1,3})(?:\.0+)?$/;
const COMPACT_DATE = /^([12]\d{3})(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\d|3[01])$/;

/** `98` after 1895 is 1898, and `02` after 1898 is 1902. */
function rangeEnd(start: number, digits: string): number[] {
  const span = 10 ** digits.length;
  const end = start + ((Number(digits) - (start % span) + span) % span);
  return end - start <= LONGEST_SHORT_RANGE ? [end] : [];
}

/** The years that a free-text date names, earliest first. Years BC are negative. */
export function yearsIn(text: string, { shortRanges = true } = {}): number[] {
  if (/^[12]\d{3}$/.test(text)) return [Number(text)];
  const whole = ALONE.exec(text) ?? COMPACT_DATE.exec(text);
  const years = whole ? [Number(whole[1])] : [];
  const takeEra = (isBefore: string | undefined, first: string | undefined, last: string | undefined) => {
    const [from, to] = [first, last].map((digits) => Number(digits?.replaceAll(",", "")));
    const ends = !isBefore && last && to < from ? rangeEnd(from, last) : [to];
    years.push(...[from, ...ends].map((year) => (isBefore ? -year : year)));
    return " ";
  };
  const rest = whole
    ? ""
    : !MAY_HAVE_ERA.test(text)
      ? text
      : text
          .replace(ERA_LAST, (_, first?: string, last?: string, before?: string) => takeEra(before, first, last))
          .replace(ERA_FIRST, (_, before?: string, first?: string, last?: string) => takeEra(before, first, last));
  for (const [, start, end] of rest.matchAll(PLAIN)) {
    years.push(Number(start), ...(end && shortRanges ? rangeEnd(Number(start), end) : []));
  }
  return unique(years.filter(Boolean)).sort((a, b) => a - b);
}

/** Whether every date is a year and a month, so that `2001-09` is September and not a range. */
export const areYearsAndMonths = (dates: readonly string[]): boolean =>
  dates.every((date) => !/\d/.test(date) || /^\d{4}[-/](0[1-9]|1[0-2])([-/]\d\d)?$/.test(date));
