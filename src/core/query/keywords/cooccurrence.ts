import { total } from "../../util/arrays";
import { memoised } from "../../util/memo";
import type { Graph } from "../../model/graph";
import type { PairOptions } from "../../model/recipe";
import { rowsByNode } from "../rows";
import { PairMeasure, type PairTotals } from "./measure";

/** A document's keywords have no order of their own, so they are sorted where they lie. */
const putInOrder = memoised((graph: Graph): void => {
  const { starts, items } = graph.evidence.rowNodes;
  const [documents, next] = [rowsByNode(graph), starts.slice()];
  for (let keyword = 0, at = 0; keyword < graph.labels.length; keyword++)
    for (const end = documents.starts[keyword + 1]; at < end; at++) items[next[documents.items[at]]++] = keyword;
});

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

/** How often keywords meet in some documents. Pair counts are made for one keyword at a time, and never all held. */
export class Cooccurrence extends PairMeasure {
  private together = new Uint32Array(this.counts.length);
  private touched = new Uint32Array(this.counts.length + 1);

  constructor(
    graph: Graph,
    readonly rows: Uint8Array,
    options?: PairOptions,
  ) {
    super(graph, totalsOf(graph, rows), options);
    putInOrder(graph);
  }

  /** One row of AᵀA, or its part before the keyword `below`. */
  forEachPartner(keyword: number, visit: (partner: number, both: number) => void, below = this.counts.length): void {
    const { together, touched, rows, counts } = this;
    if (!this.isFrequent(keyword)) return;
    const { starts, items } = this.graph.evidence.rowNodes;
    const documents = rowsByNode(this.graph);
    // A common keyword meets most others, and then it is cheaper to look at every count than to note which changed.
    const isCommon = counts[keyword] * this.keywordTotal > counts.length * this.documents;
    let touchedCount = 0;
    for (let place = documents.starts[keyword], last = documents.starts[keyword + 1]; place < last; place++) {
      const row = documents.items[place];
      if (!rows[row]) continue;
      const end = starts[row + 1];
      if (isCommon) for (let at = starts[row], other; at < end && (other = items[at]) < below; at++) together[other]++;
      else
        for (let at = starts[row], other; at < end && (other = items[at]) < below; at++)
          if (together[other]++ === 0) touched[touchedCount++] = other;
    }
    if (isCommon)
      for (let partner = 0; partner < below; partner++) if (together[partner] > 0) touched[touchedCount++] = partner;
    for (let at = 0; at < touchedCount; at++) {
      const partner = touched[at];
      const both = together[partner];
      together[partner] = 0;
      if (partner !== keyword && this.qualifies(partner, both)) visit(partner, both);
    }
  }
}
