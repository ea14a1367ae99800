import type { Camera } from "../core/model/recipe";
import type { Scene } from "../core/model/scene";
import { Viewer, ZOOM_STEP, type ViewerOptions } from "./viewer";

/** Starts a viewer in the markup that `writeEmbed` gives, in place of any still there. */
export function startViewer(root: Element, scene: Scene, camera: Camera | undefined, options: ViewerOptions): Viewer {
  const element = root.querySelector<HTMLElement>(".graphloom-scene")!;
  element.replaceChildren();
  const viewer = new Viewer(element, { inset: { top: 14, bottom: 40, side: 14 }, ...options });
  for (const button of root.querySelectorAll<HTMLButtonElement>(".graphloom-zoom button"))
    button.onclick = () =>
      button.value === "fit" ? viewer.fit() : viewer.zoomBy(button.value === "in" ? ZOOM_STEP : 1 / ZOOM_STEP);
  root.classList.add("graphloom-live");
  viewer.show(scene, camera);
  return viewer;
}
