// Nodes that are exactly as alike to every other node, which would make the search for the likest pairs quadratic.
import { groupBy, indices, listAt } from "../util/arrays";
import { holderCounts } from "./likeness";
import { arcCount, type Arcs } from "./measures/network";

/** The groups of more than `most` vectors that differ only in items that no other vector has. */
export function largeTwinGroups(vectors: Arcs, count: number, most: number): number[][] {
  const { starts, items, weights } = vectors;
  const holders = holderCounts(items, count);
  // A sum sets most vectors apart cheaply, so few need an exact key.
  const sumOf = (node: number) =>
    listAt(vectors, node).reduce((sum, item) => (holders[item] > 1 ? sum + item * item : sum), 0);
  const keyOf = (node: number) => {
    const shared = Array.from(listAt(vectors, node), (item, at) =>
      holders[item] > 1 ? `${item}:${weights[starts[node] + at].toFixed(14)}` : "",
    );
    return `${arcCount(vectors, node)} ${shared.sort().join()}`;
  };
  const largeBy = (nodes: Iterable<number>, keyOfNode: (node: number) => unknown) =>
    [...groupBy(nodes, keyOfNode).values()].filter(({ length }) => length > most);
  return largeBy(indices(starts.length - 1), sumOf).flatMap((nodes) => largeBy(nodes, keyOf));
}
