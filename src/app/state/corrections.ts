import { unique } from "../../core/util/arrays";
import { handRows, keysOfRow, withEndRenamed, withHandRows } from "../../core/model/by-hand";
import { keyAfter, withKeysChanged } from "../../core/model/corrections";
import type { Correction, Recipe, Style } from "../../core/model/recipe";
import { keysOf } from "../../core/model/selection";
import { labelOfKey, membersView } from "../../core/model/view-spec";
import { latest } from "./history";
import { changeKeys } from "./rekeying";
import { askUser, useStore } from "./store";
import { selectNodes } from "./view-actions";

const replaces = (added: Correction, old: Correction) =>
  added.do === "set" && old.do === "set" && added.node === old.node && added.attribute === old.attribute;

/** A node that only the user's own rows name is renamed in them, and needs no correction. */
function withCorrection(recipe: Recipe, added: Correction): Recipe {
  const [rows, { corrections = [] }] = [handRows(recipe.sources), recipe];
  const isInRows = (key: string) =>
    useStore.getState().engine!.summary.handNodes.includes(key) &&
    rows.some((row) => keysOfRow(row).includes(key)) &&
    !corrections.some((old) => "node" in old && old.node !== key && keyAfter(old, old.node) === key);
  if (added.do !== "rename" || !isInRows(added.node))
    return { ...recipe, corrections: [...corrections.filter((old) => !replaces(added, old)), added] };
  const change = (key: string) => keyAfter(added, key);
  return {
    ...withHandRows(
      recipe,
      rows.map((row) => withEndRenamed(row, added.node, labelOfKey(change(added.node)))),
    ),
    corrections: recipe.corrections?.map((old) => withKeysChanged(old, change)),
  };
}

/** The view and the selection follow a node that changes its name. `style` changes in the same step. */
export async function addCorrection(added: Correction, style?: Partial<Style>): Promise<void> {
  const change = (key: string) => keyAfter(added, key);
  const isDone = await changeKeys(
    (recipe) => ({ ...withCorrection(recipe, added), style: { ...recipe.style, ...style } }),
    change,
  );
  const selected = keysOf(useStore.getState().selection);
  if (isDone && selected.some((key) => change(key) !== key)) selectNodes(unique(selected.map(change)));
}

/** A name that another node has already would join the two, so the user is asked first. */
async function changeKey(correction: Extract<Correction, { do: "rename" | "retype" }>): Promise<void> {
  const { node } = correction;
  const { engine, doc } = useStore.getState();
  const ungrouped = { ...doc!.recipe, view: membersView(doc!.recipe.view) };
  const [other] = await engine!.ask("several", ungrouped, { keys: [keyAfter(correction, node)], limit: 1 });
  const question = other &&
    other.key !== node && {
      title: `Merge ${labelOfKey(node)} into ${other.label}?`,
      text: `There is already a node called ${other.label}. With the same name, the two become one node that has the edges of both.`,
      choices: ["Merge"],
    };
  if (!question || (await askUser(question))) await addCorrection(correction);
}

export const renameNode = (node: string, to: string): Promise<void> => changeKey({ do: "rename", node, to });

export const retypeNode = (node: string, to: string): Promise<void> => changeKey({ do: "retype", node, to });

/** What was done to a node after it was renamed stays done. */
export function removeCorrection(at: number): void {
  const all = latest(useStore.getState()).doc.recipe.corrections!;
  const removed = all[at];
  const back = (key: string) =>
    (removed.do === "rename" || removed.do === "retype") && key === keyAfter(removed, removed.node)
      ? removed.node
      : key;
  const corrections = [...all.slice(0, at), ...all.slice(at + 1).map((later) => withKeysChanged(later, back))];
  void changeKeys((recipe) => ({ ...recipe, corrections: corrections.length > 0 ? corrections : undefined }), back);
}
