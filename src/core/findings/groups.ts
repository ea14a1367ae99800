// The view's largest communities, and the node that does most to join them.
import { best, firstSorted, groupBy } from "../util/arrays";
import { keyOf } from "../model/graph";
import type { Finding } from "../model/findings";
import { descentOf } from "../model/descent";
import { community } from "../query/measures/community";
import type { Task } from "../query/measures/measure";
import { networkOf } from "../query/measures/network";
import { ROWS_AT_ONCE } from "../query/rows-in-view";
import { degreesOf, edgeCountOf, neighboursAt } from "../query/view";
import type { Clusters } from "../map/clusters";
import { beginCommunities } from "../map/communities";
import { byEdges } from "../map/similarity-graph";
import { named, type Subject } from "./subject";

/** A round of the search for communities cannot be broken off, and with more edges it would hold up a click. */
const MOST_EDGES = 12_000;
const SMALLEST_GROUP = 3;
const GROUPS_NAMED = 3;

const isThing = ({ shown: { graph } }: Subject, node: number) =>
  !["words", "years"].includes(graph.types[graph.nodeTypes[node]].kind ?? "");

/** `groups` has each node's group, or 0. The joiner has most neighbours outside its own, with more credit for more groups. */
function* joinerOf(subject: Subject, groups: Uint32Array): Task<Finding[]> {
  const { shown } = subject;
  const { starts, items, others } = shown.graph.adjacency;
  const [nodeSeenBy, groupSeenBy] = [0, 1].map(() => new Int32Array(groups.length + 1).fill(-1));
  let found = { node: -1, outside: 0, reached: 0, score: 0 };
  let due = 0;
  for (const node of degreesOf(shown).nodes) {
    if (groups[node] === 0 || !isThing(subject, node)) continue;
    if (starts[node] >= due) {
      due = starts[node] + 8 * ROWS_AT_ONCE;
      yield node / groups.length;
    }
    let [outside, reached] = [0, 0];
    for (let at = starts[node]; at < starts[node + 1]; at++) {
      const [other, group] = [others[at], groups[others[at]]];
      if (!shown.edges[items[at]] || group === 0 || group === groups[node] || nodeSeenBy[other] === node) continue;
      outside++;
      reached += Number(groupSeenBy[group] !== node);
      nodeSeenBy[other] = groupSeenBy[group] = node;
    }
    if (outside * reached > found.score) found = { node, outside, reached, score: outside * reached };
  }
  const { node, outside, reached } = found;
  if (outside < 2) return [];
  return [{ kind: "joiner", node: named(subject, node), outside, reached, neighbours: neighboursAt(shown, node).size }];
}

/** The map lists its regions itself, so this only says who joins them. */
export function regionFindings(subject: Subject, { similarity, communities }: Clusters): Task<Finding[]> {
  const groups = new Uint32Array(subject.shown.graph.labels.length);
  if (communities) similarity.nodes.forEach((node, place) => (groups[node] = communities[place]));
  return joinerOf(subject, groups);
}

export function* groupFindings(subject: Subject): Task<Finding[]> {
  const { shown, view } = subject;
  const { nodes, neighbours } = degreesOf(shown);
  const edges = edgeCountOf(shown);
  // Any tree can be cut into branches, so those of a family say nothing.
  if (edges < 2 * SMALLEST_GROUP || edges > MOST_EDGES || descentOf(shown).kind !== "arrows") return [];
  const similarity = byEdges(shown, nodes);
  const search = yield* beginCommunities(similarity);
  if (similarity.nodes.length === 0 || !(yield* search)) return [];

  // These are the communities that colour the picture, so that the finding agrees with the legend.
  const options = { ...view.measuring, ...community.fixedOptions };
  const network = networkOf(shown, options);
  const run = community.run(network, options);
  const { values } = "values" in run ? run : yield* run;
  const all = [...groupBy(network.nodes.keys(), (place) => values[place]).values()]
    .filter(({ length }) => length >= SMALLEST_GROUP)
    .map((places) => places.map((place) => network.nodes[place]));
  if (all.length < 2) return [];

  const groups = new Uint32Array(shown.graph.labels.length);
  all.forEach((members, at) => members.forEach((node) => (groups[node] = at + 1)));
  const largest = firstSorted(all, (a, b) => b.length - a.length || a[0] - b[0], GROUPS_NAMED).map((members) => {
    const things = members.filter((node) => isThing(subject, node));
    const hub = best(things.length > 0 ? things : members, (node) => neighbours[node])!;
    return { hub: shown.graph.labels[hub], keys: members.map((node) => keyOf(shown.graph, node)) };
  });
  return [{ kind: "groups", count: all.length, largest }, ...(yield* joinerOf(subject, groups))];
}
