// The keywords that are subjects: one for each phrase, whatever its number or fragments, and none that any paper uses.
import { groupBy, indicesWhere, listAt, total } from "../util/arrays";
import { memoised } from "../util/memo";
import type { Cooccurrence } from "../query/keywords/cooccurrence";
import { rowsByNode } from "../query/rows";
import { degreesOf, type View } from "../query/view";
import { isGenreWord, isWebWord } from "../text/keywords/genre";
import { byEdges, type SimilarityGraph } from "./similarity-graph";

/** A fragment is folded into a phrase that is in this share of its documents. */
const FRAGMENT = 0.55;

/** A keyword's partners that tell how narrow its company is. */
const CLOSEST = 6;
/** In a large collection, a keyword whose closest partners have a lower NPMI than this goes with anything. */
const LEAST_CLOSENESS = 0.3;
const LARGE_COLLECTION = 1000;

const stemOf = (word: string) =>
  word.length > 3
    ? word
        .replace(/ies$/, "y")
        .replace(/(?<=s)es?$|(?<=x|ch|sh)es$/, "")
        .replace(/(?<![siu])s$/, "")
    : word;

const wordsOf = (label: string) => label.toLowerCase().split(/[\s-]+/);
const stemsOf = (label: string) => wordsOf(label).map(stemOf);

/** Every run of the words, but for the whole. */
const shorterRuns = (words: readonly string[]) =>
  words.flatMap((_, first) => words.slice(first || 1).map((_, more) => words.slice(first, first + more + 1).join(" ")));

/** It stops as soon as too few rows are left, which for most pairs is near the start. */
function shareMoreRows({ graph, rows }: Cooccurrence, keyword: number, other: number, least: number): boolean {
  const [own, others] = [keyword, other].map((node) => listAt(rowsByNode(graph), node));
  let possible = own.length;
  for (let at = 0, next = 0; at < own.length && possible > least; at++) {
    while (next < others.length && others[next] < own[at]) next++;
    if (!rows[own[at]] || others[next] !== own[at]) possible--;
  }
  return possible > least;
}

/** For each keyword, the one that stands for it, or -1. */
function findSubjects(pairs: Cooccurrence): Int32Array {
  const { counts, graph } = pairs;
  const words = graph.labels.map(wordsOf);
  const stems = words.map((own) => own.map(stemOf));
  const isSubject = (keyword: number) =>
    counts[keyword] > 0 && !words[keyword].some(isWebWord) && !isGenrePhrase(words[keyword]);
  const leaders = Int32Array.from(graph.labels, (_, keyword) => (isSubject(keyword) ? keyword : -1));
  const byCount = (a: number, b: number) => counts[b] - counts[a] || a - b;
  const commonestFirst = indicesWhere(leaders.length, (keyword) => leaders[keyword] >= 0).sort(byCount);

  const byStems = new Map<string, number>();
  for (const keyword of commonestFirst) {
    const key = stems[keyword].join(" ");
    leaders[keyword] = byStems.get(key) ?? byStems.set(key, keyword).get(key)!;
  }
  const all = new Float64Array(leaders.length);
  leaders.forEach((leader, keyword) => leader >= 0 && (all[leader] += counts[keyword]));
  const phrases = [...byStems.values()].filter((keyword) => stems[keyword].length > 1);
  const byEnd = groupBy(phrases, (phrase) => stems[phrase].at(-1));
  const holders = new Map<number, number>();
  for (const phrase of phrases)
    for (const run of shorterRuns(stems[phrase])) {
      const fragment = byStems.get(run);
      if (fragment !== undefined && !holders.has(fragment) && all[phrase] > FRAGMENT * all[fragment])
        holders.set(fragment, phrase);
    }

  for (const keyword of byStems.values()) {
    // "carlo simulation" beside "monte carlo": it starts where a commoner phrase ends, and is seldom met without it.
    const overlaps = (other: number) =>
      all[other] > all[keyword] && shareMoreRows(pairs, keyword, other, 0.85 * counts[keyword]);
    const before = stems[keyword].length > 1 ? byEnd.get(stems[keyword][0])?.find(overlaps) : undefined;
    const [whole] = [holders.get(keyword), before].filter((own) => own !== undefined).sort(byCount);
    if (whole !== undefined && rootOf(leaders, whole) !== keyword) leaders[keyword] = whole;
  }
  return leaders.map((leader) => (leader < 0 ? -1 : rootOf(leaders, leader)));
}

/** The map and the list of strongest pairs both need them. */
const subjectsOf = memoised(findSubjects);

function rootOf(leaders: Int32Array, keyword: number): number {
  while (leaders[keyword] !== keyword) keyword = leaders[keyword];
  return keyword;
}

/** "results show" and "proposed method" say nothing. "language model" does, and so may "large language". */
const isGenrePhrase = (words: readonly string[]) =>
  words.every((word) => isGenreWord(word) || /^\d+$/.test(word) || word.length < 2);

/** Tests whether two keywords are subjects, and not the halves of one phrase. */
export function distinctSubjects(pairs: Cooccurrence): (a: number, b: number) => boolean {
  const { labels } = pairs.graph;
  const leaders = subjectsOf(pairs);
  const stems = labels.map(stemsOf);
  const runs = new Set(stems.flatMap((own) => own.slice(1).map((stem, at) => `${own[at]} ${stem}`)));
  const runsOn = (a: number, b: number) => runs.has(`${stems[a].at(-1)} ${stems[b][0]}`);
  return (a, b) =>
    leaders[a] === a &&
    leaders[b] === b &&
    !stems[a].some((stem) => stems[b].includes(stem)) &&
    !runsOn(a, b) &&
    !runsOn(b, a);
}

/** The mean NPMI of each keyword with its closest partners, less those with which it shares a word. */
function closenessIn(view: View, pairs: Cooccurrence): Float64Array {
  const { adjacency, labels } = view.graph;
  const stems = labels.map(stemsOf);
  return Float64Array.from(labels, (_, keyword) => {
    const weights = [];
    for (let at = adjacency.starts[keyword]; at < adjacency.starts[keyword + 1]; at++)
      if (view.edges[adjacency.items[at]] && !stems[adjacency.others[at]].some((stem) => stems[keyword].includes(stem)))
        weights.push(view.weights[adjacency.items[at]]);
    const closest = weights.sort((a, b) => b - a).slice(0, CLOSEST);
    return pairs.options.measure === "npmi" ? Math.max(0, total(closest) / (closest.length || 1)) : 1;
  });
}

export function ofSubjects(view: View, pairs: Cooccurrence): SimilarityGraph {
  const [leaders, closeness] = [subjectsOf(pairs), closenessIn(view, pairs)];
  const least = pairs.documents < LARGE_COLLECTION ? 0 : LEAST_CLOSENESS;
  const subjects = degreesOf(view).nodes.filter((node) => leaders[node] === node && closeness[node] >= least);
  const similarity = byEdges(view, subjects, (node) => leaders[node]);
  // A phrase says more than a word that is as common, and a keyword in narrow company more than one in wide.
  const wordCount = (node: number) => view.graph.labels[node].split(" ").filter((word) => !isGenreWord(word)).length;
  const fameOf = (node: number) => pairs.counts[node] * (wordCount(node) > 1 ? 3 : 1) * closeness[node] ** 4;
  return { ...similarity, importance: Float64Array.from(similarity.nodes, (node) => 1 + 100 * fameOf(node)) };
}
