import { periodColour } from "../../../core/model/style";
import { counted } from "../../../core/util/wording";
import { periodLabel, yearLabel, type Period } from "../../../core/model/years";
import { Brush } from "../../ui/Brush";
import { binYears } from "./bins";

interface Props {
  years: readonly [number, number][];
  periods: readonly Period[];
  isCompared: boolean;
  onBrush: (period: Period, adds: boolean) => void;
}

export function Histogram({ years, periods, isCompared, onBrush }: Props) {
  const { bins, ticks } = binYears(years);
  if (bins.length === 0) return null;
  const spanOf = (first: number, last: number): Period => [bins[first].period[0], bins[last].period[1]];
  const bars = bins.map(({ period, rows }) => {
    const within = periods.findIndex(([first, last]) => first <= period[1] && period[0] <= last);
    const colour = isCompared && within >= 0 ? periodColour(within) : undefined;
    return { count: rows, title: `${periodLabel(period)}: ${counted(rows, "row")}`, isChosen: within >= 0, colour };
  });
  return (
    <div className="histogram">
      <Brush
        label={`Rows by year, ${periodLabel([years[0][0], years.at(-1)![0]])}. Drag across it to choose a period.`}
        bars={bars}
        describe={(first, last) => periodLabel(spanOf(first, last))}
        onBrush={(first, last, adds) => onBrush(spanOf(first, last), adds)}
      />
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
