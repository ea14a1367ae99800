// The large shape of a component, from its distances to a few nodes: pivot MDS (Brandes and Pich, 2006).
import { total } from "../util/arrays";
import type { Arcs } from "../query/measures/network";

const MOST_PIVOTS = 30;
const POWER_ROUNDS = 100;

const dot = (a: ArrayLike<number>, b: ArrayLike<number>) => {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += a[at] * b[at];
  return sum;
};

/** The steps from one node to each, by breadth-first search. The nodes are numbered from `first`. */
function stepsFrom({ starts, items }: Arcs, first: number, source: number, queue: Uint32Array): Int32Array {
  const steps = new Int32Array(queue.length).fill(-1);
  steps[(queue[0] = source)] = 0;
  for (let next = 0, end = 1; next < end && end < queue.length; next++) {
    const further = steps[queue[next]] + 1;
    for (let at = starts[first + queue[next]], last = starts[first + queue[next] + 1]; at < last; at++) {
      const other = items[at] - first;
      if (steps[other] < 0) steps[(queue[end++] = other)] = further;
    }
  }
  return steps;
}

/** Squared distances from each pivot, every one as far as can be from those before. */
function fromPivots(adjacency: Arcs, first: number, count: number): Float32Array[] {
  const [queue, nearest] = [new Uint32Array(count), new Int32Array(count).fill(count)];
  let pivot = 0;
  return Array.from({ length: Math.min(count, MOST_PIVOTS) }, () => {
    const steps = stepsFrom(adjacency, first, pivot, queue);
    const squares = new Float32Array(count);
    pivot = 0;
    for (let node = 0; node < count; node++) {
      nearest[node] = Math.min(nearest[node], steps[node]);
      if (nearest[node] > nearest[pivot]) pivot = node;
      squares[node] = steps[node] * steps[node];
    }
    return squares;
  });
}

/** Two coordinates for the nodes from `first` on, each of mean 0 and spread about 1. */
export function pivotAxes(adjacency: Arcs, first: number, count: number): Float32Array[] {
  const columns = fromPivots(adjacency, first, count);
  const means = new Float32Array(count);
  for (const column of columns) {
    const mean = total(column) / count;
    for (let node = 0; node < count; node++) means[node] += (column[node] -= mean) / columns.length;
  }
  for (const column of columns) for (let node = 0; node < count; node++) column[node] -= means[node];
  const products = columns.map((a, row) => columns.map((b, place) => (place <= row ? dot(a, b) : 0)));
  products.forEach((own, row) => own.forEach((_, place) => place > row && (own[place] = products[place][row])));

  const found: number[][] = [];
  return [0, 1].map((axis) => {
    let vector = columns.map((_, at) => Math.sin(1 + at * (2 + axis)));
    for (let round = 0; round < POWER_ROUNDS; round++) {
      const next = products.map((row) => dot(row, vector));
      const rest = found.reduce((own, known) => own.map((value, at) => value - dot(own, known) * known[at]), next);
      const length = Math.sqrt(dot(rest, rest)) || 1;
      vector = rest.map((value) => value / length);
    }
    found.push(vector);
    const values = new Float32Array(count);
    columns.forEach((column, at) => {
      for (let node = 0; node < count; node++) values[node] += vector[at] * column[node];
    });
    const spread = Math.sqrt(dot(values, values) / count) || 1;
    return values.map((value) => value / spread);
  });
}
