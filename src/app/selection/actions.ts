import { NOTE } from "../../core/model/attribute";
import { isGroupKey } from "../../core/model/graph";
import { keysOf } from "../../core/model/selection";
import { areHandNodes, askForEdge, deleteSelection } from "../hand/actions";
import { openGroups } from "../state/group-actions";
import { useStore, type Correcting } from "../state/store";
import { expand, hide, keepOnly } from "../state/view-actions";

export interface NodeAction {
  name: string;
  /** The shortcut key, and its description in the list of shortcuts. */
  key: string;
  does: string;
  takes?: "one" | "several";
  /** A group is only a way of seeing its members, so it cannot be corrected. */
  isCorrection?: boolean;
  /** It is listed only for such nodes. Its key acts whatever is selected. */
  suits?: (keys: readonly string[]) => boolean;
  act: (keys: string[]) => void;
}

const asking = (kind: Correcting["kind"], attribute?: string) => ({
  isCorrection: true,
  act: (keys: string[]) => useStore.setState({ correcting: { kind, keys, attribute } }),
});

/** What can be done to selected nodes: the side panel, the menu and the keyboard all offer these. */
export const NODE_ACTIONS: readonly NodeAction[] = [
  { name: "Keep only these", key: "K", does: "Keep only the selected nodes", takes: "several", act: keepOnly },
  { name: "Hide", key: "H", does: "Hide the selected nodes", act: hide },
  { name: "Expand", key: "E", does: "Expand them", act: expand },
  { name: "Open into members", key: "O", does: "Open the selected groups", act: openGroups },
  { name: "Tag…", key: "T", does: "Tag them", ...asking("tag") },
  { name: "Merge…", key: "M", does: "Merge them", takes: "several", ...asking("merge") },
  { name: "Rename…", key: "R", does: "Rename the selected node", takes: "one", ...asking("rename") },
  { name: "Add a note…", key: "N", does: "Add a note to it", takes: "one", ...asking("set", NOTE) },
  { name: "Add an attribute…", key: "A", does: "Give it an attribute", takes: "one", ...asking("set") },
  {
    name: "Add an edge…",
    key: "L",
    does: "Add an edge",
    isCorrection: true,
    suits: ({ length }) => length < 3,
    act: askForEdge,
  },
  {
    name: "Delete",
    key: "Delete",
    does: "Delete a node or edge that you added",
    suits: areHandNodes,
    act: deleteSelection,
  },
];

export const actionsFor = (keys: readonly string[]): NodeAction[] =>
  NODE_ACTIONS.filter(
    ({ takes, isCorrection, suits, act }) =>
      keys.length > 0 &&
      suits?.(keys) !== false &&
      takes !== (keys.length > 1 ? "one" : "several") &&
      (keys.some(isGroupKey) ? !isCorrection : act !== openGroups),
  );

export function actOnSelection(action: NodeAction): void {
  const keys = keysOf(useStore.getState().selection);
  if (action.suits || actionsFor(keys).includes(action)) action.act(keys);
}
