import { useState } from "react";
import { counted, formatNumber } from "../../../core/util/wording";
import { BY_PERIOD, CHANGE_COLOURS, periodColour, showsChange } from "../../../core/model/style";
import type { BarUnit } from "../../../core/model/days";
import { grainOfPeriod, vagueWording, type Period } from "../../../core/model/periods";
import { saveList } from "../../export/save";
import { changeView } from "../../state/history";
import { useRecipe, useSummary } from "../../state/store";
import { useAnswer } from "../../state/use-answer";
import { useListChoice } from "../../state/use-list-choice";
import { Choice } from "../../ui/Choice";
import { Section } from "../../ui/Section";
import { Changes, CompareButton } from "./Compare";
import { Detail, Histogram } from "./Histogram";
import { PeriodFields } from "./PeriodFields";
import { Play } from "./Play";
import { useDating } from "./use-dating";
import "./years.css";

export const YearsPanel = () => (useSummary().hasYears ? <Years /> : null);

function Years() {
  const { view, style } = useRecipe();
  const periods = view.years;
  const [unit, setUnit] = useListChoice("yearsBy");
  const [showsAmount, setShowsAmount] = useListChoice("yearsAmount");
  const answer = useAnswer("years", { unit });
  const [isAdding, setAdding] = useState(false);
  const dating = useDating();
  if (!answer) return <Section title={dating.title}>{null}</Section>;

  const { chart, amount, rows, undated, chosen, vague } = answer;
  const whole: Period = chart?.whole.span ?? [null, null];
  const put = (at: number, period: Period) => {
    setAdding(false);
    changeView({ years: periods.toSpliced(at, 1, period) });
  };
  const bars = {
    periods,
    amount: showsAmount ? amount : undefined,
    colourOf: showsChange({ view, style })
      ? (at: number) => CHANGE_COLOURS[at]
      : style.colourBy === BY_PERIOD && periods.length > 1
        ? periodColour
        : undefined,
    onBrush: (period: Period, adds: boolean) =>
      put(adds || isAdding ? periods.length : Math.max(0, periods.length - 1), period),
  };
  const asked = chart?.units.find((each) => each === unit);
  const count =
    periods.length > 0 ? `${formatNumber(chosen)} of ${counted(rows, dating.row)}` : counted(rows, dating.row);
  const save = () => saveList("years", { grain: grainOfPeriod(whole), withAmount: showsAmount });
  return (
    <Section title={dating.title} aside={<span className="muted">{count}</span>} onSave={save}>
      {chart && dating.isTime && (amount || chart.units.length > 1) && (
        <div className="actions wrap">
          {amount && (
            <Choice
              isQuiet
              label="What the bars show"
              none="Rows"
              value={showsAmount ? "amount" : undefined}
              options={[["amount", amount.name]]}
              onChange={(value) => setShowsAmount(value ? true : undefined)}
            />
          )}
          <Choice
            isQuiet
            label="Length of a bar"
            none={asked ? "Automatic" : `Automatic (${chart.whole.unit}s)`}
            value={asked}
            options={chart.units.map((each) => [each, `By ${each}`] as const)}
            onChange={(value) => setUnit(value as BarUnit | undefined)}
          />
        </div>
      )}
      {chart && <Histogram chart={chart} {...bars} />}
      {asked && asked !== chart?.whole.unit && asked !== chart?.detail?.unit && (
        <p className="small muted">There are too many {asked}s to draw. Choose a shorter period to see them.</p>
      )}
      <PeriodFields periods={periods} whole={whole} isAdding={isAdding} setAdding={setAdding} onChange={put} />
      {undated > 0 && (
        <p className="small muted">
          {counted(undated, "row has", "rows have")} no year{periods.length > 0 && ", and so no period"}.
        </p>
      )}
      <div className="actions wrap">
        <CompareButton halves={chart?.halves} />
        <span className="grow" />
        {whole[0] !== whole[1] && <Play span={whole} />}
      </div>
      {/* These come and go with the period, so they stand below the buttons that step through periods. */}
      {vague > 0 && (
        <p className="small muted">{vagueWording(vague, periods.length > 1 ? "a period" : "the period")}</p>
      )}
      {chart && <Detail chart={chart} {...bars} />}
      {showsChange({ view, style }) && <Changes />}
    </Section>
  );
}
