import { expose } from "comlink";
import { blobSource } from "../core/base/files";
import type { AbsentFile } from "../core/base/project";
import {
  Folder,
  openEngine,
  parseRecipe,
  previewStep,
  readProject,
  writeCsv,
  writeProject,
  writeZip,
  type Engine,
  type ExportRequest,
  type Focus,
  type OpenRequest,
  type Pieces,
  type Project,
} from "../core/engine";

export type { Answer, Asking, ExportRequest, Focus, Question, Reporting, ReportName, Summary } from "../core/engine";

export type Vectors = Project["trained"][number];

export interface NamedBlob {
  name: string;
  blob: Blob;
}

export interface PageRequest extends Omit<OpenRequest, "files" | "findFiles"> {
  files: readonly NamedBlob[];
  /** The data for a recipe that comes alone: what is open already. */
  openFiles?: readonly NamedBlob[];
}

export interface PageProject extends Omit<Project, "files"> {
  files: readonly NamedBlob[];
  absent: readonly AbsentFile[];
}

const PROGRESS_MS = 80;
const PIECES_AT_ONCE = 4096;

const sourcesOf = (files: readonly NamedBlob[]) => files.map(({ name, blob }) => blobSource(name, blob));

/** Pieces go into blobs as they come, which the browser can move out of memory. */
async function blobOf(pieces: Pieces): Promise<Blob> {
  const blobs = [];
  const loose: BlobPart[] = [];
  for await (const piece of pieces)
    if (loose.push(piece as BlobPart) === PIECES_AT_ONCE) blobs.push(new Blob(loose.splice(0)));
  return new Blob([...blobs, ...loose]);
}

// A worker holds one graph for life. Another file gets another worker, so that a failure leaves this one whole.
let engine: Engine;

const api = {
  async open({ files, openFiles = [], ...request }: PageRequest) {
    let last = { stage: "", at: 0 };
    let usesOpenFiles = false;
    const findFiles = () => {
      usesOpenFiles = true;
      return Promise.resolve(sourcesOf(openFiles));
    };
    engine = await openEngine({ ...request, files: sourcesOf(files), findFiles }, (progress) => {
      if (progress.stage === last.stage && performance.now() - last.at < PROGRESS_MS) return;
      last = { stage: progress.stage, at: performance.now() };
      postMessage({ progress });
    });
    return { summary: engine.summary, trained: engine.trained, usesOpenFiles };
  },

  previewStep,
  parseRecipe,

  ask: (...question: Parameters<Engine["ask"]>) => engine.ask(...question),

  async writeList(...asked: Parameters<Engine["report"]>) {
    const { columns, batches } = await engine.report(...asked);
    return blobOf(writeCsv(columns, batches));
  },

  /** A page cannot save a folder, so it gets a zip of it. */
  async write(focus: Focus, request: ExportRequest) {
    const output = await engine.write(focus, request);
    const isZipped = output instanceof Folder;
    return { blob: await blobOf(isZipped ? writeZip(output) : output), isZipped };
  },

  async writeSparkJob(focus: Focus) {
    const { folder, notices } = await engine.sparkJob(focus);
    return { blob: await blobOf(writeZip(folder)), notices };
  },

  async writeProject({ files, ...project }: Omit<PageProject, "trained" | "absent">) {
    const { pieces, absent } = writeProject({ ...project, files: sourcesOf(files), trained: engine.trained });
    return { blob: await blobOf(pieces), absent };
  },

  async readProject({ name, blob }: NamedBlob): Promise<PageProject> {
    const project = await readProject(blobSource(name, blob));
    const files = project.files.map(async (file) => ({ name: file.name, blob: await blobOf(file.open()) }));
    return { ...project, files: await Promise.all(files) };
  },
};

export type EngineApi = typeof api;

expose(api);
