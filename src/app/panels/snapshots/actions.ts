import type { Snapshot } from "../../../core/model/recipe";
import { unusedName } from "../../../core/util/strings";
import { arrange, currentArrangement, redrawNow, settledDrawing } from "../../canvas/drawing";
import { changeRecipe, fitView } from "../../state/history";
import { select, useStore } from "../../state/store";

const changeSnapshots = (change: (snapshots: Snapshot[]) => Snapshot[]) =>
  void changeRecipe((recipe) => {
    const snapshots = change(recipe.snapshots ?? []);
    return { ...recipe, snapshots: snapshots.length > 0 ? snapshots : undefined };
  });

const freeName = (wanted: string, snapshots: readonly Snapshot[]) =>
  unusedName(wanted, (name) => snapshots.some((other) => other.name === name));

export async function keepSnapshot(name: string, caption?: string): Promise<void> {
  await settledDrawing();
  const { view, style } = useStore.getState().doc!.recipe;
  changeSnapshots((kept) => [
    ...kept,
    { name: freeName(name, kept), caption, view, style, arrangement: currentArrangement() },
  ]);
}

export const renameSnapshot = (old: string, name: string, caption?: string) =>
  changeSnapshots((kept) =>
    kept.map((each) =>
      each.name === old ? { ...each, caption, name: name === old ? old : freeName(name, kept) } : each,
    ),
  );

export const moveUp = (at: number) => changeSnapshots((kept) => kept.toSpliced(at - 1, 2, kept[at], kept[at - 1]));

export const deleteSnapshot = (name: string) => changeSnapshots((kept) => kept.filter((each) => each.name !== name));

export async function returnTo({ view: kept, style, arrangement }: Snapshot): Promise<void> {
  const { doc, engine } = useStore.getState();
  const view = fitView(kept, engine!.summary);
  select(undefined);
  arrange({ ...doc!, recipe: { ...doc!.recipe, view } }, arrangement);
  await changeRecipe((recipe) => ({ ...recipe, view, style }));
  // The view may be the same as before, and only the camera or the layout another.
  redrawNow();
}
