// A scene as a still: what a printed figure and an exported page have in common.
import { clamp } from "../util/arrays";
import { enclose, type Box } from "../model/boxes";
import type { Camera } from "../model/recipe";
import type { Scene } from "../model/scene";
import { PAPER, type Theme } from "../model/style";
import { drawLabels, drawMarks } from "../scene/draw";
import { boxOnScreen, extentOf, type Frame } from "../scene/frame";
import { placeLabels } from "../scene/labels";
import { legendOf, type LegendLine } from "./legend";
import { svgPen } from "./svg-pen";
import { element } from "./xml";

/** The room that a figure is laid out in, and the screen of a camera that was saved without its own. */
export const FIGURE_ROOM = { width: 1000, height: 720 };

export interface Heading {
  title: string;
  /** The user's, or else the active filters in words. */
  subtitle: string;
  /** Where the data is from. */
  credit?: string;
}

export interface Figure extends Heading {
  scene: Scene;
  /** With none, the figure holds the whole scene. */
  camera?: Camera;
  /** The user's, in place of the scene's. */
  caption?: string;
}

export interface Sheet extends Heading {
  /** SVG elements, and the box that they fill. */
  drawing: string;
  bounds: Box;
  legend: LegendLine[];
  caption: string;
  /** Enlarges the title and the legend, on a large sheet. */
  textScale?: number;
}

function wholeFrame(scene: Scene): Frame {
  const [{ left, top, right, bottom }, zoom] = [extentOf(scene), scene.printZoom ?? 1];
  return {
    x: (left + right) / 2,
    y: (top + bottom) / 2,
    zoom,
    width: zoom * (right - left),
    height: zoom * (bottom - top),
  };
}

export function sheetOf({ scene, camera, caption, ...heading }: Figure, theme: Theme = PAPER): Sheet {
  const frame = camera ? { ...FIGURE_ROOM, ...camera } : wholeFrame(scene);
  const { width, height } = frame;
  const drawing = { pen: svgPen(), scene, frame, theme };
  const printScale = scene.isCrowded ? clamp(width / 1300, 1, 1.5) : 1;
  const labels = placeLabels(scene, frame, { printScale, isCropped: camera !== undefined });
  drawMarks(drawing);
  drawLabels(drawing, labels);
  const markup = drawing.pen.markup();
  const clip = element("clipPath", { id: "frame" }, element("rect", { width, height }));
  const border = element("rect", { width, height, fill: "none", stroke: theme.edge, "stroke-width": 0.5 });
  const textScale = scene.isCrowded && width > 1500 ? 2 : 1;
  return {
    ...heading,
    drawing: camera ? clip + element("g", { "clip-path": "url(#frame)" }, markup) + border : markup,
    bounds: camera
      ? { left: 0, top: 0, right: width, bottom: height }
      : enclose([boxOnScreen(frame, extentOf(scene)), ...labels]),
    legend: legendOf(scene, { zoom: frame.zoom, textScale }),
    caption:
      caption ?? scene.caption + (camera ? " This is a detail, and the counts are those of the whole picture." : ""),
    textScale,
  };
}
