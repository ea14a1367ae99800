// The one door to the core. The page's workers, the command line and the library all come through here.
import type { OnProgress } from "./util/files";
import { Cache } from "./util/cache";
import { recentValues } from "./util/memo";
import { LISTS, PANELS } from "./questions";
import { figureFor } from "./export/figures";
import type { ExportRequest } from "./export/request";
import { writerOf } from "./questions/export";
import { Context, type FocusSpec } from "./context/context";
import { checkStyle, type ExportOptions } from "./questions/export-options";
import type { AnyList, Question as Declared } from "./questions/define";
import type { Report } from "./model/report";
import { rowsReport } from "./context/row-reports";
import { noticesOf, readingNotices, summarise } from "./context/summary";
import { focusOf, type ViewOptions } from "./questions/view-options";
import { Measurer, type OnMeasuring } from "./query/measures/measurer";
import { lapseNotice } from "./model/corrections";
import { holdsPlaces } from "./model/map";
import { withImageArchives } from "./model/project";
import { withModel, type SnapshotModel } from "./model/snapshots";
import { wholeOf } from "./model/view-spec";
import { readSources, type ReadRequest } from "./build/read-sources";
import { handData } from "./build/hand-data";
import { runRecipe } from "./build/run";
import type { SourceData } from "./read/source-data";

export { companionsOf } from "./model/project";
export { recipeSchema } from "./model/recipe";
export { PatternError } from "./query/pattern/scanner";
export { PUBLIC_LISTS } from "./questions";
export { writerOf } from "./questions/export";
export {
  checkExportOptions,
  EXPORT_OPTIONS,
  recipeToExport,
  sheetOptions,
  type ExportOptions,
} from "./questions/export-options";
export { limit as LIMIT_OPTION } from "./questions/support/options";
export { previewStep } from "./table/preview";
export { descriptionOf, publicOptions, type Columns, type Given, type Options } from "./questions/define";
export type { ReportRow } from "./model/report";
export type { Summary } from "./context/summary";
export { vagueNotices } from "./context/vague-rows";
export { checkAround, snapshotNamed, VIEW_OPTIONS } from "./questions/view-options";
export { isProjectFile, readProject, writeProject, type Project } from "./saved/project-file";
export { isRecipeFile, parseRecipe, readRecipe } from "./saved/recipe-file";
export { SETTING_NAMES } from "./propose/settings";
export { rawCsvLine, writeCsv } from "./write/csv";
export { fontFaces, lackingIn, runsOf } from "./write/fonts";
export { Folder, type Output, type Pieces } from "./write/output";
export { writeEmbed, type Embed } from "./write/embed";
export { writeZip } from "./write/zip";
export type { AnyList as PublicList, ExportRequest, FocusSpec as Focus, Report, ViewOptions };

export interface OpenRequest extends ReadRequest {
  view?: ViewOptions;
  /** An earlier engine's `kept`, if the files are the very same. What it read and derived is used again where it can be. */
  earlier?: Cache;
  /** Hears how slow answers are getting on. */
  onMeasuring?: OnMeasuring;
}

export type Question = keyof typeof PANELS;
export type Asking<Q extends Question> = Parameters<(typeof PANELS)[Q]["answer"]>[2];
export type Answer<Q extends Question> = Awaited<ReturnType<(typeof PANELS)[Q]["answer"]>>;

export type ReportName = keyof typeof LISTS;
export type Reporting<R extends ReportName> = Parameters<(typeof LISTS)[R]["answer"]>[2];

// Typed so, each name is known to go with its own options and answer.
const panels: { [Q in Question]: Declared<Q, Asking<Q>, Answer<Q>> } = PANELS;
const lists: { [R in ReportName]: Declared<R, Reporting<R>, Report> } = LISTS;

export const writeWorkbook = async ({ columns, batches }: Report): Promise<Blob> =>
  (await import("./write/xlsx")).writeXlsx(columns, batches);

const quietly: OnProgress = () => {};

/** A graph file's table is its edges, and a workbook's its first sheet in use. */
const shownTables = (data: readonly SourceData[]) =>
  data.filter(
    ({ scans: [{ file }] }, at) => !data.slice(0, at).some((other) => other.scans[0].file.name === file.name),
  );

async function build(request: OpenRequest, kept: Cache, onProgress: OnProgress): Promise<Context> {
  const built = await runRecipe(await readSources(request, onProgress, kept), request, onProgress, kept);
  kept.forgetEarlier();
  const { onMeasuring = quietly, trained = [], workers } = request;
  const recentModels = recentValues<Promise<Context>>(2);
  const ofModel = (model: SnapshotModel) =>
    recentModels(model, () => {
      const recipe = withModel({ ...built.recipe, view: wholeOf(built.recipe.view), snapshots: undefined }, model);
      const own = { files: built.files, recipe, bound: {}, earlier: kept, onMeasuring, workers };
      return build({ ...own, trained: [...trained, ...built.vectors] }, new Cache(kept), quietly);
    });
  return new Context(built, new Measurer(onMeasuring, workers), trained, ofModel);
}

/** Reads the files, runs their recipe or proposes one, and returns the means to ask about the graph. */
export async function openEngine(request: OpenRequest, onProgress = quietly) {
  const kept = new Cache(request.earlier);
  const context = await build(request, kept, onProgress);
  const { built } = context;
  built.recipe = { ...built.recipe, ...(await focusOf(context, request.view ?? {})) };
  built.recipe = withImageArchives(built.recipe, request.files, built.files);
  const summary = summarise(built);
  for (const { rereading } of built.data) rereading.onProgress = request.onMeasuring;

  return {
    summary,
    built,
    kept,
    /** To hand to a later run, which then need not train, or lay out its map. */
    trained: [...built.vectors.filter(({ fingerprint }) => fingerprint), ...context.saved.filter(holdsPlaces)],
    notices: noticesOf(built, summary),
    focus: (options: ViewOptions) => focusOf(context, options),
    async ask<Q extends Question>(this: void, name: Q, spec: FocusSpec, options: Asking<Q>): Promise<Answer<Q>> {
      const [own, focus] = await context.focused(spec, panels[name].isOfMembers);
      await own.preparePairs(focus);
      return panels[name].answer(own, focus, options);
    },
    report: async <R extends ReportName>(name: R, focus: FocusSpec, options: Reporting<R>): Promise<Report> =>
      lists[name].answer(...(await context.focused(focus)), options),
    /** For a door that has checked the options against the list's own schemas. */
    list: async (list: AnyList, focus: FocusSpec, options: object) =>
      list.answer(...(await context.focused(focus)), { ...options }),
    checkStyle: async (focus: FocusSpec, options: ExportOptions) =>
      checkStyle(...(await context.focused(focus)), options),
    stopMeasuring: () => context.measurer.stop(),
    stopReading: () => built.data.forEach(({ rereading }) => rereading.stop()),
    table: () => rowsReport(shownTables(built.data)),
    figure: async (focus: FocusSpec, request: ExportRequest) => figureFor(...(await context.focused(focus)), request),
    write: async (focus: FocusSpec, request: ExportRequest) =>
      writerOf(request.format)(...(await context.focused(focus)), request),
  };
}

export type Engine = Awaited<ReturnType<typeof openEngine>>;

/** The rows as read and corrected, before any step. It needs no graph, so it works on files of which none can be made. */
export async function readTables(
  request: ReadRequest,
  onProgress = quietly,
): Promise<{ report: Report; notices: string[] }> {
  const { data, recipe, written, outcomes } = await readSources(
    { ...request, asItStands: true },
    onProgress,
    new Cache(),
  );
  const tables = [...shownTables(data), ...(written.length > 0 ? [handData([...recipe!.sources, ...written])] : [])];
  const told = [...outcomes].flatMap(([at, { lapse, notice = [] }]) =>
    lapse ? lapseNotice(recipe!.corrections![at], [lapse]) : notice,
  );
  return { report: rowsReport(tables), notices: [...tables.flatMap((table) => readingNotices(table)), ...told] };
}
