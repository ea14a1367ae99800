import { reachOf } from "../model/boxes";
import { anchorOf, controlPoint, placeLabels, toward } from "../model/labels";
import {
  edgeOpacities,
  type Ground,
  type Picture,
  type PictureEdge,
  type Point,
  type Positions,
} from "../model/picture";
import { PAPER, ROUTE_COLOUR, shapePath } from "../model/style";
import { element, escapeXml } from "./xml";

export const LOOP_SIZE = 26;

const pair = ({ x, y }: Point) => `${x.toFixed(1)} ${y.toFixed(1)}`;

function drawEdge(edge: PictureEdge, at: number, { nodes }: Picture, positions: Positions): string {
  const [from, to] = [positions[edge.source], positions[edge.target]];
  const line = (d: string) =>
    element("path", {
      "data-edge": at,
      d,
      stroke: edge.colour,
      "stroke-width": edge.width,
      "stroke-dasharray": edge.inferred ? "5 4" : undefined,
    });
  if (edge.route !== undefined) return line(edge.route);
  if (edge.source === edge.target) {
    const size = LOOP_SIZE + reachOf(nodes[edge.source]);
    return line(`M${pair(from)}c${pair({ x: -size, y: -size })} ${pair({ x: size, y: -size })} 0 0`);
  }
  const control = controlPoint(from, to, edge.bend);
  const curveTo = (end: Point) => line(`M${pair(from)}${edge.bend ? `Q${pair(control)} ` : "L"}${pair(end)}`);
  if (!edge.directed || edge.isFaint) return curveTo(to);
  const tip = toward(to, control, reachOf(nodes[edge.target]) + 1.5);
  const length = 4 + 2 * edge.width;
  const corners = [tip, toward(tip, control, length, length / 2.4), toward(tip, control, length, -length / 2.4)];
  return (
    curveTo(toward(tip, control, length)) +
    element("path", {
      "data-edge": at,
      d: `M${corners.map(pair).join("L")}Z`,
      fill: edge.colour ?? PAPER.edge,
      stroke: "none",
    })
  );
}

const drawGround = ({ sea, land, borders }: Ground) =>
  [
    { d: sea, fill: PAPER.sea },
    { d: land, fill: PAPER.background },
    { d: borders, fill: "none", stroke: PAPER.edge, "stroke-width": 0.5, "stroke-opacity": 0.6 },
  ].flatMap((path) => (path.d ? element("path", path) : []));

/** The edges, nodes and labels of a picture, as SVG elements in the picture's own coordinates. Each names the node or edge that it draws. */
export function drawGraph(picture: Picture, positions: Positions): string {
  const { ground } = picture;
  const opacities = edgeOpacities(picture);
  const edges = (areFaint: boolean) =>
    picture.edges.flatMap((edge, at) => (!edge.isFaint === areFaint ? [] : drawEdge(edge, at, picture, positions)));
  const nodes = picture.nodes.map(({ shape, radius, colour, outlined }, at) =>
    element("path", {
      "data-node": at,
      d: shapePath(shape, radius),
      transform: `translate(${pair(positions[at])})`,
      fill: colour,
      stroke: outlined ? PAPER.muted : undefined,
    }),
  );
  const labels = placeLabels(picture, positions).map((label) => {
    const fill = label.isBold ? PAPER.ink : label.of === "edge" ? PAPER.muted : PAPER.label;
    const style = { "font-size": label.size, "font-weight": label.isBold ? 600 : undefined, fill };
    return element("text", { [`data-${label.of}`]: label.index, ...anchorOf(label), ...style }, escapeXml(label.text));
  });
  const group = (attributes: Record<string, string | number>, items: string[]) =>
    element("g", attributes, `\n${items.join("\n")}\n`);
  const lines = { fill: "none", stroke: ground ? ROUTE_COLOUR : PAPER.edge };
  return [
    ...(ground ? [group({ id: "world" }, drawGround(ground))] : []),
    ...(picture.edges.some(({ isFaint }) => isFaint)
      ? [group({ id: "weaker-edges", ...lines, "stroke-opacity": opacities.faint }, edges(true))]
      : []),
    group({ id: "edges", ...lines, "stroke-opacity": opacities.plain }, edges(false)),
    group(
      { id: "nodes", stroke: PAPER.background, ...(ground && { "stroke-width": 0.5, "fill-opacity": 0.85 }) },
      nodes.reverse(),
    ),
    group(
      {
        id: "labels",
        "text-anchor": "middle",
        stroke: PAPER.background,
        "stroke-width": 3,
        "stroke-linejoin": "round",
        "paint-order": "stroke",
      },
      labels,
    ),
  ].join("\n");
}
