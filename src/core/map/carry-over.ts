// A saved map, on a graph that may have changed a little. Nodes that stay keep their places and communities.
import { best, groupBy, listAt, total, unique } from "../util/arrays";
import type { Arcs } from "../query/measures/network";
import type { Match } from "./nearest-map";
import type { Places } from "./saved-places";
import { extentOf, settle } from "./spacing";

/** Between new components, which stand in rows beneath the map. */
const GAP = 6;

/** A node's strongest placed neighbour, in the community to which it has most edges. */
function hostOf(adjacency: Arcs, node: number, groups: Float64Array): number {
  const { starts, items, weights } = adjacency;
  const arcs = Array.from(listAt(adjacency, node), (_, at) => starts[node] + at).filter(
    (arc) => groups[items[arc]] > 0,
  );
  const byGroup = groupBy(arcs, (arc) => groups[items[arc]]).values();
  const closest = best(byGroup, (own) => total(own.map((arc) => weights[arc])))!;
  return items[best(closest, (arc) => weights[arc])!];
}

export function carryOver({ saved, places }: Match, adjacency: Arcs, radii: Float32Array): Places {
  const [xs, ys] = [new Float32Array(radii.length), new Float32Array(radii.length)];
  /** 0 for a node that has no place yet. */
  const groups = new Float64Array(radii.length);
  const put = (node: number, x: number, y: number, group: number) =>
    ([xs[node], ys[node], groups[node]] = [x, y, group]);
  places.forEach((place, at) => place >= 0 && put(place, saved.xs[at], saved.ys[at], saved.communities?.[at] ?? 1));
  const isFixed = Uint8Array.from(groups, (group) => Number(group > 0));

  const spreadFrom = (queue: number[]) => {
    for (const placed of queue)
      for (const node of listAt(adjacency, placed)) {
        if (groups[node] > 0) continue;
        const host = hostOf(adjacency, node, groups);
        put(node, xs[host], ys[host], groups[host]);
        queue.push(node);
      }
  };
  spreadFrom([...places].filter((place) => place >= 0));

  const { right, bottom } = extentOf({ xs, ys, radii });
  const [columns, lastGroup] = [Math.ceil(right / GAP), groups.reduce((a, b) => Math.max(a, b), 0)];
  for (let node = 0, island = 0; node < groups.length; node++) {
    if (groups[node] > 0) continue;
    const [column, row] = [island % columns, Math.floor(island / columns)];
    put(node, GAP * (column + 0.5), bottom + GAP * (row + 0.5), lastGroup + ++island);
    spreadFrom([node]);
  }
  if (isFixed.includes(0)) settle({ xs, ys, radii }, isFixed);

  // Communities keep their order, and so their colours, though one may have outgrown another.
  const inOrder = unique(groups).sort((a, b) => a - b);
  const numbers = new Map(inOrder.map((group, at) => [group, at + 1]));
  return { xs, ys, communities: saved.communities && groups.map((group) => numbers.get(group)!) };
}
