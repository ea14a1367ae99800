// Puts images on a scene's nodes.
import { clamp } from "../util/arrays";
import { counted } from "../util/wording";
import type { Thumbnail } from "../model/images";
import type { Scene } from "../model/scene";

/** What an image adds to its node's radius. Where nodes are free to make room, `shared` is divided by the root of their number. */
const ADDED = { least: 16, most: 48, shared: 170 };
const MOST_OWN_RADIUS = 28;
const GAP = 3;

/** Larger nodes still have the larger images, and a few nodes have larger ones than many. */
function roomyRadius({ free, nodes }: Scene, radius: number): number {
  const added = free ? clamp(ADDED.shared / Math.sqrt(nodes.key.length), ADDED.least, ADDED.most) : ADDED.least;
  return Math.max(radius, added + Math.min(MOST_OWN_RADIUS, radius));
}

/** The scene with some nodes enlarged before they are placed, so that their images will have room. */
export function withRoomFor(scene: Scene, nodes: ReadonlySet<number>): Scene {
  const radius = Array.from(scene.nodes.radius, (own, node) => (nodes.has(node) ? roomyRadius(scene, own) : own));
  const isIllustrated = scene.isIllustrated === true || 2 * nodes.size > radius.length;
  return { ...scene, nodes: { ...scene.nodes, radius }, ...(isIllustrated && { isIllustrated }) };
}

/** The placed scene with the images at hand, by the names that the table gives them. Its caption counts those that are not. */
export function withThumbnails(scene: Scene, thumbnails: ReadonlyMap<string, Thumbnail>): Scene {
  const { imageRefs = [], nodes } = scene;
  const shown = imageRefs.filter(({ name }) => thumbnails.has(name));
  if (shown.length === 0) return scene;
  const images = shown.map(({ node, name }) => ({ node, ...thumbnails.get(name)! }));
  const { x, y } = nodes;
  const radius = Array.from(nodes.radius);
  // A node that was placed with no room for an image grows as far as its neighbours allow.
  for (const { node } of shown.filter(({ file }) => !(file && scene.free))) {
    let room = roomyRadius(scene, radius[node]);
    for (let other = 0; other < radius.length; other++) {
      const apart = Math.max(Math.abs(x[node] - x[other]), Math.abs(y[node] - y[other])) - GAP;
      if (other !== node) room = Math.min(room, apart / 2, apart - nodes.radius[other]);
    }
    radius[node] = Math.max(radius[node], room);
  }
  const absent = imageRefs.length - shown.length;
  const caption = [
    scene.caption,
    "Nodes with images are enlarged.",
    ...(shown[0].isExample ? ["Each image is one example from its node's rows."] : []),
    ...(absent > 0 ? [`${counted(absent, "image is", "images are")} not shown.`] : []),
  ];
  // The samples of sizes would match hardly any node.
  const isMostlyImages = 2 * shown.length > radius.length;
  const scales = scene.legend.scales.filter(({ channel }) => !(isMostlyImages && channel === "Size"));
  return {
    ...scene,
    images,
    legend: { ...scene.legend, scales },
    nodes: { ...nodes, radius },
    caption: caption.join(" "),
  };
}
