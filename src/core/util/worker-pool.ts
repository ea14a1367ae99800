// A pool of worker threads. No result depends on how many workers there are, or on whether one fails.

type Tasks = Record<string, (...args: never[]) => unknown>;
type Remote<Api extends Tasks> = {
  [Name in keyof Api]: (...args: Parameters<Api[Name]>) => Promise<ReturnType<Api[Name]>>;
};

interface PoolWorker<Api extends Tasks> {
  api: Remote<Api>;
  /** Rejects if the thread cannot start, or dies. */
  failure: Promise<never>;
  end(): void;
}

/** The page and the command each start threads in their own way. */
export interface WorkerFactory<Api extends Tasks> {
  cores: number;
  start: () => PoolWorker<Api>;
}

export interface Job<Result> {
  /** Identifies the worker that took the task. */
  worker: object;
  /** Undefined if the worker fails. The caller must then do the task itself. */
  result: Promise<Result | undefined>;
}

/** One thread reads the file for all the workers, and cannot feed more than this. */
const MAX_READERS = 3;
/** A worker has its next tasks waiting, so that it is never idle. */
const MAX_TASKS = 4;

/** Starts a worker for each spare core. A worker takes tasks once `setUp` has finished on it. */
export class WorkerPool<Api extends Tasks> {
  private workers: PoolWorker<Api>[];
  /** Each worker that is ready, with a way to resolve each of its unfinished tasks. */
  private pending = new Map<PoolWorker<Api>, Set<(nothing: undefined) => void>>();
  private onRoom: () => void;

  /** `onRoom` hears when a worker becomes ready, or finishes a task. */
  constructor(
    { cores, start }: WorkerFactory<Api>,
    setUp: (api: Remote<Api>) => Promise<unknown>,
    { most = MAX_READERS, onRoom = () => {} } = {},
  ) {
    this.onRoom = onRoom;
    this.workers = Array.from({ length: Math.min(cores - 1, most) }, () => start());
    for (const worker of this.workers) {
      const drop = () => this.drop(worker);
      worker.failure.catch(drop);
      Promise.race([worker.failure, setUp(worker.api)]).then(
        () => (this.pending.set(worker, new Set()), onRoom()),
        drop,
      );
    }
  }

  /** How many tasks the pool can hold at once. */
  get capacity(): number {
    return MAX_TASKS * this.pending.size;
  }

  /** Gives a task to the least busy worker. Returns undefined if none has room for it. */
  tryRun<Result>(task: (api: Remote<Api>) => Promise<Result>): Job<Result> | undefined {
    const free = [...this.pending].sort((a, b) => a[1].size - b[1].size).find(([, own]) => own.size < MAX_TASKS);
    if (!free) return undefined;
    const [worker, pending] = free;
    // A race with `failure` would keep every result in memory for as long as the worker lives.
    const result = new Promise<Result | undefined>((resolve) => {
      pending.add(resolve);
      task(worker.api).then(
        (value) => (pending.delete(resolve), resolve(value), this.onRoom()),
        () => this.drop(worker),
      );
    });
    return { worker, result };
  }

  close(): void {
    for (const worker of this.workers.splice(0)) worker.end();
  }

  private drop(worker: PoolWorker<Api>): void {
    for (const resolve of this.pending.get(worker) ?? []) resolve(undefined);
    this.pending.delete(worker);
  }
}
