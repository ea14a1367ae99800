import { CommitInput } from "./CommitInput";
import { Field } from "./Field";
import { useRefusal } from "./use-refusal";

interface Props {
  name: string;
  value: number | undefined;
  /** The default that applies while the field is empty. */
  usual?: string;
  /** Takes whole numbers from 1 only. */
  isCount?: boolean;
  onChange: (value: number | undefined) => void;
}

export function NumberField({ name, value, usual, isCount, onChange }: Props) {
  const shown = value === undefined ? "" : String(value);
  const { refuse, propsOf, message } = useRefusal(shown);
  const commit = (text: string) => {
    const number = parseFloat(text.replace(",", "."));
    if (text !== "" && !Number.isFinite(number)) return refuse(text, `“${text}” is not a number.`);
    onChange(text === "" ? undefined : isCount ? Math.max(1, Math.round(number)) : number);
  };
  return (
    <Field name={name}>
      <CommitInput aria-label={name} inputMode="decimal" placeholder={usual} {...propsOf(shown)} onCommit={commit} />
      {message}
    </Field>
  );
}
