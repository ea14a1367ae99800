import { total } from "../../base/arrays";
import type { Graph } from "../../base/graph";
import { memoised } from "../../base/memo";
import type { PairOptions } from "../../base/recipe";
import { tokensOf } from "../../text/keywords/tokens";
import { rowsByNode } from "../rows";

const SMOOTHING_POWER = 0.75;

export const USUAL_PAIRS = {
  measure: "npmi",
  minPairs: 5,
  minCount: 1,
  top: 10,
  nested: false,
  smoothing: false,
} satisfies PairOptions;

const paddedTokens = memoised(({ labels }: Graph) => labels.map((label) => ` ${tokensOf(label).join(" ")} `));

/** How often keywords meet in some documents. Pair counts are made for one keyword at a time, and never all held. */
export class Cooccurrence {
  /** Each keyword's documents. */
  readonly counts: Uint32Array;
  readonly documents: number;
  readonly pairTotal: number;
  readonly options: Required<PairOptions>;
  private keywordTotal: number;
  /** The counts of keywords as contexts: smoothed, if that was asked for. */
  private contexts: Float64Array;
  private together: Uint32Array;
  private touched: Uint32Array;

  constructor(
    readonly graph: Graph,
    readonly rows: Uint8Array,
    options: PairOptions = {},
  ) {
    const { starts, items } = graph.evidence.rowNodes;
    const counts = (this.counts = new Uint32Array(graph.labels.length));
    let pairTotal = 0;
    for (let row = 0; row < rows.length; row++) {
      if (!rows[row]) continue;
      const length = starts[row + 1] - starts[row];
      pairTotal += (length * (length - 1)) / 2;
      for (let at = starts[row]; at < starts[row + 1]; at++) counts[items[at]]++;
    }
    this.options = {
      ...USUAL_PAIRS,
      ...Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)),
    };
    [this.documents, this.pairTotal, this.keywordTotal] = [total(rows), pairTotal, total(counts)];
    const powers = Float64Array.from(counts, (count) => (this.options.smoothing ? count ** SMOOTHING_POWER : count));
    const scale = this.keywordTotal / total(powers);
    this.contexts = powers.map((power) => power * scale);
    [this.together, this.touched] = [new Uint32Array(counts.length), new Uint32Array(counts.length + 1)];
  }

  /** One row of AᵀA: visits each partner that meets the minimum counts, with the documents that hold both. */
  forEachPartner(keyword: number, visit: (partner: number, both: number) => void): void {
    const { together, touched, rows, counts } = this;
    const { minPairs, minCount } = this.options;
    if (counts[keyword] < Math.max(minPairs, minCount)) return;
    const { starts, items } = this.graph.evidence.rowNodes;
    const documents = rowsByNode(this.graph);
    // A common keyword meets most others, and then it is cheaper to look at every count than to note which changed.
    const isCommon = counts[keyword] * this.keywordTotal > counts.length * this.documents;
    let touchedCount = 0;
    for (let place = documents.starts[keyword], last = documents.starts[keyword + 1]; place < last; place++) {
      const row = documents.items[place];
      if (!rows[row]) continue;
      const end = starts[row + 1];
      if (isCommon) for (let at = starts[row]; at < end; at++) together[items[at]]++;
      else
        for (let at = starts[row]; at < end; at++) if (together[items[at]]++ === 0) touched[touchedCount++] = items[at];
    }
    if (isCommon)
      for (let partner = 0; partner < together.length; partner++)
        if (together[partner] > 0) touched[touchedCount++] = partner;
    for (let at = 0; at < touchedCount; at++) {
      const partner = touched[at];
      const both = together[partner];
      together[partner] = 0;
      if (both >= minPairs && partner !== keyword && counts[partner] >= minCount) visit(partner, both);
    }
  }

  /** Whether a pair is left out because one phrase runs inside the other. */
  isNested(a: number, b: number): boolean {
    const phrases = paddedTokens(this.graph);
    return !this.options.nested && (phrases[a].includes(phrases[b]) || phrases[b].includes(phrases[a]));
  }

  /** Pointwise mutual information (Church and Hanks, 1990), over pairs. */
  pmi(a: number, b: number, both: number): number {
    return Math.log2(
      (both / this.pairTotal) * (this.keywordTotal / this.counts[a]) * (this.keywordTotal / this.contexts[b]),
    );
  }

  /** By the chosen measure. NPMI is Bouma's (2009), over documents. */
  weight(a: number, b: number, both: number): number {
    const {
      documents,
      options: { measure },
    } = this;
    if (measure !== "npmi") return measure === "count" ? both : this.pmi(a, b, both);
    return both === documents
      ? 1
      : Math.log2((both * documents) / (this.counts[a] * this.contexts[b])) / -Math.log2(both / documents);
  }
}
