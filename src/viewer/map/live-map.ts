// A map that pans, zooms and answers the pointer. The page and an exported page both go through here.
import type { Atlas, Marks } from "../../core/model/atlas";
import { boxAround, enclose, overlap } from "../../core/model/boxes";
import type { Point } from "../../core/model/picture";
import type { Camera } from "../../core/model/recipe";
import { MapCamera, type Inset } from "./camera";
import { Painter, type Colours, type Sight } from "./painter";

const PICKING_PIXELS = 4;
const REST_MS = 80;
/** Near enough for a node's neighbours to have their labels. */
const NEAR_ZOOM = 16;

/** A node, or else a region, by its place in the atlas. Neither, for the ground between them. */
export interface Picked {
  node?: number;
  region?: number;
}

export interface MapOptions {
  colours(): Colours;
  inset(): Inset;
  onPick(picked: Picked, event: MouseEvent): void;
  /** A double click on a node. */
  onOpen?(node: number): void;
  onMenu?(picked: Picked, event: MouseEvent): void;
  /** Nothing moves any more. */
  onRest?(): void;
}

export class LiveMap {
  readonly camera: MapCamera;
  painter?: Painter;
  /** The map lies on the first. What the pointer picks out goes on the second, so that a hover draws nothing else. */
  private canvases = [0, 1].map(() => document.createElement("canvas"));
  private closing = new AbortController();
  private colours: Colours;
  private selected: { nodes: readonly number[]; region?: number } = { nodes: [] };
  private hovered?: number;
  private frame = 0;
  private isWholeStale = false;
  private restTimer = 0;

  constructor(
    private container: HTMLElement,
    private options: MapOptions,
  ) {
    const { signal } = this.closing;
    for (const canvas of this.canvases)
      canvas.style.cssText = "position:absolute;inset:0;width:100%;height:100%;touch-action:none";
    container.append(...this.canvases);
    this.colours = options.colours();
    this.camera = new MapCamera(container, () => this.redraw(), signal);
    const on = <Name extends keyof HTMLElementEventMap>(name: Name, hear: (event: HTMLElementEventMap[Name]) => void) =>
      container.addEventListener(name, hear, { signal });
    on("pointermove", (event) => event.buttons === 0 && this.hover(this.pick(event).node));
    on("pointerleave", () => this.hover(undefined));
    on("click", (event) => this.camera.wasDragged || event.detail > 1 || options.onPick(this.pick(event, true), event));
    on("contextmenu", (event) => options.onMenu?.(this.pick(event), event));
    on("dblclick", (event) => {
      const { node } = this.pick(event);
      if (node !== undefined && options.onOpen) options.onOpen(node);
      else this.camera.zoomAt(this.camera.pointOf(event), 2);
    });
    const observer = new ResizeObserver(() => this.refresh());
    observer.observe(container);
    signal.addEventListener("abort", () => observer.disconnect());
    document.fonts.addEventListener("loadingdone", () => this.redraw(), { signal });
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => this.refresh(), { signal });
  }

  get sight(): Sight {
    const { x, y, zoom } = this.camera;
    return {
      x,
      y,
      zoom,
      width: this.container.clientWidth,
      height: this.container.clientHeight,
      colours: this.colours,
    };
  }

  show(atlas: Atlas, marks: Marks): void {
    const before = this.painter?.atlas;
    if (before === atlas) this.painter!.mark(marks);
    else [this.painter, this.hovered, this.selected] = [new Painter(atlas, marks), undefined, { nodes: [] }];
    this.refresh();
  }

  /** Where it looks, unless it shows the whole. */
  get ownCamera(): Camera | undefined {
    const { x, y, zoom, isFitted } = this.camera;
    return isFitted ? undefined : { x, y, zoom };
  }

  lookAt(camera: Camera | undefined): void {
    if (camera) this.camera.moveTo(camera);
    this.camera.isFitted = !camera;
    this.refresh();
  }

  select(nodes: readonly number[], region?: number): void {
    this.selected = { nodes, region };
    this.redraw();
  }

  hover(node: number | undefined): void {
    if (node === this.hovered) return;
    this.hovered = node;
    this.canvases[1].style.cursor = node === undefined ? "" : "pointer";
    this.frame ||= requestAnimationFrame(() => this.draw());
  }

  fit(): void {
    if (this.painter) this.camera.flyTo(this.whole(), () => (this.camera.isFitted = true));
  }

  zoomBy(factor: number): void {
    const { x, y, zoom } = this.camera;
    this.camera.flyTo({ x, y, zoom: zoom * factor });
  }

  flyToNode(node: number): void {
    const { xs, ys } = this.painter!.atlas;
    this.camera.flyTo({ x: xs[node], y: ys[node], zoom: Math.max(this.camera.zoom, NEAR_ZOOM) });
  }

  flyToRegion(region: number): void {
    this.camera.flyTo(this.camera.framing(this.painter!.atlas.regions[region].box, this.options.inset()));
  }

  /** After a change of size or theme. */
  refresh(): void {
    this.colours = this.options.colours();
    if (!this.painter) return;
    const whole = this.whole();
    this.camera.leastZoom = whole.zoom / 2;
    if (this.camera.isFitted) Object.assign(this.camera, whole);
    this.redraw();
  }

  close(): void {
    this.closing.abort();
    cancelAnimationFrame(this.frame);
    clearTimeout(this.restTimer);
    for (const canvas of this.canvases) canvas.remove();
  }

  private whole() {
    const { width, height, regions } = this.painter!.atlas;
    return this.camera.framing(
      enclose([{ left: 0, top: 0, right: width, bottom: height }, ...regions.map(({ box }) => box)]),
      this.options.inset(),
    );
  }

  /** A label is as good a target as what it names, and lies over the nodes. */
  private pick(event: MouseEvent, withGround = false): Picked {
    const { painter, camera } = this;
    if (!painter) return {};
    const point = camera.pointOf(event);
    const label = painter.written.findLast((box) => overlap(box, boxAround(point.x, point.y, 0.5)));
    const place = camera.onMap(point);
    const node = label ? label.node : painter.nodeNear(place, camera.zoom, PICKING_PIXELS);
    return { node, region: label?.region ?? (withGround && node === undefined ? this.regionAt(place) : undefined) };
  }

  private regionAt({ x, y }: Point): number | undefined {
    const pen = document.createElement("canvas").getContext("2d")!;
    const found = this.painter!.lands.findIndex((land) => pen.isPointInPath(land, x, y, "evenodd"));
    return found < 0 ? undefined : found;
  }

  private redraw(): void {
    this.isWholeStale = true;
    this.frame ||= requestAnimationFrame(() => this.draw());
  }

  private clearedPen(canvas: HTMLCanvasElement, { width, height }: Sight): CanvasRenderingContext2D {
    const size = { width: Math.round(width * devicePixelRatio), height: Math.round(height * devicePixelRatio) };
    if (canvas.width !== size.width || canvas.height !== size.height) Object.assign(canvas, size);
    const pen = canvas.getContext("2d")!;
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    pen.clearRect(0, 0, width, height);
    pen.imageSmoothingQuality = "medium";
    return pen;
  }

  private draw(): void {
    const { painter, sight, selected, canvases } = this;
    this.frame = 0;
    if (!painter) return;
    const centre = this.hovered ?? (selected.nodes.length === 1 ? selected.nodes[0] : undefined);
    painter.emphasise(this.clearedPen(canvases[1], sight), sight, selected.nodes, centre);
    if (!this.isWholeStale) return;
    this.isWholeStale = false;
    painter.draw(this.clearedPen(canvases[0], sight), sight, selected.region);
    clearTimeout(this.restTimer);
    this.restTimer = window.setTimeout(() => this.camera.isFlying || this.options.onRest?.(), REST_MS);
  }
}
