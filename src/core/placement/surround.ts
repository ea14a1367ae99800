import { listAt } from "../util/arrays";
import { otherEnd } from "../model/graph";
import type { Point, Positions } from "../model/scene";
import { degreesOf, strengthsOf, type View } from "../query/view";

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const SPACING = 22;

/** The `turn`th seed of a sunflower (Vogel, 1979). */
const seedAround = ({ x, y }: Point, turn: number, least = 0): Point => {
  const reach = Math.sqrt(least ** 2 + turn * SPACING ** 2);
  return { x: x + reach * Math.cos(turn * GOLDEN_ANGLE), y: y + reach * Math.sin(turn * GOLDEN_ANGLE) };
};

/**
 * A place for every node of a view too large to lay out, in one pass. The drawn nodes keep their arrangement, enlarged,
 * and each other node circles the placed neighbour that it is most strongly connected to. It is a start for Gephi's layouts.
 */
export function surround(view: View, drawn: ReadonlyMap<number, Point>, enlargement?: number): Positions {
  const { graph, edges, weights } = view;
  const { nodes } = degreesOf(view);
  const strengths = strengthsOf(view);
  const places: Positions = new Array<Point>(graph.labels.length);
  const circling = new Uint32Array(places.length);
  const queue = [...nodes.filter((node) => drawn.has(node))];
  const scale = enlargement ?? Math.sqrt(nodes.length / Math.max(queue.length, 1));
  for (const node of queue) places[node] = { x: drawn.get(node)!.x * scale, y: drawn.get(node)!.y * scale };
  const rim = queue.reduce((most, node) => Math.max(most, Math.hypot(places[node].x, places[node].y)), 0);

  const placeByAnchor = (node: number) => {
    let [anchor, strongest] = [-1, -Infinity];
    for (const edge of listAt(graph.adjacency, node)) {
      const other = otherEnd(graph, edge, node);
      const tie = weights[edge] / Math.sqrt(Math.abs(strengths[other]) || 1);
      if (edges[edge] && places[other] && tie > strongest) [anchor, strongest] = [other, tie];
    }
    places[node] = seedAround(places[anchor], ++circling[anchor]);
  };
  let next = 0;
  const spread = () => {
    for (; next < queue.length; next++) {
      for (const edge of listAt(graph.adjacency, queue[next])) {
        const other = otherEnd(graph, edge, queue[next]);
        if (!edges[edge] || places[other]) continue;
        placeByAnchor(other);
        queue.push(other);
      }
    }
  };

  spread();
  // What no edge leads to goes outside the rest.
  let islands = 0;
  for (const node of nodes) {
    if (places[node]) continue;
    places[node] = seedAround({ x: 0, y: 0 }, 7 * ++islands, rim);
    queue.push(node);
    spread();
  }
  return places;
}
