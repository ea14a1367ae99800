export type Option = string | readonly [value: string, label: string];

interface Props {
  /** Its accessible name, where no label element gives one. */
  label?: string;
  value: string | undefined;
  options: readonly Option[];
  /** The wording of the option that chooses nothing, if there is one. */
  none?: string;
  isQuiet?: boolean;
  onChange: (value: string | undefined) => void;
}

export function Choice({ label, value, options, none, isQuiet, onChange }: Props) {
  const pairs = options.map((option) => (typeof option === "string" ? ([option, option] as const) : option));
  const isListed = value === undefined || pairs.some(([known]) => known === value);
  return (
    <select
      className={isQuiet ? "quiet" : undefined}
      aria-label={label}
      value={value ?? ""}
      onChange={({ target }) => onChange(target.value || undefined)}
    >
      {none !== undefined && <option value="">{none}</option>}
      {!isListed && <option>{value}</option>}
      {pairs.map(([known, text]) => (
        <option key={known} value={known}>
          {text}
        </option>
      ))}
    </select>
  );
}
