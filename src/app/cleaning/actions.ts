import { handRows, isByHand, withEndRenamed, withHandRows } from "../../core/model/by-hand";
import { withKeysChanged } from "../../core/model/corrections";
import { withJoins } from "../../core/model/joined-values";
import type { HandRow, NodeRef, Recipe, ValueJoin } from "../../core/model/recipe";
import { keysOf } from "../../core/model/selection";
import { labelOfKey, WHOLE_VIEW } from "../../core/model/view-spec";
import { fold } from "../../core/util/strings";
import { counted, formatNumber } from "../../core/util/wording";
import { allBuilt, changeRecipe } from "../state/history";
import { changeKeys } from "../state/rekeying";
import { askUser, notify, select, showError, useStore } from "../state/store";

/** Makes a change that joins nodes. Corrections, rows by hand, filters and snapshots then name the node that is left. */
async function joinNodes(change: (recipe: Recipe) => Recipe, changedKeys: [string, string][]): Promise<void> {
  const keys = new Map(changedKeys);
  const keyAfter = (key: string) => keys.get(key) ?? key;
  if (keysOf(useStore.getState().selection).some((key) => keys.has(key))) select(undefined);
  const { handNodes } = useStore.getState().engine!.summary;
  // A node that only the user's rows name is joined by a decision, which needs it to keep its name there.
  const ofFiles = changedKeys.filter(([key]) => !handNodes.includes(key));
  const renamed = (row: HandRow) => ofFiles.reduce((own, [key, to]) => withEndRenamed(own, key, labelOfKey(to)), row);
  const followed = (recipe: Recipe): Recipe => ({
    ...(recipe.sources.some(isByHand) ? withHandRows(recipe, handRows(recipe.sources).map(renamed)) : recipe),
    corrections: recipe.corrections?.map((correction) => withKeysChanged(correction, keyAfter)),
  });
  await (keys.size > 0 ? changeKeys((recipe) => followed(change(recipe)), keyAfter) : changeRecipe(change));
  // The button that was pressed may go with the work that it offered.
  if (document.activeElement === document.body) document.querySelector("main")?.focus();
}

async function settle(how: "sure" | "accept" | "reject", joined?: boolean): Promise<void> {
  const { engine } = await allBuilt();
  const focus = { view: WHOLE_VIEW, style: { types: [] } };
  const { decisions, keys, doubtful } = await engine!.ask("settling", focus, { how, joined });
  if (decisions.length === 0)
    return notify(
      "No pair was accepted, because their facts conflict or you have kept them apart. Accept them one by one.",
    );
  const question = {
    title: `Accept ${counted(decisions.length, "pair")}?`,
    text: `${formatNumber(doubtful)} of them ${doubtful === 1 ? "is" : "are"} not sure, and may be different things, as Austria and Australia are. Pairs whose facts conflict stay in the list.`,
    choices: ["Accept all"],
  };
  if (how === "accept" && !joined && doubtful > 0 && !(await askUser(question))) return;
  const decided = (recipe: Recipe) => ({
    ...recipe,
    merge: { ...recipe.merge, decisions: [...(recipe.merge?.decisions ?? []), ...decisions] },
  });
  await joinNodes(decided, keys);
}

let isSettling = false;

/** Settles many pairs of names in one change. `joined` means those that merging has joined by itself. */
export function settleNames(how: "sure" | "accept" | "reject", joined?: boolean): void {
  if (isSettling) return;
  isSettling = true;
  void settle(how, joined)
    .catch(showError)
    .finally(() => (isSettling = false));
}

/** Where the column gives nodes, those are joined too. */
export function joinValues(joins: ValueJoin[]): void {
  const rules = useStore.getState().doc!.recipe.sources.flatMap(({ model }) => model.nodes);
  const keys = joins.flatMap(({ column, values, into }) =>
    rules
      .filter((rule) => fold(rule.column) === fold(column))
      .flatMap(({ type }) => values.map((value): [string, string] => [`${type}:${value}`, `${type}:${into}`])),
  );
  const labels = new Map(keys);
  const refAfter = (ref: NodeRef) => ({
    ...ref,
    label: labels.get(`${ref.type}:${ref.label}`)?.slice(ref.type.length + 1) ?? ref.label,
  });
  void joinNodes(({ merge, ...recipe }) => {
    const decisions = merge?.decisions?.map(({ a, b, same }) => ({ a: refAfter(a), b: refAfter(b), same }));
    return withJoins({ ...recipe, merge: decisions ? { ...merge, decisions } : merge }, joins);
  }, keys);
}

export const removeJoin = (at: number) =>
  void changeRecipe(({ joinedValues = [], ...recipe }) => ({
    ...recipe,
    joinedValues: joinedValues.length > 1 ? joinedValues.toSpliced(at, 1) : undefined,
  }));
