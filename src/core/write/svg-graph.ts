import { reachOf } from "../model/boxes";
import { anchorOf, controlPoint, placeLabels, toward } from "../model/labels";
import { edgeOpacity, type Picture, type PictureEdge, type Point, type Positions } from "../model/picture";
import { PAPER, shapePath } from "../model/style";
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
  if (edge.source === edge.target) {
    const size = LOOP_SIZE + reachOf(nodes[edge.source]);
    return line(`M${pair(from)}c${pair({ x: -size, y: -size })} ${pair({ x: size, y: -size })} 0 0`);
  }
  const control = controlPoint(from, to, edge.bend);
  const curveTo = (end: Point) => line(`M${pair(from)}${edge.bend ? `Q${pair(control)} ` : "L"}${pair(end)}`);
  if (!edge.directed) return curveTo(to);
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

/** The edges, nodes and labels of a picture, as SVG elements in the picture's own coordinates. Each names the node or edge that it draws. */
export function drawGraph(picture: Picture, positions: Positions): string {
  const edges = picture.edges.map((edge, at) => drawEdge(edge, at, picture, positions));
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
  return [
    group({ id: "edges", fill: "none", stroke: PAPER.edge, "stroke-opacity": edgeOpacity(picture) }, edges),
    group({ id: "nodes", stroke: PAPER.background }, nodes.reverse()),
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
