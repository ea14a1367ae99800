// Dates that a program wrote as one number.
import { daysOfDate, unitOf } from "../../model/days";

const DAY = 86_400_000;
/** Excel counts from here, once past the 29 February that it gives 1900. */
const SERIAL_ZERO = Date.UTC(1899, 11, 30);
/** A lower number is read as a year. The upper bound is the last day of 2099. */
const SERIALS = [3000, 73_050];
const LAST_STAMP = Date.UTC(2100, 0);
const COMPACT_STAMP = /^((?:19|20)\d\d)(0[1-9]|1[0-2])([0-3]\d)[0-2]\d[0-5]\d(?:[0-5]\d)?$/;

/** Days are counted from 1970. */
export function dayOfSerial(text: string): number | undefined {
  const days = /^\d{4,5}([.,]\d+)?$/.test(text) ? parseInt(text, 10) : 0;
  // 9999 stands for "never".
  return days >= SERIALS[0] && days <= SERIALS[1] && days !== 9999 ? SERIAL_ZERO / DAY + days : undefined;
}

/** Unix time in seconds, or in thousandths, millionths or billionths of one, or a date and time run together. */
export function dayOfStamp(text: string): number | undefined {
  const [, year, month, day] = COMPACT_STAMP.exec(text) ?? [];
  if (year)
    return (daysOfDate(Number(year), Number(month), Number(day)) ?? daysOfDate(Number(year), Number(month)))![0];
  const digits = /^-?(\d{9,19})(?:\.\d+)?$/.exec(text)?.[1].length;
  if (digits === undefined) return undefined;
  const time = Number(text) * 1000 ** (1 - Math.ceil((digits - 10) / 3));
  return Math.abs(time) < LAST_STAMP ? Math.floor(time / DAY) : undefined;
}

const yearOf = (day: number | undefined) => (day === undefined ? undefined : unitOf(day, "year"));

export const yearOfSerial = (text: string): number | undefined => yearOf(dayOfSerial(text));
export const yearOfStamp = (text: string): number | undefined => yearOf(dayOfStamp(text));
