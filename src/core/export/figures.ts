// From a view to a figure, a page or a story.
import { InputError, isUserError } from "../util/errors";
import { BACKGROUNDS } from "../model/paper";
import type { Snapshot } from "../model/recipe";
import { withPositions, type Scene } from "../model/scene";
import { withNamesOf } from "../model/snapshots";
import { PAPER } from "../model/style";
import { subtitleOf } from "../model/view-spec";
import { arrange } from "../placement/arrange";
import { FIGURE_ROOM, sheetOf, type Figure, type Heading } from "../write/figure";
import { writeHtml } from "../write/html";
import { writeStory } from "../write/story";
import { writeSvg } from "../write/svg";
import type { Context, Focus } from "../context/context";
import { sceneFor } from "../layouts";
import type { ExportRequest } from "./request";
import { illustrated } from "./thumbnails";

export const headingOf = ({ view }: Focus, { title, subtitle, credit }: ExportRequest): Heading => ({
  title,
  subtitle: subtitle ?? subtitleOf(view),
  credit,
});

/** The saved places serve only for the very nodes that they were saved with. Under other filters they would make a poor picture. */
function arranged(scene: Scene, { view }: Focus, { arrangement }: ExportRequest): Pick<Figure, "scene" | "camera"> {
  const { key: keys } = scene.nodes;
  const saved = new Map(arrangement?.places.map(([key, x, y]) => [key, { x, y }]));
  if (saved.size === keys.length && keys.every((key) => saved.has(key)))
    return {
      scene: withPositions(
        scene,
        keys.map((key) => saved.get(key)!),
      ),
      camera: arrangement?.camera,
    };
  const pins = new Map(view.pinned.map((pin) => [pin.node, pin]));
  return {
    scene: withPositions(scene, arrange({ scene, room: FIGURE_ROOM, fixed: keys.map((key) => pins.get(key)) })),
  };
}

export async function figureFor(context: Context, focus: Focus, request: ExportRequest): Promise<Figure> {
  const unplaced = await sceneFor(context, focus);
  const saved = unplaced.layout === "map" ? request.mapArrangement : request.arrangement;
  const { scene, camera } = unplaced.free
    ? arranged(unplaced, focus, request)
    : { scene: unplaced, camera: saved?.camera };
  // An exported page must not tell its readers where the images came from.
  const shown = { ...(await illustrated(context, scene, request)), imageRefs: undefined };
  return {
    scene: shown,
    camera: request.onScreen ? camera : undefined,
    caption: request.caption,
    ...headingOf(focus, request),
  };
}

export async function svgFor(context: Context, focus: Focus, request: ExportRequest) {
  // Halos and land take the colour of the paper.
  const background = BACKGROUNDS[request.background ?? "paper"] ?? BACKGROUNDS.white;
  return writeSvg(sheetOf(await figureFor(context, focus, request), { ...PAPER, background }), request);
}

/** A snapshot as a step of a story: in the graph of its own model, and seen through its own camera. */
export async function stepOf(present: Context, { style }: Focus, snapshot: Snapshot) {
  const { name, model, view, arrangement, mapArrangement } = snapshot;
  try {
    const ofModel = model ? await present.ofModel(model) : present;
    const [context, focus] = await ofModel.focused({ view, style: withNamesOf(style, snapshot.style) });
    const request: ExportRequest = {
      format: "html",
      scope: "picture",
      title: name,
      onScreen: true,
      arrangement,
      mapArrangement,
    };
    return [context, focus, request] as const;
  } catch (error) {
    throw isUserError(error) ? new InputError(`The snapshot “${name}” cannot be drawn. ${error.message}`) : error;
  }
}

export async function pageFor(context: Context, focus: Focus, request: ExportRequest): Promise<string> {
  const { title, subtitle = "", credit, story } = request;
  if (!story) return writeHtml(await figureFor(context, focus, request));
  const steps = [];
  for (const snapshot of story) {
    const page = await pageFor(...(await stepOf(context, focus, snapshot)));
    steps.push({ name: snapshot.name, caption: snapshot.caption ?? subtitleOf(snapshot.view), page });
  }
  return writeStory({ title, subtitle, credit }, steps);
}
