import { X } from "lucide-react";
import { GRAINS } from "../../../core/model/days";
import {
  areWholeYears,
  daysOfPeriod,
  endText,
  grainOfEnd,
  grainOfPeriod,
  parseEnd,
  periodAround,
  type DateEnd,
  type Period,
} from "../../../core/model/periods";
import { changeView } from "../../state/history";
import { CommitInput } from "../../ui/CommitInput";
import { IconButton } from "../../ui/IconButton";
import { useRefusal } from "../../ui/use-refusal";
import { useDating } from "./use-dating";

interface Props {
  periods: Period[];
  /** The span of the chart, which stands in for an end that is not typed. */
  whole: Period;
  isAdding: boolean;
  setAdding: (isAdding: boolean) => void;
  onChange: (at: number, period: Period) => void;
}

/** The other end gives way if the two would cross. */
function withEnd(period: Period, side: 0 | 1, end: DateEnd | null): Period {
  const changed: Period = side === 0 ? [end, period[1]] : [period[0], end];
  const [first, last] = daysOfPeriod(changed);
  return first <= last ? changed : [end, end];
}

/** A line with the two ends of each period, and an empty one while there is none or the user is adding one. */
export function PeriodFields({ periods, whole, isAdding, setAdding, onChange }: Props) {
  const { refuse, propsOf, message } = useRefusal(JSON.stringify([periods, isAdding]));
  const { isTime, year } = useDating();
  const type = (at: number, side: 0 | 1, text: string) => {
    const end = text === "" ? whole[side] : parseEnd(text);
    if (!isTime && typeof end !== "number")
      return refuse(text, `“${text}” is not the number of a ${year}.`, `${at} ${side}`);
    if (end === undefined)
      return refuse(text, `“${text}” is not a date. Write it as 1912, 1912-04, 1912-04-15 or 500 BC.`, `${at} ${side}`);
    // A typed year gives a period of whole years, even under a chart of months.
    const coarser = GRAINS.findLast((grain) => grain === grainOfEnd(end) || grain === grainOfPeriod(whole))!;
    onChange(at, withEnd(periods[at] ?? periodAround(daysOfPeriod(whole), coarser), side, end));
  };
  const lines: (Period | undefined)[] = isAdding || periods.length === 0 ? [...periods, undefined] : periods;
  return (
    <>
      {lines.map((period, at) => {
        const field = (side: 0 | 1) => (
          <CommitInput
            aria-label={`${side === 0 ? "From" : "To"} ${year}${at > 0 ? `, period ${at + 1}` : ""}`}
            title={isTime ? "A year, a month as 1633-04, or a day as 1633-04-12" : undefined}
            autoFocus={isAdding && !period && side === 0}
            placeholder={endText(whole[side])}
            {...propsOf(period ? endText(period[side]) : "", `${at} ${side}`)}
            onCommit={(text) => type(at, side, text)}
          />
        );
        return (
          <div key={at} className={areWholeYears([whole, ...periods]) ? "period" : "period fine"}>
            {field(0)} to {field(1)}
            {periods.length > 0 && (
              <IconButton
                icon={X}
                label={`Remove period ${at + 1}`}
                onClick={() => (period ? changeView({ years: periods.toSpliced(at, 1) }) : setAdding(false))}
              />
            )}
            {period && at === lines.length - 1 && (
              <button className="link" onClick={() => setAdding(true)}>
                Add period
              </button>
            )}
          </div>
        );
      })}
      {message}
    </>
  );
}
