import { IntList } from "../util/arrays";
import { LIMITS } from "../util/limits";
import { BATCH, EdgeIndex, kindOf, RECORD } from "./edge-index";

/** Collects the edges that each row gives, holding an edge once however often the row gives it. */
export class RowEdges {
  private relations: string[] = [];
  private relationNumbers = new Map<string, number>();
  private index = new EdgeIndex();
  private rowCount = 0;
  private starts = new IntList();
  private items = new IntList();
  private amounts?: number[];
  private fixedWeights = new Map<number, number>();
  /** 1 for each edge that no row has stated yet. Most graphs have none. */
  private inferred?: IntList;

  private waitingCount = 0;
  private pairs = new Int32Array(RECORD * BATCH);
  private waitingAmounts = new Float64Array(BATCH);
  private areStated = new Uint8Array(BATCH);
  private waitingWeights = new Map<number, number>();

  /** Without amounts, an edge's weight is the number of its rows. */
  constructor(hasAmounts: boolean) {
    if (hasAmounts) this.amounts = [];
  }

  relationNumber(name: string): number {
    if (!this.relationNumbers.has(name)) this.relationNumbers.set(name, this.relations.push(name) - 1);
    return this.relationNumbers.get(name)!;
  }

  /** So many rows are coming, which join two nodes at most so many times. */
  expect(rows: number, pairs: number): void {
    this.starts.reserve(this.rowCount + rows + 1);
    this.items.reserve(this.items.length + Math.min(pairs, LIMITS.edges));
    this.index.expect(pairs);
  }

  startRow(): void {
    this.rowCount++;
  }

  /** The current row gives this edge. */
  join(from: number, to: number, relation: number, directed: boolean, amount = 1, isStated = true): void {
    if (this.waitingCount === BATCH) this.takeWaiting();
    const { pairs } = this;
    const pair = this.waitingCount++;
    const source = directed || from < to ? from : to;
    pairs[RECORD * pair] = source;
    pairs[RECORD * pair + 1] = from + to - source;
    pairs[RECORD * pair + 2] = kindOf(relation, directed);
    pairs[RECORD * pair + 3] = this.rowCount;
    this.waitingAmounts[pair] = amount;
    this.areStated[pair] = isStated ? 1 : 0;
  }

  /** The edge that was just given has this weight, whatever its rows. */
  fixWeight(weight: number): void {
    this.waitingWeights.set(this.waitingCount - 1, weight);
  }

  finish() {
    this.takeWaiting();
    const { starts, items, amounts, fixedWeights, index } = this;
    while (starts.length <= this.rowCount) starts.push(items.length);
    const inferred = this.inferred?.items;
    const edges = index.finish();
    return {
      edges: {
        ...edges,
        relations: this.relations,
        inferred: inferred?.includes(1) ? Uint8Array.from(edges.sources, (_, edge) => inferred[edge] ?? 0) : undefined,
      },
      evidence: {
        rowEdges: { starts: starts.handOver(), items: items.handOver() },
        amounts: amounts && Float64Array.from(amounts),
        fixedWeights: fixedWeights.size > 0 ? fixedWeights : undefined,
      },
    };
  }

  private takeWaiting(): void {
    const { waitingCount, index } = this;
    const firstNew = index.count;
    const numbers = index.numbersOf(this.pairs, waitingCount);
    this.list(numbers);
    if (this.inferred ?? this.areStated.subarray(0, waitingCount).includes(0)) this.noteInferred(numbers, firstNew);
    for (const [pair, weight] of this.waitingWeights) this.fixedWeights.set(edgeOf(numbers[pair]), weight);
    this.waitingWeights.clear();
    this.waitingCount = 0;
  }

  private list(numbers: Int32Array): void {
    const { waitingCount, pairs, starts, items, amounts } = this;
    for (let pair = 0; pair < waitingCount; pair++) {
      if (numbers[pair] < 0) continue;
      while (starts.length < pairs[RECORD * pair + 3]) starts.push(items.length);
      items.push(numbers[pair]);
      amounts?.push(this.waitingAmounts[pair]);
    }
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
