import { NOTE } from "../../core/model/attribute";
import { keysOf } from "../../core/model/selection";
import { useStore, type Correcting } from "../state/store";
import { expand, hide, keepOnly } from "../state/view-actions";

export interface NodeAction {
  name: string;
  /** The shortcut key, and its description in the list of shortcuts. */
  key: string;
  does: string;
  takes?: "one" | "several";
  act: (keys: string[]) => void;
}

const ask = (kind: Correcting["kind"], attribute?: string) => (keys: string[]) =>
  useStore.setState({ correcting: { kind, keys, attribute } });

/** What can be done to selected nodes: the side panel, the menu and the keyboard all offer these. */
export const NODE_ACTIONS: readonly NodeAction[] = [
  { name: "Keep only these", key: "K", does: "Keep only the selected nodes", takes: "several", act: keepOnly },
  { name: "Hide", key: "H", does: "Hide the selected nodes", act: hide },
  { name: "Expand", key: "E", does: "Expand them", act: expand },
  { name: "Tag…", key: "T", does: "Tag them", act: ask("tag") },
  { name: "Merge…", key: "M", does: "Merge them", takes: "several", act: ask("merge") },
  { name: "Rename…", key: "R", does: "Rename the selected node", takes: "one", act: ask("rename") },
  { name: "Add a note…", key: "N", does: "Add a note to it", takes: "one", act: ask("set", NOTE) },
  { name: "Add an attribute…", key: "A", does: "Give it an attribute", takes: "one", act: ask("set") },
];

export const actionsFor = ({ length }: readonly string[]): NodeAction[] =>
  NODE_ACTIONS.filter(({ takes }) => length > 0 && takes !== (length > 1 ? "one" : "several"));

export function actOnSelection(action: NodeAction): void {
  const keys = keysOf(useStore.getState().selection);
  if (actionsFor(keys).includes(action)) action.act(keys);
}
