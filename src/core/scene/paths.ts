// Paths that stand for nodes and edges: bars, bands, lines and marks.
import type { Path, Point, Scene } from "../model/scene";
import type { Emphasis } from "./emphasis";
import { nodeScaleAt, toScreen, type Frame } from "./frame";

const LIT_BAND = 0.8;

export function dotsOf(scene: Scene, frame: Frame, dots: readonly number[][]): (Point & { radius: number })[] {
  const scale = nodeScaleAt(scene, frame.zoom);
  return dots.map(([x, y, radius]) => ({ ...toScreen(frame, { x, y }), radius: radius * scale }));
}

/** What to draw over the picture for an emphasis, from the bottom up. */
export function litPaths(scene: Scene, { ringed, centre, nodes, edges, fades }: Emphasis): Path[] {
  const { key, radius } = scene.nodes;
  const leading = new Set((centre === undefined ? ringed : [centre]).map((node) => key[node]));
  return scene.paths.flatMap((path): Path | Path[] => {
    const { node, edge, layer } = path;
    if (edge !== undefined) return edges.has(edge) ? { ...path, opacity: LIT_BAND } : [];
    if (node === undefined) return [];
    const isLeading = leading.has(key[node]);
    // A band to nodes that are not drawn belongs to its one end that is.
    if (layer === "edges") return isLeading && centre !== undefined ? { ...path, opacity: LIT_BAND } : [];
    if (radius[node] === 0 && ringed.includes(node)) return { ...path, stroke: "ink", width: 1.5 };
    if (isLeading && path.fill === undefined) return { ...path, stroke: "ink", opacity: 1 };
    return nodes.has(node) && (fades || isLeading) ? path : [];
  });
}
