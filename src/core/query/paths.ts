import { maskOf } from "../util/arrays";
import { otherEnd } from "../model/graph";
import type { ViewSpec } from "../model/recipe";
import { nodesWithKeys } from "./lookup";
import { byLabel } from "./order";
import { directionAt, type Direction } from "./related";
import { edgesAt, keepEdges, withEdges, type View } from "./view";

type PathRules = Pick<ViewSpec, "hidden" | "followArrows">;

/** The view without the hidden nodes, except for a path's own ends. */
function passable(view: View, ends: readonly number[], { hidden }: PathRules): View {
  const barred = nodesWithKeys(view.graph, hidden).filter((node) => !ends.includes(node));
  if (barred.length === 0) return view;
  const isBarred = maskOf(view.graph.labels.length, barred);
  return keepEdges(view, (source, target) => !isBarred[source] && !isBarred[target]);
}

/** Each node's distance in edges from a start, or -1, and how many shortest paths reach it. No edge is taken in the `barred` direction. */
function spreadFrom({ graph, edges }: View, start: number, barred?: Direction) {
  const { starts, items, others } = graph.adjacency;
  const distances = new Int32Array(graph.labels.length).fill(-1);
  const paths = new Float64Array(distances.length);
  const lastSeenFrom = new Int32Array(distances.length).fill(-1);
  const queue = [start];
  [distances[start], paths[start]] = [0, 1];
  for (const node of queue) {
    for (let at = starts[node]; at < starts[node + 1]; at++) {
      const other = others[at];
      if (!edges[items[at]] || lastSeenFrom[other] === node) continue;
      if (barred && directionAt(graph, items[at], node) === barred) continue;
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
export function shortestPaths(whole: View, from: number, to: number, rules: PathRules, limit: number) {
  const view = passable(whole, [from, to], rules);
  const { graph } = view;
  const { distances, paths: counts } = spreadFrom(view, to, rules.followArrows ? "out" : undefined);
  const paths: number[][] = [];
  const walk = (path: number[]) => {
    const last = path.at(-1)!;
    if (last === to) return void paths.push(path);
    const onward = edgesAt(view, last)
      .filter((edge) => !rules.followArrows || directionAt(graph, edge, last) !== "in")
      .map((edge) => otherEnd(graph, edge, last))
      .filter((node) => distances[node] === distances[last] - 1);
    for (const node of new Set(onward.sort(byLabel(graph)))) if (paths.length < limit) walk([...path, node]);
  };
  if (distances[from] >= 0) walk([from]);
  return { length: distances[from], count: counts[from], paths };
}

/** Which way the view's edges run from one node to another: "none" unless all run the same way. */
export function directionBetween(view: View, from: number, to: number): Direction {
  const [first, ...rest] = edgesAt(view, from)
    .filter((edge) => otherEnd(view.graph, edge, from) === to)
    .map((edge) => directionAt(view.graph, edge, from));
  return rest.every((other) => other === first) ? first : "none";
}

/** The edges that lie on any shortest path between two nodes. */
export function filterPaths(whole: View, [from, to]: readonly number[], rules: PathRules): View {
  if (to === undefined) return withEdges(whole, new Uint8Array(whole.edges.length));
  const view = passable(whole, [from, to], rules);
  const ahead = spreadFrom(view, from, rules.followArrows ? "in" : undefined).distances;
  const behind = spreadFrom(view, to, rules.followArrows ? "out" : undefined).distances;
  const isStep = (a: number, b: number) => ahead[a] >= 0 && behind[b] >= 0 && ahead[a] + 1 + behind[b] === ahead[to];
  const isOneWay = (edge: number) => rules.followArrows && view.graph.directed[edge];
  return keepEdges(
    view,
    (source, target, edge) => isStep(source, target) || (!isOneWay(edge) && isStep(target, source)),
  );
}
