// Which saved map a graph can go on using.
import { best, indicesWhere, listAt } from "../util/arrays";
import { holdsPlaces } from "../model/map";
import { keyOf, type Graph } from "../model/graph";
import type { Arcs } from "../query/measures/network";
import type { Vectors } from "../text/vectors/vectors";
import type { SimilarityGraph } from "./similarity-graph";
import { fingerprintOf, savedMapIn, type SavedMap } from "./saved-places";

/** The share of nodes, and of ties, that a graph must have in common with a saved map. */
const LEAST_COMMON = 0.75;
/** A tie is the same while the lighter of its two weights is this share of the heavier. */
const SAME_WEIGHT = 0.75;
/** Where no ties were saved, they count as the same while their number is this close. */
const SAME_COUNT = 0.98;

export interface Match {
  saved: SavedMap;
  /** For each saved node, its place in the similarity graph, or -1. */
  places: Int32Array;
}

const ratio = (a: number, b: number) => Math.min(a, b) / Math.max(a, b);

/** The weight that a saved node's sampled tie has now, or 0. */
function weightNow({ saved, places }: Match, ties: Arcs, node: number): number {
  const at = places[node] < 0 ? -1 : listAt(ties, places[node]).indexOf(places[saved.sample!.ends[node]]);
  return at < 0 ? 0 : ties.weights[ties.starts[places[node]] + at];
}

/** Nodes are matched by key. A renamed one keeps its turn among the others, and is known by that and by its tie. */
function matchOf(saved: SavedMap, placeOf: ReadonlyMap<string, number>, ties: Arcs): Match {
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
  if (saved.sample) for (const node of renamed.filter((each) => !weightNow(match, ties, each))) places[node] = -1;
  return match;
}

function shareInCommon(match: Match, placeOf: ReadonlyMap<string, number>, ties: Arcs): number {
  const { keys, arcs, sample } = match.saved;
  const stays = (node: number) =>
    sample
      ? ratio(weightNow(match, ties, node), sample.weights[node]) >= SAME_WEIGHT
      : placeOf.has(keys[node]) && ratio(arcs, ties.items.length) >= SAME_COUNT;
  const growth = Math.max(1, placeOf.size / keys.length, ties.items.length / arcs);
  return indicesWhere(keys.length, stays).length / keys.length / growth;
}

/** The map of these very ties, or else the one that has most in common with them, if that is enough. The newest comes last. */
export function nearestMap(graph: Graph, similarity: SimilarityGraph, vectors: readonly Vectors[]): Match | undefined {
  const maps = vectors.filter(holdsPlaces).reverse();
  if (maps.length === 0) return undefined;
  const fingerprint = fingerprintOf(graph, similarity);
  const exact = maps.find((map) => map.fingerprint === fingerprint);
  if (exact) return { saved: savedMapIn(exact), places: Int32Array.from(similarity.nodes.keys()) };

  const placeOf = new Map(Array.from(similarity.nodes, (node, place) => [keyOf(graph, node), place]));
  const matches = maps.map((map) => {
    const match = matchOf(savedMapIn(map), placeOf, similarity.ties);
    return { ...match, common: shareInCommon(match, placeOf, similarity.ties) };
  });
  return best(
    matches.filter(({ common }) => common >= LEAST_COMMON),
    ({ common }) => common,
  );
}
