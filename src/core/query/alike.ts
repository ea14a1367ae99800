// Links ranked by how alike their ends are, so that a large catalogue is not thereby near to everything.
import { firstSorted, maskOf } from "../util/arrays";
import { InputError } from "../util/errors";
import { memoised, recentValues } from "../util/memo";
import { neighbourWeights, transposed, vectorsOf } from "./likeness";
import { links, type Link, type LinkQuery } from "./links";
import { arcCount, type Arcs } from "./measures/network";
import { byLabel } from "./order";
import { degreesOf, sharingOf, type View } from "./view";

const MOST_PAIRS = 5_000_000;
/** Cosines that are equal but for rounding must tie. */
const PRECISION = 1e12;

interface Space {
  /** The view's nodes of one type, each with the vector at its place. */
  members: Uint32Array;
  vectors: Arcs;
  holders: Arcs;
}

const recentSpaces = memoised<View, ReturnType<typeof recentValues<Space>>>(() => recentValues(2));

function spaceOf(view: View, { type, via }: LinkQuery): Space {
  return recentSpaces(view)([type, via], () => {
    const { labels, nodeTypes } = view.graph;
    const members = degreesOf(view).nodes.filter((node) => nodeTypes[node] === type);
    const vectors = vectorsOf(neighbourWeights(sharingOf(view), members, via), labels.length);
    return { members, vectors, holders: transposed(vectors, labels.length) };
  });
}

function scoredLinks(view: View, query: LinkQuery): Link[] {
  const { including, minShared = 1, limit = Infinity } = query;
  const by = query.by === "jaccard" ? "jaccard" : "likeness";
  const { members, vectors, holders } = spaceOf(view, query);
  const isIncluded = including && maskOf(view.graph.labels.length, including);
  const inLabelOrder = byLabel(view.graph);
  const bestFirst = (x: Link, y: Link) =>
    y[by]! - x[by]! || y.weight - x.weight || inLabelOrder(x.a, y.a) || inLabelOrder(x.b, y.b);
  const [cosines, counts, touched] = [
    new Float64Array(members.length),
    new Uint32Array(members.length),
    new Uint32Array(members.length),
  ];
  let found: Link[] = [];
  let least = 0;
  for (let member = 0; member < members.length; member++) {
    if (isIncluded && !isIncluded[members[member]]) continue;
    const end = isIncluded ? members.length : member;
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

export const rankedLinks = (view: View, query: LinkQuery): Iterable<Link> =>
  (query.by ?? "shared") === "shared" ? links(sharingOf(view), query) : scoredLinks(view, query);

/** The neighbours that two nodes share, those that add most to their likeness first. */
export function groundsOfLikeness(view: View, query: LinkQuery, { a, b }: Link, limit: number): number[] {
  const { members, vectors } = spaceOf(view, query);
  const [first, second] = [a, b].map((node) => {
    const start = vectors.starts[members.indexOf(node)];
    const own = vectors.items.subarray(start, vectors.starts[members.indexOf(node) + 1]);
    return new Map(Array.from(own, (item, at) => [item, vectors.weights[start + at]]));
  });
  const partOf = (item: number) => first.get(item)! * second.get(item)!;
  return firstSorted(
    [...first.keys()].filter((item) => second.has(item)),
    (x, y) => partOf(y) - partOf(x) || x - y,
    limit,
  );
}
