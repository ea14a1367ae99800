const PLAIN = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const COMMA_GROUPS = /^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/;
const POINT_GROUPS = /^[-+]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/;

/** A number as people write it: `1,250.5`, `1.250,5`, `$ 40`. NaN for anything else. */
export function parseNumber(text: string, decimalComma = false): number {
  const bare = text.replace(/[\s'’$€£¥%]/g, "").replace("−", "-");
  const commaIsDecimal = decimalComma ? !/,.*[,.]/.test(bare) : !COMMA_GROUPS.test(bare);
  const pointsGroup = POINT_GROUPS.test(bare) && (decimalComma || !PLAIN.test(bare));
  const digits = (pointsGroup ? bare.replaceAll(".", "") : bare).replaceAll(",", commaIsDecimal ? "." : "");
  const value = PLAIN.test(digits) ? Number(digits) : NaN;
  return Number.isFinite(value) ? value : NaN;
}
