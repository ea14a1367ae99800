import { useState, type PointerEvent } from "react";
import { clamp } from "../../core/util/arrays";

export interface BrushBar {
  count: number;
  title: string;
  /** Whether the bar is in the chosen range. */
  isChosen: boolean;
  colour?: string;
}

interface Props {
  label: string;
  bars: readonly BrushBar[];
  /** What a drag from one bar to another would choose. */
  describe: (first: number, last: number) => string;
  onBrush: (first: number, last: number, adds: boolean) => void;
}

/** Bars to drag across. */
export function Brush({ label, bars, describe, onBrush }: Props) {
  const [drag, setDrag] = useState<[anchor: number, end: number]>();
  const most = Math.max(...bars.map(({ count }) => count));
  const barAt = ({ clientX, currentTarget }: PointerEvent) => {
    const { left, width } = currentTarget.getBoundingClientRect();
    return clamp(Math.floor(((clientX - left) / width) * bars.length), 0, bars.length - 1);
  };
  const [first, last] = drag ? [Math.min(...drag), Math.max(...drag)] : [0, -1];
  const hasChoice = drag !== undefined || bars.some(({ isChosen }) => isChosen);
  return (
    <div
      className="bins"
      role="img"
      aria-label={label}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        setDrag([barAt(event), barAt(event)]);
      }}
      onPointerMove={(event) => drag && setDrag([drag[0], barAt(event)])}
      onPointerUp={({ shiftKey }) => (drag && onBrush(first, last, shiftKey), setDrag(undefined))}
      onPointerCancel={() => setDrag(undefined)}
    >
      {bars.map(({ count, title, isChosen, colour }, at) => (
        <span
          key={at}
          data-state={!hasChoice ? "all" : isChosen || (at >= first && at <= last) ? "in" : "out"}
          title={title}
        >
          {count > 0 && <span style={{ height: `${(100 * count) / most}%`, background: colour }} />}
        </span>
      ))}
      {drag && <output>{describe(first, last)}</output>}
    </div>
  );
}
