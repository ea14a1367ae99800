// Which edges of a view are amounts that go somewhere, and from which column to the next.
import { groupBy, indicesWhere, listAt, total } from "../util/arrays";
import { memoised } from "../util/memo";
import type { Graph } from "../model/graph";
import type { Dataset } from "./dataset";
import type { View } from "./view";

/** So many rows show which kinds of edge come from the same rows. */
const SAMPLE = 5000;
/** With fewer partners than this for each node, a relation says where a node belongs, and not where its amounts go. */
const ONE_PARTNER = 1.2;

export interface Flow {
  edge: number;
  from: number;
  to: number;
  amount: number;
  /** The column that it leaves. It arrives in the next. */
  column: number;
}

/** An edge has a giver and a receiver if it is directed, or joins two types. */
export const hasSides = ({ directed, nodeTypes, sources, targets }: Graph, edge: number): boolean =>
  directed[edge] === 1 || nodeTypes[sources[edge]] !== nodeTypes[targets[edge]];

export const amountColumnOf = ({ parts }: Dataset): string | undefined =>
  parts.flatMap(({ model }) => model.edges.flatMap(({ weightColumn }) => weightColumn ?? [])).at(0);

/** Relations that only count rows, in a graph whose others have amounts. The two cannot share a scale. */
function countingRelations({ parts }: Dataset): Set<string | undefined> {
  const rules = parts.flatMap(({ model }) => model.edges);
  const weighed = rules.filter(({ weightColumn }) => weightColumn !== undefined).map(({ relation }) => relation);
  return new Set(
    weighed.length === 0 ? [] : rules.map(({ relation }) => relation).filter((name) => !weighed.includes(name)),
  );
}

/** For each relation, 1 if it gives nearly every node at its start a single partner, as a person has one employer. */
const belongingOf = memoised(({ relations, edgeRelations, sources, targets, nodeTypes, directed }: Graph) => {
  const [edges, starts] = [relations.map(() => 0), relations.map(() => new Set<number>())];
  edgeRelations.forEach((relation, edge) => {
    const isReversed = !directed[edge] && nodeTypes[targets[edge]] < nodeTypes[sources[edge]];
    edges[relation]++;
    starts[relation].add((isReversed ? targets : sources)[edge]);
  });
  return edges.map((count, relation) => Number(count < ONE_PARTNER * starts[relation].size));
});

/** Each type's column, if every flow then goes from one column to the next. */
function columnsOfTypes(kinds: readonly { from: number; to: number }[]): Map<number, number> | undefined {
  const columns = new Map(kinds.map(({ from }) => [from, 0]));
  for (let round = 0; round < kinds.length; round++)
    for (const { from, to } of kinds) columns.set(to, Math.max(columns.get(to) ?? 0, columns.get(from)! + 1));
  return kinds.every(({ from, to }) => columns.get(to) === columns.get(from)! + 1) ? columns : undefined;
}

/** `notPositive` and `unlike` count the view's edges that cannot be bands, for their amounts and for their kinds. */
export function flowsOf(dataset: Dataset, view: View, ungrouped = view.graph) {
  const { graph, weights } = view;
  const { nodeTypes, edgeRelations } = graph;
  const counting = countingRelations(dataset);
  const inView = indicesWhere(view.edges.length, (edge) => view.edges[edge]);
  const sided = [...inView].filter((edge) => hasSides(graph, edge));
  const weighed = sided.filter((edge) => !counting.has(graph.relations[edgeRelations[edge]]));
  // Groups stand on the side that their members would.
  const sideOf = (node: number) => graph.types[nodeTypes[node]].mainType ?? nodeTypes[node];
  const all = (weighed.length > 0 ? weighed : sided).map((edge): Flow => {
    const ends = [graph.sources[edge], graph.targets[edge]];
    const [from, to] = graph.directed[edge]
      ? ends
      : ends.sort((a, b) => sideOf(a) - sideOf(b) || nodeTypes[a] - nodeTypes[b]);
    return { edge, from, to, amount: weights[edge], column: 0 };
  });
  const kindOf = new Int32Array(weights.length).fill(-1);
  const byKind = groupBy(all, ({ edge, from, to }) => `${edgeRelations[edge]} ${nodeTypes[from]} ${nodeTypes[to]}`);
  const kinds = [...byKind.values()].map((flows, index) => {
    for (const { edge } of flows) kindOf[edge] = index;
    const [{ edge, from, to }] = flows;
    return {
      index,
      flows,
      from: nodeTypes[from],
      to: nodeTypes[to],
      relation: edgeRelations[edge],
      directed: graph.directed[edge],
    };
  });

  // A row that gives two relations would be counted twice in one column, unless the second carries on from the first.
  const together = new Set<number>();
  for (let row = 0, seen = 0; row < view.rows.length && seen < SAMPLE && kinds.length > 1; row++) {
    if (!view.rows[row]) continue;
    const own = new Set(Array.from(listAt(graph.evidence.rowEdges, row), (edge) => kindOf[edge]));
    own.delete(-1);
    if (own.size > 0) seen++;
    for (const a of own) for (const b of own) together.add(a * kinds.length + b);
  }
  const kept: typeof kinds = [];
  const belongs = ({ relation }: (typeof kinds)[number]) => belongingOf(ungrouped)[relation];
  const ranked = kinds.toSorted(
    (a, b) => b.directed - a.directed || belongs(a) - belongs(b) || a.relation - b.relation,
  );
  for (const kind of ranked) {
    const repeats = (other: typeof kind) =>
      other.relation !== kind.relation &&
      together.has(kind.index * kinds.length + other.index) &&
      (other.from === kind.from || other.to === kind.to);
    if (!kept.some(repeats)) kept.push(kind);
  }

  const columns = columnsOfTypes(kept);
  const flows = kept.flatMap(({ flows: own, from }) =>
    own.filter(({ amount }) => amount > 0).map((flow) => ({ ...flow, column: columns?.get(from) ?? 0 })),
  );
  const alike = total(kept.map((kind) => kind.flows.length));
  return { flows, notPositive: alike - flows.length, unlike: inView.length - alike };
}
