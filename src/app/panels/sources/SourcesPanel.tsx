import { toggled, unique } from "../../../core/util/arrays";
import { changeView } from "../../state/history";
import { useRecipe, useSummary } from "../../state/store";
import { Check } from "../../ui/Check";
import { Section } from "../../ui/Section";

export function SourcesPanel() {
  const { view, merge } = useRecipe();
  const all = unique(useSummary().sources.map(({ shortName }) => shortName));
  const names = merge?.sources ?? all;
  if (names.length < 2) return null;
  const shown = view.sources ?? names;
  const toggle = (name: string) => {
    const next = toggled(shown, name);
    changeView({ sources: next.length === names.length || next.length === 0 ? undefined : next });
  };
  return (
    <Section title="Sources">
      <div className="checks">
        {names.map((name) => (
          <Check key={name} isOn={shown.includes(name)} onChange={() => toggle(name)}>
            {name}
          </Check>
        ))}
      </div>
    </Section>
  );
}
