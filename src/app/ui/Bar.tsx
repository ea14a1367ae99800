import { formatValue, type AttributeKind } from "../../core/model/attribute";
import { clamp } from "../../core/util/arrays";

/** A number, with a bar for its share of the largest in its list. */
export function Bar({
  value,
  most,
  colour,
  kind,
}: {
  value: number;
  most: number;
  colour?: string;
  kind?: AttributeKind;
}) {
  const decimals = clamp(1 - Math.floor(Math.log10(Math.abs(most) || 1)), 2, 6);
  const text = (amount: number) =>
    kind === "date" || (Number.isInteger(amount) && Number.isInteger(most))
      ? formatValue(amount, kind)
      : amount.toFixed(decimals);
  if (Number.isNaN(value)) return null;
  return (
    <>
      <span className="bar" aria-hidden="true" hidden={kind === "date"}>
        <span style={{ width: `${Math.max(4, (100 * value) / (most || 1))}%`, background: colour }} />
      </span>
      <span className="numeric" style={{ minWidth: `${text(most).length}ch` }}>
        {text(value)}
      </span>
    </>
  );
}
