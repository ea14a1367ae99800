// Names for a map's regions: the terms that set each apart, or else its best-known member.
import { IntList, listAt, type Lists } from "../util/arrays";
import { lazy, memoised } from "../util/memo";
import { fold } from "../util/strings";
import type { Attribute, AttributeValue } from "../model/attribute";
import { cellAt, cellText, findColumn } from "../model/table";
import { LIBRARY_TYPES } from "../model/works";
import { periodLabel } from "../model/periods";
import { yearOfLabel, type YearRange } from "../model/years";
import { partOf, type Dataset, type DatasetPart } from "../query/dataset";
import { rowsByNode } from "../query/rows";
import { lineageOf } from "../table/lineage";
import { spelledWords } from "../text/header-words";
import { isStopWord, phraseAround } from "../text/phrase-around";
import { meansYes } from "../text/yes-no";
import { isWording, Numbering, usualValues, type TellingColumn } from "./column-values";
import { documentTerms } from "./document-terms";
import type { SimilarityGraph } from "./similarity-graph";
import { mostTellingFirst } from "./text-terms";
import { termFinder, type Term } from "./terms";

const MOST_TERMS = 8;
const TEXTS_READ = 40;
const LONGEST_NAME = 30;
/** A longer label names a region only if no shorter one will do. None is ever cut off. */
const LONGEST_TERM = 45;
const LONGEST_PERIOD = 20;
/** The share of a region that must have a term for it to be the name. Words are many, and each is rare. */
const LEAST_COVER = { word: 0.1, wordOfPart: 0.14, other: 0.25, value: 0.35 };
/** A word that fewer members or texts share is an accident of their titles. */
const FEWEST_WITH_WORD = 4;
/** A value names a region that has this share of its holders, or where it is so many times as common as on the map. */
const TELLING = { owned: 0.6, lift: 2 };

/** Headers that a program made up, and those that are codes themselves. */
const SAYS_NOTHING = /\d|^(column|unnamed|field|var|attr|attribute|value|id|class|group|type)$|^.{0,3}$/i;

/** Roman numerals, and a catalogue's word for having no title. */
const NAMES_NOTHING = /^([ivxlc]+|untitled)$/;

/** An issue or a shelf mark sets a region apart, and still tells less than a member's name. */
const LOOKS_LIKE_CODE = /^[^a-z]*\d[^a-z]*$/;

/** Neither does one paper name a field. */
const CITES = [LIBRARY_TYPES.work, LIBRARY_TYPES.reference];

export interface Naming {
  name: string;
  terms: string[];
  /** The name is that of a member, or of several. */
  isMember: boolean;
  /** The member whose label the name starts with. */
  namesake?: number;
}

/** Members come the most important first. `taken` has the terms in other names, and gains this one's. */
export type Namer = (members: readonly number[], taken: Set<string>, isPart?: boolean) => Naming;

interface Vocabulary {
  held: Lists;
  count: number;
  isUsable: (term: number) => boolean;
  names: (term: Term, size: number, isPart: boolean) => boolean;
  /** For a term that is a year. */
  yearOf?: (term: number) => number | undefined;
  textOf: (term: number, members: readonly number[]) => { text: string; isStray?: boolean };
}

/** The column of a file whose texts gave a part's words. */
const wordedColumn = memoised(({ model, steps, source, table }: DatasetPart) => {
  const words = model.nodes.find(({ column }) => findColumn(table, column)?.kind === "words");
  return words && findColumn(source.table, lineageOf(steps, words.column).headers[0] ?? "");
});

/** The texts in which these nodes have a word: one for each node, so that no large catalogue drowns the others. */
function textsWith(dataset: Dataset, word: number, nodes: Set<number>): string[] {
  const { starts, items } = dataset.graph.evidence.rowNodes;
  const texts: string[] = [];
  for (const row of listAt(rowsByNode(dataset.graph), word)) {
    if (texts.length === TEXTS_READ) break;
    let at = starts[row];
    while (at < starts[row + 1] && !nodes.delete(items[at])) at++;
    if (at === starts[row + 1]) continue;
    const part = partOf(dataset, row);
    const column = wordedColumn(part);
    if (column) texts.push(cellText(cellAt(column, part.table.origins?.[row - part.firstRow] ?? row - part.firstRow)));
  }
  return texts;
}

function ofNeighbours(dataset: Dataset, { nodes }: SimilarityGraph, held: Lists): Vocabulary {
  const { labels, types, nodeTypes } = dataset.graph;
  const kindOf = (term: number) => types[nodeTypes[term]].kind;
  return {
    held,
    count: labels.length,
    isUsable: (term) => !(kindOf(term) === "words" && (isStopWord(labels[term]) || NAMES_NOTHING.test(labels[term]))),
    names: ({ term, within }, size, isPart) =>
      !LOOKS_LIKE_CODE.test(labels[term]) &&
      (kindOf(term) !== "words" || within >= FEWEST_WITH_WORD) &&
      !CITES.includes(types[nodeTypes[term]].name) &&
      within >= LEAST_COVER[kindOf(term) !== "words" ? "other" : isPart ? "wordOfPart" : "word"] * size,
    yearOf: (term) => (kindOf(term) === "years" ? yearOfLabel(labels[term]) : undefined),
    textOf(term, members) {
      if (kindOf(term) !== "words") return { text: labels[term] };
      const texts = textsWith(dataset, term, new Set(members.map((member) => nodes[member])));
      // An anthology gives all its makers every word of its title, and none of those words describes them.
      if (texts.length === 1 && isWhole(texts[0])) return { text: texts[0] };
      return { text: phraseAround(labels[term], texts), isStray: texts.length > 0 && texts.length < FEWEST_WITH_WORD };
    },
  };
}

/** A value as a name. A code needs a header that explains it, as in "Conference 3", and a yes is its header. */
function nameOfValue({ name }: Attribute, value: AttributeValue): string[] {
  const text = String(value);
  if (isWording(text)) return [text];
  const header = spelledWords(name).join(" ").toLowerCase();
  if (SAYS_NOTHING.test(header)) return [];
  const words = header[0].toUpperCase() + header.slice(1);
  return /^\d{1,4}$/.test(text) ? [`${words} ${text}`] : text.length > 1 && meansYes(text) ? [words] : [];
}

function ofValues(
  dataset: Dataset,
  { nodes }: SimilarityGraph,
  attributes: readonly Attribute[],
  columns: readonly TellingColumn[],
): Vocabulary {
  const numbering = new Numbering();
  const usual = columns.map((telling) => {
    // An attribute has the user's corrections, so its column speaks only for the nodes that lack it.
    const twin = attributes.find(({ name }) => fold(name) === fold(telling.column.name));
    return usualValues(dataset, telling, nodes, (node) => !twin?.valuesAt(node).length, numbering);
  });
  const [starts, items, lastHolder] = [new Uint32Array(nodes.length + 1), new IntList(), [] as number[]];
  for (let place = 0; place < nodes.length; starts[++place] = items.length) {
    const add = (term: number) => {
      if (lastHolder[term] !== place) items.push(term);
      lastHolder[term] = place;
    };
    for (const attribute of attributes)
      for (const value of attribute.valuesAt(nodes[place]))
        for (const text of nameOfValue(attribute, value)) add(numbering.of(text));
    for (const own of usual) for (let at = own.starts[place]; at < own.starts[place + 1]; at++) add(own.items[at]);
  }
  const { texts } = numbering;
  return {
    held: { starts, items: items.toArray() },
    count: texts.length,
    isUsable: () => true,
    names: ({ within, overall }, size) =>
      within >= LEAST_COVER.value * size &&
      (within >= TELLING.owned * overall || within / size >= (TELLING.lift * overall) / nodes.length),
    textOf: (term) => ({ text: texts[term] }),
  };
}

const isWhole = (text: string) => text.length <= LONGEST_TERM && !/(…|\.\.\.)$/.test(text);

/** As many of the texts as make a name of a fair length. */
const joined = (texts: readonly string[]) =>
  texts
    .slice(1, 3)
    .reduce((name, text) => (name.length + text.length + 3 > LONGEST_NAME ? name : `${name} · ${text}`), texts[0]);

const wordsIn = (text: string) =>
  fold(text)
    .split(/[\s-]+/)
    .map((word) => word.replace(/s$/, ""));

/** Less those that only repeat a word of an earlier one. */
function distinct<Item extends { text: string }>(items: readonly Item[]): Item[] {
  return items.reduce<Item[]>((kept, item) => {
    const own = wordsIn(item.text);
    const repeats = kept.some(({ text }) =>
      [
        [own, wordsIn(text)],
        [wordsIn(text), own],
      ].some(([a, b]) => a.every((word) => b.includes(word))),
    );
    return repeats ? kept : [...kept, item];
  }, []);
}

/** The terms of one vocabulary that set a group apart. Its years are one term: their period, if that is short and telling. */
function finderOf({ held, count, isUsable, names, textOf, yearOf }: Vocabulary) {
  const termsOf = termFinder(held, count, isUsable);
  return (members: readonly number[], isPart: boolean) => {
    const all = termsOf(members, 3 * MOST_TERMS);
    const isYear = ({ term }: Term) => yearOf?.(term) !== undefined;
    const years = all.slice(0, MOST_TERMS).flatMap(({ term }) => yearOf?.(term) ?? []);
    const period: YearRange = [Math.min(...years), Math.max(...years)];
    const others = all
      .filter((term) => !isYear(term))
      .slice(0, MOST_TERMS)
      .map((term) => {
        const { text, isStray } = textOf(term.term, members);
        return { text, isName: !isStray && names(term, members.length, isPart), ...term };
      });
    const leads = all.slice(0, 2).every(isYear) || !others.some(({ isName }) => isName);
    const isPeriod = !isPart && years.length > 2 && leads && period[1] - period[0] <= LONGEST_PERIOD;
    // A period follows the first term that can be a name.
    const score = others.find(({ isName }) => isName)?.score ?? 0;
    return isPeriod ? [...others, { text: periodLabel(period), isName: true, score }] : others;
  };
}

export function namerOf(
  dataset: Dataset,
  similarity: SimilarityGraph,
  attributes: readonly Attribute[],
  columns: readonly TellingColumn[],
): Namer {
  const { labels, types, nodeTypes } = dataset.graph;
  const labelOf = (member: number) => labels[similarity.nodes[member]];
  const finders = lazy(() =>
    [
      ...(similarity.neighbours ? [ofNeighbours(dataset, similarity, similarity.neighbours)] : []),
      ofValues(dataset, similarity, attributes, columns),
    ].map(finderOf),
  );
  const ofDocuments = documentTerms(dataset, similarity.nodes);
  return (members, taken, isPart = false) => {
    const type = types[nodeTypes[similarity.nodes[members[0]]]];
    const areWords = ["keywords", "words", "terms"].includes(type.kind ?? "") || type.name === LIBRARY_TYPES.keyword;
    const leaders = (type.kind === "terms" ? mostTellingFirst(members, similarity) : members).slice(0, 2 * MOST_TERMS);
    const found = distinct<{ text: string; isName: boolean }>(
      areWords
        ? leaders.map((member) => ({ text: labelOf(member), isName: true }))
        : (ofDocuments?.(members) ??
            finders()
              .flatMap((find) => find(members, isPart))
              .sort((a, b) => Number(b.isName) - Number(a.isName) || b.score - a.score)),
    ).slice(0, MOST_TERMS);
    const isFree = (text: string) => isWhole(text) && !taken.has(fold(text));
    const fresh = found.filter(({ text, isName }) => isName && isFree(text)).map(({ text }) => text);
    const texts = fresh.length > 0 ? fresh : [leaders.map(labelOf).find(isFree) ?? labelOf(members[0])];
    const [name, isMember] = [joined(texts), areWords || fresh.length === 0];
    for (const text of name.split(" · ")) taken.add(fold(text));
    // One term of a text is too little to name a subject, so the map shows the whole name.
    const namesake =
      isMember && type.kind !== "terms" ? leaders.find((member) => labelOf(member) === texts[0]) : undefined;
    return { name, isMember, namesake, terms: found.map(({ text }) => text) };
  };
}
