import { styleAt, type Scene } from "../model/scene";
import { withRoomFor } from "../scene/thumbnails";
import { nodeWithKey } from "../query/lookup";
import type { Context, Focus } from "../context/context";
import { exampleImages, ownImages } from "../context/images";
import { withWorkDates } from "./work-dates";

/** Elsewhere a node is a dot in a crowd, a line or a bar. */
const LAYOUTS_WITH_IMAGES: readonly string[] = ["close-up", "tree", "places"];

/** The scene, knowing where its nodes' images are. Nothing is read or fetched here. */
export async function withImageRefs(context: Context, { style, view }: Focus, scene: Scene): Promise<Scene> {
  const isWanted = !style.hideImages && !scene.isCrowded && LAYOUTS_WITH_IMAGES.includes(scene.layout);
  const imageOf = isWanted ? await ownImages(context) : undefined;
  if (!imageOf) return scene;
  const drawn = scene.nodes.key.map((key, node) =>
    styleAt(scene.nodes, node).isDimmed ? undefined : nodeWithKey(context.graph, key),
  );
  // The least important nodes choose first, so that a hub does not take the only image of one of its works.
  const refsBy = (find: typeof imageOf) =>
    [...drawn.entries()]
      .reverse()
      .flatMap(([node, own]) => {
        const ref = own === undefined ? undefined : find(own);
        return ref ? { ...ref, node } : [];
      })
      .reverse();
  const ownRefs = refsBy(imageOf);
  const imageRefs = ownRefs.length > 0 ? ownRefs : refsBy(await exampleImages(context, context.views.unfocused(view)));
  const atHand = new Set(imageRefs.filter(({ file }) => file).map(({ node }) => node));
  if (!scene.free) return { ...scene, imageRefs };
  const isOfWorks = ownRefs.length > 0 && !context.grouping && !scene.isLinks;
  const dated = isOfWorks ? withWorkDates(context, context.views.unfocused(view), scene, drawn) : scene;
  return withRoomFor({ ...dated, imageRefs }, atHand);
}
