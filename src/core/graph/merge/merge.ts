import { best, groupBy } from "../../util/arrays";
import { InputError } from "../../util/errors";
import type { Graph } from "../../model/graph";
import { lazy } from "../../util/memo";
import type { Merge, NodeRef } from "../../model/recipe";
import { foldedName } from "../../text/name-likeness";
import { findCandidates, type Unmerged } from "./candidates";
import { clusterNodes } from "./clusters";
import { contract } from "./contract";
import { overlapEdges } from "./overlap";

/** The type of an edge table's nodes, when nothing says what they are. */
export const UNTYPED = "Node";

export interface MergeRequest {
  graph: Graph;
  sourceOf: Uint32Array;
  sourceNames: readonly string[];
  /** Each source's type for its people, if it has one. */
  peopleTypes: readonly (string | undefined)[];
  identifying: readonly string[];
  foundNames?: Unmerged["foundNames"];
  merge: Merge;
  /** The source that was written by hand. An overlap does not ask that it have a node too. */
  hand?: number;
  /** For a part of a larger graph: the type that each type counts as in the whole. */
  classes?: Record<string, string>;
}

/** The people of all sources count as the first source's. Untyped nodes count as the type whose labels they share most. */
function classesOf({ graph, sourceOf, peopleTypes, classes: given }: MergeRequest): number[] {
  const numberOf = (name: string | undefined) => graph.types.findIndex((type) => type.name === name);
  if (given) return graph.types.map(({ name }) => numberOf(Object.hasOwn(given, name) ? given[name] : name));
  const people = peopleTypes.map(numberOf).filter((type) => type >= 0);
  const classes = graph.types.map((_, type) => (people.includes(type) ? people[0] : type));
  const untyped = numberOf(UNTYPED);
  if (untyped < 0 || new Set(sourceOf).size < 2) return classes;
  const own = new Map(
    [...graph.labels.keys()].flatMap((node) =>
      graph.nodeTypes[node] === untyped ? [[foldedName(graph.labels[node]), sourceOf[node]]] : [],
    ),
  );
  const alike = [...graph.labels.keys()].filter(
    (node) =>
      graph.nodeTypes[node] !== untyped &&
      (own.get(foldedName(graph.labels[node])) ?? sourceOf[node]) !== sourceOf[node],
  );
  const [likeliest] = best(
    groupBy(alike, (node) => classes[graph.nodeTypes[node]]),
    ([, nodes]) => nodes.length,
  ) ?? [people[0] ?? untyped];
  return classes.with(untyped, likeliest);
}

/** Joins the sources of a graph, and keeps what is needed to review how. */
export function mergeSources(request: MergeRequest) {
  const { graph, sourceOf, sourceNames, identifying, foundNames, merge, hand } = request;
  const written = hand === undefined ? undefined : { hand, sourceNames };
  const unmerged = lazy((): Unmerged => ({
    graph,
    sourceOf,
    classOf: classesOf(request),
    identifying,
    foundNames,
    written,
  }));
  const refOf = (node: number): NodeRef => ({
    source: sourceNames[sourceOf[node]],
    type: graph.types[graph.nodeTypes[node]].name,
    label: graph.labels[node],
    id: graph.namesakeIds.get(node),
  });
  const keyOf = ({ source, label, id }: NodeRef) => JSON.stringify([source, label, id]);
  const byRef = lazy(() => groupBy(graph.labels.keys(), (node) => keyOf(refOf(node))));
  // The type is only a tie-breaker, so that a decision survives the renaming of a type.
  const find = (ref: NodeRef) => best(byRef().get(keyOf(ref)) ?? [], (node) => Number(refOf(node).type === ref.type));
  const review = lazy(() => {
    const candidates = findCandidates(unmerged(), { similar: true, withinSources: true });
    return { candidates, bySimilar: clusterNodes(unmerged(), candidates, { ...merge, match: "similar" }, find) };
  });
  const common = { unmergedGraph: graph, unmerged, refOf, find, review };

  if (sourceOf.every((source) => source === sourceOf[0]) && !merge.decisions?.length && !request.classes)
    return { ...common, graph, joined: undefined };
  const ofFiles = (all: Iterable<number>) => new Set([...new Set(all)].filter((source) => source !== hand));
  const sources = ofFiles(sourceOf);

  const { classOf } = unmerged();
  const leaders = clusterNodes(
    unmerged(),
    findCandidates(unmerged(), { similar: merge.match === "similar", withinSources: false }),
    merge,
    find,
  );
  const clusters = groupBy(leaders.keys(), (node) => leaders[node]);
  const isUntyped = (node: number) => graph.types[graph.nodeTypes[node]].name === UNTYPED;
  const typeOf = (leader: number) =>
    clusters.get(leader)!.every(isUntyped)
      ? graph.nodeTypes[leader]
      : classOf[graph.nodeTypes[clusters.get(leader)!.find((node) => !isUntyped(node))!]];
  const sourcesOf = (leader: number) =>
    [...new Set(clusters.get(leader)!.map((node) => sourceOf[node]))].sort((a, b) => a - b);

  const byClass = groupBy(leaders.keys(), (node) => classOf[graph.nodeTypes[node]]);
  const spread = (type: number) =>
    ofFiles(byClass.get(type)!.map((node) => sourceOf[node])).size + Number(graph.types[type].kind === "names") / 2;
  const sharedType = best(byClass.keys(), spread) ?? 0;
  const isShared = (leader: number) => classOf[graph.nodeTypes[leader]] === sharedType;
  const isOverlap = merge.mode === "overlap" && sources.size > 1;
  if (isOverlap && spread(sharedType) < sources.size) {
    throw new InputError(
      "An overlap needs a type that every chosen source has. Give their common type one name, or choose fewer sources.",
    );
  }
  const kept = isOverlap
    ? overlapEdges(graph, leaders, isShared, (leader) => ofFiles(sourcesOf(leader)).size === sources.size)
    : undefined;
  const { graph: contracted, renumbered } = contract(graph, leaders, {
    typeOf,
    keeps: (edge) => kept?.[edge] !== 0,
    keepsLoners: !isOverlap,
    sourceOf: (leader) => sourceNames[sourceOf[leader]],
  });

  const combinations = groupBy([...clusters.keys()].filter(isShared), (leader) => sourcesOf(leader).join());
  const presence = Array.from(combinations.values(), (own) => ({
    sources: sourcesOf(own[0]).map((source) => sourceNames[source]),
    nodes: own.length,
  }));
  return {
    ...common,
    graph: contracted,
    joined: {
      leaders,
      renumbered,
      presence: {
        type: graph.types[sharedType]?.name,
        combinations: presence.sort((a, b) => b.sources.length - a.sources.length || b.nodes - a.nodes),
      },
    },
  };
}

export type Merged = ReturnType<typeof mergeSources>;
