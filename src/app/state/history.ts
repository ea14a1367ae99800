import { holdsPlaces } from "../../core/model/map";
import type { Recipe, Source, Style, ViewSpec } from "../../core/model/recipe";
import type { Selection } from "../../core/model/selection";
import { keepingSnapshots } from "../../core/model/snapshots";
import { activeFilters, fittedTo } from "../../core/model/view-spec";
import { isEqual } from "../../core/util/objects";
import { resolveName } from "../../core/util/suggest";
import { listed } from "../../core/util/wording";
import type { NamedBlob, PageRequest, Summary } from "../../worker/engine.worker";
import { changed, pictureOf, type Doc } from "./document";
import { runJob } from "./job";
import { notify, useStore, type History, type State } from "./store";
import { whenState } from "./when-state";
import { startEngine, type PageEngine } from "./workers";

const MOST_UNDOS = 200;

/** The part of a recipe that decides the graph. */
const buildOf = ({ recipe }: Doc) => [recipe.sources, recipe.merge, recipe.corrections, recipe.joinedValues];

/** What word vectors are trained on. Training is long and cannot be broken off, so it needs a worker that can be ended. */
const trainingOf = ({ recipe }: Doc) =>
  recipe.sources.flatMap(({ model: { trios }, read, steps }) =>
    trios ? [trios.text, trios.minCount, trios.background, read, steps.some(({ letters }) => letters === "ascii")] : [],
  );

/** The document and its history as they will be once the change under way is built. */
export const latest = ({ doc, past, future, pending, pendingHistory }: State) =>
  pending ? { doc: pending, ...pendingHistory! } : { doc: doc!, past, future };

const afterChange = ({ past, doc }: History & { doc?: Doc }): History => ({
  past: doc ? [...past, doc].slice(-MOST_UNDOS) : past,
  future: [],
});

const NOT_PENDING = { pending: undefined, pendingHistory: undefined };

/** Puts a newly built graph in the place of the open one. */
function swapIn(engine: PageEngine, more: Partial<State>): void {
  const before = useStore.getState().engine;
  useStore.setState({ engine, ...NOT_PENDING, ...more });
  before?.close();
}

/** Shows a document that has just been opened. Undo goes back to the one before. */
export const showOpened = (engine: PageEngine, doc: Doc, selection?: Selection) =>
  swapIn(engine, {
    doc,
    ...afterChange(useStore.getState()),
    selection,
    asked: undefined,
    isConnecting:
      engine.summary.isCloseCall || (engine.summary.isFresh && doc.recipe.sources.some(({ model }) => model.prose)),
    tab: "explore",
    shownSource: 0,
  });

/** A change to the model can take away a type or a column that the view names. */
export function fitView(view: ViewSpec, { types, sources }: Summary): ViewSpec {
  return fittedTo(view, {
    hasType: (type) => types.some(({ name }) => name === type),
    hasTypeOf: (key) => types.some(({ name }) => key.startsWith(`${name}:`)),
    hasColumn: (column) => sources.some(({ columns }) => resolveName(column, columns)),
  });
}

/** A document with what building it has settled: the sources as they were read, the view that fits, and any vectors. */
function asBuilt(doc: Doc, { summary, trained }: PageEngine): Doc {
  const { sources, snapshots, view } = summary.recipe;
  const recipe = keepingSnapshots(summary.recipe, { ...doc.recipe, sources, snapshots, view: fitView(view, summary) });
  const vectors = [...trained.filter((each) => !holdsPlaces(each)), ...doc.vectors.filter(holdsPlaces)];
  return { ...doc, ...(!isEqual(view, recipe.view) && changed(doc, { recipe })), recipe, vectors };
}

let lastBuild = 0;

type Building = Pick<PageRequest, "adapts" | "bound">;

/** Makes a document the open one, building its graph first if it needs another. Resolves to whether that succeeded. */
async function goTo(doc: Doc, history: History, building: Building = {}): Promise<boolean> {
  const { doc: open, engine: earlier, pending, job } = useStore.getState();
  const hasSameFiles = doc.files === open!.files;
  if (hasSameFiles && isEqual(buildOf(doc), buildOf(open!))) {
    if (pending) job?.cancel();
    useStore.setState({ doc, ...history, ...NOT_PENDING });
    return true;
  }
  const turn = ++lastBuild;
  useStore.setState({ pending: doc, pendingHistory: history });
  const isDone = await runJob("Building the graph", async (onProgress, signal) => {
    const engine = await startEngine(
      { recipe: doc.recipe, files: doc.files, trained: doc.vectors, bound: {}, ...building },
      onProgress,
      signal,
      hasSameFiles && isEqual(trainingOf(doc), trainingOf(open!)) ? earlier : undefined,
    );
    // Another tab may have renamed the project meanwhile.
    const now = latest(useStore.getState());
    swapIn(engine, {
      ...now,
      doc: asBuilt(now.doc, engine),
      ...(!hasSameFiles && { selection: undefined, shownSource: 0 }),
    });
  });
  if (turn === lastBuild) useStore.setState(NOT_PENDING);
  return isDone;
}

/** A worker that is between slices replies sooner than this. */
const REPLY_MS = 500;

/**
 * Stops the worker's slow work. Some cannot be broken off. Once that has been waited for as long as the graph took to
 * build, the graph is built again in a new worker, and the old one is ended.
 */
export async function stopWork(): Promise<void> {
  const old = useStore.getState().engine!;
  const replied = old.stopWork().then(
    () => true,
    () => true,
  );
  const repliesWithin = (ms: number, signal?: AbortSignal) =>
    Promise.race([
      replied,
      new Promise((resolve) => {
        setTimeout(resolve, ms);
        signal?.addEventListener("abort", resolve);
      }).then(() => false),
    ]);
  // A change that is being built is not given up for this.
  if ((await repliesWithin(REPLY_MS)) || useStore.getState().job) return;
  await runJob("Stopping", async (onProgress, signal) => {
    if (await repliesWithin(old.host.firstBuildMs! - REPLY_MS, signal)) return;
    const { recipe, files, vectors } = useStore.getState().doc!;
    const engine = await startEngine({ recipe, files, trained: vectors, bound: {} }, onProgress, signal);
    swapIn(engine, { doc: asBuilt(useStore.getState().doc!, engine) });
  });
}

/** Resolves once no change is being built. */
export const allBuilt = () => whenState(useStore, ({ pending }) => !pending);

/** A filter cannot outlast the type or the column that it names, but it does not go in silence. */
function tellOfLostFilters(before: Recipe, after: Recipe): void {
  const [had, has] = [before, after].map(({ view }) => activeFilters(view).map(({ label }) => `“${label}”`));
  if (has.length >= had.length || isEqual(before.sources, after.sources)) return;
  const lost = had.filter((label) => !has.includes(label));
  notify(`This change took off the ${lost.length > 1 ? "filters" : "filter"} ${listed(lost)}. Undo takes it back.`);
}

/** A notice that offers Undo stops being true with the next step, forward or back. */
function dropUndoNotice(): void {
  if (useStore.getState().notice?.includes("Undo ")) useStore.setState({ notice: undefined });
}

interface Changing extends Building {
  /** It is undone together with the change before it. */
  continues?: boolean;
}

/** Makes one change that can be undone. Resolves to whether it succeeded. */
export async function changeDoc(
  change: (doc: Doc) => Partial<Doc>,
  { continues, ...building }: Changing = {},
): Promise<boolean> {
  const before = latest(useStore.getState());
  const asked = change(before.doc);
  const isSame = (name: keyof Doc) =>
    name === "files" ? asked.files === before.doc.files : isEqual(asked[name], before.doc[name]);
  if ((Object.keys(asked) as (keyof Doc)[]).every(isSame)) return true;
  if (!continues) dropUndoNotice();
  const history = continues ? { past: before.past, future: [] } : afterChange(before);
  const isDone = await goTo(changed(before.doc, asked), history, building);
  // A change that brings its own places has set the view on purpose.
  if (isDone && !("arrangement" in asked)) tellOfLostFilters(before.doc.recipe, useStore.getState().doc!.recipe);
  return isDone;
}

export const changeRecipe = (change: (recipe: Recipe) => Recipe, options?: Changing): Promise<boolean> =>
  changeDoc(({ recipe }) => ({ recipe: change(recipe) }), options);

/** Notes where a drawing has put the nodes or the camera. That belongs to the last change, and is no step to undo. */
export const amendDoc = (change: Partial<Pick<Doc, "arrangement" | "mapArrangement" | "vectors">>) =>
  useStore.setState(({ doc }) => ({ doc: { ...doc!, ...change } }));

/** Gives a project the name that it got elsewhere, which no undo here should take away. */
export function retitle(id: string, title: string): void {
  const named = (doc: Doc) => (doc.id === id ? { ...doc, recipe: { ...doc.recipe, title } } : doc);
  const allNamed = ({ past, future }: History) => ({ past: past.map(named), future: future.map(named) });
  useStore.setState(({ doc, pending, pendingHistory, ...history }) => ({
    doc: named(doc!),
    ...allNamed(history),
    pending: pending && named(pending),
    pendingHistory: pendingHistory && allNamed(pendingHistory),
  }));
}

/** Some files, with these in the place of any of the same name. */
export const withFiles = (files: readonly NamedBlob[], added: readonly NamedBlob[]): NamedBlob[] => [
  ...files.filter(({ name }) => !added.some((file) => file.name === name)),
  ...added,
];

/** Brings more files into the document, such as background texts, and tells a source about them. */
export const attachFiles = (added: NamedBlob[], at: number, change: (source: Source) => Source) =>
  void changeDoc(({ files, recipe }) => ({
    files: withFiles(files, added),
    recipe: { ...recipe, sources: recipe.sources.with(at, change(recipe.sources[at])) },
  }));

export function changeView(change: Partial<ViewSpec> | ((view: ViewSpec) => Partial<ViewSpec>)): void {
  void changeRecipe((recipe) => ({
    ...recipe,
    view: { ...recipe.view, ...(typeof change === "function" ? change(recipe.view) : change) },
  }));
}

export function changeStyle(change: Partial<Style>): void {
  const ended = "colourBy" in change && { beforeCompare: undefined };
  void changeRecipe((recipe) => ({ ...recipe, style: { ...recipe.style, ...ended, ...change } }));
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
      view: fittedTo(recipe.view, { hasColumn: (column) => columns.includes(column) }),
    };
  }, options);

/** Undoing a colour or a name leaves the camera where it is. */
function seenFrom(here: Doc, doc: Doc): Doc {
  if (isEqual(here.recipe, doc.recipe)) return doc;
  const { arrangement, mapArrangement } = doc;
  const isSamePicture = here.arrangement && isEqual(pictureOf(here), pictureOf(doc));
  const isSameMap = here.mapArrangement?.fingerprint === mapArrangement?.fingerprint;
  return {
    ...doc,
    ...(arrangement && isSamePicture && { arrangement: { ...arrangement, camera: here.arrangement!.camera } }),
    ...(mapArrangement && isSameMap && { mapArrangement: { ...mapArrangement, camera: here.mapArrangement!.camera } }),
  };
}

export function undo(): void {
  dropUndoNotice();
  const { doc, past, future } = latest(useStore.getState());
  if (past.length > 0) void goTo(seenFrom(doc, past.at(-1)!), { past: past.slice(0, -1), future: [doc, ...future] });
}

export function redo(): void {
  const { doc, past, future } = latest(useStore.getState());
  if (future.length > 0) void goTo(seenFrom(doc, future[0]), { past: [...past, doc], future: future.slice(1) });
}
