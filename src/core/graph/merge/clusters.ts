import { groupBy, indices } from "../../util/arrays";
import type { Merge, NodeRef } from "../../model/recipe";
import { foldedName } from "../../text/name-likeness";
import { isSure, type Candidate, type Unmerged } from "./candidates";
import { compareFacts } from "./facts";

const ACCEPTED_KINDS = { exact: ["exact"], folded: ["exact", "folded"], similar: ["exact", "folded", "similar"] };

const strengthOf = ({ kind, score, yearsAgree }: Candidate) =>
  score + (kind === "exact" ? 0.01 : 0) + (yearsAgree ? 0.2 : 0);

/** The pairs to merge automatically: sure matches where neither node has an equally good one in the other's source. */
function automatic(
  candidates: readonly Candidate[],
  { sourceOf }: Unmerged,
  match: NonNullable<Merge["match"]>,
): Candidate[] {
  const eligible = candidates.filter(
    (each) => sourceOf[each.a] !== sourceOf[each.b] && ACCEPTED_KINDS[match].includes(each.kind) && isSure(each),
  );
  const sides = eligible.flatMap((each) => [
    { key: `${each.a} ${sourceOf[each.b]}`, each },
    { key: `${each.b} ${sourceOf[each.a]}`, each },
  ]);
  const beaten = new Set<Candidate>();
  for (const rivals of groupBy(sides, ({ key }) => key).values()) {
    for (const { each } of rivals)
      if (rivals.some((other) => other.each !== each && strengthOf(other.each) >= strengthOf(each))) beaten.add(each);
  }
  return eligible.filter((each) => !beaten.has(each)).sort((x, y) => strengthOf(y) - strengthOf(x));
}

/**
 * A row that was written by hand names a node as the page does, so it finds even one of several namesakes. Its label is
 * then `label#id`, or `label#source` where sources were kept apart.
 */
function namedByHand({ graph: { labels, nodeTypes, namesakeIds }, sourceOf, classOf, written }: Unmerged): number[][] {
  if (!written) return [];
  const keyOf = (node: number, ending = "") => `${classOf[nodeTypes[node]]} ${labels[node]}${ending}`;
  const sought = new Map<string, number>();
  sourceOf.forEach((source, node) => source === written.hand && sought.set(keyOf(node), node));
  const pairs: number[][] = [];
  for (let node = 0; node < labels.length && sought.size > 0; node++) {
    if (sourceOf[node] === written.hand) continue;
    const id = namesakeIds.get(node);
    for (const ending of id === undefined ? ["", `#${written.sourceNames[sourceOf[node]]}`] : [`#${id}`]) {
      const own = sought.get(keyOf(node, ending));
      if (own !== undefined && sought.delete(keyOf(node, ending))) pairs.push([node, own]);
    }
  }
  return pairs;
}

/** Each node's representative: of the matching nodes, the first source's, in the spelling that most sources use. */
export function clusterNodes(
  unmerged: Unmerged,
  candidates: readonly Candidate[],
  merge: Merge,
  find: (ref: NodeRef) => number | undefined,
): Uint32Array {
  const { graph, sourceOf, identifying } = unmerged;
  const leaders = indices(graph.labels.length);
  const members = new Map<number, number[]>();
  const clusterOf = (node: number) => members.get(leaders[node]) ?? [node];
  const join = (a: number, b: number) => {
    if (leaders[a] === leaders[b]) return;
    const all = [...clusterOf(a), ...clusterOf(b)];
    const votes = (node: number) =>
      all.filter((other) => foldedName(graph.labels[other]) === foldedName(graph.labels[node])).length;
    all.sort((x, y) => sourceOf[x] - sourceOf[y] || votes(y) - votes(x));
    for (const node of all) leaders[node] = all[0];
    members.set(all[0], all);
  };

  const refused = new Set<string>();
  const decided = new Set<number>();
  for (const decision of merge.decisions ?? []) {
    const [a, b] = [find(decision.a), find(decision.b)];
    if (a === undefined || b === undefined) continue;
    if (decision.same) {
      join(a, b);
      decided.add(a).add(b);
    } else refused.add(`${a} ${b}`).add(`${b} ${a}`);
  }
  for (const [a, b] of namedByHand(unmerged)) if (!refused.has(`${a} ${b}`)) join(a, b);
  // The user may merge spellings within one source, but its nodes with equal labels are distinct on purpose.
  const isRespelling = (x: number, y: number) =>
    (decided.has(x) || decided.has(y)) && graph.labels[x] !== graph.labels[y];
  // Two nodes that cannot be merged directly must not be merged through a third source.
  const mayJoin = (x: number, y: number) =>
    (sourceOf[x] !== sourceOf[y] || isRespelling(x, y)) &&
    !refused.has(`${x} ${y}`) &&
    compareFacts(graph, x, y, identifying).conflicts.length === 0;
  const isByHand = (x: number) => clusterOf(x).filter((other) => sourceOf[other] === sourceOf[x]).length > 1;
  const open = candidates.filter(({ a, b }) => !refused.has(`${a} ${b}`));
  for (const { a, b } of automatic(open, unmerged, merge.match ?? "folded")) {
    const isFresh = clusterOf(a).length + clusterOf(b).length === 2;
    const allow = (x: number, y: number) =>
      mayJoin(x, y) || (sourceOf[x] === sourceOf[y] && (isByHand(x) || isByHand(y)));
    if (isFresh || clusterOf(a).every((x) => clusterOf(b).every((y) => allow(x, y)))) join(a, b);
  }
  return leaders;
}
