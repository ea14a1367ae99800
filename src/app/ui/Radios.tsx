import { useId } from "react";

interface Props<Value extends string> {
  name: string;
  value: Value;
  options: readonly (readonly [value: Value, label: string, hint: string])[];
  onChange: (value: Value) => void;
}

export function Radios<Value extends string>({ name, value, options, onChange }: Props<Value>) {
  const group = useId();
  return (
    <fieldset className="field radios">
      <legend className="small muted">{name}</legend>
      {options.map(([own, label, hint]) => (
        <label key={own} className="check">
          <input type="radio" name={group} checked={own === value} onChange={() => onChange(own)} />
          <span>
            {label} <span className="muted">{hint}</span>
          </span>
        </label>
      ))}
    </fieldset>
  );
}
