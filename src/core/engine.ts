// The one door to the core. The page's workers and the command line both come through here.
import { Context, type Focus } from "./answer/context";
import { figureOf, writerOf, type ExportRequest } from "./answer/exports";
import { LISTS } from "./answer/lists";
import { MERGING } from "./answer/merging";
import { PANELS } from "./answer/panels";
import { PATTERNS } from "./answer/patterns";
import { PROPOSALS } from "./answer/proposals";
import type { Report } from "./answer/report";
import { REPORTS, rowsReport } from "./answer/reports";
import { SELECTION } from "./answer/selection";
import { SHAPING } from "./answer/shaping";
import { noticesOf, readingNotices, summarise } from "./answer/summary";
import { resolveView, type ViewOptions } from "./answer/view-options";
import { WORDS } from "./answer/words";
import type { OnProgress } from "./base/files";
import { readSources, type ReadRequest } from "./recipe/read-sources";
import { runRecipe } from "./recipe/run";
import type { Output } from "./write/output";

export { writerOf } from "./answer/exports";
export { previewStep } from "./answer/preview";
export type { ReportRow } from "./answer/report";
export { parseQuestion } from "./query/pattern/find";
export { PatternError } from "./query/pattern/scanner";
export { rawCsvLine, writeCsv } from "./write/csv";
export type { Summary } from "./answer/summary";
export { isProjectFile, readProject, writeProject, type Project } from "./recipe/project-file";
export { fontFaces, isInBundledFont } from "./write/fonts";
export { Folder, type Output, type Pieces } from "./write/output";
export { writeZip } from "./write/zip";
export { companionsOf } from "./base/project";
export { isRecipeFile, parseRecipe, readRecipe } from "./recipe/recipe-file";
export { SETTING_NAMES } from "./recipe/settings";
export type { ExportRequest, Focus, Report, ViewOptions };

export interface OpenRequest extends ReadRequest {
  view?: ViewOptions;
}

const QUESTIONS = {
  ...PANELS,
  ...SELECTION,
  ...SHAPING,
  ...PROPOSALS,
  ...PATTERNS,
  ...MERGING,
  ...WORDS,
  figure: figureOf,
};

type Questions = typeof QUESTIONS;
export type Question = keyof Questions;
export type Asking<Q extends Question> = Parameters<Questions[Q]>[2];
export type Answer<Q extends Question> = Awaited<ReturnType<Questions[Q]>>;

const ALL_REPORTS = { ...REPORTS, ...LISTS };

type Reports = typeof ALL_REPORTS;
export type ReportName = keyof Reports;
export type Reporting<R extends ReportName> = Parameters<Reports[R]>[2];
type Handler = (context: Context, focus: Focus, options: unknown) => unknown;

const quietly: OnProgress = () => {};

/** Reads the files, runs their recipe or proposes one, and returns the means to ask about the graph. */
export async function openEngine(request: OpenRequest, onProgress = quietly) {
  const built = await runRecipe(await readSources(request, onProgress), request, onProgress);
  const context = new Context(built);
  built.recipe = { ...built.recipe, view: await resolveView(context, request.view ?? {}) };
  const summary = summarise(built);

  const run = async (handler: unknown, focus: Focus, options: unknown) => {
    await context.loadColumns(focus.view.only.map(({ column }) => column));
    return (handler as Handler)(context, focus, options);
  };
  return {
    summary,
    /** To hand to a later run, which then need not train. */
    trained: built.vectors.filter(({ fingerprint }) => fingerprint),
    notices: noticesOf(built, summary),
    ask: <Q extends Question>(question: Q, focus: Focus, options?: Asking<Q>) =>
      run(QUESTIONS[question], focus, options) as Promise<Answer<Q>>,
    report: <R extends ReportName>(name: R, focus: Focus, options?: Reporting<R>) =>
      run(ALL_REPORTS[name], focus, options ?? {}) as Promise<Report>,
    sparkJob: async (focus: Focus) => (await import("./spark/job")).sparkJob(built, focus),
    write: (focus: Focus, options: ExportRequest) => run(writerOf(options.format), focus, options) as Promise<Output>,
  };
}

export type Engine = Awaited<ReturnType<typeof openEngine>>;

/** The rows as read, before any step. It needs no graph, so it works on files of which none can be made. */
export async function readTables(
  request: ReadRequest,
  onProgress = quietly,
): Promise<{ report: Report; notices: string[] }> {
  const { data } = await readSources(request, onProgress);
  // A graph file's table is its edges.
  const tables = data.filter(
    ({ scans: [{ file }] }, at) => !data.slice(0, at).some((other) => other.scans[0].file.name === file.name),
  );
  return { report: rowsReport(tables), notices: tables.flatMap((table) => readingNotices(table)) };
}
