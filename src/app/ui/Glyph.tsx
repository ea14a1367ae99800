import { markOf, needsOutline, type ScaleEntry } from "../../core/model/legend";

export function Glyph(look: Omit<ScaleEntry, "name">) {
  const { d, side } = markOf(look);
  return (
    <svg
      className="glyph"
      viewBox={`${-side / 2} ${-side / 2} ${side} ${side}`}
      style={{ width: side, height: side }}
      aria-hidden="true"
    >
      <path d={d} fill={look.colour} stroke={needsOutline(look.colour) ? "var(--muted)" : undefined} />
    </svg>
  );
}
