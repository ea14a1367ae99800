import { MOST_THUMBNAILS } from "../../core/model/images";
import type { Scene } from "../../core/model/scene";
import { withRoomFor } from "../../core/scene/thumbnails";
import { mayLoad } from "./load";

/** The scene as it is to be placed. The engine makes room for dropped images, but only the page knows which sites are agreed to. */
export function withRoomForSites(scene: Scene): Scene {
  const coming = scene.imageRefs?.slice(0, MOST_THUMBNAILS).filter((ref) => !ref.file && mayLoad(ref)) ?? [];
  return withRoomFor(scene, new Set(coming.map(({ node }) => node)));
}
