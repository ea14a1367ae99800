import { useState } from "react";
import { toggled } from "../../core/util/arrays";
import { useColumnLabel } from "../attributes/use-column-title";
import { Check } from "../ui/Check";
import { ChoiceField } from "../ui/ChoiceField";
import { Field } from "../ui/Field";
import { PairsField } from "./PairsField";

/** The part of JSON Schema that steps use to describe an option. */
export interface OptionSchema {
  type: "string" | "integer" | "boolean" | "array";
  title: string;
  description?: string;
  default?: unknown;
  enum?: string[];
  format?: string;
  minLength?: number;
  items?: OptionSchema;
}

interface Props {
  schema: OptionSchema;
  /** The columns offered for an option that names a column. */
  columns: string[];
  value: unknown;
  onChange: (value: unknown) => void;
}

/** The control that an option's schema calls for. */
export function OptionField({ schema, columns, value, onChange }: Props) {
  const { type, title, description: hint, items } = schema;
  const labelOf = useColumnLabel();
  if (schema.enum)
    return (
      <ChoiceField
        label={title}
        hint={hint}
        none={schema.default === undefined ? "None" : undefined}
        value={value as string}
        options={schema.enum}
        onChange={onChange}
      />
    );
  if (schema.format && !items)
    return (
      <ChoiceField
        label={title}
        hint={hint}
        none={schema.format === "table" ? "No table" : "No column"}
        value={value as string}
        options={columns.map((column) => [column, labelOf(column)])}
        onChange={onChange}
      />
    );
  if (type === "boolean") {
    return (
      <div className="wide">
        <Check isOn={value as boolean} onChange={onChange}>
          {title}
        </Check>
        {hint && <p className="small muted">{hint}</p>}
      </div>
    );
  }
  if (items?.type === "array")
    return <PairsField title={title} pairs={value as [string, string][]} onChange={onChange} />;
  const choices = schema.format === "column" ? columns : items?.enum;
  if (choices) {
    return (
      <fieldset className="field wide">
        <legend className="small muted">{title}</legend>
        <div className="checks">
          {choices.map((item) => (
            <Check
              key={item}
              isOn={(value as string[]).includes(item)}
              onChange={() => onChange(toggled(value as string[], item))}
            >
              {schema.format === "column" ? labelOf(item) : item}
            </Check>
          ))}
        </div>
      </fieldset>
    );
  }
  return (
    <TextField schema={schema} start={items ? (value as string[]).join(", ") : String(value)} onChange={onChange} />
  );
}

/** Keeps its text as typed, so that a comma is not removed under the cursor. Clearing a required field restores its default. */
function TextField({
  schema: { type, title, description, default: usual, minLength },
  start,
  onChange,
}: Pick<Props, "schema" | "onChange"> & { start: string }) {
  const [text, setText] = useState(start);
  const change = ({ target: { value } }: { target: { value: string } }) => {
    setText(value);
    if (type === "array")
      onChange(
        value
          .split(/[,\n]/)
          .map((item) => item.trim())
          .filter(Boolean),
      );
    else if (value === "" && (type === "integer" || minLength)) onChange(undefined);
    else onChange(type === "integer" ? Number(value) : value);
  };
  return (
    <Field name={title} hint={description}>
      {type === "array" ? (
        <textarea aria-label={title} rows={3} placeholder="Separated by commas" value={text} onChange={change} />
      ) : (
        <input
          aria-label={title}
          type={type === "integer" ? "number" : "text"}
          spellCheck={false}
          placeholder={type === "integer" || minLength ? String(usual) : undefined}
          value={text}
          onChange={change}
        />
      )}
    </Field>
  );
}
