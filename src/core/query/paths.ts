import { otherEnd } from "../model/graph";
import { byLabel } from "./order";
import { neighboursAt, withEdges, type View } from "./view";

/** Each node's distance in edges from a start, or -1, with direction ignored; and how many shortest paths reach it. */
function spreadFrom({ graph, edges }: View, start: number) {
  const { starts, items } = graph.adjacency;
  const distances = new Int32Array(graph.labels.length).fill(-1);
  const paths = new Float64Array(distances.length);
  const lastSeenFrom = new Int32Array(distances.length).fill(-1);
  const queue = [start];
  [distances[start], paths[start]] = [0, 1];
  for (const node of queue) {
    for (let at = starts[node]; at < starts[node + 1]; at++) {
      const other = otherEnd(graph, items[at], node);
      if (!edges[items[at]] || lastSeenFrom[other] === node) continue;
      lastSeenFrom[other] = node;
      if (distances[other] < 0) {
        queue.push(other);
        distances[other] = distances[node] + 1;
      }
      if (distances[other] === distances[node] + 1) paths[other] += paths[node];
    }
  }
  return { distances, paths };
}

/** The shortest paths between two nodes, by breadth-first search: their length, their number, and the first few. */
export function shortestPaths(view: View, from: number, to: number, limit: number) {
  const { distances, paths: counts } = spreadFrom(view, to);
  const paths: number[][] = [];
  const walk = (path: number[]) => {
    const last = path.at(-1)!;
    if (last === to) return void paths.push(path);
    const onward = [...neighboursAt(view, last)]
      .filter((node) => distances[node] === distances[last] - 1)
      .sort(byLabel(view.graph));
    for (const node of onward) if (paths.length < limit) walk([...path, node]);
  };
  if (distances[from] >= 0) walk([from]);
  return { length: distances[from], count: counts[from], paths };
}

/** The edges that lie on any shortest path between two nodes. */
export function filterPaths(view: View, [from, to]: readonly number[]): View {
  if (to === undefined) return withEdges(view, new Uint8Array(view.edges.length));
  const [ahead, behind] = [from, to].map((node) => spreadFrom(view, node).distances);
  const { sources, targets } = view.graph;
  const isStep = (a: number, b: number) => ahead[a] >= 0 && behind[b] >= 0 && ahead[a] + 1 + behind[b] === ahead[to];
  const edges = view.edges.map((isIn, edge) =>
    Number(isIn && (isStep(sources[edge], targets[edge]) || isStep(targets[edge], sources[edge]))),
  );
  return withEdges(view, edges);
}
