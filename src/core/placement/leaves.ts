import { groupBy } from "../util/arrays";
import type { Positions, SceneEdge, SceneNode } from "../model/scene";
import { compareText } from "../util/strings";

const TURN = 2 * Math.PI;

/** Nodes that hang from the same one neighbour can swap places freely, so they go round it by type and label. */
export function sortLeaves(nodes: readonly SceneNode[], edges: readonly SceneEdge[], positions: Positions): Positions {
  const neighbours = nodes.map(() => new Set<number>());
  for (const { source, target } of edges) {
    neighbours[source].add(target);
    neighbours[target].add(source);
  }
  const sorted = [...positions];
  const leaves = [...nodes.keys()].filter((node) => neighbours[node].size === 1);
  for (const [parent, own] of groupBy(leaves, (leaf) => [...neighbours[leaf]][0])) {
    const centre = positions[parent];
    const spots = own
      .map((leaf) => ({
        point: positions[leaf],
        angle: Math.atan2(positions[leaf].y - centre.y, positions[leaf].x - centre.x),
      }))
      .sort((a, b) => a.angle - b.angle);
    // The run starts after the widest gap, so that a fan reads from one end to the other.
    const gaps = spots.map(({ angle }, at) => (angle - spots.at(at - 1)!.angle + TURN) % TURN);
    const first = gaps.indexOf(Math.max(...gaps));
    own.sort((a, b) => compareText(nodes[a].type, nodes[b].type) || compareText(nodes[a].label, nodes[b].label));
    own.forEach((leaf, at) => (sorted[leaf] = spots[(first + at) % spots.length].point));
  }
  return sorted;
}
