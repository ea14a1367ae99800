// A view's map, with its communities named.
import { groupBy, indices } from "../util/arrays";
import type { Attribute } from "../model/attribute";
import type { Dataset } from "../query/dataset";
import type { Cooccurrence } from "../query/keywords/cooccurrence";
import { during, type Work } from "../query/measures/measure";
import { degreesOf, type View } from "../query/view";
import type { Vectors } from "../text/vectors/vectors";
import { byEdges, byLikeness, shareWithin, type Basis } from "./similarity-graph";
import { namerOf, type Namer, type Naming } from "./naming";
import { nearestMap } from "./nearest-map";
import { ofSubjects } from "./subjects";
import { survey, type Survey } from "./positions";

export interface Community extends Naming {
  /** Places in the basis, best known first. */
  members: number[];
}

export interface Chart extends Survey {
  /** The type that is mapped, unless all are. */
  type?: number;
  /** The one type of neighbour that makes them alike, unless all do. */
  via?: number;
  /** Places in the basis, best known first. */
  byFame: Uint32Array;
  /** Community 1 comes first. */
  named: Community[];
  namer: Namer;
}

export interface Charting {
  dataset: Dataset;
  view: View;
  type?: number;
  via?: number;
  /** For a graph of keywords. */
  pairs?: Cooccurrence;
  /** Those that may name regions, where no neighbours do. */
  attributes: readonly Attribute[];
  /** What a project brought, which may hold the places of this map, or of one much like it. */
  saved: readonly Vectors[];
}

export const goesByLikeness = (view: View, type: number | undefined): boolean =>
  type !== undefined && shareWithin(view, type) <= 0.5;

function* basisOf({ view, type, via, pairs }: Charting): Work<Basis> {
  if (pairs) return ofSubjects(view, pairs);
  const nodes = degreesOf(view).nodes.filter((node) => type === undefined || view.graph.nodeTypes[node] === type);
  return goesByLikeness(view, type)
    ? yield* during("Finding what is alike", byLikeness(view, nodes, via))
    : byEdges(view, nodes);
}

export function* chart(charting: Charting): Work<Chart> {
  const basis = yield* basisOf(charting);
  const surveyed = yield* survey(basis, nearestMap(charting.dataset.graph, basis, charting.saved));
  const { communities } = surveyed;
  const byFame = indices(basis.nodes.length).sort((a, b) => basis.fame[b] - basis.fame[a] || a - b);
  const namer = namerOf(charting.dataset, basis, charting.attributes);
  const [named, taken] = [[] as Community[], new Set<string>()];
  for (const [, members] of communities
    ? [...groupBy(byFame, (node) => communities[node])].sort((a, b) => a[0] - b[0])
    : []) {
    named.push({ members, ...namer(members, taken) });
    yield { stage: "Naming the regions" };
  }
  return { ...surveyed, type: charting.type, via: charting.via, byFame, named, namer };
}
