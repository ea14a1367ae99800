// A number format says what a number is: a date, a time, or a code with zeros in front. It never rounds one here.
import { format, getFormatFromId, getFormatInfo, isValidFormat, tokenize } from "numfmt";
import { clockText, momentText } from "../clock";

/** From a cell's stored digits to its text. */
export type NumberReader = (digits: string) => string;

const DAY_SECONDS = 86_400;
/** The serial numbers of 1 January 1970. */
const UNIX_EPOCH = { from1900: 25_569, from1904: 24_107 };
/** Excel counts a 29 February 1900, so its days before that are one off. */
const FALSE_LEAP_DAY = 60;
/** The serial number of the year 10000. */
const END_OF_DATES = 2_958_466;
/** A cell that shows only a time is a duration up to this many days, and beyond them a moment. */
const LONGEST_DURATION = 366;

/** Built-in dates and times of East Asian and Thai editions, whose codes the file leaves out. */
const isLocalDate = (id: number) => (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81);

/** Excel shows 15 digits of the 17 that it stores: 0.1 is saved as 0.10000000000000001. */
export const plainNumber: NumberReader = (digits) =>
  /^-?\d+$/.test(digits) || Number.isNaN(Number(digits)) ? digits : String(Number(Number(digits).toPrecision(15)));

function dateReader(code: string, is1904: boolean): NumberReader {
  const tokens = tokenize(code);
  const isElapsed = tokens.some(({ type }) => type === "DURATION");
  const isTime = getFormatInfo(code).type === "time";
  const places = /s\]?\.0/i.test(code) ? 3 : 0;
  const ticksOf = (days: number) => BigInt(Math.round(days * DAY_SECONDS * 10 ** places));
  return (digits) => {
    const serial = Number(digits);
    if (!(Math.abs(serial) < END_OF_DATES)) return plainNumber(digits);
    const hasNoDay = isTime ? Math.abs(serial) < LONGEST_DURATION : !is1904 && serial >= 0 && serial < 1;
    if (isElapsed || hasNoDay) return clockText(ticksOf(serial), places);
    const epoch = is1904 ? UNIX_EPOCH.from1904 : UNIX_EPOCH.from1900 - Number(serial > 0 && serial < FALSE_LEAP_DAY);
    return momentText(ticksOf(serial) - ticksOf(epoch), places);
  };
}

/** As in `000`, `00000-0000` and `"INV-"0000`; not an amount, as in `00.0`, `#,#00` and `00%`. */
function isPadded(code: string): boolean {
  const types = tokenize(code).map(({ type }): string => type);
  const isAmount = types.some((type) => ["POINT", "GROUP", "SCALE", "PERCENT", "EXP", "QMARK"].includes(type));
  return !isAmount && /ZERO(,(?!BREAK)\w+)?,ZERO/.test(types.join());
}

export function numberReader(id: number, own: string | undefined, is1904: boolean): NumberReader {
  const code = own ?? (isLocalDate(id) ? "yyyy-mm-dd" : getFormatFromId(id));
  if (!code || !isValidFormat(code)) return plainNumber;
  if (["date", "datetime", "time"].includes(getFormatInfo(code).type)) return dateReader(code, is1904);
  if (!isPadded(code)) return plainNumber;
  return (digits) => {
    const value = Number(digits);
    const shown = Number.isSafeInteger(value) && value >= 0 ? format(code, value).trim() : "";
    // A currency or a unit would make a weight unusable.
    return /^\P{Sc}*\d$/u.test(shown) ? shown : plainNumber(digits);
  };
}

/** A cell that is stored as an ISO date. With no zone it is read as written, and with one as UTC. */
export function isoCell(text: string): string {
  const match = /^(\d{4}-\d\d-\d\dT[\d:.]+)(Z|[+-]\d\d:\d\d)?$/.exec(text);
  const time = match ? Date.parse(match[1] + (match.at(2) ?? "Z")) : NaN;
  if (Number.isNaN(time)) return text;
  // A time of day is stored on the calendar's day zero.
  return momentText(BigInt(Math.round(time / 1000)), 0).replace(/^1899-12-3[01]T/, "");
}
