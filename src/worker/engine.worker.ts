import { expose } from "comlink";
import { blobSource, type OnProgress } from "../core/base/files";
import {
  openEngine,
  previewStep,
  writeCsv,
  type Engine,
  type ExportRequest,
  type Focus,
  type OpenRequest,
} from "../core/engine";

export type { Answer, Asking, ExportRequest, Focus, Question, Reporting, ReportName, Summary } from "../core/engine";

export interface NamedBlob {
  name: string;
  blob: Blob;
}

export interface PageRequest extends Omit<OpenRequest, "files" | "findFiles"> {
  files: readonly NamedBlob[];
  /** The data for a recipe that comes alone: what is open already. */
  openFiles?: readonly NamedBlob[];
}

const PROGRESS_MS = 80;

const sourcesOf = (files: readonly NamedBlob[]) => files.map(({ name, blob }) => blobSource(name, blob));

// A worker holds one graph for life. Another file gets another worker, so that a failure leaves this one whole.
let engine: Engine;

const api = {
  async open({ files, openFiles = [], ...request }: PageRequest, onProgress: OnProgress) {
    let last = { stage: "", at: 0 };
    let usesOpenFiles = false;
    const findFiles = () => {
      usesOpenFiles = true;
      return Promise.resolve(sourcesOf(openFiles));
    };
    engine = await openEngine({ ...request, files: sourcesOf(files), findFiles }, (progress) => {
      if (progress.stage === last.stage && performance.now() - last.at < PROGRESS_MS) return;
      last = { stage: progress.stage, at: performance.now() };
      onProgress(progress);
    });
    return { summary: engine.summary, trained: engine.trained, usesOpenFiles };
  },

  previewStep,

  ask: (...question: Parameters<Engine["ask"]>) => engine.ask(...question),

  async writeList(...asked: Parameters<Engine["report"]>) {
    const { columns, batches } = await engine.report(...asked);
    const pieces = [];
    for await (const piece of writeCsv(columns, batches)) pieces.push(piece);
    return new Blob(pieces);
  },

  write: async (focus: Focus, request: ExportRequest) => new Blob([...(await engine.write(focus, request))]),
};

export type EngineApi = typeof api;

expose(api);
