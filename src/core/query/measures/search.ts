// Shortest paths from one node at a time, into arrays that every search uses again.
import type { Network } from "./network";

export class Search {
  /** The nodes reached, nearest first. */
  readonly order: Uint32Array;
  reached = 0;
  readonly distances: Float64Array;
  private readonly lengths: Float64Array;
  private readonly heap: Uint32Array;
  private readonly heapKeys: Float64Array;
  private heapSize = 0;

  constructor(private network: Network) {
    const { nodes, outward } = network;
    this.order = new Uint32Array(nodes.length);
    this.distances = new Float64Array(nodes.length).fill(Infinity);
    this.lengths = outward.weights.map((weight) => 1 / weight);
    this.heap = new Uint32Array(outward.items.length + 1);
    this.heapKeys = new Float64Array(this.heap.length);
  }

  /** Whether the arc at `at`, which leaves `node`, lies on a shortest path of the last search. */
  isShortest(node: number, at: number): boolean {
    return this.distances[node] + this.lengths[at] === this.distances[this.network.outward.items[at]];
  }

  /** Dijkstra's algorithm, where a heavy edge is short. */
  from(source: number): void {
    const { order, distances, lengths } = this;
    const { starts, items } = this.network.outward;
    while (this.reached > 0) distances[order[--this.reached]] = Infinity;
    this.push(source, (distances[source] = 0));
    while (this.heapSize > 0) {
      const [node, distance] = [this.heap[0], this.heapKeys[0]];
      this.pop();
      if (distance > distances[node]) continue;
      order[this.reached++] = node;
      for (let at = starts[node], end = starts[node + 1]; at < end; at++) {
        const further = distance + lengths[at];
        if (further < distances[items[at]]) this.push(items[at], (distances[items[at]] = further));
      }
    }
  }

  private push(node: number, key: number): void {
    let at = this.heapSize++;
    for (; at > 0 && this.heapKeys[(at - 1) >> 1] > key; at = (at - 1) >> 1) this.move((at - 1) >> 1, at);
    this.heap[at] = node;
    this.heapKeys[at] = key;
  }

  private pop(): void {
    const { heapKeys } = this;
    const last = --this.heapSize;
    let at = 0;
    for (let child = 1; child < last; child = 2 * at + 1) {
      if (child + 1 < last && heapKeys[child + 1] < heapKeys[child]) child++;
      if (heapKeys[child] >= heapKeys[last]) break;
      this.move(child, at);
      at = child;
    }
    this.move(last, at);
  }

  private move(from: number, to: number): void {
    this.heap[to] = this.heap[from];
    this.heapKeys[to] = this.heapKeys[from];
  }
}
