// Takes documents as they stream by, and keeps only the numbers of their keywords. Other threads may share the work.
import type { Lists } from "../../util/arrays";
import { Team } from "../../util/crew";
import { keywordsIn, type KeywordApi, type KeywordCrew } from "./helper";
import type { KeywordMatcher } from "./matcher";

const BATCH_LENGTH = 2 ** 19;
/** So many batches take longer than a helper takes to start. */
const BATCHES_ALONE = 8;
/** A helper has the next batches at hand while it answers one. */
const QUEUE = 4;

export class DocumentCollector {
  /** In the order of the documents, whoever worked on each. */
  readonly batches: Lists[] = [];
  private texts: string[] = [];
  private length = 0;
  private sent = 0;
  private team?: Team<KeywordApi>;
  private answers: Promise<unknown>[] = [];

  constructor(
    private matcher: KeywordMatcher,
    private crew?: KeywordCrew,
  ) {}

  add(text: string): void {
    this.texts.push(text);
    if ((this.length += text.length) < BATCH_LENGTH) return;
    if (this.crew && this.sent === BATCHES_ALONE)
      this.team = new Team(this.crew, (api) => api.learn(this.matcher.labels));
    this.send();
  }

  async finish(): Promise<void> {
    this.send();
    await Promise.all(this.answers.splice(0));
    this.team?.dismiss();
  }

  /** Gives the batch to a helper that has room for it. If none has, this thread works too. */
  private send(): void {
    const [number, texts] = [this.sent++, this.texts];
    [this.texts, this.length] = [[], 0];
    const keep = (found = keywordsIn(this.matcher, texts)) => void (this.batches[number] = found);
    const hand = this.team?.free(QUEUE);
    if (hand) this.answers.push(hand.ask((api) => api.find(texts)).then(keep));
    else keep();
  }
}
