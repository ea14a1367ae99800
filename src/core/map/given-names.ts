// The user's names for regions. Each is attached to some of its region's members, and follows them to any other map.
import { best, groupBy, placesAmong, unique } from "../util/arrays";
import { keyAfter } from "../model/corrections";
import { keyOf, type Graph } from "../model/graph";
import type { Correction, RegionName } from "../model/recipe";
import { labelOfKey } from "../model/view-spec";
import { nodeWithKey } from "../query/lookup";
import type { Clusters } from "./clusters";

/** A recipe holds this many of a region's members at most. */
const SAMPLE = 50;
/** The share of a region that must come from the one that was named. */
const LEAST_SHARE = 1 / 3;

export interface GivenNames {
  /** By the community's number. */
  held: Map<number, RegionName>;
  /** Those that are meant for such a map as this, and have no region on it. */
  lost: RegionName[];
}

/** What attaches a name to a community: its best-known member, an even sample of the others, and its size. */
export function membersToName(graph: Graph, { named, similarity }: Clusters, number: number): Omit<RegionName, "name"> {
  const { members } = named[number - 1];
  const length = Math.min(SAMPLE, members.length);
  const [member, ...others] = Array.from({ length }, (_, at) =>
    keyOf(graph, similarity.nodes[members[Math.floor((at * members.length) / length)]]),
  );
  return { member, others, size: members.length };
}

/** A member may have been corrected since, or its type renamed. */
function nodeNow(graph: Graph, corrections: readonly Correction[], key: string): number | undefined {
  const corrected = corrections.reduce((own, correction) => keyAfter(correction, own), key);
  const hasType = graph.types.some(({ name }) => key.startsWith(`${name}:`));
  const keys = hasType ? [key, corrected] : graph.types.map(({ name }) => `${name}:${labelOfKey(corrected)}`);
  return keys.map((each) => nodeWithKey(graph, each)).find((node) => node !== undefined);
}

/** A name goes to the community that has most of its members on this map. Of two names, the closer fit wins, or the later. */
export function placeNames(
  graph: Graph,
  { similarity, communities, named, type }: Clusters,
  names: readonly RegionName[],
  corrections: readonly Correction[] = [],
): GivenNames {
  const places = placesAmong(similarity.nodes, graph.labels.length);
  const claims = names.flatMap((given) => {
    const keys = [given.member, ...(given.others ?? [])];
    const nodes = unique(keys.flatMap((key) => nodeNow(graph, corrections, key) ?? []));
    const isOfOtherType = (node: number) => type !== undefined && graph.nodeTypes[node] !== type;
    if (nodes.length > 0 && nodes.every(isOfOtherType)) return [];
    const mapped = nodes.filter((node) => places[node] >= 0);
    const byCommunity = groupBy(mapped, (node) => communities?.[places[node]] ?? 0);
    const [number, own] = best(byCommunity, ([, each]) => each.length) ?? [0, []];
    if (number === 0 || own.length <= mapped.length / 2) return { given, number, fit: 0 };
    const size = named[number - 1].members.length;
    const share = Math.min(1, (own.length / keys.length) * ((given.size ?? size) / size));
    return { given, number, fit: share < LEAST_SHARE ? 0 : (share * own.length) / mapped.length };
  });
  const fitting = claims.filter(({ fit }) => fit > 0).sort((a, b) => a.fit - b.fit);
  const held = new Map(fitting.map(({ number, given }) => [number, given]));
  return { held, lost: claims.flatMap(({ number, given }) => (held.get(number) === given ? [] : given)) };
}
