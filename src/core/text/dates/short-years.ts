// Years of fewer than four digits, in a date that has no other.
import { DASH, rangeEnd } from "./eras";

/** Two digits below this are of the 2000s, as in Excel. */
export const CENTURY_TURN = 30;

export const MONTH = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|f[eé]v|avr|mai|jui|ao[uû]|d[eé][cz]|mär|okt";
export const ABOUT = String.raw`(?:circa|ca?|about|around|approx|before|after|um|vor|nach|vers|hacia|ок|około|约|約|~)\.? ?`;

const NAMED_MONTH = String.raw`(?:${MONTH}|ene|abr|ago|dic|gen|mag|giu|lug|set|ott|out|mrt|mei)[a-zéû]{0,7}\.?`;
const THREE_PARTS = /^(\d\d?)([-/.])(\d\d?)\2(\d\d?)(?![\d/.-])/;
const WITH_MONTH = new RegExp(
  String.raw`^(?:\d\d?\.?[-/ ]?${NAMED_MONTH}[-/ ]?|${NAMED_MONTH}(?: \d\d?, |-| (?=3[2-9]|[4-9]))|(?:${ABOUT}|[a-z]{3,9} )?['’])(\d\d)(?![\d:]|-\d)`,
  "i",
);
const EARLY = new RegExp(
  String.raw`^[[(]?(?:${ABOUT}|(?:\d\d?\.? )?${NAMED_MONTH} (?:\d\d?, )?|\d\d?[./]\d\d?[./](?=0))?0?(\d{3})(?:-\d\d-\d\d(?:T.*)?|${DASH}(?:${ABOUT})?(\d{2,4})|s|年| ?г\.?)? ?\(?\??[\])]?$`,
  "i",
);

/** Whether `85/03/12` shows that a column's dates begin with their year. */
export function startWithYears(dates: readonly string[]): boolean {
  const hasYearAt = (part: number) => dates.some((date) => Number(THREE_PARTS.exec(date)?.[part]) > 31);
  return hasYearAt(1) && !hasYearAt(4);
}

export function twoDigitYear(text: string, yearFirst: boolean): number | undefined {
  let digits = /^\d\d$/.test(text) ? text : WITH_MONTH.exec(text)?.[1];
  const [, first, , middle, last] = THREE_PARTS.exec(text) ?? [];
  if (first) {
    const [year, other] = yearFirst || Number(first) > 31 ? [first, last] : [last, first];
    const [month, day] = [Number(middle), Number(other)].sort((a, b) => a - b);
    if (year.length === 2 && month > 0 && month <= 12 && day <= 31) digits = year;
  }
  return digits === undefined ? undefined : Number(digits) + (Number(digits) < CENTURY_TURN ? 2000 : 1900);
}

/** `ca. 850`, `850–75` and `0920-03-01`, where that is the whole date. */
export function earlyYears(text: string): number[] {
  const [, first, last] = EARLY.exec(text) ?? [];
  if (!first) return /^00\d\d(-\d\d-\d\d|$)/.test(text) ? [parseInt(text, 10)].filter(Boolean) : [];
  const start = Number(first);
  if (last && last.length > 2 && Number(last) < start) return [];
  return [start, ...(!last ? [] : last.length > 2 ? [Number(last)] : rangeEnd(start, last))].filter(Boolean);
}
