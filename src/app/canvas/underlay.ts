import { batchesOf, groupBy } from "../../core/util/arrays";
import { memoised } from "../../core/util/memo";
import { edgeOpacities, type Picture, type Point } from "../../core/model/picture";
import { ROUTE_COLOUR } from "../../core/model/style";
import type { Emphasis } from "./emphasis";
import type { Theme } from "./theme";

const PICKING_PIXELS = 7;
const MOST_DRAWN_MOVING = 700;

/** Where the picture's origin is on the screen, and how large it is drawn. */
interface Framing extends Point {
  zoom: number;
}

/** Routes of one look are stroked in batches, which is quicker than singly and still darkens where they crowd. */
const pathsOf = memoised(({ ground, edges }: Picture) => ({
  sea: new Path2D(ground!.sea),
  land: new Path2D(ground!.land),
  borders: new Path2D(ground!.borders),
  routes: [
    ...groupBy(
      edges.toReversed(),
      ({ colour, width, isFaint }) => `${colour} ${Math.round(2 * width)} ${isFaint}`,
    ).values(),
  ].flatMap((own) =>
    [...batchesOf(own, 8)].map((some) => ({ ...some[0], path: new Path2D(some.map(({ route }) => route).join("")) })),
  ),
}));

/** The world and the routes between places, on 2D canvases beneath Sigma's, whose edges cannot cross the date line. */
export class Underlay {
  /** The world lies on the first, and the routes that are picked out on the second. */
  private canvases = [0, 1].map(() => Object.assign(document.createElement("canvas"), { className: "overlay" }));
  private drawn?: Framing & { picture: Picture; theme: Theme };

  constructor(private container: HTMLElement) {
    container.prepend(...this.canvases);
  }

  /** While the camera moves, a crowded world is only shifted and scaled. */
  draw(picture: Picture, framing: Framing, emphasis: Emphasis, theme: Theme, isResting: boolean): void {
    const [base, top] = this.canvases;
    base.hidden = top.hidden = !picture.ground;
    if (!picture.ground) return;
    const pen = this.penFor(top, framing);
    for (const { route, width, colour } of Array.from(emphasis.edges, (at) => picture.edges[at]))
      Object.assign(pen, {
        strokeStyle: colour ?? emphasis.colour ?? theme.ink,
        lineWidth: Math.max(1, width) / framing.zoom,
        globalAlpha: 0.75,
      }).stroke(new Path2D(route));

    const before = this.drawn?.picture === picture && this.drawn.theme === theme ? this.drawn : undefined;
    const scale = framing.zoom / (before?.zoom ?? 1);
    const shift = before && { x: framing.x - before.x * scale, y: framing.y - before.y * scale };
    const isSame = shift && Math.hypot(shift.x, shift.y, scale - 1) < 1e-6;
    const isKept = shift && (isSame || (!isResting && picture.edges.length > MOST_DRAWN_MOVING));
    base.style.transform = isKept ? `translate(${shift.x}px, ${shift.y}px) scale(${scale})` : "";
    base.style.opacity = emphasis.dims ? "0.55" : "";
    if (!isKept) this.drawWorld(picture, framing, theme);
  }

  /** The heaviest edge that passes under a point of the screen. */
  edgeAt(picture: Picture, point: Point): number | undefined {
    if (!picture.ground || !this.drawn) return undefined;
    const { x, y, zoom } = this.drawn;
    const pen = Object.assign(document.createElement("canvas").getContext("2d")!, { lineWidth: PICKING_PIXELS / zoom });
    const found = picture.edges.findIndex(({ route }) =>
      pen.isPointInStroke(new Path2D(route), (point.x - x) / zoom, (point.y - y) / zoom),
    );
    return found < 0 ? undefined : found;
  }

  remove(): void {
    for (const canvas of this.canvases) canvas.remove();
  }

  private drawWorld(picture: Picture, framing: Framing, theme: Theme): void {
    const { sea, land, borders, routes } = pathsOf(picture);
    const { plain, faint } = edgeOpacities(picture);
    const pen = this.penFor(this.canvases[0], framing);
    Object.assign(pen, { fillStyle: theme.sea }).fill(sea);
    Object.assign(pen, { fillStyle: theme.background }).fill(land);
    Object.assign(pen, { strokeStyle: theme.edge, lineWidth: 0.5 / framing.zoom, globalAlpha: 0.6 }).stroke(borders);
    for (const { path, colour, width, isFaint } of routes)
      Object.assign(pen, {
        strokeStyle: colour ?? ROUTE_COLOUR,
        lineWidth: width / framing.zoom,
        globalAlpha: isFaint ? faint : plain,
      }).stroke(path);
    this.drawn = { ...framing, picture, theme };
  }

  private penFor(canvas: HTMLCanvasElement, { x, y, zoom }: Framing): CanvasRenderingContext2D {
    // Setting the size also clears it.
    canvas.width = this.container.clientWidth * devicePixelRatio;
    canvas.height = this.container.clientHeight * devicePixelRatio;
    const pen = canvas.getContext("2d")!;
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.transform(zoom, 0, 0, zoom, x, y);
    return pen;
  }
}
