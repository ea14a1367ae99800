import { useEffect } from "react";
import { redo, undo } from "../state/history";
import { select } from "../state/store";
import { isTyping } from "./intake";

export const SEARCH_ID = "search";

function onKey(event: KeyboardEvent): void {
  if (isTyping(event) || event.defaultPrevented || document.querySelector("[role=dialog], [role=menu]")) return;
  const key = event.key.toLowerCase();
  const isCommand = event.ctrlKey || event.metaKey;
  if (isCommand && key === "z") (event.shiftKey ? redo : undo)();
  else if (isCommand && key === "y") redo();
  else if (key === "/") document.getElementById(SEARCH_ID)?.focus();
  else if (key === "escape") select(undefined);
  else return;
  event.preventDefault();
}

export function useShortcuts(): void {
  useEffect(() => {
    window.addEventListener("keydown", onKey);
    return () => window.removeEventListener("keydown", onKey);
  }, []);
}
