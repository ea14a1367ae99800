import { wrap, type Remote } from "comlink";
import { InputError } from "../../core/base/errors";
import type { OnProgress, Progress } from "../../core/base/files";
import type {
  Answer,
  Asking,
  EngineApi,
  Focus,
  PageRequest,
  Question,
  Reporting,
  ReportName,
} from "../../worker/engine.worker";

/** A worker behind Comlink, whose calls fail instead of hanging if it dies. */
export function connect<Api>(worker: Worker, onProgress?: OnProgress) {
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
    ({ data }: MessageEvent<{ progress?: Progress }>) => data.progress && onProgress?.(data.progress),
    { signal },
  );
  return {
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
      fail(new DOMException("The work was stopped.", "AbortError"));
    },
  };
}

export const isAborted = (error: unknown): boolean => error instanceof Error && error.name === "AbortError";

export const connectEngine = (onProgress?: OnProgress) =>
  connect<EngineApi>(
    new Worker(new URL("../../worker/engine.worker.ts", import.meta.url), { type: "module" }),
    onProgress,
  );

/** One call that needs no graph, in a worker of its own. */
export async function askWorker<Result>(use: (api: Remote<EngineApi>) => Promise<Result>, signal: AbortSignal) {
  const worker = connectEngine();
  signal.addEventListener("abort", () => worker.close());
  return worker.call(use).finally(() => worker.close());
}

/** Builds a graph in a worker of its own, which then answers questions about it. */
export async function startEngine(request: PageRequest, onProgress: OnProgress, signal: AbortSignal) {
  signal.throwIfAborted();
  const worker = connectEngine(onProgress);
  const close = () => worker.close();
  signal.addEventListener("abort", close);
  try {
    return {
      ...(await worker.call((api) => api.open(request))),
      ask: <Q extends Question>(question: Q, focus: Focus, options?: Asking<Q>) =>
        worker.call<unknown>((api) => api.ask(question, focus, options)) as Promise<Answer<Q>>,
      writeList: <R extends ReportName>(name: R, focus: Focus, options?: Reporting<R>) =>
        worker.call((api) => api.writeList(name, focus, options)),
      write: (...given: Parameters<EngineApi["write"]>) => worker.call((api) => api.write(...given)),
      writeSparkJob: (focus: Focus) => worker.call((api) => api.writeSparkJob(focus)),
      writeProject: (...given: Parameters<EngineApi["writeProject"]>) =>
        worker.call((api) => api.writeProject(...given)),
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
