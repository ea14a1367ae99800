// How large a graph will be, before any edge is built.
import { LIMITS } from "../util/limits";
import type { Table } from "../model/table";
import { tooManyEdges } from "./edge-index";
import { countAt, type NodeColumn } from "./node-columns";
import type { Joiner } from "./rules";

const HASH_BITS = 28;

function pairHash(lower: number, higher: number): number {
  const mixed = Math.imul(lower, 0x9e3779b1) ^ Math.imul(higher + 1, 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d) >>> (32 - HASH_BITS);
}

const nodesAt = ({ codes, starts, items }: NodeColumn, row: number) =>
  items.subarray(starts[codes[row]], starts[codes[row] + 1]);

/** How many times the rows name a node of this column. */
export function mentionCount(column: NodeColumn): number {
  let count = 0;
  for (let row = 0; row < column.codes.length; row++) count += countAt(column, row);
  return count;
}

/** How many times the rows join two nodes by this rule. */
export function pairCount({ rowCount, kept }: Table, { from, to }: Joiner): number {
  let pairs = 0;
  for (let row = 0; row < rowCount; row++) {
    const own = kept && !kept[row] ? 0 : countAt(from, row) * countAt(to, row);
    if (own > 2 * LIMITS.edges) throw tooManyEdges();
    pairs += own;
  }
  return pairs;
}

/** Counts the distinct hashes of the pairs. Those are never more than the edges, so no graph is refused wrongly. */
export function refuseTooManyEdges(table: Table, joiners: readonly Joiner[]): void {
  const seen = new Int32Array(2 ** HASH_BITS / 32);
  let count = 0;
  for (let row = 0; row < table.rowCount; row++) {
    if (table.kept && !table.kept[row]) continue;
    for (const { from, to } of joiners) {
      const others = nodesAt(to, row);
      for (const node of nodesAt(from, row)) {
        for (const other of others) {
          const hash = pairHash(Math.min(node, other), Math.max(node, other));
          if (node === other || seen[hash >>> 5] & (1 << hash)) continue;
          seen[hash >>> 5] |= 1 << hash;
          count++;
        }
        if (count > LIMITS.edges) throw tooManyEdges();
      }
    }
  }
}
