// A map as a figure.
import { clamp, groupBy } from "../util/arrays";
import { DIMMED, inkOf, LAND_OPACITY, MAP_LABEL, pixelRadius, type Atlas, type Marks } from "../model/atlas";
import { boxAround, enclose } from "../model/boxes";
import { PAPER } from "../model/style";
import { textWidth } from "../text/measure";
import { legendOf, type Heading, type Sheet } from "./figure";
import { element, escapeXml } from "./xml";

const WIDTH = { least: 900, most: 2200, perRoot: 17 };

/** A larger map gets a larger sheet, with more labels on it. */
export const posterZoom = ({ width, height, xs }: Pick<Atlas, "width" | "height" | "xs">): number =>
  Math.min(30, clamp(WIDTH.perRoot * Math.sqrt(xs.length), WIDTH.least, WIDTH.most) / (Math.max(width, height) || 1));

export function posterOf(atlas: Atlas, marks: Marks, heading: Heading): Sheet {
  const { xs, ys, labels, regions, names } = atlas;
  const [{ zoom, ...shown }] = atlas.levels;
  const radiusOf = (node: number) => pixelRadius((marks.radii ?? atlas.radii)[node], zoom);
  const isLit = (node: number) => marks.isLit?.[node] !== 0;
  const lands = regions.map(({ outline, colour }) =>
    element("path", { d: outline, fill: colour, "fill-rule": "evenodd" }),
  );
  const dots = [...groupBy(xs.keys(), (node) => 2 * marks.colours[node] + Number(isLit(node)))]
    .sort(([a], [b]) => (a % 2) - (b % 2))
    .map(([look, nodes]) => {
      const circles = nodes.map((node) =>
        element("circle", { cx: xs[node] * zoom, cy: ys[node] * zoom, r: radiusOf(node) }),
      );
      return element(
        "g",
        { fill: marks.palette[look >> 1], "fill-opacity": look % 2 ? 0.85 : DIMMED },
        circles.join(""),
      );
    });
  const texts = [
    ...[...shown.nodes]
      .filter((node) => node < marks.labelled && isLit(node))
      .map((node) => ({
        text: labels[node],
        x: xs[node] * zoom,
        y: ys[node] * zoom + pixelRadius(atlas.radii[node], zoom) + MAP_LABEL.drop,
        size: MAP_LABEL.size,
        fill: PAPER.label,
        isBold: false,
      })),
    ...shown.names
      .map((at) => names[at])
      .map(({ text, x, y, size, colour, isPart }) => ({
        text,
        x: x * zoom,
        y: y * zoom,
        size,
        fill: inkOf(colour, PAPER.ink),
        isBold: !isPart,
      })),
  ];
  const written = texts.map(({ text, x, y, size, fill, isBold }) =>
    element(
      "text",
      { x, y: y + 0.35 * size, "font-size": size, "font-weight": isBold ? 600 : undefined, fill },
      escapeXml(text),
    ),
  );
  const halo = {
    stroke: PAPER.background,
    "stroke-width": 3,
    "stroke-opacity": 0.85,
    "stroke-linejoin": "round",
    "paint-order": "stroke",
  };
  const [width, height] = [atlas.width * zoom, atlas.height * zoom];
  return {
    ...heading,
    drawing: [
      element("g", { id: "regions", transform: `scale(${zoom})`, "fill-opacity": LAND_OPACITY }, lands.join("\n")),
      element("g", { id: "nodes" }, dots.join("\n")),
      element("g", { id: "labels", "text-anchor": "middle", ...halo }, written.join("\n")),
    ].join("\n"),
    bounds: enclose([
      boxAround(width / 2, height / 2, width / 2, height / 2),
      ...regions.map(({ box }) => ({
        left: box.left * zoom,
        top: box.top * zoom,
        right: box.right * zoom,
        bottom: box.bottom * zoom,
      })),
      ...texts.map(({ text, x, y, size, isBold }) => boxAround(x, y, textWidth(text, size, isBold) / 2, size)),
    ]),
    legend: legendOf({ legend: [], scales: marks.scales }),
    caption: [marks.about, ...marks.notices].join(" "),
    textScale: width > 1500 ? 2 : 1,
  };
}
