// The user's range of sizes on the map, and the legend for what the map shows unasked.
import { lengthIn } from "../model/pixel-range";
import { styleAt, type Scene } from "../model/scene";
import { nodeScaleAt } from "../scene/frame";
import type { Encodings } from "../query/scales/channels";
import { quantityOf, withSamples } from "./samples";

type MapScene = Omit<Scene, "layout">;

function radiiOf(scene: MapScene, nodes: Uint32Array, { size, sizeRange }: Encodings): ArrayLike<number> {
  if (!sizeRange) return scene.nodes.radius;
  const usual = Float32Array.from(scene.nodes.radius);
  const [least, most] = [Math.min, Math.max].map((pick) => usual.reduce((a, b) => pick(a, b), usual[0]));
  const shareOf = (at: number) => (size ? (size.of(nodes[at]) ?? 0) : (usual[at] - least) / (most - least || 1));
  // The range is meant for a figure of the whole map.
  const scale = nodeScaleAt(scene, scene.printZoom ?? 1);
  return usual.map((_, at) => lengthIn(sizeRange, shareOf(at)) / scale);
}

/** `nodes` and `edges` are the graph's numbers for the scene's. `usualSize` names what the sizes show unasked. */
export function withSizes(
  scene: MapScene,
  nodes: Uint32Array,
  edges: Uint32Array,
  encodings: Encodings,
  usualSize = scene.isLinks ? "neighbours and weight" : "neighbours",
): MapScene {
  const { colour, size, edgeWidth } = encodings;
  const radius = radiiOf(scene, nodes, encodings);
  const scales = [...scene.legend.scales];
  if (!colour && scene.regions.length > 0) scales.push({ channel: "Colour", title: "region", entries: [] });
  if (!size && nodes.length > 0) scales.push({ channel: "Size", title: usualSize, entries: [] });
  let legend = { ...scene.legend, scales };
  const shownAt = (at: number) => (styleAt(scene.nodes, at).isDimmed ? undefined : nodes[at]);
  if (size) legend = withSamples(legend, "Size", radius, quantityOf(size.attribute, shownAt));
  if (edgeWidth) {
    const widths = Float32Array.from(scene.edges.style, (style) => scene.edges.styles[style].width);
    legend = withSamples(
      legend,
      "Edge width",
      widths,
      quantityOf(edgeWidth.attribute, (at) => edges[at]),
    );
  }
  return { ...scene, nodes: { ...scene.nodes, radius }, legend };
}
