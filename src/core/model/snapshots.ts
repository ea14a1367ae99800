// A snapshot goes on showing what it showed. What the user knows about the data (corrections, rows written by hand,
// decisions on names and the names of regions) belongs to the whole recipe, and applies to every snapshot.
import { givenOf, isEqual } from "../util/objects";
import { fileSources, handRows, withHandSource } from "./by-hand";
import type { Recipe, Snapshot, Style } from "./recipe";

export type SnapshotModel = NonNullable<Snapshot["model"]>;

export function modelOf({ sources, merge: { mode, match, sources: chosen } = {} }: Recipe): SnapshotModel {
  const merge = givenOf({ mode, match, sources: chosen });
  return { sources: fileSources(sources), ...(Object.keys(merge).length > 0 && { merge }) };
}

/** A changed recipe, whose snapshots keep the model that they had before the change. */
export function keepingSnapshots(before: Recipe, after: Recipe): Recipe {
  if (!after.snapshots || (before.sources === after.sources && before.merge === after.merge)) return after;
  const snapshots = after.snapshots.map(({ model = modelOf(before), ...snapshot }) =>
    isEqual(model, modelOf(after)) ? snapshot : { ...snapshot, model },
  );
  return { ...after, snapshots };
}

export function withModel(recipe: Recipe, { merge, ...model }: SnapshotModel): Recipe {
  const sources = withHandSource(model.sources, handRows(recipe.sources));
  const decisions = recipe.merge?.decisions;
  return keepingSnapshots(recipe, { ...recipe, sources, merge: decisions ? { ...merge, decisions } : merge });
}

/** A snapshot's style, with the present names of regions. Any that only the snapshot has are kept too. */
export function withNamesOf(present: Style, style: Style): Style {
  const names = present.map?.names ?? [];
  const older = style.map?.names?.filter(({ member }) => !names.some((other) => other.member === member)) ?? [];
  return names.length > 0 ? { ...style, map: { ...style.map, names: [...older, ...names] } } : style;
}

export function withoutNames(style: Style): Style {
  const map = givenOf({ ...style.map, names: undefined });
  return { ...style, map: Object.keys(map).length > 0 ? map : undefined };
}

export const atSnapshot = (recipe: Recipe, { view, style, lists, model }: Snapshot): Recipe => ({
  ...(model ? withModel(recipe, model) : recipe),
  view,
  style: withNamesOf(recipe.style, style),
  lists,
});
