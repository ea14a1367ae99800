// A scene that pans, zooms and answers the pointer. The app, an exported page and the embed all show theirs with it.
import { isEqual } from "../core/util/objects";
import type { Box } from "../core/model/boxes";
import type { Camera } from "../core/model/recipe";
import {
  keysIn,
  nodeAt,
  nodesOf,
  withPositions,
  type Point,
  type Positions,
  type Scene,
  type Size,
} from "../core/model/scene";
import type { Selection } from "../core/model/selection";
import { PAPER, type Theme } from "../core/model/style";
import { emphasisOf, nodeWith, type Emphasis } from "../core/scene/emphasis";
import { fitted, inSight, onScreenOf, placeOf, toScene, type Frame, type Inset } from "../core/scene/frame";
import { pick, pickSymbol, selectionOf } from "../core/scene/pick";
import { LiveCamera, motionTime } from "./camera";
import { between, hasGrown, startsOf } from "./glide";
import { Painter, type Renderer } from "./painter";
import { followPointer } from "./pointer";
import { Targets } from "./targets";

export const ZOOM_STEP = 1.5;
const MOST_TARGETS = 400;
/** Near enough for a node's neighbours in a crowd to have their labels. */
const NEAR_ZOOM = 2.3;
const OTHER_HEIGHT = 0.15;

export interface ViewerOptions {
  theme?: () => Theme;
  inset?: Inset;
  onPick(selection: Selection | undefined, adds: boolean): void;
  /** A double click on a node. */
  onOpen?(key: string): void;
  /** At a place in the window, and on a node if `key` is given. */
  onMenu?(at: Point, key?: string): void;
  onDrag?(key: string, to: Point): void;
  /** Nothing moves any more. With no camera, the whole scene is in sight. */
  onRest?(scene: Scene, camera: Camera | undefined): void;
}

export class Viewer {
  /** Keeps a drag from moving the picture or a node. */
  isHeld = false;
  private camera;
  private painter;
  private targets;
  private theme: Theme;
  private inset: Inset;
  private scene?: Scene;
  /** The scene with its nodes where they are now, while they glide or one is dragged. */
  private shown?: Scene;
  private size?: Size;
  private glide?: { starts: Positions; since: number };
  private selection?: Selection;
  private hovered?: number;
  private emphases?: { selected: Emphasis; all?: Emphasis };
  /** Any other camera than this one was chosen elsewhere, as by a snapshot. */
  private restedAt?: Camera;
  private hasRested = false;
  private request = 0;
  private closing = new AbortController();

  constructor(
    private element: HTMLElement,
    private options: ViewerOptions,
  ) {
    const { signal } = this.closing;
    const keyOf = (node: number | undefined) => this.scene?.nodes.key[node ?? -1];
    Object.assign(element.style, { overflow: "clip", touchAction: "none", userSelect: "none" });
    [this.theme, this.inset] = [options.theme?.() ?? PAPER, options.inset ?? { top: 14, bottom: 14, side: 14 }];
    this.painter = new Painter(element, () => this.schedule());
    this.targets = new Targets(element, {
      onPick: (key, adds) => options.onPick({ kind: "node", key }, adds),
      onMenu: (key, at) => options.onMenu?.(at, key),
      onFocus: (key) => (this.hover(key), key !== undefined && this.bringIntoSight(key)),
    });
    const isOnNode = followPointer(
      element,
      {
        pick: (point, isThorough) =>
          this.shown ? (isThorough ? pick : pickSymbol)(this.shown, this.camera.frame, this.painter.labels, point) : {},
        onHover: (picked) => {
          element.style.cursor = (picked.node ?? picked.edge ?? picked.region) === undefined ? "" : "pointer";
          this.setHovered(picked.node);
        },
        onClick: (picked, { shiftKey }) => this.scene && options.onPick(selectionOf(this.scene, picked), shiftKey),
        onDoubleClick: (node) => options.onOpen?.(keyOf(node)!),
        onMenu(node, event) {
          if (options.onMenu) event.preventDefault();
          options.onMenu?.({ x: event.clientX, y: event.clientY }, keyOf(node));
        },
        canDrag: ({ shiftKey }) => !shiftKey && !this.isHeld && "onDrag" in options && this.scene?.free !== undefined,
        onDrag: (node, point, isDone) => {
          const to = toScene(this.camera.frame, point);
          this.shown = withPositions(this.scene!, (nodesOf(this.scene!) as Positions).with(node, to));
          this.schedule();
          if (isDone) options.onDrag!(keyOf(node)!, to);
        },
      },
      signal,
    );
    this.camera = new LiveCamera(element, {
      onMove: () => this.schedule({ hasMoved: true }),
      takes: (event) => !this.isHeld && !(event.target instanceof HTMLButtonElement) && !isOnNode(event),
    });
    const observer = new ResizeObserver(() => this.refresh());
    observer.observe(element);
    signal.addEventListener("abort", () => observer.disconnect());
    document.fonts.addEventListener("loadingdone", () => this.schedule(), { signal });
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => this.refresh(), { signal });
  }

  /** With no camera, all of the scene is shown, unless it has grown out of the last one and still fits. */
  show(scene: Scene, camera?: Camera): void {
    const [before, hovered] = [this.shown, this.scene?.nodes.key[this.hovered ?? -1]];
    const isMoved = !isEqual(camera, this.restedAt);
    if (scene === this.scene && !isMoved) return;
    const starts = before && motionTime() > 0 ? startsOf(before, scene) : undefined;
    const isGrown = this.scene !== undefined && hasGrown(this.scene, scene);
    const hasNewImages = this.camera.isFitted && scene.images.length > (this.scene?.images.length ?? 0);
    const isLost = (key: string) => nodeWith(before!, key) === undefined && !this.isInSight(key);
    [this.scene, this.shown, this.restedAt, this.emphases] = [scene, scene, camera, undefined];
    this.hovered = nodeWith(scene, hovered);
    this.glide = starts && { starts, since: performance.now() };
    this.camera.leastZoom = this.whole().zoom / 2;

    const duration = starts || isGrown ? motionTime() : 0;
    if (camera && (isMoved || !isGrown)) this.lookAt(onScreenOf(this.camera.frame, camera), duration);
    else if (isMoved || !isGrown || hasNewImages || (scene.free && scene.nodes.key.some(isLost))) this.fit(duration);
    this.schedule({ hasMoved: true });
  }

  select(selection: Selection | undefined): void {
    [this.selection, this.emphases] = [selection, undefined];
    this.schedule();
  }

  hover(key: string | undefined): void {
    this.setHovered(this.scene && nodeWith(this.scene, key));
  }

  /** Brings a node into sight. In a crowd, it comes near enough to tell the node from its neighbours. */
  reveal(key: string): void {
    const node = this.scene && nodeWith(this.scene, key);
    if (node === undefined || !this.scene!.isCrowded) return this.bringIntoSight(key);
    const { x, y } = nodeAt(this.scene!, node);
    this.lookAt({ x, y, zoom: Math.max(this.camera.frame.zoom, NEAR_ZOOM) });
  }

  fit(duration = motionTime()): void {
    if (!this.scene) return;
    this.camera.moveTo(this.whole(), duration);
    this.camera.isFitted = true;
  }

  flyTo(part: Box): void {
    this.lookAt(fitted(this.scene!, this.camera.frame, this.inset, part));
  }

  zoomBy(factor: number): void {
    this.camera.zoomBy(factor);
  }

  get frame(): Frame {
    return this.camera.frame;
  }

  /** What a click at a place on the screen would select. */
  selectionAt(point: Point): Selection | undefined {
    return this.shown && selectionOf(this.shown, pick(this.shown, this.camera.frame, this.painter.labels, point));
  }

  /** The nodes whose places on the screen pass a test. */
  keysWhere(test: (place: Point) => boolean): string[] {
    const [{ scene }, { frame }] = [this, this.camera];
    return scene ? keysIn(scene, (node) => test(placeOf(scene, frame, node))) : [];
  }

  useRenderer(renderer: Renderer | undefined): void {
    this.painter.useRenderer(renderer);
    this.schedule();
  }

  close(): void {
    this.closing.abort();
    for (const part of [this.camera, this.painter, this.targets]) part.close();
    cancelAnimationFrame(this.request);
  }

  private whole(): Camera {
    return fitted(this.scene!, this.camera.frame, this.inset);
  }

  private lookAt(camera: Camera, duration = motionTime()): void {
    this.camera.moveTo(camera, duration);
    this.camera.isFitted = false;
  }

  private isInSight(key: string): boolean {
    const [{ frame }, { top, bottom, side }] = [this.camera, this.inset];
    const { x, y } = placeOf(this.scene!, frame, nodeWith(this.scene!, key)!);
    return x > 2 * side && x < frame.width - 2 * side && y > top && y < frame.height - bottom - 12;
  }

  private bringIntoSight(key: string): void {
    const node = this.scene && nodeWith(this.scene, key);
    if (node === undefined || this.isInSight(key)) return;
    if (this.camera.isFitted) this.fit();
    else this.lookAt({ ...this.camera.frame, x: this.scene!.nodes.x[node], y: this.scene!.nodes.y[node] });
  }

  private setHovered(node: number | undefined): void {
    if (node === this.hovered) return;
    [this.hovered, this.emphases] = [node, this.emphases && { selected: this.emphases.selected }];
    this.schedule();
  }

  /** After a change of size or theme. */
  private refresh(): void {
    this.theme = this.options.theme?.() ?? PAPER;
    const [before, { width, height }] = [this.size, this.camera.frame];
    if (width === 0) return;
    this.size = { width, height };
    if (!this.scene) return;
    // A camera that showed everything goes on doing so in another room. One more line of legend is no other room.
    const isOtherRoom = before && (before.width !== width || Math.abs(height / before.height - 1) > OTHER_HEIGHT);
    const showedAll = isOtherRoom && inSight(this.scene, { ...this.camera.frame, ...before });
    if (this.camera.isFitted || (showedAll && this.scene.nodes.key.every((_, node) => showedAll(node)))) this.fit(0);
    else if (!this.camera.isMoving) this.camera.moveTo(this.camera.frame);
  }

  private schedule({ hasMoved = false } = {}): void {
    if (hasMoved) this.hasRested = false;
    this.request ||= requestAnimationFrame(() => this.draw());
  }

  private draw(): void {
    const [{ scene, glide, selection, hovered, theme }, { frame, isMoving }] = [this, this.camera];
    this.request = 0;
    if (!scene || frame.width === 0) return;
    if (glide) {
      const time = (performance.now() - glide.since) / motionTime();
      if (time < 1) this.schedule();
      else this.glide = undefined;
      this.shown = time < 1 ? withPositions(scene, between(glide.starts, scene, time)) : scene;
    }
    const emphases = (this.emphases ??= { selected: emphasisOf(scene, selection) });
    emphases.all ??= hovered === undefined ? emphases.selected : emphasisOf(scene, selection, hovered);
    const isDone = this.painter.paint({ scene: this.shown!, frame, theme }, emphases.selected, emphases.all, isMoving);
    if (!isDone) this.schedule();
    else if (!this.hasRested && !isMoving && !this.glide) this.rest(scene);
  }

  private rest(scene: Scene): void {
    const [{ frame }, whole] = [this.camera, this.whole()];
    const labelled = () => this.painter.labels.flatMap(({ node }) => node ?? []).sort((a, b) => a - b);
    const nodes = scene.nodes.key.length > MOST_TARGETS && scene.isCrowded ? labelled() : [...scene.nodes.key.keys()];
    const targets = nodes
      .filter((node) => nodeWith(scene, scene.nodes.key[node]) === node)
      .slice(0, MOST_TARGETS)
      .map((node) => ({ ...nodeAt(scene, node), ...placeOf(scene, frame, node) }));
    this.targets.show(targets.filter(({ isDimmed }) => !isDimmed));

    const offBy =
      Math.hypot(frame.x - whole.x, frame.y - whole.y) * frame.zoom + 1000 * Math.abs(frame.zoom / whole.zoom - 1);
    this.hasRested = true;
    this.restedAt = offBy < 1 ? undefined : frame;
    this.options.onRest?.(scene, this.restedAt);
  }
}
