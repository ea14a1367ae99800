// Takes documents as they stream by, and keeps only the numbers of their keywords. Other threads may share the work.
import type { Lists } from "../../util/arrays";
import { WorkerPool } from "../../util/worker-pool";
import { keywordsIn, type KeywordApi, type KeywordWorkers } from "./worker-task";
import type { KeywordMatcher } from "./matcher";

const BATCH_LENGTH = 2 ** 19;
/** So many batches take longer than a worker takes to start. */
const BATCHES_ALONE = 8;

export class DocumentCollector {
  /** In the order of the documents, whoever worked on each. */
  readonly batches: Lists[] = [];
  private texts: string[] = [];
  private length = 0;
  private sent = 0;
  private pool?: WorkerPool<KeywordApi>;
  private answers: Promise<unknown>[] = [];

  constructor(
    private matcher: KeywordMatcher,
    private workers?: KeywordWorkers,
  ) {}

  add(text: string): void {
    this.texts.push(text);
    if ((this.length += text.length) < BATCH_LENGTH) return;
    if (this.workers && this.sent === BATCHES_ALONE)
      this.pool = new WorkerPool(this.workers, (api) => api.learn(this.matcher.labels));
    this.send();
  }

  async finish(): Promise<void> {
    this.send();
    await Promise.all(this.answers.splice(0));
    this.pool?.close();
  }

  /** Gives the batch to a worker that has room for it. If none has, this thread works too. */
  private send(): void {
    const [number, texts] = [this.sent++, this.texts];
    [this.texts, this.length] = [[], 0];
    const keep = (found = keywordsIn(this.matcher, texts)) => void (this.batches[number] = found);
    const job = this.pool?.tryRun((api) => api.find(texts));
    if (job) this.answers.push(job.result.then(keep));
    else keep();
  }
}
