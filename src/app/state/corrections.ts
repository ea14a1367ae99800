import { unique } from "../../core/util/arrays";
import { keyAfter, withKeysChanged } from "../../core/model/corrections";
import type { Correction } from "../../core/model/recipe";
import { keysOf } from "../../core/model/selection";
import { changeRecipe } from "./history";
import { rekeyed } from "./rekeying";
import { useStore } from "./store";
import { selectNodes } from "./view-actions";

const replaces = (added: Correction, old: Correction) =>
  added.do === "set" && old.do === "set" && added.node === old.node && added.attribute === old.attribute;

/** The view and the selection follow a node that changes its name. */
export async function addCorrection(added: Correction): Promise<void> {
  const change = (key: string) => keyAfter(added, key);
  const isDone = await changeRecipe((recipe) =>
    rekeyed(
      { ...recipe, corrections: [...(recipe.corrections ?? []).filter((old) => !replaces(added, old)), added] },
      change,
    ),
  );
  const selected = keysOf(useStore.getState().selection);
  if (isDone && selected.some((key) => change(key) !== key)) selectNodes(unique(selected.map(change)));
}

/** What was done to a node after it was renamed stays done. */
export const removeCorrection = (at: number) =>
  void changeRecipe((recipe) => {
    const all = recipe.corrections!;
    const removed = all[at];
    const back = (key: string) =>
      removed.do === "rename" && key === keyAfter(removed, removed.node) ? removed.node : key;
    const corrections = [...all.slice(0, at), ...all.slice(at + 1).map((later) => withKeysChanged(later, back))];
    return rekeyed({ ...recipe, corrections: corrections.length > 0 ? corrections : undefined }, back);
  });
