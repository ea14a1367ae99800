import type { Period } from "../../core/model/periods";
import { Detail, Histogram } from "../panels/years/Histogram";
import { changeView } from "../state/history";
import { useView } from "../state/store";
import { useAnswer } from "../state/use-answer";
import { useListChoice } from "../state/use-list-choice";
import { Section } from "../ui/Section";

export function NodeYears({ nodeKey: key }: { nodeKey: string }) {
  const periods = useView().years;
  const [unit] = useListChoice("yearsBy");
  const chart = useAnswer("years", { key, unit })?.chart;
  if (!chart || chart.whole.bins.length + chart.outliers.length < 2) return null;
  const bars = { chart, periods, onBrush: (period: Period) => changeView({ years: [period] }) };
  return (
    <Section title={`Rows by ${chart.whole.unit}`}>
      <Histogram {...bars} />
      <Detail {...bars} />
    </Section>
  );
}
