import { unique } from "../util/arrays";
import { GuessError, WaitingError } from "../util/errors";
import type { OnProgress } from "../util/files";
import type { Graph } from "../model/graph";
import type { Cache } from "../util/cache";
import { givenOf } from "../util/objects";
import { handRows, isByHand, withHandSource } from "../model/by-hand";
import { RECIPE_VERSION, type Recipe, type Source } from "../model/recipe";
import { namesOf } from "../model/source-groups";
import { sourceName, type Draft } from "../model/source-name";
import { resolveName } from "../util/suggest";
import { DEFAULT_MAX_NODES, WHOLE_VIEW } from "../model/view-spec";
import { listed, withoutExtensions } from "../util/wording";
import { isVectorFile } from "../read/vector-file";
import { buildSources } from "./build-sources";
import { BUILDERS } from "./builders";
import { goesByPreset } from "../propose/choose-proposal";
import { ownLooks } from "../propose/own-looks";
import { CLOSE_CALL } from "../propose/propose";
import { isKeywordList, withCompanions } from "../propose/sources/companions";
import { handData, inUsersWords } from "./hand-data";
import { resolveSourceNames } from "./merging";
import type { ReadSources } from "./read-sources";

import { parseSettings } from "../propose/settings";
import { settleSources } from "./settle-sources";
import type { ProposalOptions } from "../propose/options";

/** A graph with fewer edges per node than this is sparse. */
const THIN_EDGES = 1.5;
const MOST_DRAWN_WHOLE = 500;
/** More nodes can be drawn when the file gives their positions, since they need no layout. */
const MOST_DRAWN_IN_PLACE = 2000;

/** A recipe that has been run. */
export interface Built extends Awaited<ReturnType<typeof buildSources>> {
  recipe: Recipe;
  /** All the given files, with archives unpacked. */
  files: ReadSources["files"];
  outcomes: ReadSources["outcomes"];
  /** No recipe was given. */
  isFresh: boolean;
  /** The recipe is a guess, and other columns were nearly as likely. */
  isCloseCall: boolean;
}

/** Tables from one folder or archive take its name as their title. */
function titleOf(drafts: readonly Draft[], sources: readonly Source[]): string {
  const { files, model } = sources[0];
  if (sources.length === 1 && files.length > 1 && model.prose?.for === "documents") {
    const [folder, other] = unique(files.map((file) => file.split("/")[0]));
    return other === undefined ? withoutExtensions(folder) : `${sourceName(drafts[0])} and others`;
  }
  const [root, other] = unique(drafts.map(({ files }) => files[0].split("/")[0]));
  return drafts.length > 1 && other === undefined
    ? withoutExtensions(root)
    : listed(unique(drafts.map(sourceName)), { most: 2 });
}

async function settleRecipe(read: ReadSources, options: ProposalOptions): Promise<Recipe> {
  const { drafts, data, recipe, companions } = read;
  const { settings = {}, adapts, merge } = options;
  const parsed = parseSettings(settings);
  const sources = await settleSources(read, options);
  const frame = recipe ?? {
    version: RECIPE_VERSION,
    title: titleOf(drafts, sources),
    sources,
    style: { types: [] },
    view: WHOLE_VIEW,
  };
  const hasColumn = ({ column }: { column: string }) => data.some(({ headers }) => resolveName(column, headers));
  const view = adapts ? { ...frame.view, only: frame.view.only.filter(hasColumn) } : frame.view;
  const merging = {
    ...recipe?.merge,
    ...givenOf(merge ?? {}),
  };
  if (recipe && sources.length > recipe.sources.length) delete merging.sources;
  const hasMerge = recipe?.merge !== undefined || Object.keys(merging).length > 0;
  const served = withHandSource(
    sources.map((source) => parsed.applyTo({ ...source, model: withCompanions(source.model, companions) })),
    handRows(read.written),
  );
  return {
    ...frame,
    view: parsed.applyToView(view),
    sources: served,
    ...(hasMerge && { merge: resolveSourceNames(merging, namesOf(served)) }),
  };
}

/**
 * A sparse network, such as a railway, is drawn whole: it stays legible, and would fall apart without its small nodes.
 */
function drawnWhole(recipe: Recipe, { labels, sources, types }: Graph): Recipe {
  const isThin = types.length === 1 && sources.length < THIN_EDGES * labels.length;
  const maxNodes = recipe.style.placeBy ? MOST_DRAWN_IN_PLACE : isThin ? MOST_DRAWN_WHOLE : 0;
  const fits = labels.length > DEFAULT_MAX_NODES && labels.length <= maxNodes;
  return fits ? { ...recipe, view: { ...recipe.view, maxNodes } } : recipe;
}

/** Runs the given recipe, or proposes one and runs that. */
export async function runRecipe(
  read: ReadSources,
  options: ProposalOptions,
  onProgress: OnProgress,
  cache: Cache,
): Promise<Built> {
  const { data, files } = read;
  const isAlone = files.length === 1 && !read.recipe && read.preset === undefined;
  if (isAlone && (isKeywordList(data[0].sample, false) || (await isVectorFile(files[0]))))
    throw new WaitingError(files[0].name);
  let isCloseCall = false;
  let recipe = await settleRecipe(read, { ...options, onGuess: (score) => (isCloseCall = score < CLOSE_CALL) });
  const build = async ({ sources, merge, corrections, joinedValues, view }: Recipe) => {
    const all = sources.some(isByHand) ? [...data, handData(sources)] : data;
    const inputs = {
      ...read,
      data: all,
      sources,
      merge,
      corrections,
      joinedValues,
      pairs: view.pairs,
      trained: options.trained,
    };
    const isFresh = !read.recipe;
    return { ...(await buildSources(inputs, onProgress, cache)), files, outcomes: read.outcomes, isFresh, isCloseCall };
  };
  let built = await build(recipe);
  const firstNew = read.recipe?.sources.length ?? 0;
  if (recipe.sources.some(isByHand) && data.length > firstNew) {
    const worded = inUsersWords(recipe, firstNew, built.merged);
    // New renames come first in the list, so each outcome moves with its correction.
    const moved = (worded.corrections?.length ?? 0) - (recipe.corrections?.length ?? 0);
    const outcomes = new Map(Array.from(read.outcomes, ([at, outcome]) => [at + moved, outcome]));
    if (worded !== recipe) [recipe, built] = [worded, { ...(await build(worded)), outcomes }];
  }
  const { sources, merge } = recipe;
  const builder = BUILDERS.findLast((each) => each.serves(sources[0].model))!;
  if (built.dataset.graph.sources.length === 0 && !read.recipe && !merge && builder.whyNoEdges)
    throw new GuessError(builder.whyNoEdges(sources[0], data[0]));
  const isProposed = !read.recipe && !goesByPreset({ ...options, preset: read.preset });
  if (!isProposed) return { ...built, recipe };
  const tables = data.map((own) => ({ sample: own.sample, format: own.scans[0].options.format }));
  const style = { ...recipe.style, ...ownLooks(sources, tables) };
  return { ...built, recipe: drawnWhole({ ...recipe, style }, built.dataset.graph) };
}
