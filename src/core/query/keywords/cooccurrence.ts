import { total } from "../../util/arrays";
import type { Graph } from "../../model/graph";
import type { PairOptions } from "../../model/recipe";
import { PairMeasure, type PairTotals } from "./measure";
import { pairCounterOf } from "./pair-counter";

function totalsOf(graph: Graph, rows: Uint8Array): PairTotals {
  const { starts, items } = graph.evidence.rowNodes;
  const counts = new Uint32Array(graph.labels.length);
  let pairTotal = 0;
  for (let row = 0; row < rows.length; row++) {
    if (!rows[row]) continue;
    const length = starts[row + 1] - starts[row];
    pairTotal += (length * (length - 1)) / 2;
    for (let at = starts[row]; at < starts[row + 1]; at++) counts[items[at]]++;
  }
  return { counts, documents: total(rows), pairTotal };
}

/**
 * Counts how often keywords co-occur in a set of documents. It counts for one keyword at a time, and never holds all
 * pairs.
 */
export class Cooccurrence extends PairMeasure {
  constructor(
    graph: Graph,
    readonly rows: Uint8Array,
    options?: PairOptions,
  ) {
    super(graph, totalsOf(graph, rows), options);
  }

  /** One row of AᵀA, or its part before the keyword `below`. */
  forEachPartner(keyword: number, visit: (partner: number, both: number) => void, below = this.counts.length): void {
    if (!this.isFrequent(keyword)) return;
    const { partners, counts } = pairCounterOf(this.graph)(keyword, this.rows, below, this.options.minPairs);
    for (let at = 0; at < partners.length; at++)
      if (partners[at] !== keyword && this.qualifies(partners[at], counts[at])) visit(partners[at], counts[at]);
  }
}
