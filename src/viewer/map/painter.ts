// Draws a map on 2D canvases, from its typed arrays. The cost of a frame follows what is in sight, not what is on the map.
import Flatbush from "flatbush";
import { batchesOf, groupBy, listAt } from "../../core/util/arrays";
import {
  DIMMED,
  inkOf,
  LAND_OPACITY,
  levelAt,
  MAP_LABEL,
  pixelRadius,
  type Atlas,
  type Marks,
} from "../../core/model/atlas";
import { boxAround, overlap, type Box } from "../../core/model/boxes";
import { LABEL, type Point, type Size } from "../../core/model/picture";
import type { Camera } from "../../core/model/recipe";

/** With more than about this many in sight, nodes come from an image of them all. */
const MOST_DRAWN_SINGLY = 5000;
const IMAGE_PIXELS = 3000;
/** The area for each node where a map is at its most crowded. */
const LEAST_GROUND = 6;
/** From this zoom on, the ties of every node in sight are drawn. */
const TIES_ZOOM = 14;
const MOST_TIES = 1500;
/** In pixels: a label may reach into sight from this far out. */
const OVERHANG = 120;

export interface Colours {
  background: string;
  ink: string;
  label: string;
  edge: string;
}

/** A camera, the size of the screen, and the colours to draw in. */
export interface Sight extends Camera, Size {
  colours: Colours;
}

type Pen = CanvasRenderingContext2D;

export class Painter {
  readonly lands: Path2D[];
  private index?: Flatbush;
  private image?: HTMLCanvasElement;
  /** Where labels stood in the last frame, with their nodes or regions. */
  written: (Box & { node?: number; region?: number })[] = [];

  constructor(
    readonly atlas: Atlas,
    private marks: Marks,
  ) {
    const { xs, ys, regions } = atlas;
    this.lands = regions.map(({ outline }) => new Path2D(outline));
    if (xs.length === 0) return;
    this.index = new Flatbush(xs.length, 16, Float32Array);
    xs.forEach((x, node) => this.index!.add(x, ys[node], x, ys[node]));
    this.index.finish();
  }

  mark(marks: Marks): void {
    [this.marks, this.image] = [marks, undefined];
  }

  isLit = (node: number): boolean => this.marks.isLit?.[node] !== 0;

  radiusOf = (node: number, zoom: number): number => pixelRadius((this.marks.radii ?? this.atlas.radii)[node], zoom);

  onScreen = (node: number, sight: Sight): Point => toScreen({ x: this.atlas.xs[node], y: this.atlas.ys[node] }, sight);

  /** The node whose edge is nearest a point of the map, within some pixels. */
  nodeNear({ x, y }: Point, zoom: number, pixels: number): number | undefined {
    const gapTo = (node: number) =>
      zoom * Math.hypot(this.atlas.xs[node] - x, this.atlas.ys[node] - y) - this.radiusOf(node, zoom);
    const near = this.index?.neighbors(x, y, 12, Infinity, this.isLit) ?? [];
    return near
      .filter((node) => gapTo(node) < pixels)
      .sort((a, b) => gapTo(a) - gapTo(b))
      .at(0);
  }

  /** Undefined where they are too many to be drawn one by one. */
  private inSight({ x, y, zoom, width, height }: Sight): number[] | undefined {
    if (this.atlas.xs.length > MOST_DRAWN_SINGLY && (width * height) / zoom ** 2 > LEAST_GROUND * MOST_DRAWN_SINGLY)
      return undefined;
    const { left, top, right, bottom } = boxAround(
      x,
      y,
      (width / 2 + OVERHANG) / zoom,
      (height / 2 + OVERHANG / 4) / zoom,
    );
    return this.index?.search(left, top, right, bottom) ?? [];
  }

  draw(pen: Pen, sight: Sight, region?: number): void {
    const { zoom, colours } = sight;
    const { regions, width, height } = this.atlas;
    const origin = toScreen({ x: 0, y: 0 }, sight);
    pen.save();
    pen.transform(zoom, 0, 0, zoom, origin.x, origin.y);
    this.lands.forEach((land, at) => {
      Object.assign(pen, {
        fillStyle: regions[at].colour,
        strokeStyle: regions[at].colour,
        globalAlpha: LAND_OPACITY * (at === region ? 2 : 1),
        lineWidth: 1.5 / zoom,
      });
      pen.fill(land, "evenodd");
      if (at === region) Object.assign(pen, { globalAlpha: 1 }).stroke(land);
    });
    pen.restore();

    const nodes = this.inSight(sight);
    if (nodes && zoom >= TIES_ZOOM)
      this.drawTies(
        pen,
        sight,
        nodes.filter(this.isLit),
        colours.edge,
        Math.min(0.25, 3 / Math.sqrt(nodes.length + 1)),
      );
    if (nodes) this.drawNodes(pen, sight, nodes);
    else pen.drawImage((this.image ??= this.imageOfAll(sight)), origin.x, origin.y, width * zoom, height * zoom);
    this.drawLabels(pen, sight, nodes);
  }

  /** A node with its ties and neighbours. */
  emphasise(pen: Pen, sight: Sight, ringed: readonly number[], centre: number | undefined): void {
    const { zoom, colours } = sight;
    if (centre !== undefined) {
      this.drawTies(pen, sight, [centre], colours.ink, 0.4);
      // Nearer, they are plain to see, and would cover labels.
      if (zoom < TIES_ZOOM / 2)
        this.drawNodes(pen, sight, [centre, ...listAt(this.atlas.ties, centre).subarray(0, MOST_TIES)], 2.2);
    }
    Object.assign(pen, { globalAlpha: 1, strokeStyle: colours.ink, lineWidth: 1.5 });
    pen.beginPath();
    for (const node of new Set([...ringed, ...(centre === undefined ? [] : [centre])]))
      circle(pen, this.onScreen(node, sight), Math.max(2.2, this.radiusOf(node, zoom)) + 2.5);
    pen.stroke();
    if (centre === undefined) return;
    const { x, y } = this.onScreen(centre, sight);
    const [text, below] = [
      this.atlas.labels[centre],
      y + Math.max(2.2, this.radiusOf(centre, zoom)) + MAP_LABEL.drop + 5,
    ];
    pen.font = fontOf(12, true);
    const halfWidth = pen.measureText(text).width / 2 + 6;
    pen.beginPath();
    pen.roundRect(x - halfWidth, below - 10, 2 * halfWidth, 20, 5);
    Object.assign(pen, { fillStyle: colours.ink }).fill();
    Object.assign(pen, { fillStyle: colours.background, textAlign: "center", textBaseline: "middle" }).fillText(
      text,
      x,
      below + 0.5,
    );
  }

  private imageOfAll(sight: Sight) {
    const { width, height, xs } = this.atlas;
    const zoom = IMAGE_PIXELS / Math.max(width, height);
    const canvas = Object.assign(document.createElement("canvas"), {
      width: Math.ceil(width * zoom),
      height: Math.ceil(height * zoom),
    });
    // It is mostly seen much smaller, where nodes of true size would fade away.
    this.drawNodes(
      canvas.getContext("2d")!,
      { ...sight, zoom, x: 0, y: 0, width: 0, height: 0 },
      xs.keys(),
      Math.min(2.6, 0.8 * zoom),
    );
    return canvas;
  }

  private drawNodes(pen: Pen, sight: Sight, nodes: Iterable<number>, leastRadius = 0): void {
    const { colours, palette } = this.marks;
    const looks = [...groupBy(nodes, (node) => 2 * colours[node] + Number(this.isLit(node)))].sort(
      ([a], [b]) => (a % 2) - (b % 2),
    );
    for (const [look, own] of looks) {
      Object.assign(pen, { fillStyle: palette[look >> 1], globalAlpha: look % 2 ? 0.9 : DIMMED });
      // One path of very many circles is slow to fill.
      for (const some of batchesOf(own, 64)) {
        pen.beginPath();
        for (const node of some)
          circle(pen, this.onScreen(node, sight), Math.max(leastRadius, this.radiusOf(node, sight.zoom)));
        pen.fill();
      }
    }
    pen.globalAlpha = 1;
  }

  private drawTies(pen: Pen, sight: Sight, nodes: readonly number[], colour: string, opacity: number): void {
    const among = nodes.length > 1 ? new Set(nodes) : undefined;
    Object.assign(pen, { strokeStyle: colour, globalAlpha: opacity, lineWidth: 0.7 });
    for (const node of nodes) {
      const from = this.onScreen(node, sight);
      pen.beginPath();
      for (const other of listAt(this.atlas.ties, node).subarray(0, MOST_TIES)) {
        if (among && (other < node || !among.has(other))) continue;
        const to = this.onScreen(other, sight);
        pen.moveTo(from.x, from.y);
        pen.lineTo(to.x, to.y);
      }
      pen.stroke();
    }
  }

  private drawLabels(pen: Pen, sight: Sight, inSight: number[] | undefined): void {
    const { labels, names, radii } = this.atlas;
    const { zoom, width, height, colours } = sight;
    const level = levelAt(this.atlas, zoom);
    const screen = boxAround(width / 2, height / 2, width / 2, height / 2);
    this.written = [];
    Object.assign(pen, {
      globalAlpha: 1,
      strokeStyle: `${colours.background}d9`,
      lineWidth: 3,
      lineJoin: "round",
      textAlign: "center",
      textBaseline: "middle",
    });
    const write = (text: string, { x, y }: Point, size: number, of: { node?: number; region?: number }) => {
      if (!overlap(screen, boxAround(x, y, 2 * OVERHANG, size))) return;
      pen.strokeText(text, x, y);
      pen.fillText(text, x, y);
      this.written.push({ ...boxAround(x, y, pen.measureText(text).width / 2, 0.6 * size), ...of });
    };
    Object.assign(pen, { font: fontOf(MAP_LABEL.size, false), fillStyle: colours.label });
    for (const node of !level ? [] : (inSight?.filter((each) => holds(level.nodes, each)) ?? level.nodes)) {
      const { x, y } = this.onScreen(node, sight);
      if (node < this.marks.labelled && this.isLit(node))
        write(labels[node], { x, y: y + pixelRadius(radii[node], zoom) + MAP_LABEL.drop }, MAP_LABEL.size, { node });
    }
    for (const { text, size, colour, isPart, region, ...place } of level?.names.map((at) => names[at]) ?? []) {
      Object.assign(pen, { font: fontOf(size, !isPart), fillStyle: inkOf(colour, colours.ink) });
      write(text, toScreen(place, sight), size, { region });
    }
  }
}

const fontOf = (size: number, isBold: boolean) => `${isBold ? 600 : 400} ${size}px ${LABEL.family}, sans-serif`;

const toScreen = (point: Point, { x, y, zoom, width, height }: Sight): Point => ({
  x: (point.x - x) * zoom + width / 2,
  y: (point.y - y) * zoom + height / 2,
});

function circle(pen: Pen, { x, y }: Point, radius: number): void {
  pen.moveTo(x + radius, y);
  pen.arc(x, y, radius, 0, 2 * Math.PI);
}

function holds(sorted: Uint32Array, item: number): boolean {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < item) low = middle + 1;
    else high = middle;
  }
  return sorted[low] === item;
}
