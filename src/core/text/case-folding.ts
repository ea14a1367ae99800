import { best } from "../util/arrays";

/** A lower-case word as Unicode's full case folding compares it: ß is ss, ς is σ and ﬁ is fi. The dotless ı is apart. */
const caseKey = (word: string): string =>
  /^[a-z]*$/.test(word)
    ? word
    : word
        .normalize("NFKC")
        .replace(/[^ı]+/g, (letters) => letters.toUpperCase().toLowerCase())
        .replaceAll("ς", "σ")
        .replaceAll("i\u0307", "i")
        .normalize();

/** Upper-casing loses ß, so a spelling with ß is preferred. Ligatures and the dot left by İ count against a spelling. */
const fitness = (word: string) =>
  Number(/ß|ς$/.test(word)) - 2 * Number(word !== word.normalize("NFKC") || word.includes("i\u0307"));

/** Maps each word that differs from another only by case to the spelling chosen for both. */
export function caseVariants(words: Iterable<string>): [string, string][] {
  const byKey = new Map<string, string[]>();
  const distinct = new Set(words);
  for (const word of distinct) {
    const key = caseKey(word);
    if (key === word) continue;
    // Most words are their own keys, and matter only if another word has the same key.
    if (!byKey.has(key)) byKey.set(key, distinct.has(key) && caseKey(key) === key ? [key] : []);
    byKey.get(key)!.push(word);
  }
  return [...byKey.values()].flatMap((spellings) => {
    const kept = best(spellings.sort(), fitness)!;
    return spellings.filter((word) => word !== kept).map((word): [string, string] => [word, kept]);
  });
}
