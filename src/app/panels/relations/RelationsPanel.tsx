import { groupBy, toggled, total } from "../../../core/base/arrays";
import { changeRecipe, changeView } from "../../state/history";
import { useRecipe } from "../../state/store";
import { useAnswer } from "../../state/use-answer";
import { FRESH_PICTURE } from "../../state/view-actions";
import { Bar } from "../../ui/Bar";
import { Check } from "../../ui/Check";
import { Section } from "../../ui/Section";
import { useLimit } from "../../ui/use-limit";

function HistoricalSwitch() {
  const steps = useRecipe().sources.flatMap((source) => source.steps.filter(({ step }) => step === "states"));
  const set = (historical: boolean) =>
    void changeRecipe((recipe) => ({
      ...recipe,
      sources: recipe.sources.map((source) => ({
        ...source,
        steps: source.steps.map((each) => (each.step === "states" ? { ...each, historical } : each)),
      })),
    }));
  return (
    steps.length > 0 && (
      <Check isOn={steps.some(({ historical }) => historical !== false)} onChange={set}>
        Use the states of the time
      </Check>
    )
  );
}

/** Switches relations on and off. Where each pair of types has one relation, the legend does that already. */
export function RelationsPanel() {
  const { relationsOff = [] } = useRecipe().view;
  const figures = useAnswer("relations") ?? [];
  const [limit, moreLinks] = useLimit(10, 30);
  const typePairs = new Set(figures.map(({ sourceType, targetType }) => JSON.stringify([sourceType, targetType])));
  const relations = Array.from(
    groupBy(figures, ({ relation }) => relation),
    ([name, own]) => ({ name, edges: total(own.map(({ edges }) => edges)) }),
  );
  if (relationsOff.length === 0 && relations.length <= 3 && typePairs.size >= relations.length) return null;
  const switchOff = (names: string[]) =>
    changeView({ ...FRESH_PICTURE, relationsOff: names.length > 0 ? names : undefined });
  const showAll = relationsOff.length > 0 && (
    <button className="plain" onClick={() => switchOff([])}>
      Show all
    </button>
  );
  return (
    <Section title="Relations" aside={showAll}>
      <ul className="ranking">
        {relations.slice(0, limit).map(({ name, edges }) => (
          <li key={name}>
            <input
              type="checkbox"
              aria-label={`Show ${name}`}
              checked={!relationsOff.includes(name)}
              onChange={() => switchOff(toggled(relationsOff, name))}
            />
            <button
              title={`Show only ${name}`}
              onClick={() => switchOff(relations.map((other) => other.name).filter((other) => other !== name))}
            >
              <span className="name">{name}</span>
              <Bar value={edges} most={relations[0].edges} />
            </button>
          </li>
        ))}
      </ul>
      {moreLinks(relations.length > limit)}
      <HistoricalSwitch />
    </Section>
  );
}
