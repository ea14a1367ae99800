import type { Period } from "../../core/model/periods";
import { Detail, Histogram } from "../panels/years/Histogram";
import { changeView } from "../state/history";
import { useView } from "../state/store";
import { useAnswer } from "../state/use-answer";
import { useListChoice } from "../state/use-list-choice";
import { Section } from "../ui/Section";
import { useDating } from "../panels/years/use-dating";

export function NodeYears({ nodeKey: key }: { nodeKey: string }) {
  const periods = useView().years;
  const [unit] = useListChoice("yearsBy");
  const chart = useAnswer("years", { key, unit })?.chart;
  const dating = useDating();
  if (!chart || chart.whole.bins.length + chart.outliers.length < 2) return null;
  const bars = { chart, periods, onBrush: (period: Period) => changeView({ years: [period] }) };
  return (
    <Section title={`${dating.isTime ? "Rows" : "Passages"} by ${dating.unit(chart.whole.unit)}`}>
      <Histogram {...bars} />
      <Detail {...bars} />
    </Section>
  );
}
