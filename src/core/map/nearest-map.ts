// Which saved map a graph can go on using.
import { best, indicesWhere, listAt } from "../util/arrays";
import { holdsPlaces } from "../model/map";
import { keyOf, type Graph } from "../model/graph";
import type { Arcs } from "../query/measures/network";
import type { Vectors } from "../text/vectors/vectors";
import type { SimilarityGraph } from "./similarity-graph";
import { fingerprintOf, savedMapIn, type SavedMap } from "./saved-places";

/** The share of nodes, and of edges, that a graph must have in common with a saved map. */
const LEAST_COMMON = 0.75;
/** An edge is the same while the lighter of its two weights is this share of the heavier. */
const SAME_WEIGHT = 0.75;
/** Where no edges were saved, they count as the same while their number is this close. */
const SAME_COUNT = 0.98;

export interface Match {
  saved: SavedMap;
  /** For each saved node, its place in the similarity graph, or -1. */
  places: Int32Array;
}

const ratio = (a: number, b: number) => Math.min(a, b) / Math.max(a, b);

/** The weight that a saved node's sampled edge has now, or 0. */
function weightNow({ saved, places }: Match, adjacency: Arcs, node: number): number {
  const at = places[node] < 0 ? -1 : listAt(adjacency, places[node]).indexOf(places[saved.sample!.ends[node]]);
  return at < 0 ? 0 : adjacency.weights[adjacency.starts[places[node]] + at];
}

/** Nodes are matched by key. A renamed one keeps its turn among the others, and is known by that and by its edge. */
function matchOf(saved: SavedMap, placeOf: ReadonlyMap<string, number>, adjacency: Arcs): Match {
  const places = Int32Array.from(saved.keys, (key) => placeOf.get(key) ?? -1);
  const [match, taken, renamed] = [{ saved, places }, new Set(places), [] as number[]];
  let next = 0;
  places.forEach((place, node) => {
    if (place >= 0) next = place + 1;
    else if (next < placeOf.size && !taken.has(next)) {
      taken.add((places[node] = next++));
      renamed.push(node);
    }
  });
  if (saved.sample) for (const node of renamed.filter((each) => !weightNow(match, adjacency, each))) places[node] = -1;
  return match;
}

function shareInCommon(match: Match, placeOf: ReadonlyMap<string, number>, adjacency: Arcs): number {
  const { keys, arcs, sample } = match.saved;
  const stays = (node: number) =>
    sample
      ? ratio(weightNow(match, adjacency, node), sample.weights[node]) >= SAME_WEIGHT
      : placeOf.has(keys[node]) && ratio(arcs, adjacency.items.length) >= SAME_COUNT;
  const growth = Math.max(1, placeOf.size / keys.length, adjacency.items.length / arcs);
  return indicesWhere(keys.length, stays).length / keys.length / growth;
}

/** The map of these very edges, or else the one that has most in common with them, if that is enough. The newest comes last. */
export function nearestMap(graph: Graph, similarity: SimilarityGraph, vectors: readonly Vectors[]): Match | undefined {
  const maps = vectors.filter(holdsPlaces).reverse();
  if (maps.length === 0) return undefined;
  const fingerprint = fingerprintOf(graph, similarity);
  const exact = maps.find((map) => map.fingerprint === fingerprint);
  if (exact) return { saved: savedMapIn(exact), places: Int32Array.from(similarity.nodes.keys()) };

  const placeOf = new Map(Array.from(similarity.nodes, (node, place) => [keyOf(graph, node), place]));
  const matches = maps.map((map) => {
    const match = matchOf(savedMapIn(map), placeOf, similarity.adjacency);
    return { ...match, common: shareInCommon(match, placeOf, similarity.adjacency) };
  });
  return best(
    matches.filter(({ common }) => common >= LEAST_COMMON),
    ({ common }) => common,
  );
}
