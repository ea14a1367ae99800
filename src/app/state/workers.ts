import { wrap, type Remote } from "comlink";
import { InputError } from "../../core/util/errors";
import type { OnProgress, Progress } from "../../core/util/files";
import type {
  Answer,
  Asking,
  EngineApi,
  ExportRequest,
  Focus,
  PageRequest,
  Question,
  Reporting,
  ReportName,
  Ticket,
} from "../../worker/engine.worker";
import { hearBegun, stopped, withTicket, type AskOptions } from "./asking";
import { hearMeasuring, useMeasuring, type TaskProgress } from "./measuring";

export type ListFormat = "csv" | "xlsx";

/** A worker behind Comlink, whose calls fail instead of hanging if it dies. */
export function connect<Api>(worker: Worker, onProgress?: (progress: Progress, id?: number) => void) {
  const remote = wrap<Api>(worker);
  const waiting = new Set<(error: Error) => void>();
  let failure: Error | undefined;
  const fail = (error: Error) => {
    failure = error;
    for (const reject of waiting) reject(error);
  };
  // Comlink holds a worker until its proxy is collected, which a listener left on the worker would prevent for ever.
  const listening = new AbortController();
  const { signal } = listening;
  worker.addEventListener(
    "error",
    () =>
      fail(
        new InputError(
          "Part of Graphloom failed to load or ran out of memory. Reload the page, and try fewer rows or columns.",
        ),
      ),
    { signal },
  );
  worker.addEventListener(
    "message",
    ({ data }: MessageEvent<{ progress?: Progress; measuring?: TaskProgress; begun?: number; id?: number }>) => {
      if (data.progress) onProgress?.(data.progress, data.id);
      if (data.measuring) hearMeasuring(data.measuring);
      if (data.begun) hearBegun(data.begun);
    },
    { signal },
  );
  return {
    hasFailed: () => failure !== undefined,
    call: <Result>(use: (api: Remote<Api>) => Promise<Result>) =>
      new Promise<Result>((resolve, reject) => {
        if (failure) return reject(failure);
        waiting.add(reject);
        use(remote)
          .then(resolve, reject)
          .finally(() => waiting.delete(reject));
      }),
    close() {
      worker.terminate();
      listening.abort();
      fail(stopped());
    },
  };
}

export const isAborted = (error: unknown): boolean => error instanceof Error && error.name === "AbortError";

export const connectEngine = (onProgress?: Parameters<typeof connect>[1]) =>
  connect<EngineApi>(
    new Worker(new URL("../../worker/engine.worker.ts", import.meta.url), { type: "module" }),
    onProgress,
  );

/** One call that needs no graph, in a worker of its own. */
export async function askWorker<Result>(use: (api: Remote<EngineApi>) => Promise<Result>, signal: AbortSignal) {
  signal.throwIfAborted();
  const worker = connectEngine();
  signal.addEventListener("abort", () => worker.close());
  return worker.call(use).finally(() => worker.close());
}

/** A worker, with what hears of the progress of each graph in it. It ends with its last graph. */
function startHost() {
  const graphs = new Map<number, OnProgress>();
  const worker = connectEngine((progress, id) => graphs.get(id!)?.(progress));
  return { graphs, worker, firstBuildMs: undefined as number | undefined };
}

let spare: ReturnType<typeof startHost> | undefined;

/** Starts the first graph's worker, so that its script is loaded by the time that the user has chosen a file. */
export const startSpareWorker = () => void (spare = startHost());

function takeHost() {
  const host = spare;
  spare = undefined;
  if (host && !host.worker.hasFailed()) return host;
  host?.worker.close();
  return startHost();
}

interface Hosted {
  id: number;
  host: ReturnType<typeof startHost>;
}

let lastId = 0;

/**
 * Builds a graph in a worker, which then answers questions about it. Given `after`, a graph of the same files, it is
 * built beside that one, and only what has changed is worked out again.
 */
export async function startEngine(request: PageRequest, onProgress: OnProgress, signal: AbortSignal, after?: Hosted) {
  signal.throwIfAborted();
  const host = after && !after.host.worker.hasFailed() ? after.host : takeHost();
  const { graphs, worker } = host;
  const id = ++lastId;
  graphs.set(id, onProgress);
  const stopping = new Set<(error: Error) => void>();
  const close = () => {
    graphs.delete(id);
    for (const stop of stopping) stop(stopped());
    useMeasuring.setState({ running: [] });
    if (graphs.size === 0) worker.close();
    else worker.call((api) => api.release(id)).catch(() => {});
  };
  const call = <Result>(use: (api: Remote<EngineApi>) => Promise<Result>) =>
    new Promise<Result>((resolve, reject) => {
      if (!graphs.has(id)) return reject(stopped());
      stopping.add(reject);
      worker
        .call(use)
        .then(resolve, reject)
        .finally(() => stopping.delete(reject));
    });
  const inTurn = <Result>(
    use: (api: Remote<EngineApi>, ticket: Ticket) => Promise<Result>,
    how: Parameters<typeof withTicket>[2],
  ) =>
    withTicket(
      (ticket) => call((api) => use(api, ticket)),
      (number) => worker.call((api) => api.drop(number)),
      how,
    );
  signal.addEventListener("abort", close);
  try {
    const start = performance.now();
    const opened = await call((api) => api.open(id, request, after?.id));
    host.firstBuildMs ??= performance.now() - start;
    return {
      ...opened,
      id,
      host,
      // Comlink's types lose the link between a question and its answer.
      ask: <Q extends Question>(question: Q, focus: Focus, options?: Asking<Q>, how?: AskOptions) =>
        inTurn<unknown>((api, ticket) => api.ask(id, question, focus, options ?? {}, ticket), {
          ...how,
          question,
        }) as Promise<Answer<Q>>,
      writeList: <R extends ReportName>(
        name: R,
        focus: Focus,
        options?: Reporting<R>,
        format: ListFormat = "csv",
        signal?: AbortSignal,
      ) =>
        inTurn(
          (api, ticket) =>
            api[format === "csv" ? "writeList" : "writeWorkbook"](id, name, focus, options ?? {}, ticket),
          { signal },
        ),
      stopWork: () => call((api) => api.stopWork(id)),
      write: (focus: Focus, exported: ExportRequest, signal?: AbortSignal) =>
        inTurn((api, ticket) => api.write(id, focus, exported, ticket), { signal }),
      writeSparkJob: (focus: Focus) => call((api) => api.writeSparkJob(id, focus)),
      writeProject: (project: Parameters<EngineApi["writeProject"]>[0]) => call((api) => api.writeProject(project)),
      close,
    };
  } catch (error) {
    close();
    throw error;
  } finally {
    signal.removeEventListener("abort", close);
  }
}

export type PageEngine = Awaited<ReturnType<typeof startEngine>>;
