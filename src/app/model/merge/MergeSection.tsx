import { X } from "lucide-react";
import { toggled, unique } from "../../../core/util/arrays";
import type { Merge } from "../../../core/model/recipe";
import { formatNumber, listed } from "../../../core/util/wording";
import { changeMerge, removeSource } from "../../state/source-actions";
import { useRecipe, useSummary } from "../../state/store";
import { Bar } from "../../ui/Bar";
import { Check } from "../../ui/Check";
import { ChoiceField } from "../../ui/ChoiceField";
import { IconButton } from "../../ui/IconButton";
import { Section } from "../../ui/Section";

export function MergeSection() {
  const { sources, presence } = useSummary();
  const { merge = {} } = useRecipe();
  const names = unique(sources.map(({ shortName }) => shortName));
  if (names.length < 2) return null;
  const chosen = merge.sources ?? names;
  const toggle = (name: string) => {
    const next = toggled(chosen, name);
    changeMerge({ sources: next.length === names.length || next.length === 0 ? undefined : next });
  };
  return (
    <Section title="Merging">
      <ul>
        {names.map((name) => (
          <li key={name} className="actions">
            <Check isOn={chosen.includes(name)} onChange={() => toggle(name)}>
              {name}
            </Check>
            <span className="grow" />
            <IconButton icon={X} label={`Remove the source ${name}`} onClick={() => removeSource(name)} />
          </li>
        ))}
      </ul>
      <div className="form-grid">
        <ChoiceField
          label="Keep"
          value={merge.mode ?? "union"}
          options={[
            ["union", "Everything (union)"],
            ["overlap", "What all share (overlap)"],
          ]}
          onChange={(mode) => changeMerge({ mode: mode as Merge["mode"] })}
        />
        <ChoiceField
          label="Join names that are"
          value={merge.match ?? "folded"}
          options={[
            ["exact", "Exactly equal"],
            ["folded", "Equal apart from case, accents or order"],
            ["similar", "Similar, if the match is sure"],
          ]}
          onChange={(match) => changeMerge({ match: match as Merge["match"] })}
        />
      </div>
      {presence && (
        <ul className="ranking" aria-label={`${presence.type} by source`}>
          {presence.combinations.map(({ sources: own, nodes }) => (
            <li key={own.join()} aria-label={`${formatNumber(nodes)} in ${listed(own)}`}>
              <span className="grow small">
                {presence.type} {own.length === 1 ? "only " : ""}in {listed(own)}
              </span>
              <Bar value={nodes} most={Math.max(...presence.combinations.map((each) => each.nodes))} />
            </li>
          ))}
        </ul>
      )}
    </Section>
  );
}
