import { firstSorted, groupBy, indicesWhere } from "../util/arrays";
import { compareText } from "../util/strings";
import { componentsOf, disjointSets } from "./components";
import { byLabel, endsOf } from "./order";
import { keepEdges, type View } from "./view";

const STRONGEST = 3;

export interface TopicSizes {
  minSize?: number;
  maxSize?: number;
}

const fitsIn =
  ({ minSize = 4, maxSize = 29 }: TopicSizes) =>
  (size: number) =>
    size >= minSize && size <= maxSize;

/** The components of a readable size, largest first, each with its three strongest edges. */
export function topics(view: View, sizes: TopicSizes): { size: number; edges: number[] }[] {
  const { graph, weights } = view;
  const { componentOf, sizeOf } = componentsOf(view);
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
    groupBy(own, (edge) => componentOf(graph.sources[edge])),
    ([component, edges]) => ({ size: sizeOf(component), edges: firstSorted(edges, compare, STRONGEST) }),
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
  const { componentOf } = componentsOf(view);
  return keepEdges(view, (source) => node !== undefined && componentOf(source) === componentOf(node));
}
