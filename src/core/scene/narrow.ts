// On a phone there is no room for labels on both sides of the flows, so they turn inward and stand over the bands.
import { memoised } from "../util/memo";
import type { Scene } from "../model/scene";

/** Labels turn where the screen is less than this share of the picture's width. */
const LEAST_SHARE = 0.7;

const turned = memoised((scene: Scene): Scene => {
  const { nodes, texts, bounds } = scene;
  const { left, right, bar } = scene.columns!;
  const isOuter = (x: number) => x < left || x > right;
  const mirrored = (x: number) => (x < left ? 2 * left + bar - x : x > right ? 2 * right - bar - x : x);
  const opposite = nodes.styles.map((style) => ({ ...style, side: style.side === 1 ? (-1 as const) : (1 as const) }));
  return {
    ...scene,
    bounds: { ...bounds!, left, right },
    nodes: {
      ...nodes,
      x: Array.from(nodes.x, mirrored),
      styles: [...nodes.styles, ...opposite],
      style: Array.from(nodes.style, (style, node) => style + (isOuter(nodes.x[node]) ? opposite.length : 0)),
    },
    texts: texts.map((text) => {
      const [{ x, y }] = text.anchors;
      return isOuter(x) ? { ...text, side: text.side === 1 ? -1 : 1, anchors: [{ x: mirrored(x), y }] } : text;
    }),
  };
});

/** The scene as its labels stand on a screen of this width. Its marks are drawn from the scene itself. */
export function labelledAt(scene: Scene, width: number): Scene {
  const { columns, bounds } = scene;
  return columns && bounds && width < LEAST_SHARE * (bounds.right - bounds.left) ? turned(scene) : scene;
}
