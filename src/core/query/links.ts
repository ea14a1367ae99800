import {
  firstSorted,
  indices,
  indicesWhere,
  IntList,
  listAt,
  maskOf,
  sortByKey,
  transpose,
  type Lists,
} from "../util/arrays";
import { InputError } from "../util/errors";
import type { Steps } from "../util/steps";
import type { LinkOptions } from "../model/recipe";
import { byLabel, labelRanks } from "./order";
import { ROWS_PER_STEP, topOverlaps } from "./top-links";
import { degreesOf, neighboursAt, type View } from "./view";

/** This many links take about 1.5 GB while they are sorted. */
const MOST_PAIRS = 60_000_000;

/** Up to this many links are found without counting the others. */
const SHORT_LIST = 100_000;

export interface LinkQuery {
  type: number;
  /** Count only neighbours of this type. */
  via?: number;
  /** Only the pairs that include one of these. */
  including?: readonly number[];
  minShared?: number;
  by?: LinkOptions["by"];
  limit?: number;
}

export interface Link {
  /** The one whose label sorts first. */
  a: number;
  b: number;
  /** How many neighbours they share. */
  weight: number;
  jaccard: number;
  /** It is set only when links are ranked by it, or by Jaccard. */
  likeness?: number;
}

/** Each member's distinct neighbours: the columns of the matrix A. */
function neighbourLists({ graph, edges }: View, members: Uint32Array, via: number | undefined): Lists {
  const { adjacency, nodeTypes } = graph;
  const starts = new Uint32Array(members.length + 1);
  const items = new IntList();
  const lastSeenFrom = new Int32Array(nodeTypes.length).fill(-1);
  members.forEach((node, member) => {
    lastSeenFrom[node] = node;
    for (let at = adjacency.starts[node]; at < adjacency.starts[node + 1]; at++) {
      const edge = adjacency.items[at];
      const other = adjacency.others[at];
      if (!edges[edge] || lastSeenFrom[other] === node || (via !== undefined && nodeTypes[other] !== via)) continue;
      lastSeenFrom[other] = node;
      items.push(other);
    }
    starts[member + 1] = items.length;
  });
  return { starts, items: items.toArray() };
}

/**
 * Pairs of nodes by the neighbours they share: the sparse product AᵀA, one row at a time (Gustavson, 1978). Rows come
 * in falling order of size, so that under a limit the rest can be skipped once none could share enough.
 */
export function* links(
  view: View,
  { type, via, including, minShared = 1, limit = Infinity }: LinkQuery,
): Steps<Iterable<Link>> {
  const { graph } = view;
  const { neighbours: degrees } = degreesOf(view);
  const ofType = indicesWhere(degrees.length, (node) => graph.nodeTypes[node] === type && degrees[node] > 0);
  const inLabelOrder = byLabel(graph);
  if (!including && limit <= SHORT_LIST) {
    const inOrder = ofType.filter((node) => degrees[node] >= minShared).sort(inLabelOrder);
    const own = neighbourLists(view, inOrder, via);
    return (yield* topOverlaps(own, graph.labels.length, minShared, limit)).map(({ first, second, shared }) => {
      const jaccard = shared / (listAt(own, first).length + listAt(own, second).length - shared);
      return { a: inOrder[first], b: inOrder[second], weight: shared, jaccard };
    });
  }
  const members = sortByKey(ofType, (node) => degrees.length - degrees[node], degrees.length + 1);
  const lists = neighbourLists(view, members, via);
  const { starts, items } = transpose(lists, graph.labels.length);
  const isIncluded = including && maskOf(graph.labels.length, including);

  const [firsts, seconds, weights] = [new IntList(), new IntList(), new IntList()];
  const counts = new Uint32Array(members.length);
  const touched = new Uint32Array(members.length);
  const pairsOfWeight = new Uint32Array((degrees[members[0]] ?? 0) + 2);
  let least = minShared;
  let pairsFromLeast = 0;

  for (let member = 0; member < members.length && degrees[members[member]] >= least; member++) {
    if (isIncluded && !isIncluded[members[member]]) continue;
    if (isIncluded || member % ROWS_PER_STEP === 0) yield member / members.length;
    const end = isIncluded ? members.length : member;
    let touchedCount = 0;
    for (const neighbour of listAt(lists, member)) {
      for (let at = starts[neighbour]; at < starts[neighbour + 1] && items[at] < end; at++) {
        if (counts[items[at]]++ === 0) touched[touchedCount++] = items[at];
      }
    }
    for (let at = 0; at < touchedCount; at++) {
      const other = touched[at];
      const weight = counts[other];
      counts[other] = 0;
      if (weight < least || (isIncluded?.[members[other]] && other >= member)) continue;
      firsts.push(member);
      seconds.push(other);
      weights.push(weight);
      pairsOfWeight[weight]++;
      for (pairsFromLeast++; pairsFromLeast - pairsOfWeight[least] >= limit && least <= weight; least++)
        pairsFromLeast -= pairsOfWeight[least];
    }
    if (weights.length > MOST_PAIRS) {
      throw new InputError(
        `There are over ${MOST_PAIRS / 1e6} million links, too many to list. Set a limit, or a minimum of shared neighbours.`,
      );
    }
  }

  const sizeOf = (member: number) => lists.starts[member + 1] - lists.starts[member];
  const linkOf = (pair: number): Link => {
    const [first, second, weight] = [firsts.items[pair], seconds.items[pair], weights.items[pair]];
    const [a, b] = [members[first], members[second]];
    const jaccard = weight / (sizeOf(first) + sizeOf(second) - weight);
    return inLabelOrder(a, b) < 0 ? { a, b, weight, jaccard } : { a: b, b: a, weight, jaccard };
  };
  let order: Uint32Array = indices(weights.length).filter((pair) => weights.items[pair] >= least);
  if (order.length < graph.labels.length) {
    const compare = (x: Link, y: Link) => y.weight - x.weight || inLabelOrder(x.a, y.a) || inLabelOrder(x.b, y.b);
    return firstSorted(Array.from(order, linkOf), compare, limit);
  }
  // Millions of pairs are sorted by counting, last key first, and never held as objects.
  const ranks = members.map((node) => labelRanks(graph)[node]);
  for (const pick of [Math.max, Math.min]) {
    order = sortByKey(
      order,
      (pair) => pick(ranks[firsts.items[pair]], ranks[seconds.items[pair]]),
      graph.labels.length,
    );
    yield 1;
  }
  order = sortByKey(order, (pair) => pairsOfWeight.length - weights.items[pair], pairsOfWeight.length);
  return (function* () {
    for (const pair of order.subarray(0, limit)) yield linkOf(pair);
  })();
}

/** The neighbours behind a link. */
export function sharedNeighbours(view: View, a: number, b: number, via?: number): number[] {
  const ofA = neighboursAt(view, a);
  const counts = (node: number) =>
    node !== a && node !== b && (via === undefined || view.graph.nodeTypes[node] === via);
  return [...neighboursAt(view, b)].filter((node) => ofA.has(node) && counts(node));
}
