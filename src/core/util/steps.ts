// Slow work as a generator, which can be run at once or a slice at a time.

/** It pauses now and then to say what share of it is done. */
export type Steps<Result> = Generator<number, Result>;

export function finished<Result>(work: Generator<unknown, Result>): Result {
  for (let step = work.next(); ; step = work.next()) if (step.done) return step.value;
}

/** The same work, which fails at its next pause once the signal is aborted. */
export function* until<Result>(signal: AbortSignal | undefined, work: Steps<Result>): Steps<Result> {
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) return step.value;
    yield step.value;
    signal?.throwIfAborted();
  }
}

/** Lets a worker take the messages that have come meanwhile. */
export const pause = () => new Promise<void>((resolve) => setTimeout(resolve));

/** Work that is done once. Whoever needs its result goes on from where the others have got to. */
export class Resumable<Result> {
  private outcome?: { result: Result } | { error: unknown };

  constructor(private work: Steps<Result>) {}

  *steps(): Steps<Result> {
    while (!this.outcome) {
      const fraction = this.advance();
      if (fraction !== undefined) yield fraction;
    }
    if ("error" in this.outcome) throw this.outcome.error;
    return this.outcome.result;
  }

  private advance(): number | undefined {
    try {
      const step = this.work.next();
      if (!step.done) return step.value;
      this.outcome = { result: step.value };
    } catch (error) {
      this.outcome = { error };
    }
    return undefined;
  }
}
