// Slow work in pieces, which this thread and the pool's workers share. The pieces depend only on the data, and their
// results are used in order, so the outcome is the same on any number of cores.
import { lazy } from "../../util/memo";
import type { Offer, Task } from "./measure";

/** Its input, pieces and results are copied between threads, so they must be plain data. */
export interface Job<Input, Piece, Result> {
  name: string;
  start(input: Input): (piece: Piece) => Task<Result>;
}

/** No piece is begun further than this ahead of the first that is unfinished, since its result would have to be kept. */
const MOST_AHEAD = 64;

export class SharedJob<Input, Piece, Result> implements Offer {
  readonly name: string;
  private doPiece: () => (piece: Piece) => Task<Result>;
  private results = new Map<number, Result>();
  private begun = 0;
  private used = 0;

  constructor(
    job: Job<Input, Piece, Result>,
    readonly input: Input,
    private pieces: readonly Piece[],
  ) {
    this.name = job.name;
    this.doPiece = lazy(() => job.start(input));
  }

  handOut(run: (piece: unknown) => Promise<unknown> | undefined): boolean {
    const at = this.begun;
    const result = this.canBegin && (run(this.pieces[at]) as Promise<Result | undefined> | undefined);
    if (!result) return false;
    this.begun++;
    void result.then((own) => own !== undefined && at >= this.used && this.results.set(at, own));
    return true;
  }

  /** Does whatever the workers have not, and passes each result to `use` in the order of the pieces. */
  *finish(use: (result: Result) => void): Task<void> {
    const { results, pieces } = this;
    for (; this.used < pieces.length; this.used++) {
      while (!results.has(this.used)) {
        // Rather than wait for a worker, which may be slow to start or have failed, this thread races it.
        let at = this.canBegin ? this.begun++ : this.begun - 1;
        while (results.has(at)) at--;
        const work = this.doPiece()(pieces[at]);
        for (let step = work.next(); !results.has(at); step = work.next())
          if (step.done) results.set(at, step.value);
          else yield (this.used + results.size + (typeof step.value === "number" ? step.value : 0)) / pieces.length;
      }
      use(results.get(this.used)!);
      results.delete(this.used);
    }
  }

  private get canBegin(): boolean {
    return this.begun < Math.min(this.pieces.length, this.used + MOST_AHEAD);
  }
}

/** A job of fewer pieces would be over before a worker had started. */
const FEWEST_SHARED = 6;

/** Runs a job whose pieces each take a few hundredths of a second. */
export function* runShared<Input, Piece, Result>(
  job: Job<Input, Piece, Result>,
  input: Input,
  pieces: readonly Piece[],
  use: (result: Result) => void,
): Task<void> {
  const shared = new SharedJob(job, input, pieces);
  if (pieces.length >= FEWEST_SHARED) yield shared;
  yield* shared.finish(use);
}
