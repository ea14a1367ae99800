// A scene as a still: what a printed figure and an exported page have in common.
import { clamp } from "../util/arrays";
import { formatNumber } from "../util/wording";
import { enclose, type Box } from "../model/boxes";
import type { Legend, ScaleEntry } from "../model/legend";
import type { Camera } from "../model/recipe";
import type { Scene } from "../model/scene";
import { PAPER, type Theme } from "../model/style";
import { drawLabels, drawMarks } from "../scene/draw";
import { boxOnScreen, extentOf, type Frame } from "../scene/frame";
import { placeLabels } from "../scene/labels";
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

export interface LegendLine {
  heading?: string;
  entries: (Omit<ScaleEntry, "name"> & { text: string })[];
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

export function sheetOf({ scene, camera, ...heading }: Figure, theme: Theme = PAPER): Sheet {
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
  return {
    ...heading,
    drawing: camera ? clip + element("g", { "clip-path": "url(#frame)" }, markup) + border : markup,
    bounds: camera
      ? { left: 0, top: 0, right: width, bottom: height }
      : enclose([boxOnScreen(frame, extentOf(scene)), ...labels]),
    legend: legendOf(scene.legend),
    caption: scene.caption + (camera ? " This is a detail, and the counts are those of the whole picture." : ""),
    textScale: scene.isCrowded && width > 1500 ? 2 : 1,
  };
}

export const legendOf = ({ types, scales }: Legend): LegendLine[] =>
  [
    { entries: types.map((type) => ({ ...type, text: `${type.type} ${formatNumber(type.drawn)}` })) },
    ...scales.map(({ channel, title, entries }) => ({
      heading: `${channel}: ${title}`,
      // A name may end in a year.
      entries: entries.map((entry) => ({
        ...entry,
        text: entry.drawn ? `${entry.name} (${formatNumber(entry.drawn)})` : entry.name,
      })),
    })),
  ]
    .map((line) => ({ ...line, entries: line.entries.filter(({ drawn }) => drawn !== 0) }))
    .filter((line) => "heading" in line || line.entries.length > 0);
