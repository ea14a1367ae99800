// Nodes at one spot are fanned out in rings around it, so that each can be seen and picked.
import { clamp, groupBy } from "../util/arrays";
import type { Point } from "../model/scene";

type Disc = Point & { radius: number };

export interface Fan extends Disc {
  /** Indices in the nodes. */
  members: number[];
  /** Its members had to be drawn smaller to fit. */
  isShrunk: boolean;
  /** How far apart its closest members stand. */
  spacing: number;
}

/** So many stand in a single ring, which leaves room for the edges among them. */
const ONE_RING = 12;
const MOST_RADIUS = 70;
/** The share of the way to the nearest other spot that a fan may reach. */
const MOST_REACH = 0.47;

/** The radius of the room that a node takes. It holds the corners of any shape. */
const roomFor = (radius: number) => 1.25 * radius + 1.5;

/** Places around the origin for nodes of these radii, which come largest first, how far they reach, and the room of each in the last ring. */
function ringsOf(radii: readonly number[]): { places: Point[]; reach: number; room: number } {
  const places: Point[] = [];
  // A node that dwarfs the others keeps the middle.
  const isOneRing = radii.length <= ONE_RING && radii[0] < 2 * radii[1];
  let [reach, room] = [0, 0];
  while (places.length < radii.length) {
    room = roomFor(radii[places.length]);
    const left = radii.length - places.length;
    const away = isOneRing ? room / Math.sin(Math.PI / left) : reach && reach + room;
    const fitting = away === 0 ? 1 : Math.floor(Math.PI / Math.asin(room / away) + 1e-6);
    const count = Math.min(left, fitting);
    for (let at = 0; at < count; at++) {
      const angle = (2 * Math.PI * at) / count;
      places.push({ x: -away * Math.cos(angle), y: -away * Math.sin(angle) });
    }
    reach = away + room;
  }
  return { places, reach, room };
}

/** Moves the nodes that share a spot, and shrinks them where a fan would reach too far. The largest fans come first. */
export function fanOut(nodes: Disc[]): Fan[] {
  const stacks = [...groupBy(nodes.keys(), (at) => `${nodes[at].x.toFixed(1)} ${nodes[at].y.toFixed(1)}`).values()];
  const spots = stacks.map(([first]) => ({ x: nodes[first].x, y: nodes[first].y }));
  const fans = stacks.flatMap((stack, spot) => {
    if (stack.length < 2) return [];
    const { x, y } = spots[spot];
    const members = stack.toSorted((a, b) => nodes[b].radius - nodes[a].radius);
    const { places, reach, room } = ringsOf(members.map((member) => nodes[member].radius));
    const nearest = spots.reduce(
      (least, other, at) => (at === spot ? least : Math.min(least, Math.hypot(other.x - x, other.y - y))),
      Infinity,
    );
    const least = Math.max(1.5 + 0.45 * Math.sqrt(members.length), 1.8 * nodes[members[0]].radius);
    const radius = Math.min(reach, clamp(MOST_REACH * nearest, least, Math.max(least, MOST_RADIUS)));
    const scale = radius / reach;
    const spacing = 2 * scale * room;
    members.forEach((member, at) => {
      const node = nodes[member];
      [node.x, node.y, node.radius] = [x + scale * places[at].x, y + scale * places[at].y, scale * node.radius];
    });
    return { x, y, radius, members, isShrunk: scale < 0.9, spacing };
  });
  return fans.sort((a, b) => b.members.length - a.members.length);
}
