import { withKeysChanged } from "../../core/model/corrections";
import { renameType } from "../../core/model/edit-source";
import type { Decision, Merge, Model, Source, Step } from "../../core/model/recipe";
import type { Role } from "../../core/model/role";
import { WHOLE_VIEW } from "../../core/model/view-spec";
import type { Focus } from "../../worker/engine.worker";
import { changeRecipe, changeSource } from "./history";
import { rekeyed } from "./rekeying";
import { select, showError, useStore } from "./store";

export const changeModel = (at: number, change: (model: Model) => Model) =>
  void changeSource(at, (source) => ({ ...source, model: change(source.model) }));

/** The view and the choice of sources were about the graph that goes. */
export const applyProposal = (sources: Source[]) =>
  void changeRecipe((recipe) => ({
    ...recipe,
    sources,
    merge: recipe.merge && { ...recipe.merge, sources: undefined },
    view: WHOLE_VIEW,
    style: { ...recipe.style, map: undefined },
  }));

export function changeRole(at: number, header: string, role: Role): void {
  const { engine, doc, pending = doc } = useStore.getState();
  engine!
    .ask("withRole", doc!.recipe, { at, source: pending!.recipe.sources[at], header, role })
    .then((changed) => changeSource(at, () => changed), showError);
}

export function addStopWord(word: string): void {
  const listOf = (step: Step, option: string) => (step[option] as string[] | undefined) ?? [];
  const stop = (step: Step) =>
    step.step === "words"
      ? {
          ...step,
          stopWords: [...listOf(step, "stopWords"), word],
          keepWords: listOf(step, "keepWords").filter((kept) => kept !== word),
        }
      : step;
  select(undefined);
  void changeRecipe((recipe) => ({
    ...recipe,
    sources: recipe.sources.map((source) => ({ ...source, steps: source.steps.map(stop) })),
    view: { ...recipe.view, around: recipe.view.around.filter((key) => !key.endsWith(`:${word}`)) },
  }));
}

/** Renames a type in every source, and wherever the view and the style name it. */
export function renameTypeEverywhere(from: string, to: string): void {
  const type = <Name extends string | undefined>(name: Name) => (name === from ? to : name);
  const key = (old: string) => (old.startsWith(`${from}:`) ? to + old.slice(from.length) : old);
  const renamed = ({ style, view }: Focus): Focus => ({
    style: { ...style, types: style.types.map((look) => ({ ...look, type: type(look.type) })) },
    view: {
      ...view,
      types: view.types.map(type),
      expanded: view.expanded.map((each) => ({ ...each, type: type(each.type) })),
      links: view.links && { ...view.links, of: type(view.links.of), via: type(view.links.via) },
    },
  });
  select(undefined);
  void changeRecipe((recipe) =>
    rekeyed(
      {
        ...recipe,
        ...renamed(recipe),
        sources: recipe.sources.map((source) => renameType(source, from, to)),
        corrections: recipe.corrections?.map((correction) => withKeysChanged(correction, key)),
        snapshots: recipe.snapshots?.map((snapshot) => ({ ...snapshot, ...renamed(snapshot) })),
      },
      key,
    ),
  );
}

const withMerge = (change: (merge: Merge) => Merge) =>
  void changeRecipe((recipe) => ({ ...recipe, merge: { ...recipe.merge, ...change(recipe.merge ?? {}) } }));

export const changeMerge = (changes: Merge) => withMerge(() => changes);

export const decide = (added: Decision[]) =>
  withMerge(({ decisions = [] }) => ({ decisions: [...decisions, ...added] }));

export const forgetDecision = (decision: Decision) =>
  withMerge(({ decisions }) => ({
    decisions: decisions?.filter((other) => JSON.stringify(other) !== JSON.stringify(decision)),
  }));

export function mergeByHand(keys: [string, string]): void {
  const { engine, doc } = useStore.getState();
  select(undefined);
  engine!.ask("refs", doc!.recipe, { keys }).then(([a, b]) => decide([{ a, b, same: true }]), showError);
}

export function removeSource(name: string): void {
  const { sources: summaries } = useStore.getState().engine!.summary;
  void changeRecipe((recipe) => ({
    ...recipe,
    sources: recipe.sources.filter((_, at) => summaries[at].shortName !== name),
    merge: recipe.merge && { ...recipe.merge, sources: undefined },
    view: { ...recipe.view, sources: undefined, only: [] },
  }));
}
