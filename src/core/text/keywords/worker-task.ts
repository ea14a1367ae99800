// Finding keywords on another thread.
import { IntList, type Lists } from "../../util/arrays";
import type { WorkerFactory } from "../../util/worker-pool";
import { KeywordMatcher } from "./matcher";

/** For each text, the numbers of its keywords. */
export function keywordsIn(matcher: KeywordMatcher, texts: readonly string[]): Lists {
  const starts = new Uint32Array(texts.length + 1);
  const items = new IntList();
  texts.forEach((text, at) => {
    items.pushAll(matcher.match(text));
    starts[at + 1] = items.length;
  });
  return { starts, items: items.toArray() };
}

/** A worker's part. */
export function keywordApi() {
  let matcher: KeywordMatcher;
  return {
    learn: (keywords: readonly string[]) => void (matcher = new KeywordMatcher(keywords)),
    find: (texts: readonly string[]) => keywordsIn(matcher, texts),
  };
}

export type KeywordApi = ReturnType<typeof keywordApi>;
export type KeywordWorkers = WorkerFactory<KeywordApi>;
