import { CommitInput } from "./CommitInput";
import { Field } from "./Field";

interface Props {
  name: string;
  value: number | undefined;
  /** What holds while the field is empty. */
  usual?: string;
  /** Takes whole numbers from 1 only. */
  isCount?: boolean;
  onChange: (value: number | undefined) => void;
}

export function NumberField({ name, value, usual, isCount, onChange }: Props) {
  const commit = (text: string) => {
    const number = parseFloat(text.replace(",", "."));
    onChange(!Number.isFinite(number) ? undefined : isCount ? Math.max(1, Math.round(number)) : number);
  };
  return (
    <Field name={name}>
      <CommitInput
        aria-label={name}
        inputMode="decimal"
        placeholder={usual}
        value={value === undefined ? "" : String(value)}
        onCommit={commit}
      />
    </Field>
  );
}
