import { outputOf } from "../../core/model/edit-source";
import type { Step } from "../../core/model/recipe";
import { tableName } from "../../core/model/source-name";
import { changeSteps } from "../state/source-actions";
import { useRecipe, useStore, useSummary } from "../state/store";
import { ChoiceField } from "../ui/ChoiceField";
import { Field } from "../ui/Field";
import { BuiltInTable } from "./BuiltInTable";
import { isTouched, placeOf, type Draft } from "./drafts";
import { OptionField, type OptionSchema } from "./OptionField";
import { StepPreview } from "./StepPreview";
import { usePreview, type StepKind } from "./use-preview";
import type { ShownSource } from "./use-source";

interface Props {
  shown: ShownSource;
  kind: StepKind;
  draft: Draft;
  onChange: (step: Step) => void;
  onClose: () => void;
}

export function StepEditor({ shown, kind, draft, onChange, onClose }: Props) {
  const { source, summary } = shown;
  const { step } = draft;
  // If the step being edited has been removed in the meantime, it is added as a new step.
  const at = placeOf(source, draft.start, draft.at);
  const options = Object.entries(kind.schema.properties ?? {}) as [string, OptionSchema][];
  const isLater = (name: string) =>
    !summary.headers.includes(name) && source.steps.findIndex((other) => outputOf(other) === name) >= at!;
  const columns = at === undefined ? summary.columns : summary.columns.filter((name) => !isLater(name));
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
  const { preview, mistake, isTried } = usePreview(shown.at, step, at);

  // An earlier error no longer applies once the step has been edited.
  const change = (next: Step) => (useStore.setState({ error: undefined }), onChange(next));
  const addRow = (pair: [string, string]) =>
    change({ ...step, table: [...((step.table as unknown[] | undefined) ?? []), pair] });
  const apply = async () => {
    if (await changeSteps(shown.at, (now) => ({ do: "put", step, at: placeOf(now, draft.start, draft.at) }))) onClose();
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
          {isTouched(draft) ? "Discard" : "Close"}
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
          onChange={(from) => change({ ...step, from: from! })}
        />
        {!kind.filters && (
          <Field name="Result">
            <input
              aria-label="Result"
              placeholder="The same column"
              value={step.as ?? ""}
              onChange={({ target }) => change({ ...step, as: target.value.trimStart() || undefined })}
            />
          </Field>
        )}
        {options.map(([name, schema]) => (
          <OptionField
            key={name}
            schema={schema}
            columns={choicesFor(schema)}
            value={step[name] ?? schema.default}
            onChange={(value) => change({ ...step, [name]: value })}
          />
        ))}
        {typeof step.builtIn === "string" && <BuiltInTable name={step.builtIn} onCorrect={addRow} />}
      </div>
      <StepPreview
        isTried={isTried}
        preview={preview}
        mistake={mistake}
        kind={kind}
        onLearn={(value) => addRow([value, ""])}
      />
    </form>
  );
}
