// Which group each node belongs to.
import { resolveName } from "../../util/suggest";
import type { Attribute } from "../../model/attribute";
import { colourNodes } from "../../model/filters/colours";
import { groupKey, isGroupKey, MIXED_TYPE } from "../../model/graph";
import type { ViewSpec } from "../../model/recipe";
import { nodesWithKeys } from "../lookup";
import { FAILED, PASSED } from "../predicate";
import { degreesOf, type View } from "../view";
import { groupNamer } from "./names";

export interface Group {
  label: string;
  /** Its members' type. If any group has members of several types, all have `MIXED_TYPE`. */
  type: string;
  isOpen: boolean;
}

export interface Partition {
  /** What the nodes are grouped by. */
  title: string;
  groups: Group[];
  /** Each node's group, or -1. */
  groupOf: Int32Array;
  /** A node that has passed stays even with no edge. Absent if no filter tests nodes or edges. */
  verdicts?: Uint8Array;
  /** 1 for each edge that must add nothing to a group's. */
  isDropped?: Uint8Array;
}

/** The view of the members before and after the filters that test nodes and edges, and the view that they were measured on. */
export interface MemberViews {
  untested: View;
  tested: View;
  measured: View;
}

function byName(attribute: Attribute, view: View) {
  const { labels, nodeTypes, types } = view.graph;
  const nameOf = groupNamer(attribute, view);
  // What one type gives is not what another receives, so a number never puts two types together.
  const isByType = attribute.kind === "number";
  const groups: Group[] = [];
  const numbers = new Map<string, number>();
  const groupOf = new Int32Array(labels.length).fill(-1);
  let isMixed = false;
  for (let node = 0; node < labels.length; node++) {
    const label = nameOf(node);
    if (label === undefined) continue;
    const type = types[nodeTypes[node]].name;
    const id = isByType ? groupKey(type, label) : label;
    if (!numbers.has(id)) numbers.set(id, groups.push({ label, type, isOpen: false }) - 1);
    groupOf[node] = numbers.get(id)!;
    isMixed ||= groups[groupOf[node]].type !== type;
  }
  if (isMixed) for (const group of groups) group.type = MIXED_TYPE;
  return { groups, groupOf, isMixed };
}

function verdictsOf(tested: View): Uint8Array {
  const verdicts = new Uint8Array(tested.graph.labels.length).fill(FAILED);
  for (const node of degreesOf(tested).nodes) verdicts[node] = tested.loners?.[node] ? PASSED : 0;
  return verdicts;
}

/** The edges that failed a test of their own. A weight that no row gives cannot be left to the filters on rows either. */
function droppedEdges({ untested, tested }: MemberViews, verdicts: Uint8Array | undefined): Uint8Array | undefined {
  const { sources, targets, evidence } = tested.graph;
  if (!verdicts && !evidence.fixedWeights) return undefined;
  const isDropped = tested.edges.map((isKept, edge) =>
    untested.edges[edge]
      ? Number(!isKept && verdicts?.[sources[edge]] !== FAILED && verdicts?.[targets[edge]] !== FAILED)
      : Number(evidence.fixedWeights?.has(edge) === true),
  );
  return isDropped.includes(1) ? isDropped : undefined;
}

/** The members that the view closes in on. Each stays itself, or there would be nothing to see. */
export const singledOut = ({ around, paths, topic, upstream, downstream }: ViewSpec): string[] =>
  [...around, ...(paths ?? []), ...[topic, upstream, downstream].flatMap((key) => key ?? [])].filter(
    (key) => !isGroupKey(key),
  );

/** A node that the filters leave out is in no group, so that it adds nothing to one. */
export function partitionOf(attribute: Attribute, views: MemberViews, spec: ViewSpec): Partition {
  const { graph } = views.tested;
  const { groups, groupOf, isMixed } = byName(attribute, views.measured);
  const labels = groups.map(({ label }) => label);
  const opened = new Set(spec.openGroups?.map((name) => resolveName(name, labels)));
  for (const group of groups) group.isOpen = opened.has(group.label);

  let verdicts = views.tested === views.untested ? undefined : verdictsOf(views.tested);
  const isDropped = droppedEdges(views, verdicts);
  if (spec.picked) {
    const [keys, nodes] = [new Set(spec.picked), new Set(nodesWithKeys(graph, spec.picked))];
    const isPicked = groups.map(({ type, label }) => keys.has(groupKey(type, label)));
    verdicts = (verdicts ?? new Uint8Array(groupOf.length)).map((verdict, node) =>
      verdict !== FAILED && (nodes.has(node) || isPicked[groupOf[node]]) ? PASSED : FAILED,
    );
  }

  const isTypeOff = graph.types.map(({ name }) => isMixed && spec.types.length > 0 && !spec.types.includes(name));
  const leavesOut = verdicts !== undefined || isTypeOff.includes(true);
  for (let node = 0; leavesOut && node < groupOf.length; node++)
    if (verdicts?.[node] === FAILED || isTypeOff[graph.nodeTypes[node]]) groupOf[node] = -1;
  const apart = singledOut(spec);
  if (apart.length > 0) for (const node of nodesWithKeys(graph, apart)) groupOf[node] = -1;
  if (spec.colours.length > 0) for (const node of colourNodes(graph, spec.colours)) groupOf[node] = -1;
  return { title: attribute.title, groups, groupOf, verdicts, isDropped };
}

const areEqual = (a?: Int32Array | Uint8Array, b?: Int32Array | Uint8Array) =>
  a && b ? a.every((value, at) => value === b[at]) : a === b;

export const isSamePartition = (a: Partition, b: Partition): boolean =>
  a.title === b.title &&
  JSON.stringify(a.groups) === JSON.stringify(b.groups) &&
  areEqual(a.groupOf, b.groupOf) &&
  areEqual(a.verdicts, b.verdicts) &&
  areEqual(a.isDropped, b.isDropped);
