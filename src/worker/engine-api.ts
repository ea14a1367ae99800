import { blobSource, type Progress } from "../core/util/files";
import { pause } from "../core/util/steps";
import type { AbsentFile } from "../core/model/project";
import {
  Folder,
  openEngine,
  parseRecipe,
  previewStep,
  readProject,
  writeCsv,
  writeProject,
  writeWorkbook,
  writeZip,
  type Asking,
  type Engine,
  type ExportRequest,
  type Focus,
  type OpenRequest,
  type Pieces,
  type Project,
  type Question,
  type Reporting,
  type ReportName,
} from "../core/engine";
import { QuestionQueue, type Ticket } from "./question-queue";

export type { Ticket, Urgency } from "./question-queue";
export type { Answer, Asking, ExportRequest, Focus, Question, Reporting, ReportName, Summary } from "../core/engine";

export type Vectors = Project["trained"][number];

export interface NamedBlob {
  name: string;
  blob: Blob;
}

export interface PageRequest extends Omit<OpenRequest, "files" | "findFiles" | "earlier" | "onMeasuring" | "workers"> {
  files: readonly NamedBlob[];
  /** The files that are already open, for a recipe that is dropped without data. */
  openFiles?: readonly NamedBlob[];
}

export interface PageProject extends Omit<Project, "files"> {
  files: readonly NamedBlob[];
  absent: readonly AbsentFile[];
}

const PROGRESS_MS = 80;
const SLICE_MS = 60;
const PIECES_AT_ONCE = 4096;

const sourcesOf = (files: readonly NamedBlob[]) => files.map(({ name, blob }) => blobSource(name, blob));

/** Pieces go into blobs as they come, which the browser can move out of memory. Questions are answered in between. */
async function blobOf(pieces: Pieces, signal?: AbortSignal): Promise<Blob> {
  const blobs = [];
  const loose: BlobPart[] = [];
  let pauseAt = performance.now() + SLICE_MS;
  for await (const piece of pieces) {
    if (loose.push(piece as BlobPart) === PIECES_AT_ONCE) blobs.push(new Blob(loose.splice(0)));
    if (performance.now() < pauseAt) continue;
    await pause();
    signal?.throwIfAborted();
    pauseAt = performance.now() + SLICE_MS;
  }
  return new Blob([...blobs, ...loose]);
}

/**
 * What the page can ask of a worker. A worker holds the graphs of one set of files: the open one, and the next while
 * that is built. Other files get another worker, so that nothing in them can harm the open graph.
 */
export function engineApi(postMessage: (message: object) => void, workers?: OpenRequest["workers"]) {
  const engines = new Map<number, Engine>();
  const released = new Set<number>();
  const queue = new QuestionQueue((begun) => postMessage({ begun }));

  function engineOf(id: number): Engine {
    const engine = engines.get(id);
    if (!engine) throw new DOMException("The work was stopped.", "AbortError");
    return engine;
  }

  return {
    /** `after` is a graph of the same files, whose results are used again. */
    async open(id: number, { files, openFiles = [], ...request }: PageRequest, after?: number) {
      let last = { stage: "", at: 0 };
      let usesOpenFiles = false;
      const findFiles = () => {
        usesOpenFiles = true;
        return Promise.resolve(sourcesOf(openFiles));
      };
      const earlier = after === undefined ? undefined : engines.get(after)?.kept;
      const onMeasuring = (progress: Progress, task: string) => postMessage({ measuring: { ...progress, task } });
      const engine = await openEngine(
        { ...request, files: sourcesOf(files), findFiles, earlier, onMeasuring, workers },
        (progress) => {
          if (released.has(id)) throw new DOMException("The work was stopped.", "AbortError");
          if (progress.stage === last.stage && performance.now() - last.at < PROGRESS_MS) return;
          last = { stage: progress.stage, at: performance.now() };
          postMessage({ id, progress });
        },
      );
      if (!released.has(id)) engines.set(id, engine);
      return { summary: engine.summary, trained: engine.trained, usesOpenFiles };
    },

    /** Frees a graph, or cancels it at the next phase if it is still being built. */
    release(id: number) {
      released.add(id);
      engines.get(id)?.stopMeasuring();
      engines.delete(id);
    },

    previewStep,
    parseRecipe,

    ask: (id: number, question: Question, focus: Focus, options: Asking<Question>, ticket: Ticket) =>
      queue.run(ticket, (signal) => engineOf(id).ask(question, { ...focus, signal }, options)),

    writeList: (id: number, name: ReportName, focus: Focus, options: Reporting<ReportName>, ticket: Ticket) =>
      queue.run(ticket, async (signal) => {
        const { columns, batches } = await engineOf(id).report(name, { ...focus, signal }, options);
        return blobOf(writeCsv(columns, batches), signal);
      }),

    writeWorkbook: (id: number, name: ReportName, focus: Focus, options: Reporting<ReportName>, ticket: Ticket) =>
      queue.run(ticket, async (signal) =>
        writeWorkbook(await engineOf(id).report(name, { ...focus, signal }, options)),
      ),

    /** Calls off one question or export. */
    drop: (number: number) => queue.drop(number),

    /** Stops the work that questions share, too. */
    stopWork(id: number) {
      engineOf(id).stopMeasuring();
      engineOf(id).stopReading();
    },

    /** A page cannot save a folder, so it gets a zip of it. */
    write: (id: number, focus: Focus, request: ExportRequest, ticket: Ticket) =>
      queue.run(ticket, async (signal) => {
        const output = await engineOf(id).write({ ...focus, signal }, request);
        const isZipped = output instanceof Folder;
        return { blob: await blobOf(isZipped ? writeZip(output) : output, signal), isZipped };
      }),

    async writeSparkJob(id: number, focus: Focus) {
      const { folder, notices } = await (await import("../spark/job")).sparkJob(engineOf(id).built, focus);
      return { blob: await blobOf(writeZip(folder)), notices };
    },

    async writeProject({ files, ...project }: Omit<PageProject, "absent">) {
      const { pieces, absent } = writeProject({ ...project, files: sourcesOf(files) });
      return { blob: await blobOf(pieces), absent };
    },

    async readProject({ name, blob }: NamedBlob): Promise<PageProject> {
      const project = await readProject(blobSource(name, blob));
      const files = project.files.map(async (file) => ({ name: file.name, blob: await blobOf(file.open()) }));
      return { ...project, files: await Promise.all(files) };
    },
  };
}

export type EngineApi = ReturnType<typeof engineApi>;
