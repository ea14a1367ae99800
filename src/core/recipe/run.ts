import { unique } from "../base/arrays";
import { GuessError, InputError, WaitingError } from "../base/errors";
import type { ByteSource, OnProgress } from "../base/files";
import type { Graph } from "../base/graph";
import { RECIPE_VERSION, type Recipe, type Source } from "../base/recipe";
import { sourceName, type Draft } from "../base/source-name";
import { resolveName } from "../base/suggest";
import { DEFAULT_MAX_NODES, WHOLE_VIEW } from "../base/view-spec";
import { listed, withoutExtensions } from "../base/wording";
import { withIdsApart } from "../graph/id-spaces";
import type { Merged } from "../graph/merge/merge";
import type { Dataset } from "../query/dataset";
import type { SourceData } from "../read/source-data";
import { isVectorFile } from "../read/vector-file";
import type { Vectors } from "../text/vectors/vectors";
import { deriveTable, headersRead } from "../table/derive";
import { sideBySide } from "../table/side-by-side";
import { goesByPreset } from "./choose-proposal";
import { isKeywordList, withCompanions } from "./companions";
import { alone, buildMerged, groupsOf, namesOf, resolveSourceNames } from "./merging";
import type { ReadSources } from "./read-sources";
import { buildKeywords, type KeywordListener } from "./run-keywords";
import { vectorsFor } from "./run-trios";
import { parseSettings } from "./settings";
import { settleSources } from "./settle-sources";
import type { Wishes } from "./wishes";

/** Edges for each node. */
const THIN_EDGES = 1.5;
const MOST_DRAWN_WHOLE = 500;

/** A recipe that has been run. */
export interface Built {
  recipe: Recipe;
  dataset: Dataset;
  data: readonly SourceData[];
  files: readonly ByteSource[];
  merged: Merged;
  /** Those of the sources of word trios. */
  vectors: Vectors[];
  /** For a graph of keywords, all that were sought. */
  keywordList?: readonly string[];
  /** For each source, what its steps and model had to say. */
  notices: string[][];
}

/** Several tables from one folder or archive go by its name. */
function titleOf(drafts: readonly Draft[]): string {
  const [root, other] = unique(drafts.map(({ files }) => files[0].split("/")[0]));
  return drafts.length > 1 && other === undefined
    ? withoutExtensions(root)
    : listed(unique(drafts.map(sourceName)), { most: 2 });
}

async function settleRecipe(read: ReadSources, wishes: Wishes): Promise<Recipe> {
  const { drafts, data, recipe, companions } = read;
  const { settings = {}, adapts, merge } = wishes;
  const parsed = parseSettings(settings);
  const sources = await settleSources(read, wishes);
  const title = titleOf(drafts);
  const frame = recipe ?? { version: RECIPE_VERSION, title, sources, style: { types: [] }, view: WHOLE_VIEW };
  const hasColumn = ({ column }: { column: string }) => data.some(({ headers }) => resolveName(column, headers));
  const view = adapts ? { ...frame.view, only: frame.view.only.filter(hasColumn) } : frame.view;
  const merging = {
    ...recipe?.merge,
    ...Object.fromEntries(Object.entries(merge ?? {}).filter(([, value]) => value !== undefined)),
  };
  if (recipe && sources.length > recipe.sources.length) delete merging.sources;
  const hasMerge = recipe?.merge !== undefined || Object.keys(merging).length > 0;
  const served = sources.map((source) =>
    parsed.applyTo({ ...source, model: withCompanions(source.model, companions) }),
  );
  return {
    ...frame,
    view: parsed.applyToView(view),
    sources: served,
    ...(hasMerge && { merge: resolveSourceNames(merging, namesOf(sources)) }),
  };
}

function whyNoEdges({ model }: Source, { name, scans }: SourceData): string {
  if (!model.trios)
    return `${name} gives no edges: no row has values in two of ${listed(model.nodes.map(({ column }) => column))}. Choose other columns.`;
  if (model.trios.vectors !== undefined)
    return `${name} has no three long words in a row whose first and last are in ${model.trios.vectors}. Vectors serve only the word trios of running text.`;
  if (scans[0].options.format !== "text")
    return `${name} has no three long words in a row in its column ${model.trios.text}. Choose another column or preset.`;
  return `${name} reads as running text, but has no three long words in a row. If it is a table or records, set its separator or recordLines.`;
}

interface Makings {
  data: readonly SourceData[];
  files: readonly ByteSource[];
  heard?: KeywordListener;
  trained?: readonly Vectors[];
}

/** The graph of some sources, with the tables and vectors that it was made of. */
export async function buildSources(
  recipe: Pick<Recipe, "sources" | "merge">,
  { data, files, heard, trained }: Makings,
  onProgress: OnProgress,
): Promise<Omit<Built, "recipe">> {
  const keywords = recipe.sources.find(({ model }) => model.keywords)?.model.keywords;
  if (keywords && data.length > 1)
    throw new InputError(
      `Keywords are found in one table of documents, but ${listed(
        data.map(({ name }) => name),
        { most: 3 },
      )} have different columns. Open them apart.`,
    );
  const notices = data.map((): string[] => []);
  const names = namesOf(recipe.sources);
  const derived = [];
  let rowCount = 0;
  for (const [at, source] of recipe.sources.entries()) {
    onProgress({ stage: `Preparing ${data[at].name}` });
    await data[at].load(headersRead(source, recipe.sources, data[at].name, data[at].headers));
  }
  const tables = sideBySide(
    recipe.sources,
    data.map(({ table }) => table),
  );
  for (const [at, source] of recipe.sources.entries()) {
    const notice = (message: string) => void notices[at].push(message);
    const table = deriveTable(tables[at], source, notice);
    const vectors = source.model.trios && (await vectorsFor(source, table, { files, trained, notice, onProgress }));
    derived.push({
      vectors,
      name: names[at],
      table,
      source: data[at],
      model: source.model,
      firstRow: rowCount,
      notice,
    });
    rowCount += table.rowCount;
  }
  const parts = withIdsApart(derived, groupsOf(recipe.sources));
  onProgress({ stage: "Building the graph" });
  const found =
    keywords && (await buildKeywords(keywords, data[0], { files, heard, notice: parts[0].notice, onProgress }));
  const merged = found ? alone(found.graph, parts[0].name) : buildMerged(recipe.sources, parts, recipe.merge);
  return {
    dataset: { graph: merged.graph, parts, rowCount },
    data,
    files,
    merged,
    vectors: parts.flatMap(({ vectors }) => vectors ?? []),
    keywordList: found?.list,
    notices,
  };
}

/** A network of lines, such as a railway's, falls to pieces without its lesser nodes, and is legible with them. */
function drawnWhole(recipe: Recipe, { labels, sources, types }: Graph): Recipe {
  const isThin = types.length === 1 && sources.length < THIN_EDGES * labels.length;
  const fits = labels.length > DEFAULT_MAX_NODES && labels.length <= MOST_DRAWN_WHOLE;
  return isThin && fits ? { ...recipe, view: { ...recipe.view, maxNodes: MOST_DRAWN_WHOLE } } : recipe;
}

/** Runs the given recipe, or proposes one and runs that. */
export async function runRecipe(read: ReadSources, wishes: Wishes, onProgress: OnProgress): Promise<Built> {
  const { data, files } = read;
  const isAlone = files.length === 1 && !read.recipe && read.preset === undefined;
  if (isAlone && (isKeywordList(data[0].sample, false) || (await isVectorFile(files[0]))))
    throw new WaitingError(files[0].name);
  const recipe = await settleRecipe(read, wishes);
  const built = await buildSources(recipe, { ...read, trained: wishes.trained }, onProgress);
  if (built.dataset.graph.sources.length === 0 && !read.recipe && !recipe.merge && !built.keywordList)
    throw new GuessError(whyNoEdges(recipe.sources[0], data[0]));
  const isProposed = !read.recipe && !goesByPreset({ ...wishes, preset: read.preset });
  return { ...built, recipe: isProposed ? drawnWhole(recipe, built.dataset.graph) : recipe };
}
