// Every family of a graph, side by side in rows.
import { groupBy, total } from "../../util/arrays";
import { boxAround, enclose, type Box } from "../../model/boxes";
import type { Point } from "../../model/scene";
import { drawFamily, type Drawn, type Family } from "./family";
import { backLinks, type Pair } from "./ranks";

const GAP = 44;
const ASPECT = 1.6;

/** Gives each node the first node of its family. */
function familiesOf(count: number, pairs: readonly Pair[]): number[] {
  const near = groupBy(
    pairs.flatMap(([a, b]) => [
      [a, b],
      [b, a],
    ]),
    ([node]) => node,
  );
  const firsts = new Array<number>(count);
  for (let first = 0; first < count; first++) {
    const reached = new Set(firsts[first] === undefined ? [first] : []);
    for (const node of reached) {
      firsts[node] = first;
      for (const [, other] of near.get(node) ?? []) reached.add(other);
    }
  }
  return firsts;
}

/** A link that closes a cycle gets no course. */
export function drawForest(forest: Family): Drawn & { bounds: Box } {
  const { members, links, couples } = forest;
  const back = backLinks(members.length, links);
  const forward = [...links.keys()].filter((link) => !back.has(link));
  const familyOf = familiesOf(members.length, [...forward.map((link) => links[link]), ...couples]);
  const linksIn = groupBy(forward, (link) => familyOf[links[link][0]]);
  const couplesIn = groupBy(couples.keys(), (couple) => familyOf[couples[couple][0]]);
  const families = Array.from(
    groupBy(members.keys(), (node) => familyOf[node]),
    ([first, nodes]) => {
      const numbers = new Map(nodes.map((node, at) => [node, at]));
      const renumbered = ([a, b]: Pair): Pair => [numbers.get(a)!, numbers.get(b)!];
      const own = { nodes, links: linksIn.get(first) ?? [], couples: couplesIn.get(first) ?? [] };
      const drawn = drawFamily({
        ...forest,
        members: nodes.map((node) => members[node]),
        links: own.links.map((link) => renumbered(links[link])),
        couples: own.couples.map((couple) => renumbered(couples[couple])),
      });
      const boxes = drawn.places.map(({ x, y, isListed }, at) => {
        const { reach, beneath, beside } = members[nodes[at]];
        return isListed
          ? { ...boxAround(x, y, reach, Math.max(reach, beside.height / 2)), right: x + reach + beside.width + 4 }
          : { ...boxAround(x, y, Math.max(reach, beneath.width / 2), reach), bottom: y + reach + beneath.height + 2 };
      });
      const turns = [...drawn.links, ...drawn.couples].flatMap((course = []) =>
        course.map(({ x, y }) => boxAround(x, y, 1)),
      );
      return { own, drawn, box: enclose([...boxes, ...turns]) };
    },
  ).sort((a, b) => b.own.nodes.length - a.own.nodes.length);

  const area = total(families.map(({ box }) => (box.right - box.left + GAP) * (box.bottom - box.top + GAP)));
  const width = families.reduce(
    (most, { box }) => Math.max(most, box.right - box.left),
    Math.max(900, Math.sqrt(ASPECT * area)),
  );
  const all: Drawn = { places: [], links: [], couples: [] };
  const bounds = boxAround(0, 0, 0);
  let [left, top] = [0, 0];
  for (const { own, drawn, box } of families) {
    if (left > 0 && left + box.right - box.left > width) [left, top] = [0, bounds.bottom + 1.5 * GAP];
    const moved = ({ x, y }: Point) => ({ x: x + left - box.left, y: y + top });
    drawn.places.forEach((place, at) => (all.places[own.nodes[at]] = { ...place, ...moved(place) }));
    for (const kind of ["links", "couples"] as const)
      drawn[kind].forEach((course, at) => (all[kind][own[kind][at]] = course?.map(moved)));
    left += box.right - box.left + GAP;
    bounds.right = Math.max(bounds.right, left - GAP);
    bounds.top = Math.min(bounds.top, top + box.top);
    bounds.bottom = Math.max(bounds.bottom, top + box.bottom);
  }
  return { ...all, bounds };
}
