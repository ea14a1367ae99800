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
import type { Point } from "../../core/model/picture";

export interface NodeAttributes extends Point {
  size: number;
  color: string;
  shape: string;
  depth: "nodes" | "topNodes";
}

export interface EdgeAttributes {
  size: number;
  color: string;
  path: "line" | "curved" | "loop";
  curvature: number;
  /** Between dashes; 0 for a solid edge. */
  gap: number;
  paper: string;
  head: "arrow" | "none";
  depth: "edges" | "topEdges";
  zIndex?: number;
}

/** The side of the square that Sigma takes for the whole graph. Fixing it keeps new nodes from shifting the rest. */
export const FRAME = 1000;

/** Nodes shrink with the picture, but grow more slowly than it, so that zooming in makes room. */
export const nodeScaleAt = (zoom: number): number => (zoom < 1 ? Math.max(zoom, 0.3) : zoom ** 0.35);

/** Screen pixels for each pixel of the layout. */
export const zoomAt = ({ clientWidth, clientHeight }: HTMLElement, ratio: number): number =>
  Math.min(clientWidth, clientHeight) / FRAME / ratio;

export function createRenderer(container: HTMLElement) {
  const graph = new MultiDirectedGraph<NodeAttributes, EdgeAttributes>();
  const sigma = new Sigma(graph, container, {
    primitives: {
      nodes: { shapes: [sdfCircle(), sdfSquare(), sdfDiamond(), sdfTriangle()], layers: [layerFill()] },
      edges: {
        paths: [pathLine(), pathCurved(), pathLoop()],
        extremities: [extremityArrow({ lengthRatio: 3.5, widthRatio: 3 })],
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
        depth: { attribute: "depth" },
        cursor: "pointer",
      },
      edges: {
        size: { attribute: "size" },
        color: { attribute: "color" },
        path: { attribute: "path" },
        selfLoopPath: "loop",
        gap: { attribute: "gap" },
        paper: { attribute: "paper" },
        head: { attribute: "head" },
        depth: { attribute: "depth" },
        cursor: "pointer",
      },
    },
    settings: {
      renderLabels: false,
      enableEdgeEvents: true,
      enableNodeDrag: true,
      enableCameraRotation: false,
      allowInvalidContainer: true,
      stagePadding: 0,
      minEdgeThickness: 0.8,
      nodePickingPadding: 4,
      edgePickingPadding: 3,
      minCameraRatio: 0.05,
      maxCameraRatio: 40,
      itemSizesReference: "screen",
      zoomToSizeRatioFunction: (ratio) => 1 / nodeScaleAt(zoomAt(container, ratio)),
    },
  });
  sigma.setCustomBBox({ x: [-FRAME / 2, FRAME / 2], y: [-FRAME / 2, FRAME / 2] });
  return { graph, sigma };
}

/** Sigma's y runs upward, and the layout's downward. */
export const flipped = ({ x, y }: Point): Point => ({ x, y: -y });
