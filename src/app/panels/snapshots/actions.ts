import type { Snapshot } from "../../../core/model/recipe";
import { atSnapshot, modelOf, withoutNames } from "../../../core/model/snapshots";
import { showsMap } from "../../../core/model/layouts";
import { isEqual } from "../../../core/util/objects";
import { unusedName } from "../../../core/util/strings";
import { settledDrawing } from "../../canvas/drawing";
import type { Doc } from "../../state/document";
import { allBuilt, changeDoc, changeRecipe, fitView } from "../../state/history";
import { notify, select, useStore } from "../../state/store";

const changeSnapshots = (change: (snapshots: Snapshot[]) => Snapshot[]) =>
  void changeRecipe((recipe) => {
    const snapshots = change(recipe.snapshots ?? []);
    return { ...recipe, snapshots: snapshots.length > 0 ? snapshots : undefined };
  });

const freeName = (wanted: string, snapshots: readonly Snapshot[]) =>
  unusedName(wanted, (name) => snapshots.some((other) => other.name === name));

const snapshotOf = ({ recipe, arrangement, mapArrangement }: Doc, name: string, caption?: string): Snapshot => ({
  name: freeName(name, recipe.snapshots ?? []),
  caption,
  view: recipe.view,
  style: withoutNames(recipe.style),
  lists: recipe.lists,
  arrangement,
  mapArrangement: showsMap(recipe) ? mapArrangement : undefined,
});

const withSnapshot = ({ recipe }: Doc, snapshot: Snapshot) => ({
  ...recipe,
  snapshots: [...(recipe.snapshots ?? []), snapshot],
});

export async function keepSnapshot(name: string, caption?: string): Promise<void> {
  await allBuilt();
  await settledDrawing();
  await changeDoc((doc) => ({ recipe: withSnapshot(doc, snapshotOf(doc, name, caption)) }));
}

/** With `followsModel`, the snapshot drops its own model and uses the current one. */
export const editSnapshot = (old: string, name: string, caption: string | undefined, followsModel: boolean) =>
  changeSnapshots((kept) =>
    kept.map((each) =>
      each.name === old
        ? {
            ...each,
            caption,
            name: name === old ? old : freeName(name, kept),
            ...(followsModel && { model: undefined }),
          }
        : each,
    ),
  );

export const moveUp = (at: number) => changeSnapshots((kept) => kept.toSpliced(at - 1, 2, kept[at], kept[at - 1]));

export const deleteSnapshot = (name: string) => changeSnapshots((kept) => kept.filter((each) => each.name !== name));

/** The user's work that opening a snapshot would lose, because no snapshot holds it. */
function atRisk({ recipe: { snapshots = [], style } }: Doc, snapshot: Snapshot): string | undefined {
  if (snapshot.model && snapshots.every(({ model }) => model)) return "model";
  const hasWords = (each: Snapshot) => isEqual(each.style.colourWords, style.colourWords);
  return style.colourWords && !snapshots.some(hasWords) ? "list of colour words" : undefined;
}

export async function returnTo(name: string): Promise<void> {
  let notice: string | undefined;
  select(undefined);
  const isDone = await changeDoc((doc) => {
    const snapshot = doc.recipe.snapshots?.find((each) => each.name === name);
    if (!snapshot) return {};
    const risked = atRisk(doc, snapshot);
    const spare = snapshotOf(doc, `Before going back to ${name}`);
    if (risked)
      notice = `“${name}” was kept with another ${risked}. Your latest one is in the snapshot “${spare.name}”.`;
    else if (snapshot.model) notice = `“${name}” was kept with another model, which is now in use.`;
    const recipe = atSnapshot(risked ? withSnapshot(doc, spare) : doc.recipe, snapshot);
    // An old snapshot has no model of its own, so it may name things that the graph no longer has.
    const { summary } = useStore.getState().engine!;
    const view = isEqual(modelOf(recipe), modelOf(summary.recipe)) ? fitView(recipe.view, summary) : recipe.view;
    const { arrangement, mapArrangement } = snapshot;
    return { recipe: { ...recipe, view }, arrangement, ...(showsMap(recipe) && { mapArrangement }) };
  });
  if (isDone && notice) notify(notice);
}
