import { X } from "lucide-react";
import { useState } from "react";
import { counted, formatNumber } from "../../../core/util/wording";
import { BY_PERIOD, CHANGE_COLOURS, periodColour, showsChange } from "../../../core/model/style";
import { halves, mainSpan } from "../../../core/model/year-bins";
import { yearLabel, yearOfLabel, type Period } from "../../../core/model/years";
import { saveList } from "../../export/save";
import { changeView } from "../../state/history";
import { useRecipe, useSummary } from "../../state/store";
import { useAnswer } from "../../state/use-answer";
import { CommitInput } from "../../ui/CommitInput";
import { IconButton } from "../../ui/IconButton";
import { Section } from "../../ui/Section";
import { useRefusal } from "../../ui/use-refusal";
import { Changes, CompareButton } from "./Compare";
import { Histogram } from "./Histogram";
import { Play } from "./Play";
import "./years.css";

export const YearsPanel = () => (useSummary().hasYears ? <Years /> : null);

function Years() {
  const { view, style } = useRecipe();
  const periods = view.years;
  const answer = useAnswer("years");
  const [isAdding, setAdding] = useState(false);
  const { refuse, propsOf, message } = useRefusal(JSON.stringify([periods, isAdding]));
  if (!answer) return <Section title="Years">{null}</Section>;

  const { years, rows, undated, chosen } = answer;
  const whole: Period = years.length > 0 ? mainSpan(years) : [0, 0];
  const put = (at: number, period: Period) => {
    setAdding(false);
    changeView({ years: periods.toSpliced(at, 1, period) });
  };
  const type = (at: number, end: 0 | 1, text: string) => {
    const year = text === "" ? whole[end] : yearOfLabel(text);
    if (Number.isNaN(year)) return refuse(text, `“${text}” is not a year. Write it as 1912 or 500 BC.`, `${at} ${end}`);
    const [from, to] = periods[at] ?? whole;
    put(at, end === 0 ? [year, Math.max(year, to)] : [Math.min(year, from), year]);
  };
  const lines: (Period | undefined)[] = isAdding || periods.length === 0 ? [...periods, undefined] : periods;
  const count = periods.length > 0 ? `${formatNumber(chosen)} of ${counted(rows, "row")}` : counted(rows, "row");
  return (
    <Section title="Years" aside={<span className="muted">{count}</span>} onSave={() => saveList("years")}>
      <Histogram
        years={years}
        periods={periods}
        colourOf={
          showsChange({ view, style })
            ? (at) => CHANGE_COLOURS[at]
            : style.colourBy === BY_PERIOD && periods.length > 1
              ? periodColour
              : undefined
        }
        onBrush={(period, adds) => put(adds ? periods.length : lines.length - 1, period)}
      />
      {lines.map((period, at) => {
        const field = (end: 0 | 1) => (
          <CommitInput
            aria-label={`${end === 0 ? "From" : "To"} year${at > 0 ? `, period ${at + 1}` : ""}`}
            autoFocus={isAdding && !period && end === 0}
            placeholder={yearLabel(whole[end])}
            {...propsOf(period ? yearLabel(period[end]) : "", `${at} ${end}`)}
            onCommit={(text) => type(at, end, text)}
          />
        );
        return (
          <div key={at} className="period">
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
      {undated > 0 && (
        <p className="small muted">
          {counted(undated, "row has", "rows have")} no year{periods.length > 0 && ", and so no period"}.
        </p>
      )}
      <div className="actions">
        <CompareButton halves={halves(years, periods.at(0) ?? whole)} />
        <span className="grow" />
        {whole[0] < whole[1] && <Play span={whole} />}
      </div>
      {showsChange({ view, style }) && <Changes />}
    </Section>
  );
}
