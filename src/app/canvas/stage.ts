import type { MouseCoords } from "sigma/types";
import { reachOf } from "../../core/model/boxes";
import { edgeOpacities, type Point, type Positions } from "../../core/model/picture";
import type { Camera } from "../../core/model/recipe";
import type { Selection } from "../../core/model/selection";
import { blend } from "../../core/model/style";
import { isEqual } from "../../core/util/objects";
import { REDRAW } from "../keep/last-picture";
import type { Drawn } from "./drawing";
import { emphasisOf, selectionOfEdge, type Emphasis } from "./emphasis";
import { bottomInset, framingOf, INSET } from "./framing";
import { Overlay } from "./overlay";
import { createRenderer, flipped, FRAME, nodeScaleAt, zoomAt } from "./renderer";
import { readTheme } from "./theme";
import { Underlay } from "./underlay";

const MOVE_MS = 380;
const REST_MS = 60;
/** Larger pictures jump to their places, since their frames would be too slow to look like motion. */
const MOST_ANIMATED = 600;
const DRAG_PIXELS = 4;
/** Sigma smooths an edge inward, which would leave a thin one fainter than in a figure. */
const EDGE_FEATHER = 0.7;

/** Opaque edges do not darken where they cross, as those of a figure do. */
const FAINT_GAIN = 1.4;

export interface StageEvents {
  onPick(selection: Selection | undefined, adds?: boolean): void;
  /** At a place in the window, and on a node if `key` is given. */
  onMenu(at: Point, key?: string): void;
  onDrag(key: string, to: Point): void;
  /** Nothing moves any more, and the nodes are at these places on the screen. With no camera, the picture is fitted. */
  onRest(drawn: Drawn, onScreen: Positions, camera: Camera | undefined): void;
  onContextLost(isLost: boolean): void;
}

const moveTime = () => (matchMedia("(prefers-reduced-motion: reduce)").matches ? 0 : MOVE_MS);

/** The live picture: Sigma draws the nodes and edges, and an overlay their labels. */
export class Stage {
  private renderer;
  private overlay;
  private underlay;
  private theme = readTheme();
  private drawn?: Drawn;
  private emphasis?: Emphasis;
  private selection?: Selection;
  private hovered?: string;
  /** The user has not moved the camera, so it may follow the picture and the window. */
  private isFitted = true;
  /** A camera other than this one was chosen elsewhere, as by a snapshot. */
  private restedAt?: Camera;
  private animation = 0;
  private restTimer = 0;
  private closing = new AbortController();

  constructor(
    private container: HTMLElement,
    private events: StageEvents,
  ) {
    this.renderer = createRenderer(container);
    this.overlay = new Overlay(container);
    this.underlay = new Underlay(container);
    this.listen();
  }

  /** With no camera, the whole picture is in sight. */
  show(drawn: Drawn, camera: Camera | undefined): void {
    const { graph } = this.renderer;
    const { nodes, edges, ground } = drawn.picture;
    const before = this.drawn;
    const isSameLayout = before?.family === drawn.family;
    const starts = nodes.map(({ key }) => (graph.hasNode(key) ? flipped(graph.getNodeAttributes(key)) : undefined));
    const fresh = [...nodes.keys()].filter((at) => !starts[at]);
    // A new node grows out of a neighbour that was there already.
    for (const { source, target } of isSameLayout ? edges.filter(({ isFaint }) => !isFaint) : []) {
      if (graph.hasNode(nodes[source].key)) starts[target] ??= starts[source];
      if (graph.hasNode(nodes[target].key)) starts[source] ??= starts[target];
    }

    this.drawn = drawn;
    if (!nodes.some(({ key }) => key === this.hovered)) this.hovered = undefined;
    const from = starts.map((start, at) => start ?? drawn.positions[at]);
    graph.clear();
    nodes.forEach((node, at) =>
      graph.addNode(node.key, {
        ...flipped(from[at]),
        size: reachOf(node),
        shape: node.shape,
        color: node.colour,
        depth: "nodes",
      }),
    );
    // Edges are opaque here, so the faint ones must lie beneath the others.
    const lines = ground ? [] : [...edges.entries()].sort(([, a], [, b]) => Number(!a.isFaint) - Number(!b.isFaint));
    lines.forEach(([at, { source, target, width, bend, directed, inferred, isFaint }]) =>
      graph.addEdgeWithKey(at, nodes[source].key, nodes[target].key, {
        size: width + EDGE_FEATHER,
        color: this.theme.edge,
        path: source === target ? "loop" : bend ? "curved" : "line",
        curvature: -bend,
        gap: inferred ? 4 : 0,
        paper: this.theme.background,
        head: directed && !isFaint ? "arrow" : "none",
        depth: "edges",
      }),
    );
    this.holdStill(false);
    this.paint();

    const duration = before && nodes.length <= MOST_ANIMATED && !ground && fresh.length < nodes.length ? moveTime() : 0;
    this.glide(from, drawn.positions, duration);
    const isMoved = !isSameLayout || !isEqual(camera, this.restedAt);
    this.restedAt = camera;
    if (isMoved && camera) this.lookAt(camera, duration);
    else if (isMoved || fresh.some((at) => !this.isInSight(drawn.positions[at]))) this.fit(duration);
  }

  select(selection: Selection | undefined): void {
    this.selection = selection;
    this.paint();
  }

  /** Keeps a drag from moving the picture or a node. */
  holdStill(isHeld: boolean): void {
    this.renderer.sigma.setSettings({
      enableCameraPanning: !isHeld,
      enableNodeDrag: !isHeld && !this.drawn?.picture.ground,
    });
  }

  hover(key: string | undefined): void {
    this.hovered = key;
    this.paint();
  }

  /** Brings a node into sight, if it is drawn and is not. */
  reveal(key: string): void {
    const at = this.drawn?.picture.nodes.findIndex((node) => node.key === key) ?? -1;
    if (at >= 0 && !this.isInSight(this.drawn!.positions[at])) this.fit();
  }

  fit(duration = moveTime()): void {
    if (!this.drawn) return;
    this.lookAt(framingOf(this.container, this.drawn), duration);
    this.isFitted = true;
  }

  private lookAt({ x, y, zoom }: Camera, duration: number): void {
    const state = { x: 0.5 + x / FRAME, y: 0.5 - y / FRAME, ratio: zoomAt(this.container, 1) / zoom };
    const camera = this.renderer.sigma.getCamera().cancelAnimation();
    if (duration > 0) void camera.animate(state, { duration, easing: "quadraticOut" });
    else camera.setState(state);
    this.isFitted = false;
  }

  zoomBy(factor: number): void {
    this.isFitted = false;
    void this.renderer.sigma.getCamera().zoomIn({ factor, duration: moveTime() / 2 || 1 });
  }

  /** After a change of size, theme or fonts. */
  refresh(): void {
    this.theme = readTheme();
    this.renderer.sigma.resize();
    if (this.isFitted) this.fit(0);
    this.paint();
  }

  close(): void {
    this.closing.abort();
    cancelAnimationFrame(this.animation);
    clearTimeout(this.restTimer);
    this.overlay.remove();
    this.underlay.remove();
    this.renderer.sigma.kill();
  }

  private listen(): void {
    const { sigma, graph } = this.renderer;
    const { signal } = this.closing;
    const pickNode = (key: string, { original }: MouseCoords) =>
      this.events.onPick({ kind: "node", key }, original.shiftKey);
    const pickEdge = (at: number) => this.events.onPick(selectionOfEdge(this.drawn!.picture, at));
    // A label is as good a target as what it names, and lies over the edges.
    const pickLabelOr = (point: MouseCoords, otherwise: () => void) => {
      const label = this.overlay.labelAt(point);
      if (!label) otherwise();
      else if (label.of === "node") pickNode(this.drawn!.picture.nodes[label.index].key, point);
      else pickEdge(label.index);
    };
    let dragStart: Point = { x: 0, y: 0 };
    let wasDragged = false;

    sigma.on("downNode", ({ event: { x, y } }) => ([dragStart, wasDragged] = [{ x, y }, false]));
    sigma.on("clickNode", ({ node, event }) => wasDragged || pickNode(node, event));
    sigma.on("doubleClickNode", (payload) => (payload.preventSigmaDefault(), pickNode(payload.node, payload.event)));
    sigma.on("clickEdge", ({ edge, event }) => pickLabelOr(event, () => pickEdge(Number(edge))));
    const pickRoute = (point: Point) => {
      const edge = this.drawn && this.underlay.edgeAt(this.drawn.picture, point);
      return edge === undefined ? this.events.onPick(undefined) : pickEdge(edge);
    };
    sigma.on("clickStage", ({ event }) => pickLabelOr(event, () => pickRoute(event)));
    this.container.addEventListener(
      "contextmenu",
      (event) => {
        event.preventDefault();
        this.events.onMenu({ x: event.clientX, y: event.clientY }, this.nodeAt({ x: event.offsetX, y: event.offsetY }));
      },
      { signal },
    );
    sigma.on("enterNode", ({ node }) => this.hover(node));
    sigma.on("leaveNode", () => this.hover(undefined));
    sigma.on(
      "nodeDrag",
      ({ event }) => (wasDragged ||= Math.hypot(event.x - dragStart.x, event.y - dragStart.y) > DRAG_PIXELS),
    );
    sigma.on(
      "nodeDragEnd",
      ({ node }) => wasDragged && this.events.onDrag(node, flipped(graph.getNodeAttributes(node))),
    );
    this.container.addEventListener(REDRAW, () => sigma.refresh(), { signal });
    this.container.addEventListener("webglcontextlost", () => this.events.onContextLost(true), {
      capture: true,
      signal,
    });
    this.container.addEventListener("webglcontextrestored", () => this.events.onContextLost(false), {
      capture: true,
      signal,
    });
    sigma.on("afterRender", () => this.afterRender());
    sigma.getCamera().on("updated", () => {
      const { isPanning, isZooming } = sigma.getGraphState();
      if (isPanning || isZooming) this.isFitted = false;
    });
  }

  /** Sigma learns what is under the pointer a frame late, and a long press moves no pointer at all. */
  private nodeAt(point: Point): string | undefined {
    const { sigma, graph } = this.renderer;
    const scale = nodeScaleAt(zoomAt(this.container, sigma.getCamera().ratio));
    const label = this.overlay.labelAt(point);
    const under = graph.findNode((_, node) => {
      const { x, y } = sigma.graphToViewport(node);
      return Math.hypot(x - point.x, y - point.y) < node.size * scale + DRAG_PIXELS;
    });
    return under ?? (label?.of === "node" ? this.drawn!.picture.nodes[label.index].key : undefined);
  }

  private paint(): void {
    if (!this.drawn) return;
    const { picture } = this.drawn;
    const { graph } = this.renderer;
    const { background, edge } = this.theme;
    const { nodes, edges, dims, colour = edge } = (this.emphasis = emphasisOf(picture, this.selection, this.hovered));
    const opacities = edgeOpacities(picture);
    const plain = (at: number) =>
      blend(
        picture.edges[at].colour ?? edge,
        background,
        (picture.edges[at].isFaint ? FAINT_GAIN * opacities.faint : opacities.plain) * (dims ? 0.3 : 1),
      );
    const lit = (at: number) => blend(picture.edges[at].colour ?? colour, background, edges.size > 1 ? 0.6 : 1);
    let at = 0;
    graph.updateEachNodeAttributes((_, attributes) => {
      const node = at++;
      const own = picture.nodes[node].colour;
      return {
        ...attributes,
        color: dims && !nodes.has(node) ? blend(own, background, 0.16) : own,
        depth: nodes.has(node) ? "topNodes" : "nodes",
      };
    });
    graph.updateEachEdgeAttributes(
      (key, attributes) => ({
        ...attributes,
        paper: background,
        ...(edges.has(Number(key))
          ? { color: lit(Number(key)), depth: "topEdges" }
          : { color: plain(Number(key)), depth: "edges" }),
      }),
      // Without this hint Sigma repaints in place, and throws for edges that it has not drawn yet.
      { attributes: ["color", "zIndex"] },
    );
    this.renderer.sigma.scheduleRefresh();
  }

  private glide(from: Positions, to: Positions, duration: number): void {
    cancelAnimationFrame(this.animation);
    const start = performance.now();
    const isStill = from.every(({ x, y }, at) => x === to[at].x && y === to[at].y);
    const step = () => {
      const time = duration > 0 && !isStill ? Math.min((performance.now() - start) / duration, 1) : 1;
      const eased = 1 - (1 - time) ** 2;
      let at = 0;
      this.renderer.graph.updateEachNodeAttributes((_, attributes) => {
        const [a, b] = [from[at], to[at++]];
        return { ...attributes, ...flipped({ x: a.x + (b.x - a.x) * eased, y: a.y + (b.y - a.y) * eased }) };
      });
      this.animation = time < 1 ? requestAnimationFrame(step) : 0;
    };
    step();
  }

  private isInSight(point: Point): boolean {
    const { x, y } = this.renderer.sigma.graphToViewport(flipped(point));
    const { clientWidth, clientHeight } = this.container;
    return (
      x > 2 * INSET.side &&
      x < clientWidth - 2 * INSET.side &&
      y > INSET.top &&
      y < clientHeight - bottomInset(this.container) - 12
    );
  }

  private ownCamera(drawn: Drawn): Camera | undefined {
    const { x, y, ratio } = this.renderer.sigma.getCamera();
    const camera = { x: (x - 0.5) * FRAME, y: (0.5 - y) * FRAME, zoom: zoomAt(this.container, ratio) };
    const fitted = framingOf(this.container, drawn);
    const offBy = Math.hypot(camera.x - fitted.x, camera.y - fitted.y, FRAME * (camera.zoom - fitted.zoom));
    return offBy < 1 ? undefined : camera;
  }

  private afterRender(): void {
    const { drawn, emphasis, theme } = this;
    const { sigma, graph } = this.renderer;
    if (!drawn || !emphasis || graph.order !== drawn.picture.nodes.length) return;
    const positions = graph.mapNodes((_, point) => sigma.graphToViewport(point));
    const zoom = zoomAt(this.container, sigma.getCamera().ratio);
    this.overlay.draw({ picture: drawn.picture, positions, zoom, nodeScale: nodeScaleAt(zoom), emphasis, theme });
    const drawGround = (isResting: boolean) =>
      this.underlay.draw(drawn.picture, { ...sigma.graphToViewport({ x: 0, y: 0 }), zoom }, emphasis, theme, isResting);
    drawGround(false);
    const restIfStill = () => {
      if (this.animation !== 0 || sigma.getCamera().isAnimating()) {
        this.restTimer = window.setTimeout(restIfStill, REST_MS);
        return;
      }
      drawGround(true);
      const camera = (this.restedAt = this.ownCamera(drawn));
      // Sigma reports a glide to the whole picture as zooming, too.
      this.isFitted ||= !camera;
      this.events.onRest(drawn, positions, camera);
    };
    clearTimeout(this.restTimer);
    this.restTimer = window.setTimeout(restIfStill, REST_MS);
  }
}
