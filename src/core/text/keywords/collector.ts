// Takes documents as they stream by, and keeps only the numbers of their keywords. Other threads may share the work.
import type { Lists } from "../../util/arrays";
import { keywordsIn, type Crew, type Helper } from "./helper";
import type { KeywordMatcher } from "./matcher";

const BATCH_LENGTH = 2 ** 19;
/** So many batches take longer than a helper takes to start. */
const BATCHES_ALONE = 8;
/** A helper has the next batches at hand while it answers one. */
const QUEUE = 4;
/** One thread reads for all of them, and cannot feed more. */
const MOST_HELPERS = 3;

export class DocumentCollector {
  /** In the order of the documents, whoever worked on each. */
  readonly batches: Lists[] = [];
  private texts: string[] = [];
  private length = 0;
  private sent = 0;
  private helpers: (Helper & { queue: Map<number, string[]>; isReady: boolean; done: Promise<unknown> })[] = [];

  constructor(
    private matcher: KeywordMatcher,
    private crew?: Crew,
  ) {}

  add(text: string): void {
    this.texts.push(text);
    if ((this.length += text.length) < BATCH_LENGTH) return;
    if (this.sent === BATCHES_ALONE && this.crew) this.hire(this.crew);
    this.send();
  }

  async finish(): Promise<void> {
    this.send();
    for (const helper of this.helpers) {
      if (helper.queue.size > 0) await Promise.race([helper.done, helper.failure]).catch(() => {});
      helper.end();
      // What a failed helper left is done here.
      for (const [number, texts] of helper.queue) this.batches[number] = keywordsIn(this.matcher, texts);
    }
    this.helpers = [];
  }

  private hire({ cores, start }: Crew): void {
    for (let count = 0; count < Math.min(cores - 1, MOST_HELPERS); count++) {
      const helper = { ...start(), queue: new Map<number, string[]>(), isReady: false, done: Promise.resolve() };
      Promise.race([helper.api.learn(this.matcher.labels), helper.failure]).then(
        () => (helper.isReady = true),
        () => {},
      );
      this.helpers.push(helper);
    }
  }

  /** Gives the batch to a helper that has room for it. If none has, this thread works too. */
  private send(): void {
    const [number, texts] = [this.sent++, this.texts];
    [this.texts, this.length] = [[], 0];
    const helper = this.helpers.find(({ isReady, queue }) => isReady && queue.size < QUEUE);
    if (!helper) return void (this.batches[number] = keywordsIn(this.matcher, texts));
    helper.queue.set(number, texts);
    const answered = helper.api.find(texts).then(
      (found) => {
        this.batches[number] = found;
        helper.queue.delete(number);
      },
      () => {},
    );
    helper.done = helper.done.then(() => answered);
  }
}
