// Each finding leads to its picture and its rows. It only narrows the view, so its numbers can be checked there.
import { showsMap } from "../../core/model/layouts";
import type { Recipe, ViewSpec } from "../../core/model/recipe";
import type { Selection } from "../../core/model/selection";
import { NOT_AROUND, withFilter } from "../../core/model/view-spec";
import { changeRecipe } from "../state/history";
import { select, useStore } from "../state/store";
import { FRESH_PICTURE } from "../state/view-actions";

function show(selection: Selection, narrow: (view: ViewSpec) => Partial<ViewSpec>, style?: Partial<Recipe["style"]>) {
  void changeRecipe(({ view, ...recipe }) => ({
    ...recipe,
    style: { ...recipe.style, ...style },
    view: { ...view, ...FRESH_PICTURE, links: view.links && { ...view.links, drawn: undefined }, ...narrow(view) },
  }));
  select(selection);
}

/** Only the close-up can draw any node, whatever it lacks. */
const CLOSE_UP = { layout: undefined };

export const showNodes = (picked: string[]) => show({ kind: "view" }, () => ({ picked }), CLOSE_UP);

export function showAround(key: string): void {
  const { recipe } = useStore.getState().doc!;
  const { around } = recipe.view;
  // A map of one type may have no place for the node or its neighbours.
  const style = showsMap(recipe) ? CLOSE_UP : undefined;
  // Around one node, the finding is about the rows that the two have together.
  if (around.length === 1 && around[0] !== key)
    show({ kind: "link", source: around[0], target: key }, () => ({}), style);
  else show({ kind: "node", key }, () => ({ ...NOT_AROUND, around: [key] }), style);
}

export const showAncestors = (key: string) =>
  show({ kind: "node", key }, () => ({ ...NOT_AROUND, upstream: key, isFamily: true }), { layout: "tree" });

const ownTitle = (name: string, title: string) => title !== name && { title };

export const showEmptyCells = (column: string, title: string) =>
  show(
    { kind: "view", column },
    ({ only }) => ({ only: [...only, { column, ...ownTitle(column, title), values: [""] }] }),
    CLOSE_UP,
  );

export const showWithoutValue = (attribute: string, title: string) =>
  show(
    { kind: "view" },
    (view) => withFilter(view, { attribute, ...ownTitle(attribute, title), values: [""] }),
    CLOSE_UP,
  );
