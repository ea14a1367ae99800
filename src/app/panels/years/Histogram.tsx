import { binYears, mainSpan, type RowsByYear } from "../../../core/model/year-bins";
import { total } from "../../../core/util/arrays";
import { counted } from "../../../core/util/wording";
import { periodLabel, yearLabel, type Period } from "../../../core/model/years";
import { Brush } from "../../ui/Brush";

interface Props {
  years: RowsByYear;
  periods: readonly Period[];
  /** Given only when periods are being compared. */
  colourOf?: (period: number) => string;
  onBrush: (period: Period, adds: boolean) => void;
}

export function Histogram({ years, periods, colourOf, onBrush }: Props) {
  if (years.length === 0) return null;
  const span = mainSpan(years);
  const { bins, ticks } = binYears(years, span);
  const outliers = [years.filter(([year]) => year < span[0]), years.filter(([year]) => year > span[1])].filter(
    ({ length }) => length > 0,
  );
  const spanOf = (first: number, last: number): Period => [bins[first].period[0], bins[last].period[1]];
  const bars = bins.map(({ period, rows }) => {
    const within = periods.findIndex(([first, last]) => first <= period[1] && period[0] <= last);
    const colour = within >= 0 ? colourOf?.(within) : undefined;
    return { count: rows, title: `${periodLabel(period)}: ${counted(rows, "row")}`, isChosen: within >= 0, colour };
  });
  return (
    <div className="histogram">
      <Brush
        label={`Rows by year, ${periodLabel(span)}. Drag across it to choose a period.`}
        bars={bars}
        describe={(first, last) => periodLabel(spanOf(first, last))}
        onBrush={(first, last, adds) => onBrush(spanOf(first, last), adds)}
      />
      <Ticks ticks={ticks} />
      {outliers.map((own) => {
        const period: Period = [own[0][0], own.at(-1)![0]];
        return (
          <p key={period[0]} className="small muted">
            Off the axis:{" "}
            <button className="link" onClick={() => onBrush(period, false)}>
              {counted(total(own.map(([, rows]) => rows)), "row")} dated {periodLabel(period)}
            </button>
          </p>
        );
      })}
    </div>
  );
}

export const Ticks = ({ ticks }: { ticks: readonly { year: number; at: number }[] }) => (
  <div className="ticks" aria-hidden="true">
    {ticks.map(({ year, at }) => (
      <span key={year} style={{ left: `clamp(15px, ${100 * at}%, 100% - 15px)` }}>
        {yearLabel(year)}
      </span>
    ))}
  </div>
);
