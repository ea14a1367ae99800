import { firstSorted } from "../../util/arrays";
import { compareText } from "../../util/strings";
import { letterCount } from "../words";
import { CLAUSE_END, isFiller, tokensOf } from "./tokens";

const LONGEST = 3;
const MOST_PHRASES = 5000;
/** A single word in more of the documents than this is generic, and not a subject. */
const COMMONEST_WORD = 0.1;

/** The phrases of up to three words, with no filler among them, that most documents hold. */
export function frequentPhrases(documents: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const text of documents) {
    const own = new Set<string>();
    for (const tokens of text.split(CLAUSE_END).map(tokensOf)) {
      for (let start = 0; start < tokens.length; start++) {
        for (let end = start; end < Math.min(start + LONGEST, tokens.length) && !isFiller(tokens[end]); end++)
          own.add(tokens.slice(start, end + 1).join(" "));
      }
    }
    for (const phrase of own) counts.set(phrase, (counts.get(phrase) ?? 0) + 1);
  }
  const least = documents.length > 200 ? 3 : 2;
  const most = Math.max(COMMONEST_WORD * documents.length, 20);
  const usable = [...counts].filter(
    ([phrase, count]) => count >= least && (phrase.includes(" ") || (count <= most && letterCount(phrase) > 2)),
  );
  return firstSorted(usable, (a, b) => b[1] - a[1] || compareText(a[0], b[0]), MOST_PHRASES).map(([phrase]) => phrase);
}
