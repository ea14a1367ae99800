import { plainDigits } from "./digits";

/** The decimal mark of a column, or both where its cells differ. */
export type DecimalMarks = "." | "," | ".,";

const PLAIN = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
// India groups by twos above the first thousand: 12,34,567.
const COMMA_GROUPS = /^[-+]?([1-9]\d{0,2}(,\d{3})+|[1-9]\d?(,\d\d)+,\d{3})(\.\d*)?$/;
const POINT_GROUPS = /^[-+]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/;
const EITHER_WAY = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;
const ARABIC_DECIMAL = "٫";

// U+0080 is the euro sign of a Windows file that was converted as Latin-1.
const bareOf = (text: string) => plainDigits(text).replace(/[\s'’\p{Sc}\x80%٪٬]/gu, "");

/** A number as people write it: `1,250.5`, `1.250,5`, `$ 40`, `٤٠`. NaN for anything else. */
export function parseNumber(text: string, decimalComma = false): number {
  const bare = bareOf(text);
  const groups = EITHER_WAY.test(bare)
    ? decimalComma
      ? "."
      : ","
    : COMMA_GROUPS.test(bare)
      ? ","
      : POINT_GROUPS.test(bare) && ".";
  const digits = (groups ? bare.replaceAll(groups, "") : bare).replace(",", ".").replace(ARABIC_DECIMAL, ".");
  const value = PLAIN.test(digits) ? Number(digits) : NaN;
  return Number.isFinite(value) ? value : NaN;
}

/** `1,250` and `1.250` may each be a little over one, or over a thousand. */
export const readsEitherWay = (text: string): boolean => /[.,．，]/.test(text) && EITHER_WAY.test(bareOf(text));

/** Infers a column's decimal marks from its unambiguous cells: `0,25` and `3.400.000` both make `1,250` a fraction. */
export function provenDecimalMarks(texts: readonly string[]): DecimalMarks | undefined {
  let [point, comma] = [false, false];
  for (const text of texts) {
    if (!/[.,．，]/.test(text) || readsEitherWay(text) || Number.isNaN(parseNumber(text))) continue;
    const bare = bareOf(text);
    if (POINT_GROUPS.test(bare) || (bare.includes(",") && !COMMA_GROUPS.test(bare))) comma = true;
    else point = true;
  }
  return point && comma ? ".," : point ? "." : comma ? "," : undefined;
}

export const parseWithMarks = (text: string, marks: DecimalMarks): number =>
  parseNumber(text, marks === "," || (marks === ".," && /[,，]/.test(text)));

/** 7 for 7.0, and 7.0 for 7. Spreadsheets and pandas write whole numbers so in a column that has gaps. */
export const otherSpelling = (id: string): string => (/^\d+$/.test(id) ? `${id}.0` : id.replace(/^(\d+)\.0+$/, "$1"));
