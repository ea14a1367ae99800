import { useState } from "react";
import { unique } from "../../core/util/arrays";
import { addStep, outputOf, placeForStep, replaceStep } from "../../core/model/edit-source";
import type { Source, Step } from "../../core/model/recipe";
import { tableName } from "../../core/model/source-name";
import { changeSource } from "../state/history";
import { useRecipe, useSummary } from "../state/store";
import { ChoiceField } from "../ui/ChoiceField";
import { Field } from "../ui/Field";
import { BuiltInTable } from "./BuiltInTable";
import { OptionField, type OptionSchema } from "./OptionField";
import { StepPreview } from "./StepPreview";
import { usePreview, type StepKind } from "./use-preview";
import type { ShownSource } from "./use-source";

export interface Editing {
  source: Source;
  kind: StepKind;
  /** Which step; absent for a new one. */
  at?: number;
}

export function StepEditor({
  shown,
  editing: { source, kind, at },
  onClose,
}: {
  shown: ShownSource;
  editing: Editing;
  onClose: () => void;
}) {
  const { headers } = shown.summary;
  const [step, setStep] = useState<Step>(at === undefined ? { step: kind.name, from: headers[0] } : source.steps[at]);
  const options = Object.entries(kind.schema.properties ?? {}) as [string, OptionSchema][];
  const columns = unique([...headers, ...source.steps.slice(0, at).map(outputOf)]);
  const { sources } = useRecipe();
  const summaries = useSummary().sources;
  const tables = new Map(
    sources.flatMap((other, place) => (place === shown.at ? [] : [[tableName(other), summaries[place].headers]])),
  );
  const choicesFor = ({ format }: OptionSchema) =>
    format === "table"
      ? [...tables.keys()]
      : format === "column of that table"
        ? (tables.get(String(step.table)) ?? [])
        : columns;
  const inputs = [
    ...(kind.takesWholeRows ? headers : []),
    step.from,
    ...options.flatMap(([name, { format }]) =>
      format === "column" && step[name] ? (step[name] as string | string[]) : [],
    ),
  ];
  const { preview, mistake, isTried } = usePreview(shown.at, at ?? placeForStep(source, step), inputs, step);

  const addRow = (pair: [string, string]) =>
    setStep({ ...step, table: [...((step.table as unknown[] | undefined) ?? []), pair] });
  const apply = async () => {
    const isDone = await changeSource(shown.at, (each) => {
      const changed = at === undefined ? addStep(each, step) : replaceStep(each, at, step);
      // The first years that a source gains are the ones that date its rows.
      return kind.makes === "years"
        ? { ...changed, model: { ...changed.model, yearColumn: changed.model.yearColumn ?? outputOf(step) } }
        : changed;
    });
    if (isDone) onClose();
  };
  return (
    <form
      className="step-editor"
      aria-label={`Step: ${kind.title}`}
      onSubmit={(event) => (event.preventDefault(), void apply())}
    >
      <header>
        <div className="grow">
          <h2>{kind.title}</h2>
          <p className="muted">{kind.description}</p>
        </div>
        <button type="button" className="button" onClick={onClose}>
          Close
        </button>
        <button className="button primary" disabled={mistake !== undefined || !isTried}>
          {at === undefined ? "Add step" : "Apply"}
        </button>
      </header>
      <div className="form-grid">
        <ChoiceField
          label="Column"
          value={step.from}
          options={columns}
          onChange={(from) => setStep({ ...step, from: from! })}
        />
        {!kind.filters && (
          <Field name="Result">
            <input
              aria-label="Result"
              placeholder="The same column"
              value={step.as ?? ""}
              onChange={({ target }) => setStep({ ...step, as: target.value.trimStart() || undefined })}
            />
          </Field>
        )}
        {options.map(([name, schema]) => (
          <OptionField
            key={name}
            schema={schema}
            columns={choicesFor(schema)}
            value={step[name] ?? schema.default}
            onChange={(value) => setStep({ ...step, [name]: value })}
          />
        ))}
        {typeof step.builtIn === "string" && <BuiltInTable name={step.builtIn} onCorrect={addRow} />}
      </div>
      <StepPreview preview={preview} mistake={mistake} kind={kind} onLearn={(value) => addRow([value, ""])} />
    </form>
  );
}
