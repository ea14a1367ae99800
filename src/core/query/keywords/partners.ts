import { firstSorted } from "../../util/arrays";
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

/** A keyword's partners, strongest first. */
export function partners(pairs: PairMeasure, keyword: number, limit = Infinity, minWeight = -Infinity): Partner[] {
  const inLabelOrder = byLabel(pairs.graph);
  const compare = (a: Partner, b: Partner) => b.weight - a.weight || inLabelOrder(a.node, b.node);
  let found: Partner[] = [];
  let least = minWeight;
  pairs.forEachPartner(keyword, (node, both) => {
    const weight = pairs.weight(keyword, node, both);
    if (weight < least || pairs.isNested(keyword, node) || found.push({ node, weight, both }) < 2 * limit + 16) return;
    found = firstSorted(found, compare, limit);
    least = found.at(-1)?.weight ?? least;
  });
  return firstSorted(found, compare, limit);
}

/** The graph of each keyword's strongest edges, among these documents. */
export function keywordView(pairs: Cooccurrence): View {
  const { graph, rows, options } = pairs;
  const edges = new Map<number, { a: number; b: number; weight: number }>();
  for (let a = 0; a < graph.labels.length; a++) {
    for (const { node: b, weight } of partners(pairs, a, options.top)) {
      const key = Math.min(a, b) * graph.labels.length + Math.max(a, b);
      // Smoothing makes a pair's two directions differ.
      if (weight > (edges.get(key)?.weight ?? -Infinity)) edges.set(key, { a, b, weight });
    }
  }
  return { ...viewOfPairs(graph, edges.values(), KEYWORD_RELATION), rows };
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
