// Ranks links by the similarity of their ends, so that a node with very many neighbours is not close to everything.
import { firstSorted, indicesWhere, maskOf, pick } from "../util/arrays";
import { InputError } from "../util/errors";
import { lastValue, lazy, memoised, recentValues } from "../util/memo";
import type { Steps } from "../util/steps";
import { neighbourWeights, transposed, vectorsOf } from "./likeness";
import { links, type Link, type LinkQuery } from "./links";
import { arcCount, type Arcs } from "./measures/network";
import { byLabel } from "./order";
import { largeTwinGroups } from "./twins";
import { degreesOf, sharingOf, type View } from "./view";

const MOST_PAIRS = 5_000_000;
/** Cosines that differ only by rounding must compare as equal. */
const PRECISION = 1e12;

interface Space {
  /** The view's nodes of one type, each with the vector at its place. */
  members: Uint32Array;
  vectors: Arcs;
  holders: () => Arcs;
  /** For each node of the graph, its place in a member's vector, or -1. */
  placesOf: (member: number) => Int32Array;
}

const recentSpaces = memoised<View, ReturnType<typeof recentValues<Space>>>(() => recentValues(2));

function spaceOf(view: View, { type, via }: LinkQuery): Space {
  return recentSpaces(view)([type, via], () => {
    const { labels, nodeTypes } = view.graph;
    const { nodes } = degreesOf(view);
    const members = pick(
      nodes,
      indicesWhere(nodes.length, (at) => nodeTypes[nodes[at]] === type),
    );
    const vectors = vectorsOf(neighbourWeights(sharingOf(view), members, via), labels.length);
    const placesOf = lastValue((member: number) => {
      const places = new Int32Array(labels.length).fill(-1);
      for (let at = vectors.starts[member]; at < vectors.starts[member + 1]; at++) places[vectors.items[at]] = at;
      return places;
    });
    return { members, vectors, holders: lazy(() => transposed(vectors, labels.length)), placesOf };
  });
}

/** Counts what one member shares with the others. The caller resets each count and cosine to 0 after reading it. */
class Tally {
  readonly cosines: Float64Array;
  readonly counts: Uint32Array;
  /** The members that share something. */
  readonly touched: Uint32Array;

  constructor(private space: Space) {
    const { length } = space.members;
    [this.cosines, this.counts, this.touched] = [
      new Float64Array(length),
      new Uint32Array(length),
      new Uint32Array(length),
    ];
  }

  /** Compares with the members before `end`, and returns how many share something. */
  byHolders(member: number, end: number): number {
    const { cosines, counts, touched } = this;
    const [vectors, holders] = [this.space.vectors, this.space.holders()];
    let touchedCount = 0;
    for (let at = vectors.starts[member]; at < vectors.starts[member + 1]; at++) {
      const [shared, weight] = [vectors.items[at], vectors.weights[at]];
      for (
        let place = holders.starts[shared];
        place < holders.starts[shared + 1] && holders.items[place] < end;
        place++
      ) {
        const other = holders.items[place];
        if (counts[other]++ === 0) touched[touchedCount++] = other;
        cosines[other] += weight * holders.weights[place];
      }
    }
    return touchedCount;
  }

  /** Compares with all members. For a single member, reading every vector is quicker than building an index. */
  byReading(member: number): number {
    const own = this.space.placesOf(member);
    let touchedCount = 0;
    for (let other = 0; other < this.counts.length; other++)
      if (this.compare(own, other)) this.touched[touchedCount++] = other;
    return touchedCount;
  }

  private compare(own: Int32Array, other: number): boolean {
    const { starts, items, weights } = this.space.vectors;
    for (let at = starts[other]; at < starts[other + 1]; at++) {
      if (own[items[at]] < 0) continue;
      this.counts[other]++;
      this.cosines[other] += weights[own[items[at]]] * weights[at];
    }
    return this.counts[other] > 0;
  }
}

/** Equal pairs go by their labels, so of many twins only the first few can be among the best. The rest lose their vectors. */
function withoutLateTwins(view: View, space: Space, limit: number): Space {
  const { members, vectors } = space;
  const [count, inLabelOrder] = [view.graph.labels.length, byLabel(view.graph)];
  const late = largeTwinGroups(vectors, count, limit + 1).flatMap((twins) =>
    twins.sort((a, b) => inLabelOrder(members[a], members[b])).slice(limit + 1),
  );
  if (late.length === 0) return space;
  const isLate = maskOf(members.length, late);
  const own = { starts: vectors.starts.slice(), items: vectors.items.slice(), weights: vectors.weights.slice() };
  let end = 0;
  for (let member = 0; member < members.length; own.starts[++member] = end)
    for (let at = vectors.starts[member]; !isLate[member] && at < vectors.starts[member + 1]; at++) {
      own.items[end] = vectors.items[at];
      own.weights[end++] = vectors.weights[at];
    }
  return {
    ...space,
    vectors: own,
    holders: lazy(() => transposed({ ...own, items: own.items.subarray(0, end) }, count)),
  };
}

function* scoredLinks(view: View, query: LinkQuery): Steps<Link[]> {
  const { including, minShared = 1, limit = Infinity } = query;
  const by = query.by === "jaccard" ? "jaccard" : "likeness";
  const space = including ? spaceOf(view, query) : withoutLateTwins(view, spaceOf(view, query), limit);
  const { members, vectors } = space;
  const isIncluded = including && maskOf(view.graph.labels.length, including);
  const inLabelOrder = byLabel(view.graph);
  const bestFirst = (x: Link, y: Link) =>
    y[by]! - x[by]! || y.weight - x.weight || inLabelOrder(x.a, y.a) || inLabelOrder(x.b, y.b);
  const tally = new Tally(space);
  const { cosines, counts, touched } = tally;
  let found: Link[] = [];
  let least = 0;
  for (let member = 0; member < members.length; member++) {
    if (isIncluded && !isIncluded[members[member]]) continue;
    // Each member is compared with those before it, so the work grows as the square.
    yield (member / members.length) ** (isIncluded ? 1 : 2);
    const touchedCount =
      including?.length === 1 ? tally.byReading(member) : tally.byHolders(member, isIncluded ? members.length : member);
    for (let at = 0; at < touchedCount; at++) {
      const other = touched[at];
      const weight = counts[other];
      const likeness = Math.round(cosines[other] * PRECISION) / PRECISION;
      const jaccard = weight / (arcCount(vectors, member) + arcCount(vectors, other) - weight);
      counts[other] = cosines[other] = 0;
      if ((by === "jaccard" ? jaccard : likeness) < least || weight < minShared) continue;
      if (isIncluded?.[members[other]] && other >= member) continue;
      const [a, b] = [members[member], members[other]].sort(inLabelOrder);
      found.push({ a, b, weight, jaccard, likeness });
      if (found.length > 2 * limit + 64) {
        found = firstSorted(found, bestFirst, limit);
        least = found.at(-1)?.[by] ?? Infinity;
      }
    }
    if (found.length > MOST_PAIRS)
      throw new InputError(
        `There are over ${MOST_PAIRS / 1e6} million links, too many to rank by ${by}. Set a limit, or a minimum of shared neighbours.`,
      );
  }
  return firstSorted(found, bestFirst, limit);
}

export const rankedLinks = (view: View, query: LinkQuery): Steps<Iterable<Link>> =>
  (query.by ?? "shared") === "shared" ? links(sharingOf(view), query) : scoredLinks(view, query);

/** The neighbours that two nodes share, those that add most to their likeness first. */
export function topSharedNeighbours(view: View, query: LinkQuery, { a, b }: Link, limit: number): number[] {
  const { members, vectors, placesOf } = spaceOf(view, query);
  // Usually the same node is in every link that is asked about.
  const [usual, other] = (query.including?.[0] === b ? [b, a] : [a, b]).map((node) => members.indexOf(node));
  const { starts, items, weights } = vectors;
  const own = placesOf(usual);
  const shared = [];
  for (let at = starts[other]; at < starts[other + 1]; at++)
    if (own[items[at]] >= 0) shared.push({ node: items[at], part: weights[own[items[at]]] * weights[at] });
  return firstSorted(shared, (x, y) => y.part - x.part || x.node - y.node, limit).map(({ node }) => node);
}
