import { clamp } from "../../core/util/arrays";
import { boxAround, overlap, reachOf } from "../../core/model/boxes";
import { anchorOf, placeLabels, type PlacedLabel } from "../../core/model/labels";
import { LABEL, type Picture, type Point, type Positions } from "../../core/model/picture";
import { shapePath } from "../../core/model/style";
import type { Emphasis } from "./emphasis";
import type { Theme } from "./theme";

/** Zoomed out, labels shrink this far before any is left out. */
export const LEAST_LABEL_SCALE = 0.8;
const OFFSCREEN_MARGIN = 150;
const DIMMED = 0.16;

export interface Scene {
  picture: Picture;
  /** On the screen, in CSS pixels. */
  positions: Positions;
  zoom: number;
  nodeScale: number;
  emphasis: Emphasis;
  theme: Theme;
}

/**
 * Labels, outlines and the selection's ring, on a 2D canvas over Sigma's. Sigma thins labels by a grid, which lets
 * them overlap; these are placed by their boxes, exactly as in an exported figure.
 */
export class Overlay {
  private canvas = document.createElement("canvas");
  private labels: PlacedLabel[] = [];
  private scale = 1;

  constructor(private container: HTMLElement) {
    this.canvas.className = "overlay";
    container.append(this.canvas);
  }

  labelAt({ x, y }: Point): PlacedLabel | undefined {
    return this.labels.find((label) => overlap(label, boxAround(x / this.scale, y / this.scale, 1)));
  }

  draw({ picture, positions: onScreen, zoom, nodeScale, emphasis, theme }: Scene): void {
    const { clientWidth: width, clientHeight: height } = this.container;
    const scale = (this.scale = clamp(zoom, LEAST_LABEL_SCALE, 1));
    const positions = onScreen.map(({ x, y }) => ({ x: x / scale, y: y / scale }));
    const screen = { left: 0, top: 0, right: width / scale, bottom: height / scale };
    const isVisible = ({ x, y }: Point) => overlap(screen, boxAround(x, y, OFFSCREEN_MARGIN));
    const size = nodeScale / scale;
    this.labels = placeLabels(picture, positions, { nodeScale: size, first: [...emphasis.nodes], isVisible });

    // Setting the size also clears it.
    this.canvas.width = width * devicePixelRatio;
    this.canvas.height = height * devicePixelRatio;
    const pen = this.canvas.getContext("2d")!;
    pen.scale(devicePixelRatio * scale, devicePixelRatio * scale);
    const opacityOf = (lit: Set<number>, at: number) => (emphasis.dims && !lit.has(at) ? DIMMED : 1);

    pen.strokeStyle = theme.muted;
    picture.nodes.forEach((node, at) => {
      if (!node.outlined) return;
      const outline = new Path2D();
      outline.addPath(new Path2D(shapePath(node.shape, node.radius * size)), {
        e: positions[at].x,
        f: positions[at].y,
      });
      pen.globalAlpha = opacityOf(emphasis.nodes, at);
      pen.stroke(outline);
    });

    Object.assign(pen, { globalAlpha: 1, strokeStyle: theme.ink, lineWidth: 1.5 });
    for (const at of emphasis.ringed) {
      const node = picture.nodes[at];
      pen.beginPath();
      pen.arc(
        positions[at].x,
        positions[at].y,
        reachOf(node) * size * (node.shape === "square" ? 1.35 : 1) + 2.5,
        0,
        2 * Math.PI,
      );
      pen.stroke();
    }

    Object.assign(pen, { strokeStyle: theme.background, lineWidth: 3, lineJoin: "round", textAlign: "center" });
    for (const label of this.labels) {
      const { x, y } = anchorOf(label);
      pen.font = `${label.isBold ? 600 : 400} ${label.size}px ${LABEL.family}, sans-serif`;
      pen.globalAlpha = opacityOf(label.of === "node" ? emphasis.nodes : emphasis.edges, label.index);
      pen.fillStyle = label.isBold ? theme.ink : label.of === "edge" ? theme.muted : theme.label;
      pen.strokeText(label.text, x, y);
      pen.fillText(label.text, x, y);
    }
  }

  remove(): void {
    this.canvas.remove();
  }
}
