import { unique } from "../util/arrays";
import { asLabel } from "../util/strings";
import { takeCenturies } from "./dates/centuries";
import { DASH, rangeEnd, takeEras } from "./dates/eras";
import { yearOfSerial, yearOfStamp } from "./dates/machine-dates";
import { withoutCodes, withoutOtherNumbers } from "./dates/other-numbers";
import { ABOUT, earlyYears, MONTH, twoDigitYear } from "./dates/short-years";
import { plainDigits } from "./digits";

/** Dates that do not spell out a year of four digits, and that count only if asked for. */
export const INFERENCES = [
  "centuries",
  "years under 1000",
  "two-digit years",
  "serial numbers",
  "time stamps",
] as const;
export type Inference = (typeof INFERENCES)[number];
export type Doubt = "other calendars" | "signed years" | "unmarked calendars";

export interface DateOptions {
  shortRanges?: boolean;
  yearFirst?: boolean;
  infer?: readonly Inference[];
}

export interface DateReading {
  /** Earliest first. Years BC are negative. */
  years: number[];
  /** Why another reading is possible. */
  doubt?: Inference | Doubt;
  /** The kind of inference that would give this date a year, had it been enabled. */
  needs?: Inference;
}

const LAST_LIKELY_YEAR = 2100;
const isLikely = (year: number) => year <= LAST_LIKELY_YEAR;

// What follows the dash ends a range, unless it is the month of a full date or the day before a month's name.
const PLAIN = new RegExp(
  String.raw`(?<!\d)([12]\d{3})(?!\d)(?:(?![-/]\d\d?[-/]\d\d?(?!\d))${DASH}(\d\d?)(?!\d|(?:st|nd|rd|th|er|\.)? ?(?:${MONTH})|[./]\d|st|nd|rd|th))?`,
  "gi",
);
const USUAL = /^(1\d{3}|20\d\d)(?:-\d\d-\d\d(?:[T ]\d\d:[\d:.+Z-]{2,24})?)?$/;
const USUAL_YEAR = String.raw`(?:1\d{3}|20\d\d)`;
const MONTH_NAME = "January|February|March|April|May|June|July|August|September|October|November|December";
const SIMPLE_PART = String.raw`\(?(?:printed |published )?(?:c\. ?|(?:${MONTH_NAME}) (?:\d\d?, )?)?${USUAL_YEAR}(?:[-–/](?:${USUAL_YEAR}|\d\d?))?\)?`;
/** Most of a catalogue's dates, such as `c. 1911–12, printed 1950`. Nothing in them can be an era or another number. */
const SIMPLE = new RegExp(`^${SIMPLE_PART}(?:,? ${SIMPLE_PART}){0,3}$`);
const ALONE = /^(-\d{1,4}|\d{1,3})(?:\.0+)?$/;
const COMPACT_DATE = /^([12]\d{3})(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\d|3[01])(?:\.0+|T\d{4,6}(?:Z|[-+]\d{2,4})?)?$/;
const SIGNED_YEAR = String.raw`(-?\d{1,6})(?:-(?:0\d|1[0-2])(?:-[0-3]\d)?(?!\d)(?:T[\d:.+Z-]{1,24})?)?`;
const SIGNED = new RegExp(String.raw`^(?:${ABOUT})?(?=-\d{3})${SIGNED_YEAR}(?:${DASH}${SIGNED_YEAR})?[Z?~]?$`, "i");
/** Dates with no other words than these skip the search for eras and centuries. */
const COMMON_WORD = new RegExp(String.raw`\b(?:c\. ?(?=\d{4})|printed|published|(?:${MONTH})[a-z]{0,6})|–`, "gi");
const HAN_DIGITS = "〇一二三四五六七八九";

function inOrder(years: number[]): number[] {
  const areRising = years.every((year, at) => year && (at === 0 || year > years[at - 1]));
  return areRising ? years : unique(years.filter(Boolean)).sort((a, b) => a - b);
}

function plainYears(text: string, shortRanges: boolean): number[] {
  const years = [];
  // `matchAll` would copy the pattern for each date.
  for (let found; (found = PLAIN.exec(text));) {
    years.push(Number(found[1]));
    if (found[2] && shortRanges) years.push(...rangeEnd(Number(found[1]), found[2]));
  }
  return years;
}

export const tidied = (text: string) =>
  asLabel(plainDigits(text))
    .replace(/[〇零一二三四五六七八九]{4}(?=年)/g, (year) =>
      [...year].map((digit) => Math.max(0, HAN_DIGITS.indexOf(digit))).join(""),
    )
    .replace("元年", "1年");

function statedYears(text: string, shortRanges: boolean): DateReading & { middles?: number[] } {
  const whole = ALONE.exec(text) ?? COMPACT_DATE.exec(text);
  if (whole) return { years: inOrder([Number(whole[1])]) };
  if (/^-?(\d{5,}|[03-9]\d{3})([.,]\d+)?$/.test(text)) return { years: [] };
  const signed = SIGNED.exec(text);
  if (signed) return { years: inOrder(signed.slice(1).map(Number)), doubt: "signed years" };
  const dated = asLabel(withoutOtherNumbers(text));
  const hasWords = /[^ -@[\]]/.test(dated.replace(COMMON_WORD, ""));
  const { middles, rest: others } = hasWords ? takeCenturies(dated) : { middles: [], rest: dated };
  const { ours, converted, rest } = hasWords ? takeEras(others) : { ours: [], converted: [], rest: others };
  const sure = [...ours, ...plainYears(withoutCodes(rest), shortRanges).filter(isLikely)];
  if (sure.length > 0) return { years: inOrder(sure) };
  if (converted.length > 0) return { years: inOrder(converted), doubt: "other calendars" };
  const years = middles.length > 0 ? [] : inOrder(plainYears(rest, shortRanges));
  return { years, middles, ...(!years.every(isLikely) && { doubt: "unmarked calendars" }) };
}

/** Reads a free-text date. */
export function readDate(written: string, options: DateOptions = {}): DateReading {
  const usual = USUAL.exec(written);
  if (usual) return { years: [Number(usual[1])] };
  const { shortRanges = true, yearFirst = false, infer = [] } = options;
  if (SIMPLE.test(written)) return { years: inOrder(plainYears(written, shortRanges).filter(isLikely)) };
  const text = tidied(written);
  const { middles = [], ...stated } = statedYears(text, shortRanges);
  // In Arabic script, an unmarked 1398 is just as likely a Hijri year.
  if (/[٠-٩۰-۹]/.test(written) && !/م/.test(text) && stated.years.some((year) => year > 1200 && year < 1500))
    stated.doubt ??= "unmarked calendars";
  const isInferable = stated.years.length === 0 || /^\d\d$|^\D{0,8}\d{3}\D{1,4}1\d{3}$/.test(text);
  if (!isInferable || stated.doubt) return stated;
  const inferred: Record<Inference, (number | undefined)[]> = {
    centuries: middles,
    "years under 1000": earlyYears(text),
    "two-digit years": [twoDigitYear(text, yearFirst)],
    "serial numbers": [yearOfSerial(text)],
    "time stamps": [yearOfStamp(text)],
  };
  const kind = INFERENCES.find((each) => inferred[each].some(Boolean));
  if (!kind) return stated;
  return infer.includes(kind)
    ? { years: inOrder(inferred[kind].map(Number)), doubt: kind }
    : { ...stated, needs: kind };
}

/** The years that a free-text date names, earliest first. Years BC are negative. */
export const yearsIn = (text: string, options?: DateOptions): number[] => readDate(text, options).years;

const YEAR_AND_MONTH = /^\d{4}[-/](0[1-9]|1[0-2])([-/]\d\d)?$/;

/** Whether `2001-09` is September and not a range: all dates look like it, or there are full dates and no ranges. */
export function areYearsAndMonths(dates: readonly string[]): boolean {
  const others = dates.filter((date) => /\d/.test(date) && !YEAR_AND_MONTH.test(date));
  const isDay = (date: string) => YEAR_AND_MONTH.test(date) && date.length === "2001-09-11".length;
  return (
    others.length === 0 || (dates.some(isDay) && !others.some((date) => /\d{4}\s*[-–/]\s*\d\d?(?![-/\d])/.test(date)))
  );
}
