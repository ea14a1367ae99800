// Numbers in a date that are not its year.

const OFFSET = String.raw`[-+](?:0\d|1[0-4]):?(?:00|30|45)(?!\d)`;
const CLOCK = String.raw`(?<!\d)\d\d?:\d\d(?::\d\d(?:[.,]\d{1,9})?)?(?!\d)(?: ?[ap]m)?(?: ?${OFFSET})?|(?<=\d)T\d{4,6}(?:${OFFSET})?|\b(?:GMT|UTC) ?${OFFSET}|(?<= )\+(?:0\d|1[0-4])(?:00|30|45)\b|\b\d{4} ?(?:hrs|hours|uhr)\b`;
/** A whole word, or "Nov-1950" and "pre-1950" would be numbers with a label and a shelf mark. */
const LABEL = String.raw`(?:\b(?:inv|inventory|inventar|inventaire|acc|accession|cat|kat|catalogue|ref|lot|nos?|nr|num|number|id|ms|op|bwv|pp?|fol|box|edition of)(?:n[or])?(?![a-z])|инв|\bn[°º]|[#№])`;
const LABELLED = String.raw`${LABEL}[.: -]{0,3}(?:[a-z]{1,3}[.-]){0,2}\d[\w./-]{0,24}`;
const MEASURED = String.raw`\b\d{1,4} ?[x×] ?\d{1,4}\b|\b\d{4} ?(?:mm|cm|km|kg|px|copies|ex\.)(?![a-z])`;
const OTHER_NUMBER = new RegExp([CLOCK, LABELLED, MEASURED].join("|"), "gi");

/** Removes times of day, time zones, inventory numbers and sizes from a date. */
export const withoutOtherNumbers = (text: string): string => text.replace(OTHER_NUMBER, " ");

/** Removes a likely shelf mark, such as `SK-A-1234`. `FY2020` looks the same, so there must be another year beside it. */
export const withoutCodes = (text: string): string =>
  text.replace(/\b(?!(?:JAN|FEB|MAR|APR|MAY|JU[NL]|AUG|SEP|OCT|NOV|DEC|CA?|AD|FY)[-.\d])[A-Z]{1,4}-?\d{4}\b/g, " ");
