import type { DateBars, DateChart } from "../../../core/model/date-chart";
import { counted, formatNumber } from "../../../core/util/wording";
import { daysOfPeriod, periodLabel, type Period } from "../../../core/model/periods";
import { Brush } from "../../ui/Brush";
import { useDating } from "./use-dating";

interface Props {
  periods: readonly Period[];
  /** Given when the bars show an amount in place of rows. */
  amount?: { name: string; sign: string };
  /** Given only when periods are being compared. */
  colourOf?: (period: number) => string;
  onBrush: (period: Period, adds: boolean) => void;
}

function amountText(value: number, sign: string): string {
  const digits = formatNumber(Math.abs(value));
  return `${value < 0 ? "−" : ""}${sign}${sign ? digits.replace(/\.\d$/, "$&0") : digits}`;
}

function Bars({ name, bars, periods, amount, colourOf, onBrush }: Props & { name: string; bars: DateBars }) {
  const { bins, ticks, span, unit, vague } = bars;
  const dating = useDating();
  const spanOf = (first: number, last: number): Period => [bins[first].period[0], bins[last].period[1]];
  const chosen = periods.map(daysOfPeriod);
  const drawn = bins.map(({ period, rows, amount: sum }) => {
    const [start, end] = daysOfPeriod(period);
    const within = chosen.findIndex(([first, last]) => first <= end && start <= last);
    return {
      count: amount ? sum : rows,
      title: `${dating.period(period)}: ${amount ? `${amountText(sum, amount.sign)} in ` : ""}${counted(rows, dating.row)}`,
      isChosen: within >= 0,
      colour: within >= 0 ? colourOf?.(within) : undefined,
    };
  });
  const negative = drawn.filter(({ count }) => count < 0).length;
  return (
    <>
      <Brush
        label={`${name} by ${dating.unit(unit)}, ${periodLabel(span)}. Drag across it to choose a period.`}
        bars={drawn}
        describe={(first, last) => dating.period(spanOf(first, last))}
        onBrush={(first, last, adds) => onBrush(spanOf(first, last), adds)}
      />
      <Ticks ticks={ticks} />
      {amount && (
        <p className="small muted">
          Up to {amountText(Math.max(...drawn.map(({ count }) => count)), amount.sign)} in a bar.
          {negative > 0 && ` ${counted(negative, "bar is", "bars are")} below zero, and not drawn.`}
        </p>
      )}
      {vague > 0 && (
        <p className="small muted">
          {counted(vague, "row is", "rows are")} not dated to the {unit}, and so in no bar.
        </p>
      )}
    </>
  );
}

/** The whole span of the dates. */
export function Histogram({ chart: { whole, outliers }, ...props }: Props & { chart: DateChart }) {
  const dating = useDating();
  return (
    <div className="histogram">
      <Bars name={props.amount?.name ?? (dating.isTime ? "Rows" : "Passages")} bars={whole} {...props} />
      {outliers.map(({ period, rows }) => (
        <p key={period[0]} className="small muted">
          Off the axis:{" "}
          <button className="link" onClick={() => props.onBrush(period, false)}>
            {counted(rows, dating.row)} {dating.isTime ? "dated" : "in"} {dating.period(period)}
          </button>
        </p>
      ))}
    </div>
  );
}

/** The chosen periods in finer bars. The whole span stays in sight, so that the user can still choose others. */
export const Detail = ({ chart: { detail }, ...props }: Props & { chart: DateChart }) =>
  useDating().isTime &&
  detail && (
    <div className="histogram">
      <p className="small muted">
        {periodLabel(detail.span)} by {detail.unit}
      </p>
      <Bars name="Detail" bars={detail} {...props} />
    </div>
  );

export const Ticks = ({ ticks }: Pick<DateBars, "ticks">) => (
  <div className="ticks" aria-hidden="true">
    {ticks.map(({ label, at }) => (
      <span key={at} style={{ left: `clamp(15px, ${100 * at}%, 100% - 15px)` }}>
        {label}
      </span>
    ))}
  </div>
);
