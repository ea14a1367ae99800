import { useState, type ComponentProps } from "react";

interface Props extends Omit<ComponentProps<"input">, "value" | "onChange"> {
  value: string;
  onCommit: (text: string) => void;
  /** Hears each change to the text, and Escape, before anything counts. */
  onEdit?: () => void;
}

/** A field whose text counts on Enter or on leaving it, so that typing makes one change to undo. */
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
