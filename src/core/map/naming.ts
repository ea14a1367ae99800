// Names for a map's regions: the terms that set each apart, or else its best-known member.
import { IntList, listAt, type Lists } from "../util/arrays";
import { fold } from "../util/strings";
import { shorten } from "../util/wording";
import type { Attribute } from "../model/attribute";
import { cellAt, cellText, findColumn } from "../model/table";
import { LIBRARY_TYPES } from "../model/works";
import { periodLabel } from "../model/periods";
import { yearOfLabel, type YearRange } from "../model/years";
import type { Dataset } from "../query/dataset";
import { rowsByNode } from "../query/rows";
import { lineageOf } from "../table/lineage";
import { isStopWord, phraseAround } from "../text/phrase-around";
import type { SimilarityGraph } from "./similarity-graph";
import { termFinder, type Term } from "./terms";

const MOST_TERMS = 8;
const TEXTS_READ = 40;
const LONGEST_NAME = 30;
const LONGEST_PERIOD = 20;
/** The share of a region that must have a term for it to be the name. Words are many, and each is rare. */
const LEAST_COVER = { word: 0.03, wordOfPart: 0.14, other: 0.25 };
/** A value that is as common in other regions names none of them. */
const LEAST_OWNED = 0.3;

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
  textOf: (term: number, members: readonly number[]) => string;
}

/** The texts in which these nodes have a word: one for each node, so that no large catalogue drowns the others. */
function textsWith({ graph, parts }: Dataset, word: number, nodes: Set<number>): string[] {
  const texts: string[] = [];
  for (const row of listAt(rowsByNode(graph), word)) {
    if (texts.length === TEXTS_READ) break;
    if (!listAt(graph.evidence.rowNodes, row).some((node) => nodes.delete(node))) continue;
    const { model, steps, source, table, firstRow } = parts.findLast((part) => part.firstRow <= row)!;
    const words = model.nodes.find(({ column }) => findColumn(table, column)?.kind === "words");
    const column = words && findColumn(source.table, lineageOf(steps, words.column).headers[0] ?? "");
    if (column) texts.push(cellText(cellAt(column, table.origins?.[row - firstRow] ?? row - firstRow)));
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
      !CITES.includes(types[nodeTypes[term]].name) &&
      within >= LEAST_COVER[kindOf(term) !== "words" ? "other" : isPart ? "wordOfPart" : "word"] * size,
    yearOf: (term) => (kindOf(term) === "years" ? yearOfLabel(labels[term]) : undefined),
    textOf: (term, members) =>
      kindOf(term) === "words"
        ? phraseAround(labels[term], textsWith(dataset, term, new Set(members.map((member) => nodes[member]))))
        : labels[term],
  };
}

function ofAttributes({ nodes }: SimilarityGraph, attributes: readonly Attribute[]): Vocabulary {
  const [starts, items, numbers] = [new Uint32Array(nodes.length + 1), new IntList(), new Map<string, number>()];
  nodes.forEach((node, place) => {
    for (const attribute of attributes)
      for (const value of attribute.valuesAt(node)) {
        const text =
          typeof value === "number" || /^(.{1,2}|true|false|yes|no)$/i.test(value)
            ? `${attribute.name} ${value}`
            : value;
        items.push(numbers.get(text) ?? numbers.set(text, numbers.size).get(text)!);
      }
    starts[place + 1] = items.length;
  });
  const texts = [...numbers.keys()];
  return {
    held: { starts, items: items.toArray() },
    count: texts.length,
    isUsable: () => true,
    names: ({ within, overall }, size) => within >= 2 * LEAST_COVER.other * size && within >= LEAST_OWNED * overall,
    textOf: (term) => texts[term],
  };
}

/** As many of the texts as make a name of a fair length. */
const joined = (texts: readonly string[]) =>
  texts
    .slice(1, 3)
    .reduce(
      (name, text) => (name.length + text.length + 3 > LONGEST_NAME ? name : `${name} · ${text}`),
      shorten(texts[0], LONGEST_NAME + 6),
    );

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

export function namerOf(dataset: Dataset, similarity: SimilarityGraph, attributes: readonly Attribute[]): Namer {
  const { labels, types, nodeTypes } = dataset.graph;
  const labelOf = (member: number) => labels[similarity.nodes[member]];
  const { held, count, isUsable, names, textOf, yearOf } = similarity.neighbours
    ? ofNeighbours(dataset, similarity, similarity.neighbours)
    : ofAttributes(similarity, attributes);
  const termsOf = termFinder(held, count, isUsable);
  /** Years that set a group apart are one term: their period, if it is a short one and tells more than any word. */
  function textsOf(members: readonly number[], isPart: boolean) {
    const all = termsOf(members, 3 * MOST_TERMS);
    const isYear = ({ term }: Term) => yearOf?.(term) !== undefined;
    const years = all.slice(0, MOST_TERMS).flatMap(({ term }) => yearOf?.(term) ?? []);
    const period: YearRange = [Math.min(...years), Math.max(...years)];
    const isPeriod =
      !isPart && years.length > 2 && all.slice(0, 2).every(isYear) && period[1] - period[0] <= LONGEST_PERIOD;
    const others = all
      .filter((term) => !isYear(term))
      .slice(0, MOST_TERMS)
      .map((term) => ({ text: textOf(term.term, members), isName: names(term, members.length, isPart) }));
    return isPeriod
      ? others.toSpliced(others[0]?.isName ? 1 : 0, 0, { text: periodLabel(period), isName: true })
      : others;
  }
  return (members, taken, isPart = false) => {
    const areWords = ["keywords", "words"].includes(types[nodeTypes[similarity.nodes[members[0]]]].kind ?? "");
    const found = distinct(
      areWords
        ? members.slice(0, 2 * MOST_TERMS).map((member) => ({ text: labelOf(member), isName: true }))
        : textsOf(members, isPart),
    ).slice(0, MOST_TERMS);
    const fresh = found.filter(({ text, isName }) => isName && !taken.has(fold(text))).map(({ text }) => text);
    const name = fresh.length > 0 ? joined(fresh) : shorten(labelOf(members[0]), LONGEST_NAME + 6);
    for (const text of name.split(" · ")) taken.add(fold(text));
    return { name, isMember: areWords || fresh.length === 0, terms: found.map(({ text }) => text) };
  };
}
