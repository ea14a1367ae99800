// Other threads, which each door starts in its own way. No result depends on how many there are, or on one failing.

type Calls = Record<string, (...given: never[]) => unknown>;

export interface Helper<Api extends Calls> {
  api: { [Name in keyof Api]: (...given: Parameters<Api[Name]>) => Promise<ReturnType<Api[Name]>> };
  /** Rejects if the thread cannot start, or dies. */
  failure: Promise<never>;
  end(): void;
}

/** The threads that a platform can spare. */
export interface Crew<Api extends Calls> {
  cores: number;
  start: () => Helper<Api>;
}

/** One thread reads for all of them, and cannot feed more. */
const MOST_HELPERS = 3;

const helperCount = (cores: number) => Math.min(cores - 1, MOST_HELPERS);

export interface Hand<Api extends Calls> {
  /** How many tasks it has not answered. */
  load: number;
  /** Undefined if the helper fails. The task is then the caller's own again. */
  ask<Result>(task: (api: Helper<Api>["api"]) => Promise<Result>): Promise<Result | undefined>;
}

/** A helper for each spare core, hired for one piece of work. */
export class Team<Api extends Calls> {
  private helpers: Helper<Api>[] = [];
  private ready = new Set<Hand<Api>>();

  constructor({ cores, start }: Crew<Api>, brief: (api: Helper<Api>["api"]) => Promise<unknown>) {
    for (let count = 0; count < helperCount(cores); count++) {
      const helper = start();
      const hand = this.handOf(helper);
      this.helpers.push(helper);
      // One that has failed an earlier team may still answer, but too late.
      void hand.ask((api) => brief(api).then(() => true)).then((isBriefed) => isBriefed && this.ready.add(hand));
    }
  }

  get size(): number {
    return this.ready.size;
  }

  /** The least busy helper that has fewer than so many tasks. */
  free(mostLoad: number): Hand<Api> | undefined {
    return [...this.ready].sort((a, b) => a.load - b.load).find(({ load }) => load < mostLoad);
  }

  dismiss(): void {
    for (const helper of this.helpers.splice(0)) helper.end();
  }

  private handOf({ api, failure }: Helper<Api>): Hand<Api> {
    // A race with `failure` would keep every answer alive for as long as the helper lives.
    const waiting = new Set<(nothing?: undefined) => void>();
    const giveUp = () => {
      this.ready.delete(hand);
      for (const answer of waiting) answer();
    };
    const hand: Hand<Api> = {
      get load() {
        return waiting.size;
      },
      ask: (task) =>
        new Promise((answer) => {
          waiting.add(answer);
          task(api).then((result) => (waiting.delete(answer), answer(result)), giveUp);
        }),
    };
    failure.catch(giveUp);
    return hand;
  }
}
