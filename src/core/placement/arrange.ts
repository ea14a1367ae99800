import { clamp, groupBy, indices, total } from "../util/arrays";
import { finished } from "../util/steps";
import { BoxGrid, type Box } from "../model/boxes";
import {
  edgesOf,
  nodesOf,
  type Point,
  type Positions,
  type Scene,
  type SceneEdge,
  type SceneNode,
  type Size,
} from "../model/scene";
import { componentsIn } from "../query/components";
import { adjacencyAmong, asNetwork } from "./adjacency";
import { forceLayout, pointOfKey, pullsOf } from "./forces";
import { sortLeaves } from "./leaves";
import { paddedBox, pushApart, takeFreePlace } from "./separate";
import { eased, oriented, packed, sized, stretched } from "./spread";

/** The share of the room that nodes would take with all their labels. Sparser looks lost, and denser cannot be read. */
const CROWDING = { least: 0.1, most: 0.6, mostWithImages: 0.42 };
/** Room is made for the labels of the leading nodes, up to this share of it. The others have a label where one fits. */
const LABELLED_SHARE = 0.22;
/** In a knot, a node is given this share of the room that it would have if all were spread evenly. */
const OWN_SHARE = 0.27;
const GROWTH_REACH = 55;
const NEIGHBOURS_HEEDED = 3;
const MAP_MARGIN = 120;
/** The nodes that fit a room, and how many rooms across a file's own places may take. */
const ROOMFUL = 150;
const MOST_ROOMS = 4;

export interface ArrangeRequest {
  scene: Scene;
  /** The space on offer, in pixels. A picture that needs more gets more, in the same proportions. */
  room: Size;
  /** For each node, where it must stay, if anywhere. */
  fixed: readonly (Point | undefined)[];
  /** Set the other nodes down beside their fixed neighbours, instead of laying everything out. */
  grow?: boolean;
  /** In growing, settle among the fixed neighbours, as after a change of period, and do not fan out from one. */
  refills?: boolean;
  /** In growing, where a node stood before. It goes back there if the place is still free. */
  former?: readonly (Point | undefined)[];
  seed?: number;
}

const ORIGIN = { x: 0, y: 0 };

function gridOfFixed(nodes: readonly SceneNode[], { fixed }: ArrangeRequest): BoxGrid {
  const grid = new BoxGrid();
  nodes.forEach((node, at) => fixed[at] && grid.add(paddedBox(node, fixed[at], 0.6)));
  return grid;
}

/** New nodes fan out from the neighbour that brought them, on the side away from the middle. */
function* grow(request: ArrangeRequest): Generator<void, Positions> {
  const [nodes, edges] = [nodesOf(request.scene), edgesOf(request.scene)];
  const positions = nodes.map((_, at) => request.fixed[at]);
  const grid = gridOfFixed(nodes, request);
  const ends = edges
    .toSorted((a, b) => Number(a.isFaint ?? 0) - Number(b.isFaint ?? 0))
    .flatMap(({ source, target }) => [
      [source, target],
      [target, source],
    ]);
  const neighbours = groupBy(ends, ([node]) => node);
  const placedNear = (at: number) => neighbours.get(at)?.flatMap(([, other]) => positions[other] ?? []) ?? [];
  const waiting = new Set([...nodes.keys()].filter((at) => !positions[at]));
  while (waiting.size > 0) {
    const at = [...waiting].find((each) => !request.refills || placedNear(each).length > 0) ?? [...waiting][0];
    waiting.delete(at);
    const [node, near] = [nodes[at], placedNear(at).slice(0, NEIGHBOURS_HEEDED)];
    const [parent = ORIGIN] = near;
    const mean = (axis: "x" | "y") => total(near.map((point) => point[axis])) / (near.length || 1);
    const outward = Math.atan2(parent.y, parent.x);
    const wanted = { x: parent.x + GROWTH_REACH * Math.cos(outward), y: parent.y + GROWTH_REACH * Math.sin(outward) };
    const isClear = (box: Box) =>
      Math.hypot((box.left + box.right) / 2 - parent.x, box.top - parent.y) > 0.8 * GROWTH_REACH;
    const former = request.former?.[at] ?? (request.refills && { x: mean("x"), y: mean("y") });
    positions[at] = former ? takeFreePlace(grid, node, former, () => true) : takeFreePlace(grid, node, wanted, isClear);
    yield;
  }
  return positions as Positions;
}

/** Nodes can be dragged from a file's own places, but not on a map of keywords, where a place has a meaning. */
function atCoordinates({ scene, room, fixed }: ArrangeRequest): Positions {
  const { coordinates, corners } = scene.free!;
  const scale = corners ? clamp(Math.sqrt(scene.counts.graph / ROOMFUL), 1, MOST_ROOMS) : 1;
  const frame = { width: scale * (room.width - MAP_MARGIN), height: scale * room.height };
  const places = stretched([...coordinates!, ...(corners ?? [])], frame, 1);
  return coordinates!.map((_, at) => (corners && fixed[at]) ?? places[at]);
}

/** Each component by ForceAtlas2, with an area that suits its nodes, and all of them side by side. */
function* shapeOf(
  nodes: readonly SceneNode[],
  edges: readonly SceneEdge[],
  areas: readonly number[],
  room: Size,
  seed: number,
) {
  const pulls = pullsOf(nodes.length, edges);
  const components = componentsIn(asNetwork(indices(nodes.length), pulls)).map((members) =>
    [...members].sort((a, b) => a - b),
  );
  const roominess = (0.55 * room.width * room.height) / total(areas);
  const shapes: Positions[] = [];
  for (const members of components) {
    const keys = members.map((node) => nodes[node].key);
    const shape = yield* forceLayout(adjacencyAmong(pulls, members), keys, seed);
    const area = total(members.map((node) => areas[node])) * (shapes.length === 0 ? roominess : Math.min(roominess, 2));
    shapes.push(
      sized(
        oriented(
          shape,
          keys.map((key) => pointOfKey(key, seed)),
          room,
        ),
        Math.sqrt(area / Math.PI),
      ),
    );
  }
  const positions: Positions = [];
  const margin = { width: 24 + total(nodes.map(({ textWidth }) => textWidth)) / nodes.length, height: 44 };
  packed(shapes, margin, room).forEach((shape, at) =>
    shape.forEach((point, place) => (positions[components[at][place]] = point)),
  );
  return positions;
}

/**
 * Positions at which groups stand apart and no node covers another. The same request always gives the same positions.
 * It pauses often, so that a caller can drop it.
 */
export function* arrangeSteps(request: ArrangeRequest): Generator<void, Positions> {
  const { scene, fixed, seed = 1 } = request;
  if (scene.free?.coordinates) return atCoordinates(request);
  if (request.grow || scene.nodes.key.length < 2) return yield* grow(request);

  const [nodes, edges] = [nodesOf(scene), edgesOf(scene)];
  const areas = nodes
    .map((node) => paddedBox(node, ORIGIN))
    .map((box) => (box.right - box.left) * (box.bottom - box.top));
  const crowding = total(areas) / (request.room.width * request.room.height);
  // Labels along the edges need the edges long, so such a picture takes all the room there is.
  const hasEdgeLabels = scene.isLinks
    ? edges.every(({ label, isFaint }) => label ?? isFaint)
    : edges.some(({ label }) => label);
  const least = hasEdgeLabels ? CROWDING.least / 3 : CROWDING.least;
  const most = scene.isIllustrated ? CROWDING.mostWithImages : CROWDING.most;
  const scale = Math.sqrt(crowding / clamp(crowding, least, most));
  const room = { width: request.room.width * scale, height: request.room.height * scale };

  const roomArea = room.width * room.height;
  const gap = Math.sqrt((OWN_SHARE * roomArea) / nodes.length) * (hasEdgeLabels ? 1.5 : 1);
  const shape = stretched(eased(stretched(yield* shapeOf(nodes, edges, areas, room, seed), room), gap), room);
  let labelled = 0;
  const bodies = nodes.map((node, at) =>
    (labelled += areas[at]) < LABELLED_SHARE * roomArea || node.isMajor || scene.isIllustrated
      ? node
      : { ...node, text: "", textWidth: 0 },
  );
  const air = clamp((0.3 * roomArea) / total(areas), 1, 2.5);
  const apart = yield* pushApart(bodies, sortLeaves(nodes, edges, shape), room, air);

  // Whatever still overlaps moves to the nearest gap, within the room if there is one near.
  const grid = gridOfFixed(nodes, request);
  const allows = (box: Box, distance: number) =>
    distance > 220 ||
    (Math.max(-box.left, box.right) < room.width / 2 + 12 &&
      Math.max(-box.top, box.bottom - 14) < room.height / 2 + 18);
  return bodies.map((node, at) => fixed[at] ?? takeFreePlace(grid, node, apart[at], allows));
}

export const arrange = (request: ArrangeRequest): Positions => finished(arrangeSteps(request));
