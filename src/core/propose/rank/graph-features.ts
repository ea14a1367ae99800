// What the graph of a choice would look like, judged on the first rows.
import { memoised } from "../../util/memo";
import { disjointSets } from "../../query/components";
import type { Pair } from "../connect/structure";
import type { Entity } from "../profile/entities";
import type { TableProfile } from "../profile/table-profile";
import type { Features } from "./weights";

const ROWS = 600;
const ITEMS_OF_A_CELL = 8;

/** Equal values are one node, whichever column they stand in. */
const nodesIn = memoised((table: TableProfile) => {
  const numbers = new Map<string, number>();
  const numberOf = (value: string) => numbers.get(value) ?? numbers.set(value, numbers.size).size - 1;
  const ofColumn = memoised(({ codes, items }: Entity) =>
    Array.from(codes.subarray(0, ROWS), (code) => items[code].slice(0, ITEMS_OF_A_CELL).map(numberOf)),
  );
  return { numbers, ofColumn, rowCount: Math.min(ROWS, table.judged.rowCount) };
});

export function graphFeatures(table: TableProfile, pairs: readonly Pair[]): Features {
  const { numbers, ofColumn, rowCount } = nodesIn(table);
  const ends = pairs.map((pair) => pair.map(ofColumn));
  const count = numbers.size;
  const components = disjointSets(count);
  const degrees = new Uint32Array(count);
  const edges = new Set<number>();
  for (const [starts, finishes] of ends)
    for (let row = 0; row < rowCount; row++)
      for (const a of starts[row])
        for (const b of finishes[row]) {
          if (a === b || edges.size === edges.add(Math.min(a, b) * count + Math.max(a, b)).size) continue;
          degrees[a]++;
          degrees[b]++;
          components.join(a, b);
        }
  let [nodes, leaves, largest, hub] = [0, 0, 0, 0];
  degrees.forEach((degree, node) => {
    if (degree === 0) return;
    [nodes, leaves] = [nodes + 1, leaves + Number(degree === 1)];
    [largest, hub] = [Math.max(largest, components.sizeOf(node)), Math.max(hub, degree)];
  });
  return {
    largestComponent: nodes && largest / nodes,
    leaves: nodes && leaves / nodes,
    topHub: nodes && hub / nodes,
    edgesPerRow: Math.min(1, edges.size / rowCount),
  };
}
