// The order in which a worker takes up the page's questions.

/**
 * "now" is for what the user is looking at: the picture, a search, the details. "soon" is for the panels beside it.
 * "idle" is for work that nobody has asked for yet.
 */
export type Urgency = "now" | "soon" | "idle";

export interface Ticket {
  number: number;
  urgency: Urgency;
}

/** An urgent question holds the others back for so long at most. After that they are answered between its slices. */
const PATIENCE_MS = 3000;

interface Entry extends Ticket {
  controller: AbortController;
  begin: () => void;
  begunAt?: number;
}

export class QuestionQueue {
  private entries = new Map<number, Entry>();
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private onBegun: (number: number) => void) {}

  /** The work should stop once its signal is aborted. */
  async run<Result>(ticket: Ticket, work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
    const controller = new AbortController();
    try {
      await new Promise<void>((begin) => {
        const entry = { ...ticket, controller, begin };
        this.entries.set(ticket.number, entry);
        if (ticket.urgency === "now") this.begin(entry);
        else this.lookAgain();
      });
      controller.signal.throwIfAborted();
      return await work(controller.signal);
    } finally {
      this.entries.delete(ticket.number);
      this.lookAgain();
    }
  }

  /** Nobody wants this answer any more. */
  drop(number: number): void {
    const entry = this.entries.get(number);
    this.entries.delete(number);
    entry?.controller.abort();
    entry?.begin();
    this.lookAgain();
  }

  private begin(entry: Entry): void {
    entry.begunAt = performance.now();
    this.onBegun(entry.number);
    entry.begin();
  }

  /** Each question begins in a task of its own, so that a more urgent message can come before it. */
  private lookAgain(delay = 0): void {
    clearTimeout(this.timer);
    if (this.entries.size > 0) this.timer = setTimeout(() => this.beginNext(), delay);
  }

  private beginNext(): void {
    const entries = [...this.entries.values()];
    const next = entries.every(({ urgency }) => urgency === "idle")
      ? entries.find(({ begunAt }) => begunAt === undefined)
      : entries.find(({ begunAt, urgency }) => begunAt === undefined && urgency === "soon");
    if (!next) return;
    const urgent = entries.filter(({ urgency }) => urgency === "now");
    const delay = Math.max(0, ...urgent.map(({ begunAt }) => begunAt! + PATIENCE_MS - performance.now()));
    if (delay === 0) this.begin(next);
    this.lookAgain(delay);
  }
}
