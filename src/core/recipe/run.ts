import { GuessError } from "../base/errors";
import type { OnProgress } from "../base/files";
import { RECIPE_VERSION, type Recipe, type Source } from "../base/recipe";
import { resolveName } from "../base/suggest";
import { WHOLE_VIEW } from "../base/view-spec";
import { listed } from "../base/wording";
import type { Merged } from "../graph/merge/merge";
import type { Dataset } from "../query/dataset";
import type { SourceData } from "../read/source-data";
import { columnsRead, deriveTable, headersRead } from "../table/derive";
import { buildMerged, namesOf, resolveSourceNames } from "./merging";
import { proposeSources, sourceName, type Wishes } from "./propose";
import type { ReadSources } from "./read-sources";
import { parseSettings } from "./settings";

/** A recipe that has been run. */
export interface Built {
  recipe: Recipe;
  dataset: Dataset;
  data: readonly SourceData[];
  merged: Merged;
  /** For each source, what its steps and model had to say. */
  notices: string[][];
}

function settleRecipe({ drafts, data, recipe }: ReadSources, { preset, settings = {}, adapts, merge }: Wishes): Recipe {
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
  const title = listed([...new Set(drafts.map(sourceName))], { most: 2 });
  const frame = recipe ?? { version: RECIPE_VERSION, title, sources, style: { types: [] }, view: WHOLE_VIEW };
  const hasColumn = ({ column }: { column: string }) => data.some(({ headers }) => resolveName(column, headers));
  const view = adapts ? { ...frame.view, only: frame.view.only.filter(hasColumn) } : frame.view;
  const merging = {
    ...recipe?.merge,
    ...Object.fromEntries(Object.entries(merge ?? {}).filter(([, value]) => value !== undefined)),
  };
  if (kept.length > 0 && proposed.length > 0) delete merging.sources;
  const hasMerge = recipe?.merge !== undefined || Object.keys(merging).length > 0;
  return {
    ...frame,
    view,
    sources: sources.map(parsed.applyTo),
    ...(hasMerge && { merge: resolveSourceNames(merging, namesOf(sources)) }),
  };
}

/** Runs the given recipe, or proposes one and runs that. */
export async function runRecipe(read: ReadSources, wishes: Wishes, onProgress: OnProgress): Promise<Built> {
  const recipe = settleRecipe(read, wishes);
  const { data } = read;
  const notices = data.map((): string[] => []);
  const parts = [];
  let rowCount = 0;
  for (const [at, source] of recipe.sources.entries()) {
    onProgress({ stage: `Preparing ${data[at].name}` });
    await data[at].load(headersRead(source, data[at].name, data[at].headers));
    const notice = (message: string) => void notices[at].push(message);
    const table = deriveTable(data[at].table, source, notice);
    parts.push({
      name: namesOf(recipe.sources)[at],
      table,
      source: data[at],
      model: source.model,
      firstRow: rowCount,
      notice,
    });
    rowCount += table.rowCount;
  }
  onProgress({ stage: "Building the graph" });
  const merged = buildMerged(recipe.sources, parts, recipe.merge);
  const { graph } = merged;
  if (graph.sources.length === 0 && !read.recipe && !recipe.merge) {
    const columns = listed(recipe.sources[0].model.nodes.map(({ column }) => column));
    throw new GuessError(
      `${data[0].name} gives no edges: no row has values in two of ${columns}. Choose other columns.`,
    );
  }
  return { recipe, dataset: { graph, parts, rowCount }, data, merged, notices };
}
