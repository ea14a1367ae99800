// What the nodes that are documents say: their terms, and the passages that hold a phrase.
import { firstSorted, listAt } from "../util/arrays";
import { memoised } from "../util/memo";
import { phrasePattern } from "../util/phrase-pattern";
import { LIKENESS_RELATION } from "../model/graph";
import { cellAt, cellText, columnOf } from "../model/table";
import { termLabel, type TermWeights } from "../text/documents/term-weights";
import { isGenreWord } from "../text/keywords/genre";
import { partOf, type Dataset } from "./dataset";
import { related } from "./related";
import { rowsByNode } from "./rows";
import { keepEdges, type View } from "./view";

/** So many of a long document's passages stand for it beside another. */
const PASSAGES_OF_PAIR = 5;
const MOST_SHARED = 12;
const EXCERPT = { before: 12, after: 24 };

/** For each source of documents, its terms and each node's place among its documents, or -1. */
export const pilesOf = memoised(({ graph, mentions, documents = [] }: Dataset) =>
  mentions.flatMap((own) => {
    const pile = own.column === undefined && documents[own.part];
    if (!pile) return [];
    const places = new Int32Array(graph.labels.length).fill(-1);
    pile.firstRows.forEach((row, document) => {
      const [node] = own.nodesAt(row);
      if (node >= 0 && places[node] < 0) places[node] = document;
    });
    return { mentions: own, terms: pile.terms, places };
  }),
);

export const isDocument = (dataset: Dataset, node: number): boolean =>
  pilesOf(dataset).some(({ places }) => places[node] >= 0);

/** Whether a term is more than the words that any paper uses. */
export const isTelling = (words: readonly string[]): boolean => !words.every((word) => isGenreWord(word.toLowerCase()));

export const holdsWords = (whole: readonly string[], part: readonly string[]): boolean =>
  part.every((word) => whole.includes(word));

function sharedWith({ starts, items, weights, wordsOf }: TermWeights, a: number, b: number) {
  const own = new Map<number, number>();
  for (let at = starts[a]; at < starts[a + 1]; at++) own.set(items[at], weights[at]);
  const shared = [];
  for (let at = starts[b]; at < starts[b + 1]; at++)
    if (own.has(items[at])) shared.push({ words: wordsOf(items[at]), part: own.get(items[at])! * weights[at] });
  return shared;
}

/** The words and phrases that two documents share, those that add most to their likeness first. */
export function sharedTerms(dataset: Dataset, a: number, b: number, limit = MOST_SHARED): string[] {
  const pile = pilesOf(dataset).find(({ places }) => places[a] >= 0 && places[b] >= 0);
  if (!pile) return [];
  const all = sharedWith(pile.terms, pile.places[a], pile.places[b]);
  const telling = all.some(({ words }) => isTelling(words)) ? all.filter(({ words }) => isTelling(words)) : all;
  const kept: typeof all = [];
  // A phrase stands for its words.
  for (const term of telling.sort((x, y) => y.words.length - x.words.length)) {
    const whole = kept.find(({ words }) => holdsWords(words, term.words));
    if (whole) whole.part += term.part;
    else kept.push(term);
  }
  return firstSorted(kept, (x, y) => y.part - x.part, limit).map(({ words }) => termLabel(words));
}

/** The documents that the view joins to this one, the most alike first. */
export function alikeDocuments(view: View, node: number) {
  const { relations, edgeRelations } = view.graph;
  const relation = relations.indexOf(LIKENESS_RELATION);
  return related(
    relations.length === 1 ? view : keepEdges(view, (_, __, edge) => edgeRelations[edge] === relation),
    node,
  );
}

function textAt(dataset: Dataset, row: number): string {
  const { table, model, firstRow } = partOf(dataset, row);
  return model.prose ? cellText(cellAt(columnOf(table, model.prose.text), row - firstRow)) : "";
}

/** The rows of two documents that hold most of what they share. Undefined unless both nodes are documents. */
export function rowsOfPair(dataset: Dataset, view: View, ends: readonly number[]): Uint32Array | undefined {
  if (ends.length < 2 || !ends.every((node) => isDocument(dataset, node))) return undefined;
  const patterns = sharedTerms(dataset, ends[0], ends[1]).map(phrasePattern);
  const rows = ends.flatMap((node) => {
    const scored = Array.from(
      listAt(rowsByNode(dataset.graph), node).filter((row) => view.rows[row]),
      (row) => {
        const text = textAt(dataset, row);
        return { row, held: patterns.filter((pattern) => pattern.test(text)).length };
      },
    );
    return firstSorted(scored, (x, y) => y.held - x.held || x.row - y.row, PASSAGES_OF_PAIR)
      .filter(({ held }, at) => held > 0 || at === 0)
      .map(({ row }) => row);
  });
  return Uint32Array.from(rows).sort();
}

function excerptAt(text: string, { index, 0: found }: RegExpExecArray): string {
  const [start, end] = [Math.max(0, index - EXCERPT.before), index + found.length + EXCERPT.after];
  const before = text.slice(start, index).replace(start > 0 ? /^\S*\s+/ : /^/, "");
  const after = text.slice(index + found.length, end).replace(end < text.length ? /\s+\S*$/ : /$/, "");
  return `${start > 0 ? "…" : ""}${before}${found}${after}${end < text.length ? "…" : ""}`.replace(/\s+/g, " ");
}

/** The first documents whose text holds a phrase, each with the words around it. */
export function searchDocuments(dataset: Dataset, phrase: string, limit: number): Map<number, string> {
  const [found, pattern] = [new Map<number, string>(), phrasePattern(phrase)];
  for (const { mentions } of pilesOf(dataset)) {
    const { table, model } = dataset.parts[mentions.part];
    const column = columnOf(table, model.prose!.text);
    for (let row = 0; row < table.rowCount && found.size < limit; row++) {
      const text = cellText(cellAt(column, row));
      const match = pattern.exec(text);
      if (!match) continue;
      const [node] = mentions.nodesAt(row);
      if (node >= 0 && !found.has(node)) found.set(node, excerptAt(text, match));
    }
  }
  return found;
}
