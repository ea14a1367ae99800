import { clamp, toggled, unique } from "../../core/util/arrays";
import { FRESH_PICTURE } from "../../core/model/filters/picture";
import { keysOf, selectionOfKeys } from "../../core/model/selection";
import type { Point } from "../../core/model/scene";
import type { Expansion, ViewSpec } from "../../core/model/recipe";
import { layoutOf } from "../../core/model/layouts";
import { afterReset, NO_ANSWER, NOT_AROUND, UNFOCUSED } from "../../core/model/view-spec";
import { changeRecipe, changeView } from "./history";
import { select, useStore } from "./store";

export { FRESH_PICTURE };

export const EXPANSION_STEP = 25;
const MOST_EXPANDED = 200;

export const selectNodes = (keys: string[]) => select(selectionOfKeys(keys));

export const isExpanded = ({ expanded }: ViewSpec, key: string): boolean => expanded.some(({ node }) => node === key);

/** Neighbours are brought into the close-up, so that is what shows. */
const addExpansions = (added: Expansion[]) =>
  void changeRecipe(({ style, view, ...recipe }) => ({
    ...recipe,
    style: { ...style, layout: undefined },
    view: { ...view, expanded: [...view.expanded, ...added] },
  }));

export const showMore = (key: string, type?: string) => addExpansions([{ node: key, type, count: EXPANSION_STEP }]);

/** Selects a node, brings it into the picture, and shows its strongest neighbours. With `adds` it joins or leaves the selection. */
export function visit(key: string, { adds = false } = {}): void {
  const { selection, pairing, doc } = useStore.getState();
  if (pairing !== undefined && pairing !== key) return selectNodes([pairing, key]);
  if (adds && keysOf(selection).length > 0) return selectNodes(toggled(keysOf(selection), key));
  select({ kind: "node", key });
  // On a map every node is there already.
  if (layoutOf(doc!.recipe) !== "close-up") return;
  changeView((view) => ({
    hidden: view.hidden.filter((other) => other !== key),
    expanded: isExpanded(view, key) ? view.expanded : [...view.expanded, { node: key, count: EXPANSION_STEP }],
  }));
}

export const collapse = (key: string) =>
  changeView(({ expanded }) => ({ expanded: expanded.filter(({ node }) => node !== key) }));

export function hide(keys: readonly string[]): void {
  select(undefined);
  changeView(({ hidden }) => ({ hidden: unique([...hidden, ...keys]) }));
}

/** Many nodes share about as many new neighbours as a few would bring. */
export function expand(keys: readonly string[]): void {
  const count = clamp(Math.round((4 * EXPANSION_STEP) / keys.length), 3, EXPANSION_STEP);
  addExpansions(keys.slice(0, MOST_EXPANDED).map((node) => ({ node, count })));
}

export const keepOnly = (keys: string[]) =>
  changeView(({ hidden }) => ({
    ...FRESH_PICTURE,
    ...UNFOCUSED,
    picked: keys,
    hidden: hidden.filter((key) => !keys.includes(key)),
  }));

const pinsBesides = ({ pinned }: ViewSpec, key: string) => pinned.filter(({ node }) => node !== key);

export const pin = (key: string, { x, y }: Point) =>
  changeView((view) => ({ pinned: [...pinsBesides(view, key), { node: key, x: Math.round(x), y: Math.round(y) }] }));

export const unpin = (key: string) => changeView((view) => ({ pinned: pinsBesides(view, key) }));

export const lookAround = (keys: string[], more: Partial<ViewSpec> = {}) =>
  changeView(({ shared, between, hidden, links }) => ({
    ...FRESH_PICTURE,
    ...NO_ANSWER,
    ...(keys.length === 0 ? NOT_AROUND : { around: keys, between, shared: keys.length > 1 ? shared : undefined }),
    hidden: hidden.filter((key) => !keys.includes(key)),
    // Links are between nodes of one type, so a node of another has none to show.
    links: links && keys.some((key) => !key.startsWith(`${links.of}:`)) ? { ...links, drawn: undefined } : links,
    ...more,
  }));

export const resetView = (more: Partial<ViewSpec> = {}) =>
  void changeRecipe((recipe) => ({ ...recipe, view: { ...afterReset(recipe.view), ...more } }));

/** Draws an answer in place of whatever else the picture was closing in on. */
export const drawAnswer = (answer: Partial<ViewSpec>) =>
  changeView(({ links }) => ({
    ...FRESH_PICTURE,
    ...NO_ANSWER,
    links: links && { ...links, drawn: undefined },
    ...answer,
  }));
