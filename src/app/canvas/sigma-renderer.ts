// Draws the close-up's nodes and edges with WebGL. The viewer keeps the camera, and hears the pointer.
import { MultiDirectedGraph } from "graphology";
import Sigma from "sigma";
import {
  extremityArrow,
  layerDashed,
  layerFill,
  layerPlain,
  pathCurved,
  pathLine,
  pathLoop,
  sdfCircle,
  sdfDiamond,
  sdfSquare,
  sdfTriangle,
} from "sigma/rendering";
import { reachOf } from "../../core/model/boxes";
import { edgesOf, nodesOf, type Point, type Scene } from "../../core/model/scene";
import { blend, type Theme } from "../../core/model/style";
import { LEAST_EDGE_WIDTH } from "../../core/scene/draw";
import { nodeScaleAt } from "../../core/scene/frame";
import type { Renderer } from "../../viewer/painter";
import { REDRAW } from "../keep/last-picture";

interface NodeAttributes extends Point {
  size: number;
  color: string;
  shape: string;
}

interface EdgeAttributes {
  size: number;
  color: string;
  path: "line" | "curved" | "loop";
  curvature: number;
  /** Between dashes; 0 for a solid edge. */
  gap: number;
  paper: string;
  head: "arrow" | "none";
}

/** The side of the square that Sigma takes for the whole graph. Fixing it keeps new nodes from shifting the rest. */
const FRAME = 1000;

/** Sigma smooths an edge inward, which would leave a thin one fainter than in a figure. */
const EDGE_FEATHER = 0.7;
/** Opaque edges do not darken where they cross, as those of a figure do. */
const FAINT_GAIN = 1.4;

/** Screen pixels for each pixel of the layout. */
const zoomAt = ({ clientWidth, clientHeight }: HTMLElement, ratio: number): number =>
  Math.min(clientWidth, clientHeight) / FRAME / ratio;

function createSigma(container: HTMLElement) {
  const graph = new MultiDirectedGraph<NodeAttributes, EdgeAttributes>();
  const sigma = new Sigma(graph, container, {
    primitives: {
      nodes: { shapes: [sdfCircle(), sdfSquare(), sdfDiamond(), sdfTriangle()], layers: [layerFill()] },
      edges: {
        paths: [pathLine(), pathCurved(), pathLoop()],
        extremities: [extremityArrow({ lengthRatio: 3.4, widthRatio: 2.9 })],
        variables: { gap: { type: "number", default: 0 }, paper: { type: "color", default: "#ffffff" } },
        // With no gap the dashed layer draws nothing, so a plain one lies beneath, and gaps are painted over it.
        layers: [
          layerPlain(),
          layerDashed({
            gapColor: { attribute: "paper" },
            dashSize: { value: 5, mode: "pixels" },
            gapSize: { attribute: "gap", default: 0, mode: "pixels" },
            solidExtremities: true,
          }),
        ],
      },
    },
    styles: {
      nodes: {
        x: { attribute: "x" },
        y: { attribute: "y" },
        size: { attribute: "size" },
        color: { attribute: "color" },
        shape: { attribute: "shape" },
      },
      edges: {
        size: { attribute: "size" },
        color: { attribute: "color" },
        path: { attribute: "path" },
        selfLoopPath: "loop",
        gap: { attribute: "gap" },
        paper: { attribute: "paper" },
        head: { attribute: "head" },
      },
    },
    settings: {
      renderLabels: false,
      allowInvalidContainer: true,
      stagePadding: 0,
      minEdgeThickness: LEAST_EDGE_WIDTH,
      itemSizesReference: "screen",
      zoomToSizeRatioFunction: (ratio) => 1 / nodeScaleAt({}, zoomAt(container, ratio)),
    },
  });
  sigma.setCustomBBox({ x: [-FRAME / 2, FRAME / 2], y: [-FRAME / 2, FRAME / 2] });
  return { graph, sigma };
}

function fill(graph: MultiDirectedGraph<NodeAttributes, EdgeAttributes>, scene: Scene, theme: Theme): void {
  graph.clear();
  nodesOf(scene).forEach((node, at) =>
    graph.addNode(at, { x: node.x, y: -node.y, size: reachOf(node), shape: node.shape, color: node.colour }),
  );
  // Edges are opaque here, so the faint ones must lie beneath the others.
  const edges = edgesOf(scene).sort((a, b) => Number(!a.isFaint) - Number(!b.isFaint));
  for (const { source, target, width, bend = 0, directed, inferred, isFaint, colour, tint, opacity } of edges)
    graph.addEdge(source, target, {
      size: width + EDGE_FEATHER,
      color: blend(colour ?? tint ?? theme.edge, theme.background, opacity * (isFaint ? FAINT_GAIN : 1)),
      path: source === target ? "loop" : bend ? "curved" : "line",
      curvature: -bend,
      gap: inferred ? 4 : 0,
      paper: theme.background,
      head: directed && !isFaint ? "arrow" : "none",
    });
}

/** It lies beneath all else in `parent`. It throws where the browser has no WebGL 2, and `onLost` hears if that is taken away. */
export function sigmaRenderer(parent: HTMLElement, onLost: () => void, signal: AbortSignal): Renderer {
  const container = document.createElement("div");
  container.style.cssText = "position:absolute;inset:0;pointer-events:none";
  parent.prepend(container);
  signal.addEventListener("abort", () => container.remove());
  const { graph, sigma } = createSigma(container);
  const render = () => void sigma.refresh({ partialGraph: {}, skipIndexation: true });
  signal.addEventListener("abort", () => sigma.kill());
  container.addEventListener("webglcontextlost", onLost, { capture: true, signal });
  parent.addEventListener(REDRAW, render, { signal });
  let drawn: { scene: Scene; theme: Theme } | undefined;
  return {
    draw(scene, { x, y, zoom }, theme) {
      container.style.visibility = scene ? "" : "hidden";
      if (!scene) return;
      const { nodes } = scene;
      if (scene.edges !== drawn?.scene.edges || theme !== drawn.theme) fill(graph, scene, theme);
      // Sigma's y runs upward.
      else if (scene !== drawn.scene)
        graph.updateEachNodeAttributes((at, own) => ({ ...own, x: nodes.x[+at], y: -nodes.y[+at] }));
      drawn = { scene, theme };
      sigma.getCamera().setState({ x: 0.5 + x / FRAME, y: 0.5 - y / FRAME, ratio: zoomAt(container, 1) / zoom });
      render();
    },
  };
}
