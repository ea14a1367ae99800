import { formatNumber } from "../../core/base/wording";

/** A figure, with a bar for its share of the largest in its list. */
export function Bar({ value, most, colour }: { value: number; most: number; colour?: string }) {
  return (
    <>
      <span className="bar" aria-hidden="true">
        <span style={{ width: `${Math.max(4, (100 * value) / (most || 1))}%`, background: colour }} />
      </span>
      <span className="figure" style={{ minWidth: `${formatNumber(most).length}ch` }}>
        {formatNumber(value)}
      </span>
    </>
  );
}
