import { Histogram } from "../panels/years/Histogram";
import { changeView } from "../state/history";
import { useView } from "../state/store";
import { useAnswer } from "../state/use-answer";
import { Section } from "../ui/Section";

export function NodeYears({ nodeKey: key }: { nodeKey: string }) {
  const periods = useView().years;
  const years = useAnswer("years", { key })?.years ?? [];
  return (
    years.length > 1 && (
      <Section title="Rows by year">
        <Histogram years={years} periods={periods} onBrush={(period) => changeView({ years: [period] })} />
      </Section>
    )
  );
}
