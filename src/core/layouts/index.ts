import { layoutOf, type LayoutName } from "../model/layouts";
import type { Scene } from "../model/scene";
import type { Context, Focus } from "../context/context";
import { annotated } from "./annotations";
import { closeUp } from "./close-up";
import { withImageRefs } from "./images";
import { flows } from "./flows";
import type { Layout } from "./layout";
import { map } from "./map";
import { places } from "./places";
import { timeline } from "./timeline";
import { tree } from "./tree";

export const LAYOUTS: Record<LayoutName, Layout> = { map, "close-up": closeUp, places, tree, timeline, flows };

/** A recipe may ask for a layout that does not suit this month's file, and then gets the close-up. */
export async function sceneFor(context: Context, focus: Focus): Promise<Scene> {
  const wanted = layoutOf(focus);
  const layout = (await LAYOUTS[wanted].whyNot?.(context)) ? "close-up" : wanted;
  await context.prepareDrawing(focus);
  const drawn = await annotated({ ...(await LAYOUTS[layout].scene(context, focus)), layout }, context, focus);
  const scene = await withImageRefs(context, focus, drawn);
  if (!context.grouping || layout === (focus.style.layout ?? layout)) return scene;
  const notices = [...scene.legend.notices, "These groups have no place on a map, so this is the close-up."];
  return { ...scene, legend: { ...scene.legend, notices } };
}
