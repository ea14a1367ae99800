// From edges to a map's geometry: where each node stands, how large it is, and which community it belongs to.
import type { Size } from "../model/scene";
import { componentsIn } from "../query/components";
import { during, type Task } from "../query/measures/measure";
import type { SimilarityGraph } from "./similarity-graph";
import { carryOver } from "./carry-over";
import { beginCommunities } from "./communities";
import { descend } from "./descent";
import type { Match } from "./nearest-map";
import { pack } from "./packing";
import type { Places } from "./saved-places";
import { extentOf, space, type Discs } from "./spacing";
import { asNetwork, adjacencyAmong } from "../placement/adjacency";

const LEAST_RADIUS = 0.5;

export interface MapPositions extends Places, Discs, Size {
  similarity: SimilarityGraph;
}

/** A node's area is proportional to its importance. The largest node takes about the same share of any map. */
function radiiOf(importance: Float64Array): Float32Array {
  const most = importance.reduce((a, b) => Math.max(a, b), 1);
  const usual = importance.toSorted()[importance.length >> 1];
  const largest = Math.min(1 + Math.sqrt(importance.length) / 40, LEAST_RADIUS * Math.sqrt(most / usual));
  return Float32Array.from(importance, (own) => Math.max(LEAST_RADIUS, largest * Math.sqrt(own / most)));
}

function* placesFor(similarity: SimilarityGraph, radii: Float32Array): Task<Places> {
  const { nodes, adjacency } = similarity;
  const search = yield* beginCommunities(similarity);
  const components = componentsIn(asNetwork(nodes, adjacency));
  const [order, bounds] = [new Uint32Array(nodes.length), [0]];
  for (const members of components) {
    order.set(members, bounds.at(-1));
    bounds.push(bounds.at(-1)! + members.length);
  }
  const places = yield* during("Laying out the map", descend(adjacencyAmong(adjacency, order), bounds));
  const inOrder = {
    xs: Float32Array.from(order, (_, at) => places[2 * at]),
    ys: Float32Array.from(order, (_, at) => places[2 * at + 1]),
    radii: Float32Array.from(order, (node) => radii[node]),
  };
  const islands = components.map((_, at): Discs => {
    const own = (values: Float32Array) => values.subarray(bounds[at], bounds[at + 1]);
    return { xs: own(inOrder.xs), ys: own(inOrder.ys), radii: own(inOrder.radii) };
  });
  for (const island of islands) {
    yield* during("Spacing the map", space(island, nodes.length));
    yield { stage: "Spacing the map" };
  }
  pack(islands);
  const [xs, ys] = [new Float32Array(order.length), new Float32Array(order.length)];
  order.forEach((node, at) => ([xs[node], ys[node]] = [inOrder.xs[at], inOrder.ys[at]]));
  const communities = nodes.length > 0 ? yield* during("Finding the regions", search) : undefined;
  return { xs, ys, communities };
}

export function* positionsOf(similarity: SimilarityGraph, saved?: Match): Task<MapPositions> {
  const radii = radiiOf(similarity.importance);
  const places = saved ? carryOver(saved, similarity.adjacency, radii) : yield* placesFor(similarity, radii);
  const { left, top, right, bottom } = extentOf({ ...places, radii });
  const size = radii.length > 0 ? { width: left + right, height: top + bottom } : { width: 0, height: 0 };
  return { similarity, ...places, radii, ...size };
}
