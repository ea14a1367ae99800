// Puts images on a scene's nodes.
import { counted } from "../util/wording";
import type { Thumbnail } from "../model/images";
import type { Scene } from "../model/scene";

/** Larger nodes still have the larger images. */
const roomyRadius = (radius: number) => Math.max(radius, Math.min(44, 16 + radius));
const GAP = 3;

/** The scene with some nodes enlarged before they are placed, so that their images will have room. */
export function withRoomFor(scene: Scene, nodes: ReadonlySet<number>): Scene {
  const radius = Array.from(scene.nodes.radius, (own, node) => (nodes.has(node) ? roomyRadius(own) : own));
  return { ...scene, nodes: { ...scene.nodes, radius } };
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
    let room = roomyRadius(radius[node]);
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
  return { ...scene, images, nodes: { ...nodes, radius }, caption: caption.join(" ") };
}
