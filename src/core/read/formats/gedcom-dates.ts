// GEDCOM's dates, brought to the Gregorian calendar. Days are counted from 1 January 1970.
import { total } from "../../util/arrays";

const DAY = 86_400_000;
const dayOf = (year: number, month: number, day: number) => new Date(0).setUTCFullYear(year, month, day) / DAY;

const MONTHS = "JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC".split(" ");
const FRENCH_MONTHS = "VEND BRUM FRIM NIVO PLUV VENT GERM FLOR PRAI MESS THER FRUC COMP".split(" ");
const HEBREW_MONTHS = "TSH CSH KSL TVT SHV ADR ADS NSN IYR SVN TMZ AAV ELL".split(" ");

/** Historians leave the dates before this day in the Julian calendar. */
const GREGORIAN_REFORM = dayOf(1582, 9, 15);
const FRENCH_EPOCH = dayOf(1792, 8, 22);
const HEBREW_EPOCH = dayOf(-3760, 8, 7);

function julianDay(year: number, month: number, day: number): number {
  const centuries = Math.floor((month < 2 ? year - 1 : year) / 100);
  return dayOf(year, month, day) + centuries - Math.floor(centuries / 4) - 2;
}

/** The years 3, 7 and 11 had a leap day. */
const frenchDay = (year: number, month: number, day: number) =>
  FRENCH_EPOCH + 365 * (year - 1) + Math.floor(year / 4) + 30 * month + day - 1;

/** The day of a year's first new moon, or the next if that is a Sunday, a Wednesday or a Friday. */
function hebrewMoon(year: number): number {
  const months = Math.floor((235 * year - 234) / 19);
  const days = 29 * months + Math.floor((12_084 + 13_753 * months) / 25_920);
  return (3 * (days + 1)) % 7 < 3 ? days + 1 : days;
}

/** The new year is put off where a year would otherwise be too long or too short. */
function hebrewNewYear(year: number): number {
  const [last, own, next] = [year - 1, year, year + 1].map(hebrewMoon);
  return HEBREW_EPOCH + own + (next - own === 356 ? 2 : Number(own - last === 382));
}

function hebrewDay(year: number, month: number, day: number): number {
  const start = hebrewNewYear(year);
  const length = hebrewNewYear(year + 1) - start;
  // In a common year the first Adar has no days, so both of its names mean the one month.
  const [heshvan, kislev, firstAdar] = [
    length % 10 === 5 ? 30 : 29,
    length % 10 === 3 ? 29 : 30,
    length > 380 ? 30 : 0,
  ];
  return start + total([30, heshvan, kislev, 29, 30, firstAdar, 29, 30, 29, 30, 29, 30].slice(0, month)) + day - 1;
}

const CALENDARS = [
  { name: "FRENCH", months: FRENCH_MONTHS, toDay: frenchDay },
  { name: "HEBREW", months: HEBREW_MONTHS, toDay: hebrewDay },
];

/** A month counts from 0. */
interface Parts {
  year: number;
  month?: number;
  day?: number;
}

function gregorianParts(days: number, { month, day }: Parts): Parts {
  const date = new Date(days * DAY);
  return {
    year: date.getUTCFullYear(),
    month: month === undefined ? undefined : date.getUTCMonth(),
    day: day && date.getUTCDate(),
  };
}

/** Version 5 writes a calendar as `@#DJULIAN@`, and version 7 as `JULIAN`. */
const CALENDAR = /@#D([A-Z]*)[^@]*@|^(GREGORIAN|JULIAN|HEBREW|FRENCH(?=_R))(?:_R)?\b/i;
const withoutCalendar = (text: string) => text.replace(CALENDAR, "").trim();
const calendarIn = (text: string) => CALENDAR.exec(text)?.slice(1).join("").toUpperCase();

function partsIn(text: string, calendar: string | undefined): (Parts & { isConverted?: boolean }) | undefined {
  const [, day, name, year, dual] = /^(?:(?:(\d\d?) )?([A-Z]{3,4}) )?(\d{1,4})(?:\/(\d{1,4}))?$/.exec(text) ?? [];
  if (!year) return undefined;
  const other = CALENDARS.find((each) => (name ? each.months.includes(name) : each.name === calendar));
  const month = name ? (other?.months ?? MONTHS).indexOf(name) : undefined;
  // In "11 FEB 1731/32" the year still began in March, and the second year is ours.
  const isDual = Boolean(dual) && month !== undefined && month < 3 && String(Number(year) + 1).endsWith(dual);
  if (month === -1 || (dual && !isDual)) return undefined;
  const given = { year: Number(year) + Number(isDual), month, day: day ? Number(day) : undefined };
  // A month or a year becomes the one in which its middle falls.
  const middle = month === FRENCH_MONTHS.indexOf("COMP") && other?.name === "FRENCH" ? 3 : 15;
  if (other)
    return { ...gregorianParts(other.toDay(given.year, month ?? 6, given.day ?? middle), given), isConverted: true };
  const days = calendar === "JULIAN" && given.day ? julianDay(given.year, month!, given.day) : -Infinity;
  return days >= GREGORIAN_REFORM ? { ...gregorianParts(days, given), isConverted: true } : given;
}

const asIso = ({ year, month, day }: Parts) =>
  [year, month === undefined ? undefined : month + 1, day]
    .flatMap((part) => (part === undefined ? [] : String(part).padStart(2, "0")))
    .join("-");

const asWords = ({ year, month, day }: Parts) => [day, MONTHS[month ?? -1], year].filter(Boolean).join(" ");

const KEYWORD = /\b(ABT|EST|CAL|INT|BEF|AFT|BET|AND|FROM|TO)\b\.? /i;
const HEDGES: Partial<Record<string, string>> = {
  ABT: "about",
  EST: "about",
  CAL: "about",
  INT: "about",
  BEF: "before",
  AFT: "after",
};

/** A plain date as ISO. Any other keeps its words, and what is no date stays as it was written. */
export function readGedcomDate(given: string): { text: string; isConverted: boolean } {
  // The phrase after an interpreted date is what the source said, which may name other years.
  const written = given.replace(/\s+/g, " ").replace(/^(INT [^(]+) \(.*\)$/i, "$1");
  const pieces = written.split(KEYWORD).map((piece) => piece.trim());
  // Some programs name the calendar once, before a word such as ABT.
  const leading = withoutCalendar(pieces[0]) === "" ? calendarIn(pieces[0]) : undefined;
  let isConverted = false;
  const texts = pieces.map((piece, at) => {
    if (at % 2 === 1) return HEDGES[piece.toUpperCase()] ?? piece;
    const bare = withoutCalendar(piece);
    const parts = partsIn(bare.toUpperCase(), calendarIn(piece) ?? leading);
    isConverted ||= parts?.isConverted === true;
    return !parts ? bare : pieces.length === 1 && parts.year >= 1000 ? asIso(parts) : asWords(parts);
  });
  return { text: texts.filter(Boolean).join(" "), isConverted };
}
