// Finding keywords on another thread. Each door starts its own kind.
import { IntList, type Lists } from "../../util/arrays";
import { KeywordMatcher } from "./matcher";

/** For each text, the numbers of its keywords. */
export function keywordsIn(matcher: KeywordMatcher, texts: readonly string[]): Lists {
  const starts = new Uint32Array(texts.length + 1);
  const items = new IntList();
  const keep = (keyword: number) => items.push(keyword);
  texts.forEach((text, at) => {
    matcher.match(text, keep);
    starts[at + 1] = items.length;
  });
  return { starts, items: items.toArray() };
}

/** What a helper's thread runs. */
export function helperApi() {
  let matcher: KeywordMatcher;
  return {
    learn: (keywords: readonly string[]) => void (matcher = new KeywordMatcher(keywords)),
    find: (texts: readonly string[]) => keywordsIn(matcher, texts),
  };
}

export type HelperApi = ReturnType<typeof helperApi>;

export interface Helper {
  api: { [Name in keyof HelperApi]: (...given: Parameters<HelperApi[Name]>) => Promise<ReturnType<HelperApi[Name]>> };
  /** Rejects if the thread cannot start, or dies. */
  failure: Promise<never>;
  end(): void;
}

/** The threads that a platform can spare. */
export interface Crew {
  cores: number;
  start: () => Helper;
}
