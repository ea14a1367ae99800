// Finds the paragraphs that start a text's chapters.
import { best, groupBy } from "../../util/arrays";
import { wordCount } from "./lengths";

const CHAPTER =
  "chapter|lecture|letter|stave|canto|chapitre|kapitel|vorlesung|cap[ií]tulo|capitolo|capítol|capitolul|hoofdstuk|kapittel|luku|rozdział|kapitola|fejezet|bölüm|bab|глава|розділ|κεφάλαιο|الفصل|فصل|פרק|अध्याय|บทที่";
/** The number comes after the word, as in "Chapter IV. The Ball", or before it, as in "Fourth Lecture". */
const NAMED = new RegExp(
  String.raw`^(?:(${CHAPTER})\s+(?:[\p{L}\p{M}\p{N}-]+)|(?:the\s+)?[\p{L}\d-]+\.?\s+(${CHAPTER})(?=\.?$|[.:]\s)|第.{1,5}([章回]))(.*)$`,
  "isu",
);
const LONGEST_HEADING = 24;
/** A heading with fewer words under it is an entry in a list. */
const LEAST_CHAPTER = 40;
const MOST_UNNAMED = 120;

const isCapitals = (text: string) => /\p{Lu}{2}/u.test(text) && !/\p{Ll}/u.test(text);

/** The word that makes this a chapter's heading, unless it only starts a sentence such as "Chapter 3 shows how". */
export function chapterWord(text: string): string | undefined {
  if (text.length > 200 || wordCount(text) > LONGEST_HEADING) return undefined;
  const [, after, before, unspaced, rest = ""] =
    NAMED.exec(text.replace(/^[#_*\s]+|[_*]+$/g, "")) ?? ([] as undefined[]);
  return /^,?\s*\p{Ll}/u.test(rest) || /^\p{Ll}/u.test(text) ? undefined : (after ?? before ?? unspaced)?.toLowerCase();
}

/** Other ways to write headings, the surest first. */
const STYLES: readonly ((text: string) => boolean)[] = [
  (text) => /^# /.test(text),
  (text) => /^## /.test(text),
  (text) => /^[IVXLC]+(\.?$|\.\s+\p{Lu}[^.]*\.?$)/u.test(text),
  (text) => /^\d\d?(\.?$|\.?\s+\p{Lu}[^.]*$)/u.test(text),
  (text) => isCapitals(text) && !/["“!?]/.test(text),
];

const tidied = (text: string) =>
  text
    .replace(/\[\d+\]|[#_*]/g, "")
    .replace(/\s+/g, " ")
    .replace(/[.\s]+$/, "")
    .trim();

export interface Heading {
  /** Its place among the paragraphs, and that of the first paragraph under it. */
  at: number;
  end: number;
  title: string;
}

/** The headings of one style that divide the whole text, or none. */
export function headingsOf(paragraphs: readonly string[]): Heading[] {
  const before = [0];
  for (const text of paragraphs) before.push(before.at(-1)! + wordCount(text));
  const short = [...paragraphs.keys()].filter((at) => before[at + 1] - before[at] <= LONGEST_HEADING);
  const filled = (places: number[]) =>
    places.filter((at, next) => before[places[next + 1] ?? paragraphs.length] - before[at + 1] >= LEAST_CHAPTER);
  const divides = (places: number[]) => places.length > 1 && before[places[0]] < before.at(-1)! / 3;
  const byWord = [...groupBy(short, (at) => chapterWord(paragraphs[at]))].flatMap(([word, own]) =>
    word === undefined ? [] : [filled(own)],
  );
  // Speakers in a play, and numbered points, come up again and again.
  const areDistinct = (places: number[]) => new Set(places.map((at) => paragraphs[at])).size > 0.8 * places.length;
  const places =
    best(byWord.filter(divides), ({ length }) => length) ??
    STYLES.map((isHeading) => filled(short.filter((at) => isHeading(paragraphs[at])))).find(
      (own) => own.length > 2 && own.length <= MOST_UNNAMED && divides(own) && areDistinct(own),
    );
  return (places ?? []).map((at) => {
    const [own, next] = [tidied(paragraphs[at]), paragraphs[at + 1]];
    const isTitle = wordCount(next) <= 12 && (isCapitals(next) || /^\p{Lu}[^.!?"“]*\p{L}$/u.test(next));
    const hasTitle = wordCount(own) <= 2 && isTitle;
    return { at, end: at + (hasTitle ? 2 : 1), title: hasTitle ? `${own}: ${tidied(next)}` : own };
  });
}
