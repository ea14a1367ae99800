// A view's map, with its communities named.
import { groupBy, indices } from "../util/arrays";
import type { Attribute } from "../model/attribute";
import type { Dataset } from "../query/dataset";
import type { Cooccurrence } from "../query/keywords/cooccurrence";
import { during, type Task } from "../query/measures/measure";
import { degreesOf, type View } from "../query/view";
import type { Vectors } from "../text/vectors/vectors";
import { byEdges, byLikeness, shareWithin, type SimilarityGraph } from "./similarity-graph";
import type { TellingColumn } from "./column-values";
import { namerOf, type Namer, type Naming } from "./naming";
import { nearestMap } from "./nearest-map";
import { ofSubjects } from "./subjects";
import { sizedByPassages } from "./text-terms";
import { positionsOf, type MapPositions } from "./positions";

export interface Community extends Naming {
  /** Places in the similarity graph, the most important first. */
  members: number[];
}

export interface Clusters extends MapPositions {
  /** The type that is mapped, unless all are. */
  type?: number;
  /** The one type of neighbour that makes them alike, unless all do. */
  via?: number;
  /** The nodes of that type that were left off for having fewer neighbours than were asked for. */
  rare?: { count: number; minNeighbours: number };
  /** Places in the similarity graph, the most important first. */
  byImportance: Uint32Array;
  /** Community 1 comes first. */
  named: Community[];
  namer: Namer;
}

export interface ClusterRequest {
  dataset: Dataset;
  view: View;
  type?: number;
  via?: number;
  minNeighbours?: number;
  /** For a graph of keywords. */
  pairs?: Cooccurrence;
  /** Those that may name regions, where no neighbours do. */
  attributes: readonly Attribute[];
  columns: readonly TellingColumn[];
  /** What a project brought, which may hold the places of this map, or of one much like it. */
  saved: readonly Vectors[];
}

export const goesByLikeness = (view: View, type: number | undefined): boolean =>
  type !== undefined && view.graph.types[type].kind !== "terms" && shareWithin(view, type) <= 0.5;

/** The nodes to map, and how many more have too few neighbours. */
export function nodesToMap({ view, type, minNeighbours = 0 }: Pick<ClusterRequest, "view" | "type" | "minNeighbours">) {
  const { nodes: all, neighbours } = degreesOf(view);
  const ofType = all.filter((node) => type === undefined || view.graph.nodeTypes[node] === type);
  const nodes = ofType.filter((node) => neighbours[node] >= minNeighbours);
  return { nodes, rareCount: ofType.length - nodes.length };
}

function* similarityGraphOf(
  { view, type, via, pairs, minNeighbours }: ClusterRequest,
  nodes: Uint32Array,
): Task<SimilarityGraph> {
  if (pairs) return ofSubjects(view, pairs);
  // A user who has set the least number has said how much is enough to go on.
  const fewestShared = minNeighbours === undefined ? undefined : 1;
  return goesByLikeness(view, type)
    ? yield* during("Finding what is alike", byLikeness(view, nodes, via, fewestShared))
    : sizedByPassages(view, byEdges(view, nodes));
}

/** A member that stands far from the others would be a misleading name for their region. */
function outliersLast(members: readonly number[], { xs, ys }: MapPositions): number[] {
  const medianOf = (valueOf: (node: number) => number) =>
    Float32Array.from(members, valueOf).sort()[members.length >> 1];
  const [x, y] = [xs, ys].map((values) => medianOf((node) => values[node]));
  const distanceOf = (node: number) => Math.hypot(xs[node] - x, ys[node] - y);
  const far = 2.2 * medianOf(distanceOf);
  return members.toSorted((a, b) => Number(distanceOf(a) > far) - Number(distanceOf(b) > far));
}

export function* findClusters(request: ClusterRequest): Task<Clusters> {
  const { nodes, rareCount } = nodesToMap(request);
  const rare =
    rareCount > 0 && !request.pairs ? { count: rareCount, minNeighbours: request.minNeighbours! } : undefined;
  const similarity = yield* similarityGraphOf(request, nodes);
  const positions = yield* positionsOf(similarity, nearestMap(request.dataset.graph, similarity, request.saved));
  const { communities } = positions;
  const byImportance = indices(similarity.nodes.length).sort(
    (a, b) => similarity.importance[b] - similarity.importance[a] || a - b,
  );
  const namer = namerOf(request.dataset, similarity, request.attributes, request.columns);
  const [named, taken] = [[] as Community[], new Set<string>()];
  for (const [, members] of communities
    ? [...groupBy(byImportance, (node) => communities[node])].sort((a, b) => a[0] - b[0])
    : []) {
    named.push({ members, ...namer(outliersLast(members, positions), taken) });
    yield { stage: "Naming the regions" };
  }
  return { ...positions, type: request.type, via: request.via, rare, byImportance, named, namer };
}
