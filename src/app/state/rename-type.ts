import { withKeysChanged } from "../../core/model/corrections";
import { renameType } from "../../core/model/edit-source";
import type { NodeRef, Recipe } from "../../core/model/recipe";
import { modelOf } from "../../core/model/snapshots";
import { withViewTypes } from "../../core/model/view-spec";
import { changeKeys, rekeyed } from "./rekeying";
import { select } from "./store";

function renaming(from: string, to: string) {
  const type = <Name extends string | undefined>(name: Name) => (name === from ? to : name);
  const key = (old: string) => (old.startsWith(`${from}:`) ? to + old.slice(from.length) : old);
  const ref = (node: NodeRef) => ({ ...node, type: type(node.type) });
  const ofSources = ({ sources }: Pick<Recipe, "sources">) => sources.map((source) => renameType(source, from, to));
  const ofView = (view: Recipe["view"]) => withViewTypes(view, type);
  const shown = ({ style, style: { map }, view, lists }: Pick<Recipe, "style" | "view" | "lists">) => ({
    style: {
      ...style,
      types: style.types.map((look) => ({ ...look, type: type(look.type) })),
      map: map && { ...map, of: type(map.of), via: type(map.via), within: map.within && ofView(map.within) },
    },
    view: ofView(view),
    lists: lists && { ...lists, hubType: type(lists.hubType), comparedType: type(lists.comparedType) },
  });
  const renamed = (recipe: Recipe): Recipe => ({
    ...recipe,
    ...shown(recipe),
    sources: ofSources(recipe),
    merge: recipe.merge && {
      ...recipe.merge,
      decisions: recipe.merge.decisions?.map(({ a, b, same }) => ({ a: ref(a), b: ref(b), same })),
    },
    corrections: recipe.corrections?.map((correction) =>
      withKeysChanged(correction.do === "retype" ? { ...correction, to: type(correction.to) } : correction, key),
    ),
    snapshots: recipe.snapshots?.map(({ model = modelOf(recipe), ...snapshot }) => ({
      ...snapshot,
      ...shown(snapshot),
      model: { ...model, sources: ofSources(model) },
    })),
  });
  return { renamed, key };
}

export function withTypeRenamed(recipe: Recipe, [from, to]: readonly [string, string]): Recipe {
  const { renamed, key } = renaming(from, to);
  return rekeyed(renamed(recipe), key);
}

/** Renames a type in every source, and wherever the recipe or a snapshot names it. */
export function renameTypeEverywhere(from: string, to: string): void {
  const { renamed, key } = renaming(from, to);
  select(undefined);
  void changeKeys(renamed, key);
}
