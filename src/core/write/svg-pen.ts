import type { Point } from "../model/scene";
import { linesOf, type Pen } from "../scene/draw";
import { element, escapeXml } from "./xml";

const tenths = (length: number) => Math.round(10 * length) / 10;

const listOf = (points: readonly Point[]) => points.map(({ x, y }) => `${tenths(x)} ${tenths(y)}`).join(" ");

const group = (attributes: Parameters<typeof element>[1], items: readonly string[]) =>
  element("g", attributes, `\n${items.join("\n")}\n`);

/** Each layer is a named group, and each node, edge and label an element that can be edited. */
export function svgPen(): Pen & { markup(): string } {
  const layers = new Map<string, string[]>();
  let items: string[] = [];
  let halo: string | undefined;
  return {
    layer(name) {
      layers.set(name, (items = layers.get(name) ?? []));
    },

    shapes({ fill = "none", stroke, width, opacity, isDashed, hasHoles }, given, trace) {
      const shapes: string[] = [];
      for (const item of given) {
        let d = "";
        trace(
          {
            line: (points, isClosed) =>
              (d += `M${listOf(points.slice(0, 1))}L${listOf(points.slice(1))}${isClosed ? "Z" : ""}`),
            curve: ([first, ...rest]) => (d += `M${listOf([first])}${rest.length > 2 ? "C" : "Q"}${listOf(rest)}`),
            circle: ({ x, y }, r) => shapes.push(element("circle", { cx: tenths(x), cy: tenths(y), r })),
          },
          item,
        );
        if (d) shapes.push(element("path", { d }));
      }
      const paint = {
        fill,
        "fill-opacity": fill === "none" ? undefined : opacity,
        "fill-rule": hasHoles && fill !== "none" ? "evenodd" : undefined,
        stroke,
        "stroke-width": width,
        "stroke-opacity": stroke && opacity,
        "stroke-dasharray": isDashed ? "5 4" : undefined,
      };
      if (shapes.length > 0) items.push(group(paint, shapes));
    },

    text(label, paint) {
      const font = { "font-size": label.size, "font-weight": label.isBold ? 600 : undefined };
      halo = paint.halo;
      const [{ text, ...start }, ...rest] = linesOf(label);
      const more = rest.map(({ text, ...place }) => ` ${element("tspan", place, escapeXml(text))}`);
      items.push(element("text", { ...start, ...font, fill: paint.fill }, escapeXml(text) + more.join("")));
    },

    image(href, { left, top, right, bottom }) {
      const box = { x: left, y: top, width: right - left, height: bottom - top };
      items.push(element("image", { ...box, href, preserveAspectRatio: "none" }));
    },

    markup() {
      const lettering = {
        "text-anchor": "middle",
        stroke: halo,
        "stroke-width": 3,
        "stroke-linejoin": "round",
        "paint-order": "stroke",
      };
      return [...layers]
        .filter(([id, own]) => own.length > 0 || id === "nodes" || id === "labels")
        .map(([id, own]) => group({ id, ...(id === "labels" && lettering) }, own))
        .join("\n");
    },
  };
}
