import { useId, useRef, useState, type ComponentProps, type ReactNode } from "react";
import { askToWrite } from "../state/writing";
import { showError } from "../state/store";
import { Check } from "../ui/Check";
import { ModalForm } from "../ui/ModalForm";
import "./hand.css";

interface FieldProps extends Omit<ComponentProps<"input">, "onChange"> {
  label: string;
  /** Values to choose from, each with a word on what it is. */
  suggestions?: readonly (string | readonly [value: string, hint: string])[];
  isWide?: boolean;
  onChange?: (text: string) => void;
}

export function TextField({ label, suggestions = [], isWide, onChange, ...rest }: FieldProps) {
  const id = useId();
  return (
    <div className={isWide ? "field wide" : "field"}>
      <label className="name" htmlFor={`${id}field`}>
        {label}
      </label>
      <input
        id={`${id}field`}
        list={id}
        autoComplete="off"
        onChange={({ target }) => onChange?.(target.value)}
        {...rest}
      />
      <datalist id={id}>
        {suggestions.map((each, at) =>
          typeof each === "string" ? (
            <option key={at} value={each} />
          ) : (
            <option key={at} value={each[0]} label={each[1]} />
          ),
        )}
      </datalist>
    </div>
  );
}

interface Props {
  title: string;
  isNew: boolean;
  isWide?: boolean;
  /** Gives what is wrong with the fields, if anything is. The dialog then stays open. */
  onSubmit: (fields: FormData) => string | undefined | Promise<string | undefined>;
  /** Empties the fields for the next one. */
  onNext: () => void;
  onDelete?: () => void;
  children: ReactNode;
}

/** The dialog in which a node, an edge or a row is written. */
export function WritingForm({ title, isNew, isWide, onSubmit, onNext, onDelete, children }: Props) {
  const [addsMore, setAddsMore] = useState(false);
  const [mistake, setMistake] = useState<string>();
  const grid = useRef<HTMLDivElement>(null);
  const isChecking = useRef(false);
  async function submit(fields: FormData) {
    if (isChecking.current) return;
    isChecking.current = true;
    const wrong = await Promise.resolve(onSubmit(fields)).finally(() => (isChecking.current = false));
    setMistake(wrong);
    if (wrong) return;
    if (!addsMore) return askToWrite(undefined);
    onNext();
    grid.current?.querySelector<HTMLElement>("input, textarea")?.focus();
  }
  return (
    <ModalForm
      title={title}
      action={isNew ? "Add" : "Save"}
      isWide={isWide}
      staysOpen
      more={
        onDelete && (
          <button type="button" className="button" onClick={() => (onDelete(), askToWrite(undefined))}>
            Delete the row
          </button>
        )
      }
      onSubmit={(fields) => void submit(fields).catch(showError)}
      onClose={() => askToWrite(undefined)}
    >
      <div ref={grid} className={isWide ? "form-grid writing many" : "form-grid writing"}>
        {children}
      </div>
      {mistake && (
        <p className="mistake" role="alert">
          {mistake}
        </p>
      )}
      {isNew && (
        <Check isOn={addsMore} onChange={setAddsMore}>
          Stay open to add more
        </Check>
      )}
    </ModalForm>
  );
}
