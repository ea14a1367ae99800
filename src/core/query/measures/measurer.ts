import type { Progress } from "../../util/files";
import { memoised } from "../../util/memo";
import type { Measuring } from "../../model/recipe";
import type { View } from "../view";
import { JobPool, type JobWorkers } from "./job-pool";
import { isOffer, type MeasureResult, type Measure, type Offer, type Task } from "./measure";
import { networkOf } from "./network";

const SLICE_MS = 60;

/** `task` stays the same through a task's phases. A fraction of 1 means that it has finished or failed. */
export type OnMeasuring = (progress: Progress, task: string) => void;

/** Computes measures in short slices, so that other questions are answered meanwhile, and caches them for each view. */
export class Measurer {
  private begun = memoised<View, Map<string, Promise<unknown>>>(() => new Map());
  private stops = 0;
  private running = 0;
  /** It is started when a task first offers work, and closed when no task is running. */
  private pool?: JobPool;

  constructor(
    private onProgress: OnMeasuring,
    private workers?: JobWorkers,
  ) {}

  /** Whatever is under way fails with an AbortError. */
  stop(): void {
    this.stops++;
  }

  /** The values are indexed by the graph's nodes, and are NaN outside the view. */
  measure(view: View, measure: Measure, given: Measuring = {}): Promise<MeasureResult> {
    const options = { ...given, ...measure.fixedOptions };
    return this.once(view, measure.name, options, function* () {
      const network = networkOf(view, options);
      const run = measure.run(network, options);
      const result = "values" in run ? run : yield* run;
      const values = new Float64Array(view.graph.labels.length).fill(NaN);
      network.nodes.forEach((node, place) => (values[node] = result.values[place]));
      return { ...result, values };
    });
  }

  once<Result>(view: View, name: string, options: Measuring, work: () => Task<Result>): Promise<Result> {
    const begun = this.begun(view);
    const key = [name, !options.directed, !options.weighted, !options.exact].join();
    if (!begun.has(key)) {
      const result = this.inSlices(`Measuring ${name}`, work());
      begun.set(key, result);
      result.catch(() => begun.delete(key));
    }
    return begun.get(key) as Promise<Result>;
  }

  /** Runs a task in slices, without caching its result. */
  async inSlices<Result>(stage: string, work: Task<Result>): Promise<Result> {
    const { stops } = this;
    const offers: Offer[] = [];
    let hasPaused = false;
    this.running++;
    try {
      for (let until = performance.now() + SLICE_MS; ;) {
        const { done, value } = work.next();
        if (done) return value;
        if (isOffer(value)) {
          offers.push(value);
          if (this.workers) (this.pool ??= new JobPool(this.workers)).add(value);
          continue;
        }
        if (performance.now() < until) continue;
        hasPaused = true;
        const { fraction = 0, sketch, ...own } = typeof value === "number" ? { fraction: value } : value;
        this.onProgress({ stage, ...own, fraction: Math.min(fraction, 0.999), sketch: sketch?.slice() }, stage);
        this.pool?.feed();
        await new Promise((resolve) => setTimeout(resolve));
        if (stops !== this.stops) throw new DOMException("The work was stopped.", "AbortError");
        until = performance.now() + SLICE_MS;
      }
    } finally {
      for (const offer of offers) this.pool?.remove(offer);
      if (--this.running === 0) {
        this.pool?.close();
        this.pool = undefined;
      }
      if (hasPaused) this.onProgress({ stage, fraction: 1 }, stage);
    }
  }
}
