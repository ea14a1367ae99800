import type { Recipe, Source, Style, ViewSpec } from "../../core/model/recipe";
import { resolveName } from "../../core/util/suggest";
import type { NamedBlob, Summary } from "../../worker/engine.worker";
import { runJob } from "./job";
import { useStore, type State, type Doc } from "./store";
import { startEngine, type PageEngine } from "./workers";

const MOST_UNDOS = 200;

const isEqual = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

/** The part of a recipe that decides the graph. */
const buildOf = ({ recipe }: Doc) => [recipe.sources, recipe.merge, recipe.corrections];

/** What word vectors are trained on. Training is long and cannot be broken off, so it needs a worker that can be ended. */
const trainingOf = ({ recipe }: Doc) =>
  recipe.sources.flatMap(({ model: { trios }, read, steps }) =>
    trios ? [trios.text, trios.minCount, trios.background, read, steps.some(({ letters }) => letters === "ascii")] : [],
  );

type History = Pick<State, "past" | "future">;

export const afterChange = ({ past, doc }: State): History => ({
  past: doc ? [...past, doc].slice(-MOST_UNDOS) : past,
  future: [],
});

/** Puts a newly built graph in the place of the open one. */
export function swapIn(engine: PageEngine, doc: Doc, more: Partial<State>): void {
  const before = useStore.getState().engine;
  useStore.setState({ engine, doc, ...more });
  before?.close();
}

/** A change to the model can take away a type or a column that the view names. */
export function fitView(view: ViewSpec, { types, sources }: Summary): ViewSpec {
  const exists = (name?: string) => name === undefined || types.some((type) => type.name === name);
  const links = view.links && exists(view.links.of) && exists(view.links.via) ? view.links : undefined;
  const isOfKnownType = (key: string) => types.some(({ name }) => key.startsWith(`${name}:`));
  return {
    ...view,
    links,
    types: view.types.every(exists) ? view.types : [],
    around: view.around.filter(isOfKnownType),
    only: view.only.filter(({ column }) => sources.some(({ columns }) => resolveName(column, columns))),
  };
}

/** Makes `work` the open work, building its graph first if its sources differ. Resolves to whether that succeeded. */
async function goTo(doc: Doc, historyOf: (state: State) => History, adapts = false): Promise<boolean> {
  const state = useStore.getState();
  const hasSameFiles = doc.files === state.doc?.files;
  if (hasSameFiles && isEqual(buildOf(doc), buildOf(state.doc!))) {
    if (state.pending) state.job?.cancel();
    useStore.setState({ doc, ...historyOf(state) });
    return true;
  }
  useStore.setState({ pending: doc });
  const isDone = await runJob("Building the graph", async (onProgress, signal) => {
    const engine = await startEngine(
      { ...doc, adapts, bound: {}, trained: state.engine?.trained },
      onProgress,
      signal,
      hasSameFiles && isEqual(trainingOf(doc), trainingOf(state.doc!)) ? state.engine : undefined,
    );
    const { sources, view } = engine.summary.recipe;
    const recipe = { ...doc.recipe, sources, view: fitView(view, engine.summary) };
    swapIn(
      engine,
      { ...doc, recipe },
      { ...historyOf(useStore.getState()), ...(!hasSameFiles && { selection: undefined }) },
    );
  });
  if (useStore.getState().pending === doc) useStore.setState({ pending: undefined });
  return isDone;
}

/** With `continues`, it is undone together with the change before it. */
export function changeRecipe(
  change: (recipe: Recipe) => Recipe,
  { adapts = false, continues = false } = {},
): Promise<boolean> {
  const doc = useStore.getState().pending ?? useStore.getState().doc!;
  const recipe = change(doc.recipe);
  return isEqual(recipe, doc.recipe)
    ? Promise.resolve(true)
    : goTo({ ...doc, recipe }, continues ? ({ past }) => ({ past, future: [] }) : afterChange, adapts);
}

/** Brings more files into the work, such as background texts, and tells a source about them. */
export function attachFiles(added: NamedBlob[], at: number, change: (source: Source) => Source): void {
  const { id, files, recipe } = useStore.getState().doc!;
  const kept = files.filter(({ name }) => !added.some((file) => file.name === name));
  void goTo(
    {
      id,
      files: [...kept, ...added],
      recipe: { ...recipe, sources: recipe.sources.with(at, change(recipe.sources[at])) },
    },
    afterChange,
  );
}

export function changeView(change: Partial<ViewSpec> | ((view: ViewSpec) => Partial<ViewSpec>)): void {
  void changeRecipe((recipe) => ({
    ...recipe,
    view: { ...recipe.view, ...(typeof change === "function" ? change(recipe.view) : change) },
  }));
}

export function changeStyle(change: Partial<Style>): void {
  void changeRecipe((recipe) => ({ ...recipe, style: { ...recipe.style, ...change } }));
}

export const changeSource = (
  at: number,
  change: (source: Source) => Source,
  options?: { adapts: boolean },
): Promise<boolean> =>
  changeRecipe((recipe) => {
    const sources = recipe.sources.with(at, change(recipe.sources[at]));
    // A filter goes with the step that made its column.
    const { summary } = useStore.getState().engine!;
    const columns = sources.flatMap(({ steps }, source) => [
      ...summary.sources[source].headers,
      ...steps.map(({ as }) => as),
    ]);
    return {
      ...recipe,
      sources,
      view: { ...recipe.view, only: recipe.view.only.filter(({ column }) => columns.includes(column)) },
    };
  }, options);

export function undo(): void {
  const previous = useStore.getState().past.at(-1);
  if (previous)
    void goTo(previous, ({ past, future, doc }) => ({ past: past.slice(0, -1), future: [doc!, ...future] }));
}

export function redo(): void {
  const next = useStore.getState().future.at(0);
  if (next) void goTo(next, ({ past, future, doc }) => ({ past: [...past, doc!], future: future.slice(1) }));
}
