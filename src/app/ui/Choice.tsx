import type { KeyboardEvent, Ref } from "react";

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
  ref?: Ref<HTMLSelectElement>;
  onChange: (value: string | undefined) => void;
}

const pairOf = (option: Option) => (typeof option === "string" ? ([option, option] as const) : option);

const elementsOf = (options: readonly Option[]) =>
  options.map(pairOf).map(([value, text]) => (
    <option key={value} value={value}>
      {text}
    </option>
  ));

/**
 * On a closed list, Windows and Linux let an arrow or a letter choose an option that the user has not seen, and here a
 * choice acts at once. So those keys open the list instead, as the arrows do on a Mac.
 */
function openInstead(event: KeyboardEvent<HTMLSelectElement>): void {
  const chooses = event.type === "keypress" ? /^\S$/u : /^(Arrow|Page|Home$|End$)/;
  if (!chooses.test(event.key) || event.altKey || event.target !== event.currentTarget) return;
  event.preventDefault();
  try {
    event.currentTarget.showPicker();
  } catch {
    // Where a page may not open the list, Space still does.
  }
}

export function Choice({ label, value, options, groups = [], none, isQuiet, ref, onChange }: Props) {
  const isListed =
    value === undefined ||
    [...options, ...groups.flatMap(([, own]) => own)].some((option) => pairOf(option)[0] === value);
  return (
    <select
      ref={ref}
      className={isQuiet ? "quiet" : undefined}
      aria-label={label}
      value={value ?? ""}
      onKeyDown={openInstead}
      onKeyPress={openInstead}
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
