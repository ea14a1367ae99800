import { formatNumber } from "../../core/util/wording";

/** A figure, with a bar for its share of the largest in its list. */
export function Bar({ value, most, colour }: { value: number; most: number; colour?: string }) {
  const text = (figure: number) =>
    Number.isInteger(figure) && Number.isInteger(most) ? formatNumber(figure) : figure.toFixed(2);
  return (
    <>
      <span className="bar" aria-hidden="true">
        <span style={{ width: `${Math.max(4, (100 * value) / (most || 1))}%`, background: colour }} />
      </span>
      <span className="figure" style={{ minWidth: `${text(most).length}ch` }}>
        {text(value)}
      </span>
    </>
  );
}
