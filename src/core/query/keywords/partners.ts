import { firstSorted } from "../../util/arrays";
import type { Steps } from "../../util/steps";
import { KEYWORD_RELATION } from "../../model/graph";
import { viewOfPairs } from "../link-graph";
import { byLabel } from "../order";
import type { View } from "../view";
import type { Cooccurrence } from "./cooccurrence";
import type { PairMeasure } from "./measure";

export interface Partner {
  node: number;
  weight: number;
  both: number;
}

/** Keeps the strongest of the partners that a keyword is offered. */
class Shortlist {
  private found: Partner[] = [];

  constructor(
    private pairs: PairMeasure,
    private keyword: number,
    private limit: number,
    private least = -Infinity,
  ) {}

  /** Returns the least weight that it will take from now on. */
  offer(node: number, both: number, weight: number): number {
    const { pairs, keyword, limit } = this;
    if (weight < this.least || pairs.isNested(keyword, node)) return this.least;
    if (this.found.push({ node, weight, both }) < 2 * limit + 16) return this.least;
    this.found = this.strongest();
    return (this.least = this.found.at(-1)?.weight ?? this.least);
  }

  strongest(): Partner[] {
    const inLabelOrder = byLabel(this.pairs.graph);
    return firstSorted(this.found, (a, b) => b.weight - a.weight || inLabelOrder(a.node, b.node), this.limit);
  }
}

/** A keyword's partners, strongest first. */
export function partners(pairs: PairMeasure, keyword: number, limit = Infinity, minWeight = -Infinity): Partner[] {
  const shortlist = new Shortlist(pairs, keyword, limit, minWeight);
  pairs.forEachPartner(keyword, (node, both) => shortlist.offer(node, both, pairs.weight(keyword, node, both)));
  return shortlist.strongest();
}

/** The graph of each keyword's strongest edges, among these documents. */
export function* keywordView(pairs: Cooccurrence): Steps<View> {
  const { graph, options } = pairs;
  const shortlists = graph.labels.map((_, keyword) => new Shortlist(pairs, keyword, options.top));
  // Most pairs are too weak, and these thresholds reject them without touching the shortlists.
  const leasts = new Float64Array(shortlists.length).fill(-Infinity);
  const { isSymmetric } = pairs;
  // Each pair is counted once, and offered to both of its keywords.
  for (const [a, own] of shortlists.entries()) {
    const offer = (b: number, both: number) => {
      const weight = pairs.weight(a, b, both);
      const back = isSymmetric ? weight : pairs.weight(b, a, both);
      if (weight >= leasts[a]) leasts[a] = own.offer(b, both, weight);
      if (back >= leasts[b]) leasts[b] = shortlists[b].offer(a, both, back);
    };
    pairs.forEachPartner(a, offer, a);
    yield a / shortlists.length;
  }
  const edges = new Map<number, { a: number; b: number; weight: number }>();
  for (const [a, shortlist] of shortlists.entries()) {
    for (const { node: b, weight } of shortlist.strongest()) {
      const key = Math.min(a, b) * graph.labels.length + Math.max(a, b);
      // Smoothing makes a pair's two directions differ.
      if (weight > (edges.get(key)?.weight ?? -Infinity)) edges.set(key, { a, b, weight });
    }
  }
  return viewOfPairs(pairs, edges.values(), KEYWORD_RELATION);
}

/** The documents that hold most of some keywords, a rarer keyword counting more (its inverse document frequency). */
export function bestDocuments(
  pairs: Cooccurrence,
  keywords: readonly number[],
  rowsOf: (keyword: number) => Iterable<number>,
  limit: number,
): number[] {
  const scores = new Float64Array(pairs.rows.length);
  for (const keyword of keywords) {
    const rarity = Math.log(1 + pairs.documents / pairs.counts[keyword]);
    for (const row of rowsOf(keyword)) scores[row] += rarity;
  }
  return firstSorted(scores.keys(), (a, b) => scores[b] - scores[a] || a - b, limit).filter((row) => scores[row] > 0);
}
