import { formatValue, type AttributeKind } from "../../core/model/attribute";
import { clamp } from "../../core/util/arrays";

/** A number, with a bar for its share of the largest in its list. */
export function Bar({
  value,
  most,
  colour,
  kind,
  sign,
}: {
  value: number;
  most: number;
  colour?: string;
  kind?: AttributeKind;
  sign?: string;
}) {
  const decimals = clamp(1 - Math.floor(Math.log10(Math.abs(most) || 1)), 2, 6);
  const isYear = kind === "date" || kind === "mean year";
  const text = (amount: number) =>
    isYear || sign || Math.abs(most) >= 1000 || (Number.isInteger(amount) && Number.isInteger(most))
      ? formatValue(Math.abs(most) >= 1000 && !isYear ? Math.round(amount) : amount, kind, sign)
      : amount.toFixed(decimals);
  if (Number.isNaN(value)) return null;
  return (
    <>
      <span className="bar" aria-hidden="true" hidden={isYear}>
        <span style={{ width: `${Math.max(4, (100 * value) / (most || 1))}%`, background: colour }} />
      </span>
      <span className="numeric" style={{ minWidth: `${text(most).length}ch` }}>
        {text(value)}
      </span>
    </>
  );
}
