import { regrouped, withoutNodes } from "../../core/model/filters/groups";
import { isGroupKey, labelOfKey } from "../../core/model/graph";
import { unique } from "../../core/util/arrays";
import { changeRecipe, changeView } from "./history";
import { select, useStore } from "./store";

/** Groups that mix types have a type of their own, so Hubs then lists all types, lest it list nothing. */
export function groupNodes(attribute: string | undefined, mixesTypes = false): void {
  const { sources } = useStore.getState().engine!.summary;
  const title = sources.flatMap(({ titles }) => titles).find(([tag]) => tag === attribute)?.[1];
  select(undefined);
  void changeRecipe((recipe) => ({
    ...recipe,
    view: { ...recipe.view, ...regrouped(recipe.view, attribute, title) },
    ...(mixesTypes && { lists: { ...recipe.lists, hubType: "" } }),
  }));
}

export function openGroups(keys: readonly string[]): void {
  const opened = keys.filter(isGroupKey);
  select(undefined);
  changeView((view) => ({
    ...withoutNodes(view, (key) => opened.includes(key)),
    // The members of a group that was picked stay picked.
    picked: view.picked,
    openGroups: unique([...(view.openGroups ?? []), ...opened.map(labelOfKey)]),
  }));
}

export function closeGroup(label: string): void {
  select(undefined);
  changeView(({ openGroups = [] }) => {
    const others = openGroups.filter((other) => other.toLowerCase() !== label.toLowerCase());
    return { openGroups: others.length > 0 ? others : undefined };
  });
}
