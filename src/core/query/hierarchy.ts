// How much a view is like a hierarchy, and which part of a large one to draw.
import { best, firstSorted, total, unique } from "../util/arrays";
import { memoised } from "../util/memo";
import { descentOf, DOWN, lineOf, nextOfKin, UP, type Descent } from "../model/descent";
import { otherEnd } from "../model/graph";
import { degreesOf, edgesAt, type View } from "./view";

/** So many nodes are tried as the head of the part to draw, and so many descendants of each are counted. */
const [MOST_HEADS, MOST_COUNTED] = [150, 3000];
/** A descendant counts this much less with each generation, so that a full family beats a long line of heirs. */
const DISCOUNT = 0.75;
/** Of a large family, only so many lines are followed in each generation, or the tree would be too wide to read. */
const MOST_LINES = 5;

export const shapeOf = memoised((view: View) => {
  const { graph } = view;
  const { starts, items, others } = graph.adjacency;
  const { ways } = descentOf(view);
  const count = graph.labels.length;
  const [parents, children, seenFrom] = [new Int32Array(count), new Int32Array(count), new Int32Array(count)];
  let visit = 0;
  function eachNext(node: number, way: number, act: (other: number) => void): void {
    visit++;
    for (let at = starts[node]; at < starts[node + 1]; at++) {
      if (ways[items[at]] !== (graph.sources[items[at]] === node ? way : -way) || seenFrom[others[at]] === visit)
        continue;
      seenFrom[others[at]] = visit;
      act(others[at]);
    }
  }
  let [links, withinType] = [0, 0];
  for (let node = 0; node < count; node++)
    eachNext(node, DOWN, (child) => {
      children[node]++;
      parents[child]++;
      links++;
      if (graph.nodeTypes[node] === graph.nodeTypes[child]) withinType++;
    });
  const members = degreesOf(view).nodes.filter((node) => parents[node] + children[node] > 0);

  // What cannot be peeled off from the top or from the bottom lies on a cycle, or between two.
  const isPeeled = new Uint8Array(count);
  for (const way of [DOWN, UP]) {
    const waiting = (way === DOWN ? parents : children).slice();
    const queue = [...members.filter((node) => waiting[node] === 0)];
    for (const node of queue) {
      isPeeled[node] = 1;
      eachNext(node, way, (next) => --waiting[next] === 0 && queue.push(next));
    }
  }
  const countOf = (test: (node: number) => unknown) => members.filter(test).length;
  return {
    parents,
    children,
    links,
    withinType,
    members: members.length,
    uppers: countOf((node) => children[node]),
    lowers: countOf((node) => parents[node]),
    inCycles: countOf((node) => !isPeeled[node]),
  };
});

/** Arrows that only gather, as from staff to their managers, are drawn upward so that the root is on top. */
export function isUpended(view: View): boolean {
  const { links, uppers, lowers } = shapeOf(view);
  return descentOf(view).kind === "arrows" && links <= 1.1 * uppers && lowers < 0.7 * uppers;
}

/** The view's descent as a tree draws it. */
export const drawnDescentOf = memoised((view: View): Descent => {
  const descent = descentOf(view);
  return isUpended(view) ? { ...descent, ways: descent.ways.map((way) => -way) } : descent;
});

export function isMostlyHierarchy(view: View): boolean {
  const descent = descentOf(view);
  const { links, withinType, members, uppers, lowers, inCycles } = shapeOf(view);
  const edges = view.edges.filter((isIn, edge) => isIn && (descent.ways[edge] || descent.joinsSpouses(edge))).length;
  if (links < 3 || edges < 0.6 * total(view.edges)) return false;
  const parentsEach = links / (isUpended(view) ? uppers : lowers);
  if (descent.kind !== "arrows") return parentsEach <= 3;
  const inTheMiddle = uppers + lowers - members;
  // A sparse network has few parents to a node too, but a hierarchy also has few nodes at its top.
  const tops = members - (isUpended(view) ? uppers : lowers);
  const isDeep = inTheMiddle >= Math.max(2, members / 20) && tops <= Math.max(3, members / 8);
  return isDeep && parentsEach <= (withinType > links / 2 ? 1.5 : 1.15) && inCycles <= members / 5;
}

/** The head of the fullest family, or the top of the largest organisation. */
function headOf(view: View, descent: Descent, among: readonly number[], limit: number): number | undefined {
  const counts = new Map(among.map((node) => [node, nextOfKin(view, descent, node, DOWN)]));
  const reach = new Map(
    among.map((node) => [node, total(counts.get(node)!.map((child) => 1 + (counts.get(child)?.length ?? 0)))]),
  );
  const roots = among.filter((node) => reach.get(node)! > 0 && nextOfKin(view, descent, node, UP).length === 0);
  const hasCouples = among.some((node) => nextOfKin(view, descent, node, UP).length === 2);
  const isFamily = descent.kind === "family" && hasCouples;
  const heads = firstSorted(
    isFamily || roots.length === 0 ? among : roots,
    (a, b) => reach.get(b)! - reach.get(a)! || a - b,
    MOST_HEADS,
  );
  return best(heads, (head) => {
    const line = lineOf(view, descent, head, DOWN, Infinity, isFamily ? limit : MOST_COUNTED);
    return isFamily ? total([...line.values()].map((away) => DISCOUNT ** away)) : line.size;
  });
}

/**
 * Up to `limit` of some nodes that hang together: the centres or else a head, then their descendants with their spouses, a
 * generation at a time, then their other relatives, and then other families.
 */
export function branchOf(
  view: View,
  descent: Descent,
  among: readonly number[],
  centres: readonly number[],
  limit: number,
) {
  if (among.length <= limit) return { nodes: new Set([...centres, ...among]) };
  const [allowed, nodes] = [new Set(among), new Set<number>()];
  const spousesOf = (node: number) =>
    edgesAt(view, node).flatMap((edge) => (descent.joinsSpouses(edge) ? otherEnd(view.graph, edge, node) : []));
  const isNew = (node: number) => allowed.has(node) && !nodes.has(node);
  function grow(from: Iterable<number>, ways: number[]): void {
    const queue = new Set(from);
    for (const node of queue) {
      if (nodes.size >= limit) return;
      if (!allowed.has(node)) continue;
      for (const each of unique([node, ...spousesOf(node)]).filter(isNew)) if (nodes.size < limit) nodes.add(each);
      for (const way of ways) for (const next of nextOfKin(view, descent, node, way)) queue.add(next);
      if (ways.length > 1) for (const spouse of spousesOf(node)) queue.add(spouse);
    }
  }
  const head = centres.length > 0 ? undefined : headOf(view, descent, among, limit);
  const childrenOf = (node: number) => nextOfKin(view, descent, node, DOWN).filter(isNew);
  const isFamily = descent.kind === "family";
  if (head !== undefined) nodes.add(head);
  for (let generation = head === undefined || !isFamily ? [] : [head]; generation.length > 0;) {
    const sizes = new Map(generation.map((node) => [node, lineOf(view, descent, node, DOWN, 3).size]));
    generation = firstSorted(generation, (a, b) => sizes.get(b)! - sizes.get(a)! || a - b, MOST_LINES).flatMap(
      (node) => {
        const children = childrenOf(node);
        const added = unique([...spousesOf(node), ...children]).filter(isNew);
        if (children.length === 0 || nodes.size + added.length > limit) return [];
        for (const each of added) nodes.add(each);
        return children;
      },
    );
  }
  if (head !== undefined && !isFamily) grow([head], [DOWN]);
  grow([...centres, ...nodes], [DOWN, UP]);
  for (const node of among) if (nodes.size < limit && isNew(node)) grow([node], [DOWN, UP]);
  return { nodes, head };
}
