// Where the nodes of a graph file stand.
import { nodesOf, symbolsOf, type Positions, type Scene } from "../model/scene";
import { surround } from "../placement/surround";
import { nodeWithKey } from "../query/lookup";
import type { View } from "../query/view";
import { clustersFor, geographyFor } from "../context/clusters";
import type { Context, Focus } from "../context/context";

/** Pixels to a unit of the map, at which the sizes in a graph file leave room between nodes. */
const MAP_SCALE = 10;

export interface Placing {
  /** A point for each node of the view, by its number. */
  placesIn(view: View): Positions;
  /** On a map, the colour of a node's region. */
  colourOf?: (node: number) => string | undefined;
}

/** The size in a graph file of a node that the picture draws as a bar or a line. */
const BAR_RADIUS = 6;

/** A graph file holds a node once, at the first of its places in the picture. */
export function withEachNodeOnce(scene: Scene): Scene {
  const [all, numbers] = [nodesOf(scene), new Map<string, number>()];
  const firsts = all.filter(({ key }) => !numbers.has(key) && numbers.set(key, numbers.size));
  const renumbered = (ends: ArrayLike<number>) => Array.from(ends, (node) => numbers.get(all[node].key)!);
  return {
    ...scene,
    nodes: symbolsOf(firsts.map((node) => ({ ...node, radius: node.radius || BAR_RADIUS }))),
    edges: { ...scene.edges, source: renumbered(scene.edges.source), target: renumbered(scene.edges.target) },
  };
}

export const placesAround = ({ graph }: Context, scene: Scene): Placing => ({
  placesIn: (view) =>
    surround(
      view,
      new Map(
        nodesOf(scene)
          .reverse()
          .map(({ key, x, y }) => [nodeWithKey(graph, key)!, { x, y }]),
      ),
    ),
});

/** What is not on the map circles its strongest neighbour that is. */
export async function placesOnMap(context: Context, focus: Focus): Promise<Placing> {
  const clusters = await clustersFor(context, focus);
  const { similarity, xs, ys, communities } = clusters;
  const colours = new Map((await geographyFor(context, clusters)).map(({ number, colour }) => [number, colour]));
  const places = new Map(
    Array.from(similarity.nodes, (node, at) => [
      node,
      { x: MAP_SCALE * xs[at], y: MAP_SCALE * ys[at], colour: colours.get(communities?.[at] ?? 0) },
    ]),
  );
  return { placesIn: (view) => surround(view, places, 1), colourOf: (node) => places.get(node)?.colour };
}
