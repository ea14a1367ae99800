import { IntList } from "../util/arrays";
import { LIMITS } from "../util/limits";
import { BATCH, EdgeIndex, kindOf, RECORD } from "./edge-index";
import { RowLists } from "./row-lists";

/** Collects the edges that each row gives, holding an edge once however often the row gives it. */
export class RowEdges {
  /** The row that `join` adds to. It only increases. */
  row = 0;
  private relations: string[] = [];
  private relationNumbers = new Map<string, number>();
  private index = new EdgeIndex();
  private lists = new RowLists();
  private amounts?: number[];
  /** 1 for each amount that is a share. Most graphs have none. */
  private areShares?: IntList;
  /** The place of each edge's latest share among the amounts, plus one. */
  private latestShares = new IntList();
  private fixedWeights = new Map<number, number>();
  /** 1 for each edge that no row has stated yet. Most graphs have none. */
  private inferred?: IntList;

  private waitingCount = 0;
  private pairs = new Int32Array(RECORD * BATCH);
  private waitingAmounts = new Float64Array(BATCH);
  private areStated = new Uint8Array(BATCH);
  private waitingShares = new Uint8Array(BATCH);
  private waitingWeights = new Map<number, number>();

  /** Without amounts, an edge's weight is the number of its rows. */
  constructor(hasAmounts: boolean) {
    if (hasAmounts) this.amounts = [];
  }

  relationNumber(name: string): number {
    if (!this.relationNumbers.has(name)) this.relationNumbers.set(name, this.relations.push(name) - 1);
    return this.relationNumbers.get(name)!;
  }

  /** Reserves room for the coming rows, given an upper bound on their pairs. */
  expect(rows: number, pairs: number): void {
    this.lists.expect(rows, Math.min(pairs, LIMITS.edges));
    this.index.expect(pairs);
  }

  /** Adds an edge from the current row. */
  join(from: number, to: number, relation: number, directed: boolean, amount = 1, isStated = true): void {
    if (this.waitingCount === BATCH) this.takeWaiting();
    const { pairs } = this;
    const pair = this.waitingCount++;
    pairs[RECORD * pair] = from;
    pairs[RECORD * pair + 1] = to;
    pairs[RECORD * pair + 2] = kindOf(relation, directed);
    pairs[RECORD * pair + 3] = this.row;
    this.waitingAmounts[pair] = amount;
    this.areStated[pair] = isStated ? 1 : 0;
  }

  /** Adds up to a batch of pairs, each with its kind and row. Each counts as stated, and adds 1 to its edge's weight. */
  joinAll(pairs: Int32Array): void {
    const count = pairs.length / RECORD;
    if (this.waitingCount + count > BATCH) this.takeWaiting();
    const first = this.waitingCount;
    this.waitingCount += count;
    this.pairs.set(pairs, RECORD * first);
    this.waitingAmounts.fill(1, first, this.waitingCount);
    this.areStated.fill(1, first, this.waitingCount);
  }

  /** Gives the edge just added a weight that does not depend on its rows. */
  fixWeight(weight: number): void {
    this.waitingWeights.set(this.waitingCount - 1, weight);
  }

  /** Marks the amount just added as a share. If its row gives the same edge again, the shares add up. */
  markShare(): void {
    this.waitingShares[this.waitingCount - 1] = 1;
  }

  finish(rowCount: number) {
    this.takeWaiting();
    const { lists, amounts, fixedWeights, index } = this;
    const inferred = this.inferred?.items;
    const shares = this.areShares?.items;
    const edges = index.finish();
    return {
      edges: {
        ...edges,
        relations: this.relations,
        inferred: inferred?.includes(1) ? Uint8Array.from(edges.sources, (_, edge) => inferred[edge] ?? 0) : undefined,
      },
      evidence: {
        rowEdges: lists.finish(rowCount),
        amounts: amounts && Float64Array.from(amounts),
        areShares: shares && Uint8Array.from(amounts!, (_, at) => shares[at] ?? 0),
        fixedWeights: fixedWeights.size > 0 ? fixedWeights : undefined,
      },
    };
  }

  private takeWaiting(): void {
    const { waitingCount, index, amounts } = this;
    const firstNew = index.count;
    const numbers = index.numbersOf(this.pairs, waitingCount);
    this.lists.addAll(index.byRow(waitingCount));
    if (amounts) this.noteAmounts(numbers, amounts);
    if (this.inferred ?? this.areStated.subarray(0, waitingCount).includes(0)) this.noteInferred(numbers, firstNew);
    for (const [pair, weight] of this.waitingWeights) this.fixedWeights.set(edgeOf(numbers[pair]), weight);
    this.waitingWeights.clear();
    this.waitingCount = 0;
  }

  private noteAmounts(numbers: Int32Array, amounts: number[]): void {
    const { waitingAmounts, waitingShares, latestShares } = this;
    for (let pair = 0; pair < this.waitingCount; pair++) {
      const [number, isShare] = [numbers[pair], waitingShares[pair] === 1];
      if (number >= 0) {
        amounts.push(waitingAmounts[pair]);
        if (isShare) (this.areShares ??= new IntList()).mark(amounts.length - 1, 1);
        if (this.areShares) latestShares.mark(number, isShare ? amounts.length : 0);
      } else if (isShare && latestShares.items[~number] > 0)
        amounts[latestShares.items[~number] - 1] += waitingAmounts[pair];
    }
    waitingShares.fill(0, 0, this.waitingCount);
  }

  private noteInferred(numbers: Int32Array, firstNew: number): void {
    const inferred = (this.inferred ??= new IntList());
    for (let pair = 0, nextNew = firstNew; pair < this.waitingCount; pair++) {
      const edge = edgeOf(numbers[pair]);
      const isNew = edge === nextNew;
      if (isNew) nextNew++;
      if (this.areStated[pair]) inferred.mark(edge, 0);
      else if (isNew) inferred.mark(edge, 1);
    }
  }
}

const edgeOf = (number: number) => (number < 0 ? ~number : number);
