import { useState } from "react";
import { toggled } from "../../core/util/arrays";
import type { Answer } from "../../worker/engine.worker";
import type { ShownSource } from "../data/use-source";
import { changeSource } from "../state/history";
import { showError, useRecipe, useStore } from "../state/store";
import { useAnswer } from "../state/use-answer";
import { Check } from "../ui/Check";
import { ChoiceField } from "../ui/ChoiceField";
import { ModalForm } from "../ui/ModalForm";
import { Section } from "../ui/Section";

export function PresetSection({ shown }: { shown: ShownSource }) {
  const [isSwitching, setSwitching] = useState(false);
  const presets = useAnswer("presets", { source: shown.at }, { ignoresView: true });
  return (
    <Section title="What a row is">
      <div className="actions">
        <p className="grow">{shown.summary.understood}.</p>
        <button className="button" onClick={() => setSwitching(true)}>
          Switch preset
        </button>
      </div>
      {isSwitching && presets && <PresetDialog shown={shown} presets={presets} onClose={() => setSwitching(false)} />}
    </Section>
  );
}

interface PresetDialogProps {
  shown: ShownSource;
  presets: Answer<"presets">;
  onClose: () => void;
}

function PresetDialog({ shown: { at, source, summary }, presets, onClose }: PresetDialogProps) {
  const recipe = useRecipe();
  const engine = useStore((state) => state.engine!);
  const { headers } = summary;
  const [preset, setPreset] = useState(presets.find(({ name }) => name === source.preset) ?? presets[0]);
  const [chosen, setChosen] = useState<Partial<Record<string, string[]>>>({});
  const propose = () => {
    const settings = Object.fromEntries(
      Object.keys(preset.settings).flatMap((name) => (chosen[name]?.length ? [[name, chosen[name].join()]] : [])),
    );
    engine
      .ask("propose", recipe, { source: at, preset: preset.name, settings })
      .then((proposed) => changeSource(at, () => proposed), showError);
  };
  return (
    <ModalForm title="Switch preset" action="Apply" onSubmit={propose} onClose={onClose}>
      <ChoiceField
        label="Preset"
        value={preset.name}
        options={presets.map(({ name, title, fits }) => [name, fits ? title : `${title} (a poor fit)`])}
        onChange={(name) => setPreset(presets.find((each) => each.name === name)!)}
      />
      {Object.entries(preset.settings).map(([name, { title, takes }]) => {
        const values = chosen[name] ?? [];
        const set = (next: string[]) => setChosen({ ...chosen, [name]: next });
        return takes === "columns" ? (
          <fieldset key={name} className="field">
            <legend className="small muted">{title}</legend>
            <div className="checks">
              {headers.map((header) => (
                <Check key={header} isOn={values.includes(header)} onChange={() => set(toggled(values, header))}>
                  {header}
                </Check>
              ))}
            </div>
            <span className="small muted">
              {values.length > 0 ? values.join(", ") : "If you select none, Graphloom chooses."}
            </span>
          </fieldset>
        ) : (
          <ChoiceField
            key={name}
            label={title}
            none={takes === "column" ? "Let Graphloom choose" : undefined}
            value={values[0] ?? (takes === "column" ? undefined : takes[0])}
            options={takes === "column" ? headers : takes}
            onChange={(value) => set(value ? [value] : [])}
          />
        );
      })}
      <p className="muted">This replaces the steps and the model of {summary.name}. Undo brings them back.</p>
    </ModalForm>
  );
}
