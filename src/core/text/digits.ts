const IS_DIGIT = /\p{Nd}/u;

/** Unicode gives each script's digits in a run from 0 to 9, and some runs adjoin. */
function valueOf(digit: string): string {
  const code = digit.codePointAt(0)!;
  let before = 0;
  while (IS_DIGIT.test(String.fromCodePoint(code - before - 1))) before++;
  return String(before % 10);
}

/** The text with every script's digits as 0–9, full-width signs as plain ones, and no marks of direction. */
export const plainDigits = (text: string): string =>
  /^[ -~]*$/.test(text)
    ? text
    : text
        .replace(/[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g, "")
        .replace(/[！-～]/g, (sign) => sign.normalize("NFKC"))
        .replace(/(?![0-9])\p{Nd}/gu, valueOf)
        .replaceAll("−", "-");
