import { toggled } from "../../../core/util/arrays";
import type { ViewSpec } from "../../../core/model/recipe";
import { escapePattern } from "../../../core/util/strings";
import { UNFOCUSED } from "../../../core/model/view-spec";
import { formatNumber } from "../../../core/util/wording";
import { saveList } from "../../export/save";
import { changeRecipe, changeView } from "../../state/history";
import { useRecipe } from "../../state/store";
import { useAnswer } from "../../state/use-answer";
import { useListChoice } from "../../state/use-list-choice";
import { FRESH_PICTURE } from "../../state/view-actions";
import { Bar } from "../../ui/Bar";
import { Check } from "../../ui/Check";
import { Choice } from "../../ui/Choice";
import { CommitInput } from "../../ui/CommitInput";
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

const FEW = 10;
const FIGURES = [
  ["edges", "by edges"],
  ["min", "by least weight"],
  ["max", "by greatest weight"],
  ["sum", "by total weight"],
] as const;

/** Switches relations on and off. Where each pair of types has one relation, the legend does that already. */
export function RelationsPanel() {
  const { relations: only, relationsOff = [], relation = "", like = "" } = useRecipe().view;
  const [by = "edges", setBy] = useListChoice("relationOrder");
  const [limit, moreLinks] = useLimit(FEW, 30);
  const answer = useAnswer("relations", { by, limit });
  const isFiltered = only !== undefined || relationsOff.length > 0 || relation + like !== "";
  if (!answer || (!isFiltered && (answer.total < 2 || answer.followTypes))) return null;

  const change = (changes: Partial<ViewSpec>) =>
    changeView({ ...FRESH_PICTURE, relations: undefined, relationsOff: undefined, ...changes });
  const toggle = (name: string) => {
    const next = toggled(only ?? relationsOff, name);
    change({ [only ? "relations" : "relationsOff"]: next.length > 0 ? next : undefined });
  };
  const isMany = answer.total > FEW || relation + like !== "";
  const most = Math.max(...answer.relations.map((totals) => totals[by]));
  return (
    <Section
      title="Relations"
      onSave={() => saveList("relations", undefined, { ...UNFOCUSED, relations: undefined, relationsOff: undefined })}
      aside={
        <Choice
          isQuiet
          label="Sort relations"
          value={by}
          options={FIGURES}
          onChange={(next) => setBy(next as typeof by)}
        />
      }
    >
      {isMany && (
        <div className="form-grid">
          <CommitInput
            aria-label="Relations containing"
            placeholder="Containing…"
            value={relation}
            onCommit={(text) => change({ relation: text ? asPattern(text) : undefined })}
          />
          <CommitInput
            aria-label="Relations like the word"
            placeholder="Like the word…"
            value={like}
            onCommit={(text) => change({ like: text || undefined })}
          />
        </div>
      )}
      <ul className="ranking">
        {answer.relations.map((totals, at) => {
          const { relation: name, between, edges, min, max, sum } = totals;
          const [count, least, greatest, whole] = [edges, min, max, sum].map(formatNumber);
          return (
            <li key={at}>
              <input
                type="checkbox"
                aria-label={`Show ${name}`}
                checked={only ? only.includes(name) : !relationsOff.includes(name)}
                onChange={() => toggle(name)}
              />
              <button
                title={`${between.slice(0, 3).join(", ")}${between.length > 3 ? " and others" : ""}: ${count} edges, weighing from ${least} to ${greatest}, and ${whole} in all. Click to show only these.`}
                onClick={() => change({ relations: [name] })}
              >
                <span className="name">{name}</span>
                <Bar value={totals[by]} most={most} />
              </button>
            </li>
          );
        })}
      </ul>
      {moreLinks(answer.total > limit)}
      <HistoricalSwitch />
    </Section>
  );
}

/** Text that is not a valid regular expression is matched literally. */
function asPattern(text: string): string {
  try {
    return new RegExp(text).source;
  } catch {
    return escapePattern(text);
  }
}
