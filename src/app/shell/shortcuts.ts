import { useEffect } from "react";
import { keysIn } from "../../core/model/scene";
import { useDrawing } from "../canvas/drawing";
import { askWhatToConnect } from "../connect/actions";
import { saveProject } from "../export/save";
import { askForNode } from "../hand/actions";
import { actOnSelection, NODE_ACTIONS } from "../selection/actions";
import { redo, undo } from "../state/history";
import { select, showTab, useStore } from "../state/store";
import { collapse, selectNodes } from "../state/view-actions";
import { isTyping } from "./intake";

export const SEARCH_ID = "search";

const press = (id: string) => () => document.getElementById(id)?.click();

const onSelectedNode = (act: (key: string) => void) => () => {
  const { selection } = useStore.getState();
  if (selection?.kind === "node") act(selection.key);
};

function selectDrawn(): void {
  const { scene } = useDrawing.getState();
  selectNodes(scene ? keysIn(scene) : []);
}

function goToPicture(): void {
  showTab("explore");
  requestAnimationFrame(() => document.querySelector<HTMLElement>('.node-targets [tabindex="0"]')?.focus());
}

/** `keys` is how the list shows it, and `also` has other keys that do the same. */
export const SHORTCUTS: { keys: string; also?: string; does: string; act: () => unknown }[] = [
  { keys: "/", does: "Search", act: () => document.getElementById(SEARCH_ID)?.focus() },
  { keys: "G", does: "Go to the picture", act: goToPicture },
  { keys: "C", does: "Collapse the selected node", act: onSelectedNode(collapse) },
  ...NODE_ACTIONS.map((action) => ({ keys: action.key, does: action.does, act: () => actOnSelection(action) })),
  { keys: "I", does: "Add a node", act: () => askForNode() },
  { keys: "B", does: "Draw by hand, or stop drawing", act: press("pen") },
  { keys: "Ctrl A", does: "Select all the nodes in the picture", act: selectDrawn },
  { keys: "W", does: "Choose what to connect", act: askWhatToConnect },
  { keys: "D", does: "Open or close the table", act: press("drawer") },
  { keys: "Escape", does: "Clear the selection", act: () => select(undefined) },
  { keys: "+", also: "=", does: "Zoom in", act: press("zoom-in") },
  { keys: "-", does: "Zoom out", act: press("zoom-out") },
  { keys: "F", does: "Fit the picture", act: press("fit") },
  { keys: "P", does: "Play through the years, or pause", act: press("play") },
  { keys: "[", does: "Step back in time", act: press("step-back") },
  { keys: "]", does: "Step forward in time", act: press("step-on") },
  { keys: "Ctrl Z", does: "Undo", act: undo },
  { keys: "Ctrl Shift Z", also: "Ctrl Y", does: "Redo", act: redo },
  { keys: "Ctrl S", does: "Export the project", act: saveProject },
  { keys: "?", does: "Show this list", act: () => useStore.setState({ showsShortcuts: true }) },
];

function onKey(event: KeyboardEvent): void {
  if (isTyping(event) || event.altKey || event.defaultPrevented || document.querySelector("[role=dialog], [role=menu]"))
    return;
  const isCommand = event.ctrlKey || event.metaKey;
  // In a list of options, a letter picks an option.
  if (!isCommand && event.target instanceof HTMLSelectElement && /^\p{L}$/u.test(event.key)) return;
  const pressed = `${isCommand ? `ctrl ${event.shiftKey ? "shift " : ""}` : ""}${event.key.toLowerCase()}`;
  const shortcut = SHORTCUTS.find(({ keys, also }) => [keys, also].some((each) => each?.toLowerCase() === pressed));
  if (!shortcut) return;
  event.preventDefault();
  shortcut.act();
}

export function useShortcuts(): void {
  useEffect(() => {
    window.addEventListener("keydown", onKey);
    return () => window.removeEventListener("keydown", onKey);
  }, []);
}
