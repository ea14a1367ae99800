// One connected family in layers, after Sugiyama, Tagawa and Toda (1981), with households and lists of leaves as blocks.
import { batchesOf, clamp, groupBy, total } from "../../util/arrays";
import type { Point, Size } from "../../model/scene";
import { assignTracks, rounded, swerve, type Bar } from "./lines";
import { householdsOf, ranksOf, type Pair } from "./ranks";
import { orderRows, slideRows, tie, xOf, type Block, type Port } from "./rows";

export interface Member {
  reach: number;
  /** The size of its label beneath it, and beside it in a list. */
  beneath: Size;
  beside: Size;
}

export interface Family {
  members: readonly Member[];
  /** From the upper node to the lower. No two are alike. */
  links: readonly Pair[];
  couples: readonly Pair[];
  /** Two who have a child stand together even if they are no couple. */
  pairsParents: boolean;
  /** Lines are curves. Bars would be ambiguous where many children have several unrelated parents. */
  isCurved: boolean;
}

export interface Drawn {
  places: (Point & { isListed: boolean })[];
  /** The course of each link and couple, if it has one. */
  links: (Point[] | undefined)[];
  couples: (Point[] | undefined)[];
}

const GAP = { across: 14, down: 34, curved: 44, track: 7, passing: 12, bracket: 5, listed: 4, stem: 10 };
/** In a layer wider than this, the leaves of one parent stand in lists. */
const WIDE = 1100;
const LONGEST_LIST = 12;

const mostOf = (values: readonly number[]) => values.reduce((a, b) => Math.max(a, b), 0);

/** A household from left to right. Someone with several spouses stands in the middle of them. */
function seated(home: readonly number[], partners: readonly number[][]): number[] {
  const row = [home.reduce((a, b) => (partners[b].length > partners[a].length ? b : a))];
  const queue = new Set(row);
  for (const node of queue)
    for (const other of partners[node].filter((each) => home.includes(each) && !queue.has(each))) {
      const at = row.indexOf(node);
      if (at < row.length - 1 - at) row.unshift(other);
      else row.push(other);
      queue.add(other);
    }
  return row;
}

export function drawFamily({ members, links, couples, pairsParents, isCurved }: Family): Drawn {
  const count = members.length;
  const [parents, children, partners] = [0, 1, 2].map(() => members.map((): number[] => []));
  for (const [upper, lower] of links) {
    parents[lower].push(upper);
    children[upper].push(lower);
  }
  const pairs = [
    ...couples,
    ...parents.filter(({ length }) => pairsParents && length === 2).map(([a, b]): Pair => [a, b]),
  ];
  for (const [a, b] of pairs)
    if (!partners[a].includes(b)) {
      partners[a].push(b);
      partners[b].push(a);
    }
  const homeOf = householdsOf(count, links, pairs);
  const homes = [...groupBy(members.keys(), (node) => homeOf[node]).values()].map((home) => seated(home, partners));
  homes.forEach((home, at) => home.forEach((node) => (homeOf[node] = at)));
  const homeRanks = ranksOf(
    homes.length,
    links.map(([upper, lower]) => [homeOf[upper], homeOf[lower]]),
  );
  const rankOf = (node: number) => homeRanks[homeOf[node]];

  // Each node has a port, at which the line from its parents arrives.
  const slotOf = (node: number) => Math.max(members[node].beneath.width, 2 * members[node].reach) + GAP.across;
  const ranks = new Map<Block, number>();
  function blockOf(rank: number, width: number, isPassing = false): Block {
    const block = { width, x: 0, facing: 1, isPassing, above: [], below: [] };
    ranks.set(block, rank);
    return block;
  }
  const ports: Port[] = [];
  const inList = new Map<number, Point>();
  const layers = groupBy(members.keys(), rankOf);
  const depths = Array.from({ length: mostOf([...layers.keys()]) + 1 }, () => 0);
  for (const [rank, layer] of layers) {
    const width = total(layer.map(slotOf));
    if (width <= WIDE || isCurved) continue;
    const leaves = layer.filter((node) => children[node].length + partners[node].length === 0);
    for (const siblings of groupBy(leaves, (node) => parents[node].toSorted().join()).values()) {
      const longest = Math.max(clamp(Math.ceil((4 * width) / WIDE), 4, LONGEST_LIST), Math.sqrt(3 * siblings.length));
      const length = Math.ceil(siblings.length / Math.ceil(siblings.length / longest));
      for (const list of siblings.length > 1 ? batchesOf(siblings, length) : []) {
        const reach = mostOf(list.map((node) => members[node].reach));
        const labels = mostOf(list.map((node) => members[node].beside.width));
        const block = blockOf(rank, GAP.stem + 2 * reach + labels + GAP.across + 4);
        const port = { block, offset: (GAP.across - block.width) / 2 };
        let y = 0;
        list.forEach((node, at) => {
          const half = (Math.max(members[node].beside.height, 2 * members[node].reach) + GAP.listed) / 2;
          ports[node] = port;
          inList.set(node, { x: GAP.stem + reach, y: (y += at > 0 ? half : 0) });
          y += half;
        });
        depths[rank] = Math.max(depths[rank], y);
      }
    }
  }
  const footOf = (node: number) => members[node].reach + members[node].beneath.height + 4;
  for (const home of homes.filter(([first]) => !inList.has(first))) {
    const block = blockOf(rankOf(home[0]), total(home.map(slotOf)));
    let edge = -block.width / 2;
    for (const node of home) {
      ports[node] = { block, offset: (edge += slotOf(node)) - slotOf(node) / 2 };
      depths[rankOf(node)] = Math.max(depths[rankOf(node)], footOf(node));
    }
  }

  // The children of the same parents share a trunk. A couple's starts between them, or else beneath the outer spouse.
  const seatOf = (node: number) => homes[homeOf[node]].indexOf(node);
  const married = new Set(couples.flatMap(([a, b]) => [`${a} ${b}`, `${b} ${a}`]));
  const trunks = new Map<
    string,
    { rank: number; starts: Map<number, { port: Port; drop: number }>; passes: Port[]; ends: Set<Port> }
  >();
  const trunkOf = links.map(([upper, lower]) => {
    const own = parents[lower].filter((node) => homeOf[node] === homeOf[upper]).sort((a, b) => seatOf(a) - seatOf(b));
    if (!trunks.has(own.join())) {
      const [a, b] = own;
      const startOf = (node: number) => {
        const from =
          own.length === 2 && married.has(`${a} ${b}`) ? (partners[a].length > partners[b].length ? b : a) : node;
        return married.has(`${a} ${b}`) && own.length === 2 && seatOf(b) === seatOf(a) + 1
          ? { port: { ...ports[a], offset: ports[a].offset + slotOf(a) / 2 }, drop: 0 }
          : { port: ports[from], drop: footOf(from) };
      };
      const starts = new Map(own.map((node) => [node, startOf(node)]));
      trunks.set(own.join(), { rank: rankOf(upper), starts, passes: [], ends: new Set() });
    }
    const trunk = trunks.get(own.join())!;
    trunk.ends.add(ports[lower]);
    while (trunk.rank + trunk.passes.length + 1 < rankOf(lower))
      trunk.passes.push({ block: blockOf(trunk.rank + trunk.passes.length + 1, GAP.passing, true), offset: 0 });
    return trunk;
  });
  const forks = [...trunks.values()].flatMap((trunk) => {
    const starts = [...trunk.starts.values()].map(({ port }) => port);
    const middle = { ...starts[0], offset: total(starts.map(({ offset }) => offset)) / starts.length };
    return [middle, ...trunk.passes].map((from, step) => {
      const rank = trunk.rank + step;
      const to = [...trunk.passes.slice(step, step + 1), ...trunk.ends].filter(
        ({ block }) => ranks.get(block) === rank + 1,
      );
      for (const port of to) tie(from, port);
      return { trunk, rank, from, all: [...(step === 0 ? starts : [from]), ...to] };
    });
  });

  // In the order of a depth-first search, a true tree has no crossings and siblings stay as the file has them.
  const [unordered, seen] = [depths.map((): Block[] => []), new Set<Block>()];
  for (const waiting = [...ranks.keys()].sort((a, b) => ranks.get(a)! - ranks.get(b)!).reverse(); waiting.length > 0;) {
    const block = waiting.pop()!;
    if (seen.has(block)) continue;
    seen.add(block);
    unordered[ranks.get(block)!].push(block);
    const below = block.below.toSorted((a, b) => a.own.offset - b.own.offset);
    for (const { far } of [...below, ...block.above].reverse()) waiting.push(far.block);
  }
  const rows = orderRows(unordered);
  slideRows(rows);

  const apart = couples.filter(([a, b]) => homeOf[a] === homeOf[b] && Math.abs(seatOf(a) - seatOf(b)) > 1);
  // Spouses who are not neighbours are joined over the others' heads, the widest arch highest.
  const spanOf = (couple: Pair) => couple.map(seatOf).sort((a, b) => a - b);
  const lengthOf = ([a, b]: Pair) => Math.abs(seatOf(a) - seatOf(b));
  const levels = new Map<Pair, number>();
  for (const couple of apart.toSorted((a, b) => lengthOf(a) - lengthOf(b))) {
    const [left, right] = spanOf(couple);
    const under = [...levels].filter(
      ([other]) => homeOf[other[0]] === homeOf[couple[0]] && spanOf(other)[0] < right && left < spanOf(other)[1],
    );
    levels.set(couple, 1 + mostOf(under.map(([, level]) => level)));
  }
  const liftOf = (couple: Pair) =>
    mostOf(homes[homeOf[couple[0]]].map((node) => members[node].reach)) + GAP.bracket * levels.get(couple)! + 2;
  const heads = depths.map((_, rank) =>
    mostOf([
      ...(layers.get(rank) ?? []).map((node) => members[node].reach),
      ...apart.filter(([a]) => rankOf(a) === rank).map(liftOf),
    ]),
  );
  const bars = new Map([...trunks.values()].map((trunk) => [trunk, [] as Bar[]]));
  const byRank = groupBy(forks, ({ rank }) => rank);
  const [ys, barYs] = [[0], [] as number[]];
  // A wide tree has room to be taller, which keeps its lines apart.
  const stretch = clamp(mostOf(rows.map((row) => total(row.map(({ width }) => width)))) / (130 * rows.length), 1, 2.2);
  depths.forEach((depth, rank) => {
    const own = (byRank.get(rank) ?? []).map(({ trunk, from, all }) => {
      const xs = all.map(xOf).sort((a, b) => a - b);
      return (bars.get(trunk)![rank - trunk.rank] = { from: xOf(from), left: xs[0], right: xs.at(-1)!, track: 0 });
    });
    const [gap, tracks] = [stretch * (isCurved ? GAP.curved : GAP.down), isCurved ? 1 : assignTracks(own)];
    barYs.push(ys[rank] + depth + gap / 2);
    ys.push(barYs[rank] + (tracks - 1) * GAP.track + gap / 2 + (heads[rank + 1] ?? 0));
  });

  const places = members.map((_, node) => {
    const { x, y } = inList.get(node) ?? { x: 0, y: 0 };

    return { x: xOf(ports[node]) + x, y: ys[rankOf(node)] + y, isListed: inList.has(node) };
  });
  function courseOf([upper, lower]: Pair, link: number): Point[] {
    const trunk = trunkOf[link];
    const { port, drop } = trunk.starts.get(upper)!;
    const stops = [port, ...trunk.passes.slice(0, rankOf(lower) - trunk.rank - 1), ports[lower]].map(xOf);
    const between = stops.slice(1).flatMap((x, step) => {
      const [rank, from] = [trunk.rank + step, stops[step]];
      if (isCurved) return swerve({ x: from, y: ys[rank] + depths[rank] }, { x, y: ys[rank + 1] - heads[rank + 1] });
      const y = barYs[rank] + GAP.track * bars.get(trunk)![step].track;
      return [
        { x: from, y },
        { x, y },
      ];
    });
    const course = [
      { x: stops[0], y: ys[trunk.rank] + drop },
      ...between,
      { x: stops.at(-1)!, y: places[lower].y },
      places[lower],
    ];
    return isCurved ? course : rounded(course);
  }
  function bondOf(couple: Pair): Point[] | undefined {
    const [a, b] = couple.map((node) => places[node]);
    if (homeOf[couple[0]] !== homeOf[couple[1]]) return undefined;
    if (!apart.includes(couple)) return [a, b];
    const [lift, way] = [liftOf(couple), Math.sign(b.x - a.x)];
    return rounded([a, { x: a.x + way * lift, y: a.y - lift }, { x: b.x - way * lift, y: a.y - lift }, b]);
  }
  return { places, links: links.map(courseOf), couples: couples.map(bondOf) };
}
