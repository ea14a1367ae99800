import type { StepEdit } from "../../core/model/edit-source";
import type { Decision, Merge, Model, ReadOptions, Source, Step } from "../../core/model/recipe";
import { readAnew, shapingOf, tableWording } from "../../core/model/set-aside";
import { isEqual } from "../../core/util/objects";
import type { Focus } from "../../worker/engine.worker";
import { changeRecipe, changeSource, latest } from "./history";
import { notify, select, showError, useStore } from "./store";
import { isAborted, type PageEngine } from "./workers";

export const changeModel = (at: number, change: (model: Model) => Model) =>
  void changeSource(at, (source) => ({ ...source, model: change(source.model) }));

const tell = (sentences: readonly (string | false)[]) =>
  void (sentences.some(Boolean) && notify(sentences.filter(Boolean).join(" ")));

type Reshaped = { source: Source; notices: string[] } | undefined;

/** Has the engine work out a change to a source, and again if that source or the engine was replaced meanwhile. */
async function reshape(
  at: number,
  ask: (engine: PageEngine, focus: Focus, source: Source) => Promise<Reshaped>,
): Promise<boolean> {
  const now = () => latest(useStore.getState()).doc;
  const [{ engine }, { id, recipe }] = [useStore.getState(), now()];
  const again = () => now().id === id && at < now().recipe.sources.length && reshape(at, ask);
  let reshaped: Reshaped;
  try {
    reshaped = await ask(engine!, useStore.getState().doc!.recipe, recipe.sources[at]);
  } catch (error) {
    if (isAborted(error) && useStore.getState().engine !== engine) return again();
    showError(error);
    return false;
  }
  if (!isEqual(now().recipe.sources[at], recipe.sources[at])) return again();
  if (!reshaped) return false;
  useStore.setState({ notice: undefined });
  const isDone = await changeSource(at, () => reshaped.source);
  if (isDone) tell(reshaped.notices);
  return isDone;
}

/** `editOf` is given the source as it then stands, and gives nothing if the edit has lost its point. */
export const changeSteps = (at: number, editOf: (source: Source) => StepEdit | undefined): Promise<boolean> =>
  reshape(at, async (engine, focus, source) => {
    const edit = editOf(source);
    return edit && engine.ask("withSteps", focus, { at, source, edit });
  });

/** Reads a source in another way, and says what that has set aside or brought back. */
export async function changeReading(at: number, changes: ReadOptions): Promise<void> {
  const built = () => {
    const { recipe, sources } = useStore.getState().engine!.summary;
    return { source: recipe.sources[at], read: sources[at].read };
  };
  const before = built();
  const change = (source: Source) => readAnew(source, before.read, changes);
  if (!(await changeSource(at, change, { adapts: true }))) return;
  const after = built();
  if (isEqual(shapingOf(before.source), shapingOf(after.source))) return;
  const isBack = before.source.setAside?.some((left) => isEqual(shapingOf(left), shapingOf(after.source))) ?? false;
  tell([
    `The steps and roles for ${tableWording(before.read, after.read)} are set aside until you read the file that way again.`,
    isBack && `Those for ${tableWording(after.read, before.read)} are back as you left them.`,
  ]);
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
