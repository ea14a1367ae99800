// Finds the paragraphs of a book that are no part of what it says.
import { groupBy, share, total } from "../../util/arrays";
import { chapterWord } from "./headings";
import { wordCount } from "./lengths";

type Paragraphs = readonly string[];

const range = (from: number, to: number) => Array.from({ length: to - from }, (_, at) => from + at);

const GUTENBERG_START = /^\*{3} ?START OF (THE|THIS) PROJECT GUTENBERG|^\*END\*? ?THE SMALL PRINT/im;
const GUTENBERG_END = /^(\*{3} ?)?END OF (THE |THIS )?PROJECT GUTENBERG/im;

/** One file may hold several books, each between its own marks. */
function gutenberg(paragraphs: Paragraphs): number[] {
  const marks = paragraphs.map((text) => (GUTENBERG_START.test(text) ? 1 : GUTENBERG_END.test(text) ? -1 : 0));
  let isInside = marks.find(Boolean) !== 1;
  return [...marks.keys()].filter((at) => {
    if (marks[at] !== 0) isInside = marks[at] === 1;
    return marks[at] !== 0 || !isInside;
  });
}

const CONTENTS =
  /^[#_*\s]*((table of )?contents|(list of )?illustrations|table des matières|sommaire|inhalt(sverzeichnis)?|[ií]ndice|sumário|inhoud(sopgave)?|innehåll|indhold|innhold|sisällys|spis treści|obsah|содержание|оглавление|目录|目次)[.:_*]*(\n|$)/iu;
const INDEX =
  /^[#_*\s]*((general |subject |name )?index( of \p{L}+)?|(sach|namen|personen)?register|указатель)[.:_*]*$/iu;
const ENDS_SENTENCE = /[\p{L}][)\]_]*[.!?…:;,。！？]["'”’»)_]*(\[\d+\])?$/u;

/** Whole sentences, and not a list of topics with dashes or page numbers between them. */
function isRunningText(text: string): boolean {
  const words = wordCount(text);
  const marks = text.match(/\d+|--|—|\b[IVXL]+\./g)?.length ?? 0;
  return words >= 20 && marks < words / 14 && (words > 150 || ENDS_SENTENCE.test(text));
}

/** Where a list that starts at a heading gives way to the text. */
function endOfList(paragraphs: Paragraphs, start: number): number {
  let end = start + 1;
  while (end < paragraphs.length && !isRunningText(paragraphs[end])) end++;
  return end;
}

/** An entry in a table of contents may sum its chapter up in this many words. */
const LONGEST_SUMMARY = 300;
/** So many short lines, such as a title and a motto, may stand between a heading and its text. */
const MOST_SUBHEADINGS = 6;

const numberOf = (heading: string) =>
  heading
    .toLowerCase()
    .split(/[\s.:[]+/, 2)
    .join();

/** Where the entries are written as the chapters' headings are, the list has ended when the first of them comes again. */
function endOfEntries(paragraphs: Paragraphs, headings: readonly number[]): number | undefined {
  const again = headings.findIndex(
    (at, place) => place > 0 && numberOf(paragraphs[at]) === numberOf(paragraphs[headings[0]]),
  );
  if (again < 2) return undefined;
  const last = headings[again - 1];
  const words = total(paragraphs.slice(headings[0], last).map(wordCount));
  return words < LONGEST_SUMMARY * (again - 1) ? Math.min(endOfList(paragraphs, last), headings[again]) : undefined;
}

/** The heading and the short first lines of the text itself come before its first long paragraph. */
function endOfContents(paragraphs: Paragraphs, start: number): number {
  const end = endOfList(paragraphs, start);
  const named = range(start + 1, paragraphs.length).filter((at) => chapterWord(paragraphs[at]));
  const ofEntries = named[0] < end ? endOfEntries(paragraphs, named) : undefined;
  if (ofEntries !== undefined) return ofEntries;
  const headings = range(start + 1, end).filter((at) => named.includes(at) || /^[I1]\.?$/.test(paragraphs[at]));
  if (headings.length === 1 || end - (headings.at(-1) ?? -Infinity) <= MOST_SUBHEADINGS) return headings.at(-1)!;
  return range(start, end).findLast((at) => at === start || !ENDS_SENTENCE.test(paragraphs[at]))! + 1;
}

/** A list that seems to take up more of the text than this has been mistaken. */
const MOST_LISTED = 0.25;

function contents(paragraphs: Paragraphs): number[] {
  const most = MOST_LISTED * total(paragraphs.map(({ length }) => length));
  return paragraphs.flatMap((text, at) => {
    if (!CONTENTS.test(text)) return /(\. ?){5}\s*\d+$/.test(text.slice(-40)) ? at : [];
    const listed = range(at, endOfContents(paragraphs, at));
    return total(listed.map((each) => paragraphs[each].length)) < most ? listed : [];
  });
}

const index = (paragraphs: Paragraphs): number[] =>
  paragraphs.flatMap((text, at) => {
    if (!INDEX.test(text)) return [];
    // A note on how to use the index may come first, and a long entry may pass for a sentence.
    const hasPage = (each: number) => /,\s+\d+/.test(paragraphs[each]) && !isRunningText(paragraphs[each]);
    let last = at;
    for (let next = at + 1; next < paragraphs.length && next - last < 8; next++) if (hasPage(next)) last = next;
    return last - at > 2 ? range(at, last + 1) : [];
  });

const NOTICE =
  /^(produced|e-?text prepared|transcribed) (by|from)\b|^\W*transcriber['’]?s?['’]? notes?|©|\bcopyright,? (\(c\) )?\d{4}|\ball rights reserved|\bISBN\b|^\W*printed (in|by)\b|^(first )?published,? (by|in )?.{0,20}\d{4}|no part of this (book|publication)|tous droits réservés|alle rechte vorbehalten|todos los derechos reservados/i;
const LONGEST_NOTICE = 80;

function notices(paragraphs: Paragraphs): number[] {
  const found = paragraphs.flatMap((text, at) => (wordCount(text) <= LONGEST_NOTICE && NOTICE.test(text) ? at : []));
  const start = paragraphs.findIndex((text) => /^\W*transcriber/i.test(text));
  const end = paragraphs.findIndex((text) => /^\W*end (of )?transcriber/im.test(text));
  const pictures = paragraphs.flatMap((text, at) => (/^\[Illustration[^\]]*\]$/.test(text) ? at : []));
  // Where every paragraph has a notice, each is a document with its notice at the end.
  const own = found.length > Math.max(10, paragraphs.length / 10) ? [] : found;
  return [...own, ...pictures, ...(start >= 0 && end > start ? range(start, end + 1) : [])];
}

const FEWEST_PAGES = 5;
const SHORTEST_PAGE = 500;

/** A short line that comes back a page apart, but for its number. A speaker's name comes back sooner. */
function runningHeads(paragraphs: Paragraphs): number[] {
  const before = [0];
  for (const { length } of paragraphs) before.push(before.at(-1)! + length);
  const lines = [...paragraphs.keys()].filter((at) => {
    const text = paragraphs[at];
    return text.length < 80 && /\p{L}{3}/u.test(text) && !/[.!?:,"”’»]$/.test(text) && !chapterWord(text);
  });
  const isPageApart = (own: number[]) =>
    share([...own.keys()].slice(1), (next) => before[own[next]] - before[own[next - 1]] > SHORTEST_PAGE) > 0.9;
  return [...groupBy(lines, (at) => paragraphs[at].replace(/\d+/g, "").trim()).values()]
    .filter((own) => own.length >= FEWEST_PAGES && isPageApart(own))
    .flat();
}

const KINDS = [
  ["Project Gutenberg's header and licence", gutenberg],
  ["the table of contents", contents],
  ["the index", index],
  ["publishers' notices and captions", notices],
  ["running heads", runningHeads],
] as const;

/** The places of the paragraphs that are left, and the kinds of boilerplate that were found. */
export function withoutBoilerplate(paragraphs: Paragraphs): { left: number[]; kinds: string[] } {
  let left = [...paragraphs.keys()];
  const kinds = KINDS.flatMap(([kind, find]) => {
    const found = new Set(find(left.map((at) => paragraphs[at])));
    if (found.size === 0 || found.size === left.length) return [];
    left = left.filter((_, at) => !found.has(at));
    return kind;
  });
  return { left, kinds };
}

/** A transcriber's word for what is in brackets, as in "[Sidenote: Habit]", is no word of the book. */
export const withoutTags = (text: string): string =>
  text.replace(/\[(Sidenote|Footnote|Illustration|Greek)\b[^:\]]{0,8}:\s*/g, "[");
