import { useState, type PointerEvent } from "react";
import { clamp } from "../../../core/util/arrays";
import { periodColour } from "../../../core/model/style";
import { counted } from "../../../core/util/wording";
import { periodLabel, yearLabel, type Period } from "../../../core/model/years";
import { binYears } from "./bins";

interface Props {
  years: readonly [number, number][];
  periods: readonly Period[];
  isCompared: boolean;
  onBrush: (period: Period, adds: boolean) => void;
}

export function Histogram({ years, periods, isCompared, onBrush }: Props) {
  const { bins, ticks } = binYears(years);
  const [brush, setBrush] = useState<[anchor: number, end: number]>();
  if (bins.length === 0) return null;
  const most = Math.max(...bins.map(({ rows }) => rows));
  const binAt = ({ clientX, currentTarget }: PointerEvent) => {
    const { left, width } = currentTarget.getBoundingClientRect();
    return clamp(Math.floor(((clientX - left) / width) * bins.length), 0, bins.length - 1);
  };
  const brushed: Period | undefined = brush && [bins[Math.min(...brush)].period[0], bins[Math.max(...brush)].period[1]];
  const shown = brushed ? [...periods, brushed] : periods;
  const periodOf = ([from, to]: Period) => shown.findIndex(([first, last]) => first <= to && from <= last);
  const isChosen = (bin: Period) => periodOf(bin) >= 0;
  const colourOf = (bin: Period) => (isCompared && isChosen(bin) ? periodColour(periodOf(bin)) : undefined);
  return (
    <div className="histogram">
      <div
        className="bins"
        role="img"
        aria-label={`Rows by year, ${periodLabel([years[0][0], years.at(-1)![0]])}. Drag across it to choose a period.`}
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          setBrush([binAt(event), binAt(event)]);
        }}
        onPointerMove={(event) => brush && setBrush([brush[0], binAt(event)])}
        onPointerUp={({ shiftKey }) => (brushed && onBrush(brushed, shiftKey), setBrush(undefined))}
        onPointerCancel={() => setBrush(undefined)}
      >
        {bins.map(({ period, rows }) => (
          <span
            key={period[0]}
            data-state={shown.length === 0 ? "all" : isChosen(period) ? "in" : "out"}
            title={`${periodLabel(period)}: ${counted(rows, "row")}`}
          >
            {rows > 0 && <span style={{ height: `${(100 * rows) / most}%`, background: colourOf(period) }} />}
          </span>
        ))}
        {brushed && <output>{periodLabel(brushed)}</output>}
      </div>
      <div className="ticks" aria-hidden="true">
        {ticks.map(({ year, at }) => (
          <span key={year} style={{ left: `clamp(15px, ${100 * at}%, 100% - 15px)` }}>
            {yearLabel(year)}
          </span>
        ))}
      </div>
    </div>
  );
}
