import { unique } from "../base/arrays";
import { GuessError, InputError, WaitingError } from "../base/errors";
import type { OnProgress } from "../base/files";
import { RECIPE_VERSION, type Recipe, type Source } from "../base/recipe";
import { resolveName } from "../base/suggest";
import { WHOLE_VIEW } from "../base/view-spec";
import { listed, withoutExtensions } from "../base/wording";
import type { Merged } from "../graph/merge/merge";
import type { Dataset } from "../query/dataset";
import type { SourceData } from "../read/source-data";
import { isVectorFile } from "../read/vector-file";
import type { Vectors } from "../text/vectors/vectors";
import { columnsRead, deriveTable, headersRead } from "../table/derive";
import { isKeywordList, withCompanions } from "./companions";
import { alone, buildMerged, namesOf, resolveSourceNames } from "./merging";
import { proposeSources, sourceName, type Draft, type Wishes } from "./propose";
import type { ReadSources } from "./read-sources";
import { buildKeywords } from "./run-keywords";
import { vectorsFor } from "./run-trios";
import { parseSettings } from "./settings";

/** A recipe that has been run. */
export interface Built {
  recipe: Recipe;
  dataset: Dataset;
  data: readonly SourceData[];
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

function settleRecipe(
  { drafts, data, recipe, companions, preset }: ReadSources,
  { settings = {}, adapts, merge }: Wishes,
): Recipe {
  const parsed = parseSettings(settings);
  const isKept = recipe && preset === undefined && !parsed.reshape;
  const wished = preset ?? (settings.columns === undefined ? recipe?.sources[0].preset : undefined);
  const adapted = (source: Source, at: number) =>
    adapts && !columnsRead(source).every((name) => resolveName(name, data[at].headers))
      ? proposeSources([drafts[at]], [data[at].sample], {})[0]
      : source;
  const kept = isKept ? recipe.sources.map(adapted) : [];
  const proposed =
    kept.length < drafts.length
      ? proposeSources(
          drafts,
          data.map(({ sample }) => sample),
          isKept ? {} : { preset: wished, settings },
        )
      : [];
  const sources = [...kept, ...proposed.slice(kept.length)];
  const title = titleOf(drafts);
  const frame = recipe ?? { version: RECIPE_VERSION, title, sources, style: { types: [] }, view: WHOLE_VIEW };
  const hasColumn = ({ column }: { column: string }) => data.some(({ headers }) => resolveName(column, headers));
  const view = adapts ? { ...frame.view, only: frame.view.only.filter(hasColumn) } : frame.view;
  const merging = {
    ...recipe?.merge,
    ...Object.fromEntries(Object.entries(merge ?? {}).filter(([, value]) => value !== undefined)),
  };
  if (kept.length > 0 && proposed.length > 0) delete merging.sources;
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

/** Runs the given recipe, or proposes one and runs that. */
export async function runRecipe(read: ReadSources, wishes: Wishes, onProgress: OnProgress): Promise<Built> {
  const { data, files, heard } = read;
  if (
    files.length === 1 &&
    !read.recipe &&
    read.preset === undefined &&
    (isKeywordList(data[0].sample, false) || (await isVectorFile(files[0])))
  )
    throw new WaitingError(files[0].name);
  const recipe = settleRecipe(read, wishes);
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
  const parts = [];
  let rowCount = 0;
  for (const [at, source] of recipe.sources.entries()) {
    onProgress({ stage: `Preparing ${data[at].name}` });
    await data[at].load(headersRead(source, data[at].name, data[at].headers));
    const notice = (message: string) => void notices[at].push(message);
    const table = deriveTable(data[at].table, source, notice);
    const vectors =
      source.model.trios && (await vectorsFor(source, table, { files, trained: wishes.trained, notice, onProgress }));
    parts.push({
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
  onProgress({ stage: "Building the graph" });
  const found =
    keywords && (await buildKeywords(keywords, data[0], { files, heard, notice: parts[0].notice, onProgress }));
  const merged = found ? alone(found.graph, parts[0].name) : buildMerged(recipe.sources, parts, recipe.merge);
  const { graph } = merged;
  if (graph.sources.length === 0 && !read.recipe && !recipe.merge && !keywords)
    throw new GuessError(whyNoEdges(recipe.sources[0], data[0]));
  return {
    recipe,
    dataset: { graph, parts, rowCount },
    data,
    merged,
    vectors: parts.flatMap(({ vectors }) => vectors ?? []),
    keywordList: found?.list,
    notices,
  };
}
