import { useState, type ComponentProps } from "react";

interface Props extends Omit<ComponentProps<"input">, "value" | "onChange"> {
  value: string;
  onCommit: (text: string) => void;
  /** Called on every keystroke and on Escape, before the text is committed. */
  onEdit?: () => void;
}

/** A field that commits its text on Enter or on blur, so that typing is a single undo step. */
export function CommitInput({ value, onCommit, onEdit, ...rest }: Props) {
  const [draft, setDraft] = useState<string>();
  const edit = (text?: string) => {
    setDraft(text);
    onEdit?.();
  };
  const commit = () => {
    if (draft !== undefined && draft !== value) onCommit(draft.trim());
    setDraft(undefined);
  };
  return (
    <input
      {...rest}
      value={draft ?? value}
      onChange={({ target }) => edit(target.value)}
      onBlur={commit}
      onKeyDown={({ key }) => {
        if (key === "Enter") commit();
        if (key === "Escape") edit(undefined);
      }}
    />
  );
}
