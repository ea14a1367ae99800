import { firstSorted, groupBy, indices, indicesWhere } from "../util/arrays";
import { memoised } from "../util/memo";
import { compareText } from "../util/strings";
import { byLabel, endsOf } from "./order";
import { degreesOf, keepEdges, type View } from "./view";

const STRONGEST = 3;

export interface TopicSizes {
  minSize?: number;
  maxSize?: number;
}

const fitsIn =
  ({ minSize = 4, maxSize = 29 }: TopicSizes) =>
  (size: number) =>
    size >= minSize && size <= maxSize;

/** Union–find, by size and with path halving (Tarjan and van Leeuwen, 1984). */
function disjointSets(count: number) {
  const parents = indices(count);
  const sizes = new Uint32Array(count).fill(1);
  const rootOf = (node: number) => {
    for (; parents[node] !== node; node = parents[node]) parents[node] = parents[parents[node]];
    return node;
  };
  const join = (a: number, b: number) => {
    const [small, large] = [rootOf(a), rootOf(b)].sort((x, y) => sizes[x] - sizes[y]);
    if (small === large) return;
    parents[small] = large;
    sizes[large] += sizes[small];
  };
  return { rootOf, join, sizeOf: (node: number) => sizes[rootOf(node)] };
}

/** The connected components, with direction ignored. */
const componentsOf = memoised(({ graph, edges }: View) => {
  const sets = disjointSets(graph.labels.length);
  edges.forEach((isIn, edge) => isIn && sets.join(graph.sources[edge], graph.targets[edge]));
  return sets;
});

/** How many components there are of each size, largest first. */
export function componentSizes(view: View): { size: number; components: number }[] {
  const bySize = groupBy(degreesOf(view).nodes, componentsOf(view).sizeOf);
  return Array.from(bySize, ([size, nodes]) => ({ size, components: nodes.length / size })).sort(
    (a, b) => b.size - a.size,
  );
}

/** The components of a readable size, largest first, each with its three strongest edges. */
export function topics(view: View, sizes: TopicSizes): { size: number; edges: number[] }[] {
  const { graph, weights } = view;
  const { rootOf, sizeOf } = componentsOf(view);
  const fits = fitsIn(sizes);
  const inLabelOrder = byLabel(graph);
  const compare = (a: number, b: number) => {
    const [x, y] = [endsOf(graph, a), endsOf(graph, b)];
    return (
      weights[b] - weights[a] ||
      inLabelOrder(x[0], y[0]) ||
      inLabelOrder(x[1], y[1]) ||
      compareText(graph.relations[graph.edgeRelations[a]], graph.relations[graph.edgeRelations[b]])
    );
  };
  const own = indicesWhere(view.edges.length, (edge) => view.edges[edge] && fits(sizeOf(graph.sources[edge])));
  const found = Array.from(
    groupBy(own, (edge) => rootOf(graph.sources[edge])),
    ([root, edges]) => ({ size: sizeOf(root), edges: firstSorted(edges, compare, STRONGEST) }),
  );
  return found.sort((a, b) => b.size - a.size || compare(a.edges[0], b.edges[0]));
}

/** The minimum weight that would break the view into the most topics, found by adding its edges heaviest first. */
export function weightForMostTopics({ graph, edges, weights }: View, sizes: TopicSizes): number | undefined {
  const sets = disjointSets(graph.labels.length);
  const fits = (node: number) => Number(fitsIn(sizes)(sets.sizeOf(node)));
  const order = indicesWhere(edges.length, (edge) => edges[edge]).sort((a, b) => weights[b] - weights[a]);
  let [count, most] = [0, 0];
  let found: number | undefined;
  order.forEach((edge, at) => {
    const [a, b] = [graph.sources[edge], graph.targets[edge]];
    if (sets.rootOf(a) !== sets.rootOf(b)) {
      count -= fits(a) + fits(b);
      sets.join(a, b);
      count += fits(a);
    }
    if (count > most && weights[order[at + 1]] !== weights[edge]) [most, found] = [count, weights[edge]];
  });
  return found;
}

export function filterComponent(view: View, node: number | undefined): View {
  const { rootOf } = componentsOf(view);
  const root = node === undefined ? -1 : rootOf(node);
  return keepEdges(view, (source) => rootOf(source) === root);
}
