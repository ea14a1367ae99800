import { useRef, useState, type KeyboardEvent } from "react";

interface Props {
  label: string;
  text: string;
  /** The key that began the edit, which takes the place of the text. */
  typed?: string;
  /** `text` is undefined if nothing is to change. `key` is the one that ended the edit. */
  onDone: (text: string | undefined, key?: string) => void;
}

/** A cell while it is typed in. It is a text area, which keeps a cell's line breaks. */
export function CellEditor({ label, text, typed, onDone }: Props) {
  const [draft, setDraft] = useState(typed);
  const isDone = useRef(false);
  function end(key?: string) {
    if (isDone.current) return;
    isDone.current = true;
    onDone(key === "Escape" || draft === text ? undefined : draft?.trim().normalize(), key);
  }
  function onKeyDown(event: KeyboardEvent) {
    if (!["Enter", "Tab", "Escape"].includes(event.key) || event.nativeEvent.isComposing) return;
    event.preventDefault();
    end(event.key === "Tab" && event.shiftKey ? "Shift Tab" : event.key);
  }
  return (
    <textarea
      aria-label={label}
      rows={1}
      autoFocus
      value={draft ?? text}
      onFocus={({ target }) => target.setSelectionRange(typed?.length ?? 0, target.value.length)}
      onChange={({ target }) => setDraft(target.value)}
      onKeyDown={onKeyDown}
      onBlur={() => end()}
    />
  );
}
