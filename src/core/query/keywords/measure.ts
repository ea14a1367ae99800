import { total } from "../../util/arrays";
import type { Graph } from "../../model/graph";
import { memoised } from "../../util/memo";
import type { PairOptions } from "../../model/recipe";
import { tokensOf } from "../../text/keywords/tokens";
const SMOOTHING_POWER = 0.75;

const USUAL_PAIRS = {
  measure: "npmi",
  minPairs: 5,
  minCount: 1,
  top: 10,
  nested: false,
  smoothing: false,
} satisfies PairOptions;

const paddedTokens = memoised(({ labels }: Graph) => labels.map((label) => ` ${tokensOf(label).join(" ")} `));

export interface PairTotals {
  /** Each keyword's documents. */
  counts: Uint32Array;
  documents: number;
  pairTotal: number;
}

/** Weighs pairs of keywords. Each subclass supplies the counts of the pairs. */
export abstract class PairMeasure implements PairTotals {
  readonly counts: Uint32Array;
  readonly documents: number;
  readonly pairTotal: number;
  readonly options: Required<PairOptions>;
  protected keywordTotal: number;
  /** The counts of keywords as contexts: smoothed, if that was asked for. */
  private contexts: Float64Array;
  /** Caches −log₂ of a pair's probability, by its number of documents. */
  private surprises: Float64Array;

  constructor(
    readonly graph: Graph,
    { counts, documents, pairTotal }: PairTotals,
    options: PairOptions = {},
  ) {
    this.options = {
      ...USUAL_PAIRS,
      ...Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)),
    };
    [this.counts, this.documents, this.pairTotal, this.keywordTotal] = [counts, documents, pairTotal, total(counts)];
    this.surprises = new Float64Array(documents + 1);
    const powers = Float64Array.from(counts, (count) => (this.options.smoothing ? count ** SMOOTHING_POWER : count));
    const scale = this.keywordTotal / total(powers);
    this.contexts = powers.map((power) => power * scale);
  }

  /** Visits each partner that meets the minimum counts, with the documents that hold both. */
  abstract forEachPartner(keyword: number, visit: (partner: number, both: number) => void): void;

  protected isFrequent(keyword: number): boolean {
    return this.counts[keyword] >= Math.max(this.options.minPairs, this.options.minCount);
  }

  protected qualifies(partner: number, both: number): boolean {
    return both >= this.options.minPairs && this.counts[partner] >= this.options.minCount;
  }

  /** Whether a pair is left out because one phrase runs inside the other. */
  isNested(a: number, b: number): boolean {
    const phrases = paddedTokens(this.graph);
    return !this.options.nested && (phrases[a].includes(phrases[b]) || phrases[b].includes(phrases[a]));
  }

  /** Whether a pair weighs the very same from either end. */
  get isSymmetric(): boolean {
    return this.options.measure === "count" || (this.options.measure === "npmi" && !this.options.smoothing);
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
      : Math.log2((both * documents) / (this.counts[a] * this.contexts[b])) /
          (this.surprises[both] ||= -Math.log2(both / documents));
  }
}
