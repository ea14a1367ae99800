// Takes the pieces of shared jobs to the worker pool.
import { finished } from "../../util/steps";
import { WorkerPool, type WorkerFactory } from "../../util/worker-pool";
import type { Offer, Task } from "./measure";
import type { Job } from "./shared-job";

/** Each worker needs its own copy of the graph. */
const MOST_WORKERS = 7;

/** A worker's part. */
export function jobApi(jobs: readonly Job<never, never, unknown>[]) {
  const started = new Map<number, (piece: never) => Task<unknown>>();
  return {
    isReady: () => true,
    startJob: (id: number, name: string, input: unknown) =>
      void started.set(id, jobs.find((job) => job.name === name)!.start(input as never)),
    doPiece: (id: number, piece: unknown) => finished(started.get(id)!(piece as never)),
  };
}

export type JobWorkers = WorkerFactory<ReturnType<typeof jobApi>>;

export class JobPool {
  private pool: WorkerPool<ReturnType<typeof jobApi>>;
  /** Each job, with the workers that have its input. */
  private offers = new Map<Offer, { id: number; informed: Set<object> }>();
  private lastId = 0;

  constructor(workers: JobWorkers) {
    this.pool = new WorkerPool(workers, (api) => api.isReady(), { most: MOST_WORKERS, onRoom: () => this.feed() });
  }

  add(offer: Offer): void {
    this.offers.set(offer, { id: ++this.lastId, informed: new Set() });
    this.feed();
  }

  remove(offer: Offer): void {
    this.offers.delete(offer);
  }

  /** Hands out as many pieces as the workers have room for. */
  feed(): void {
    for (const [offer, { id, informed }] of this.offers) {
      const run = (piece: unknown) =>
        this.pool.tryRun((api) => {
          // If it cannot start, its piece fails too.
          if (!informed.has(api)) api.startJob(id, offer.name, offer.input).catch(() => {});
          informed.add(api);
          return api.doPiece(id, piece);
        })?.result;
      while (offer.handOut(run));
    }
  }

  close(): void {
    this.pool.close();
  }
}
