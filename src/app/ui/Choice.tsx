export type Option = string | readonly [value: string, label: string];

interface Props {
  /** Its accessible name, where no label element gives one. */
  label?: string;
  value: string | undefined;
  options: readonly Option[];
  /** Further options, under headings. */
  groups?: readonly (readonly [heading: string, options: readonly Option[]])[];
  /** The wording of the option that chooses nothing, if there is one. */
  none?: string;
  isQuiet?: boolean;
  onChange: (value: string | undefined) => void;
}

const pairOf = (option: Option) => (typeof option === "string" ? ([option, option] as const) : option);

const elementsOf = (options: readonly Option[]) =>
  options.map(pairOf).map(([value, text]) => (
    <option key={value} value={value}>
      {text}
    </option>
  ));

export function Choice({ label, value, options, groups = [], none, isQuiet, onChange }: Props) {
  const isListed =
    value === undefined ||
    [...options, ...groups.flatMap(([, own]) => own)].some((option) => pairOf(option)[0] === value);
  return (
    <select
      className={isQuiet ? "quiet" : undefined}
      aria-label={label}
      value={value ?? ""}
      onChange={({ target }) => onChange(target.value || undefined)}
    >
      {none !== undefined && <option value="">{none}</option>}
      {!isListed && <option>{value}</option>}
      {elementsOf(options)}
      {groups.map(
        ([heading, own]) =>
          own.length > 0 && (
            <optgroup key={heading} label={heading}>
              {elementsOf(own)}
            </optgroup>
          ),
      )}
    </select>
  );
}
