// Which layer each node stands in. Spouses share one, as a household.
import { groupBy, indices } from "../../util/arrays";

export type Pair = readonly [number, number];

const listsOf = (count: number) => Array.from({ length: count }, (): number[] => []);

/** The links that close a cycle, found by a search that starts from the nodes with the fewest parents. */
export function backLinks(count: number, links: readonly Pair[]): Set<number> {
  const [out, parents] = [listsOf(count), new Uint32Array(count)];
  links.forEach(([upper, lower], link) => (out[upper].push(link), parents[lower]++));
  const [back, state] = [new Set<number>(), new Array<"open" | "done" | undefined>(count)];
  for (const root of indices(count).sort((a, b) => parents[a] - parents[b] || a - b)) {
    const path = state[root] ? [] : [root];
    while (path.length > 0) {
      const node = path.at(-1)!;
      const link = out[node].shift();
      state[node] = link === undefined ? "done" : "open";
      if (link === undefined) path.pop();
      else if (state[links[link][1]] === "open") back.add(link);
      else if (!state[links[link][1]]) path.push(links[link][1]);
    }
  }
  return back;
}

/** Each node's household, named by one of its members. A couple stays apart where one would stand above the other. */
export function householdsOf(count: number, links: readonly Pair[], couples: readonly Pair[]): Uint32Array {
  const [homes, below] = [indices(count), listsOf(count)];
  for (const [upper, lower] of links) below[upper].push(lower);
  function leadsTo(from: number, to: number): boolean {
    const reached = new Set([from]);
    for (const home of reached) for (const child of below[home]) reached.add(homes[child]);
    return reached.has(to);
  }
  for (const couple of couples) {
    const [a, b] = couple.map((node) => homes[node]);
    if (leadsTo(a, b) || leadsTo(b, a)) continue;
    below[a] = below[a].concat(below[b]);
    for (let node = 0; node < count; node++) if (homes[node] === b) homes[node] = a;
  }
  return homes;
}

/** Layers for a connected graph with no cycle, in which links are short: the tight tree of Gansner and others (1993). */
export function ranksOf(count: number, links: readonly Pair[]): Int32Array {
  const [ranks, above, below] = [new Int32Array(count), listsOf(count), listsOf(count)];
  for (const [upper, lower] of links) {
    below[upper].push(lower);
    above[lower].push(upper);
  }
  const waiting = above.map(({ length }) => length);
  const order = [...indices(count).filter((node) => waiting[node] === 0)];
  for (const node of order)
    for (const child of below[node]) {
      ranks[child] = Math.max(ranks[child], ranks[node] + 1);
      if (--waiting[child] === 0) order.push(child);
    }

  // A family that marries in is lowered as a whole, until it meets the rest.
  const [parts, members] = [indices(count), groupBy(indices(count), (node) => node)];
  const slackOf = ([upper, lower]: Pair) => ranks[lower] - ranks[upper] - 1;
  function join(link: Pair): void {
    const [small, large] = link.map((node) => members.get(parts[node])!).sort((a, b) => a.length - b.length);
    if (small !== large)
      for (const node of small) {
        parts[node] = parts[large[0]];
        large.push(node);
      }
  }
  for (let loose = links; ;) {
    for (const link of loose) if (slackOf(link) === 0) join(link);
    loose = loose.filter(([upper, lower]) => parts[upper] !== parts[lower]);
    if (loose.length === 0) break;
    const nearest = loose.reduce((a, b) => (slackOf(b) < slackOf(a) ? b : a));
    const slack = slackOf(nearest);
    for (const node of members.get(parts[nearest[0]])!) ranks[node] += slack;
  }
  for (const node of order.toReversed())
    if (below[node].length > above[node].length)
      ranks[node] = below[node].reduce((least, child) => Math.min(least, ranks[child]), Infinity) - 1;
  const top = ranks.reduce((a, b) => Math.min(a, b));
  return ranks.map((rank) => rank - top);
}
