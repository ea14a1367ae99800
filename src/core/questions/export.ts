import * as z from "zod";
import { InputError, isUserError, UsageError } from "../util/errors";
import type { Paper } from "../model/paper";
import type { Arrangement, Snapshot } from "../model/recipe";
import { withNamesOf } from "../model/snapshots";
import { filtersInWords, showsMap } from "../model/view-spec";
import { listed } from "../util/wording";
import { layOut } from "../placement/arrange";
import { colourChartOf } from "../write/colour-chart";
import type { ExportGraph } from "../write/export-graph";
import { sheetOf, type Figure, type Heading } from "../write/figure";
import type { GraphFormat } from "../write/graph-format";
import { GRAPH_FORMATS } from "../write/graph-formats";
import { writeHtml, writeMapHtml } from "../write/html";
import { lossesOf } from "../write/losses";
import type { Output } from "../write/output";
import { posterOf, posterZoom } from "../write/poster";
import { writeStory } from "../write/story";
import { writeSvg } from "../write/svg";
import { writeVec } from "../write/vec";
import { colourSharesOf } from "./colours";
import { pictureFor } from "../layouts/close-up";
import { atlasFor, marksFor } from "../layouts/map";
import type { Context, Focus } from "../context/context";
import { pictureToExport, viewToExport } from "../export/graph-export";
import { placesAround, placesOnMap, type DrawnPicture } from "../export/placing";
import { definePanel } from "./define";
import { preparedWhole } from "../query/prepared-view";

const FIGURE_ROOM = { width: 1000, height: 720 };
const ORIGIN = { x: 0, y: 0 };

export type Scope = "picture" | "view" | "graph";

export interface ExportRequest extends Paper {
  format: string;
  title: string;
  /** For graph files. An image or a page always holds the picture. */
  scope: Scope;
  /** In place of the filters. */
  subtitle?: string;
  credit?: string;
  /** For a page: tell the recipe's snapshots in turn. */
  story?: readonly Snapshot[];
  /** For an image: this chart, in place of the graph. */
  chart?: "colours";
  /** The picture as the user has it on screen. Without it, one is laid out. */
  drawn?: DrawnPicture;
  /** Where nodes stood when a project or a snapshot was saved. */
  arrangement?: Arrangement;
}

async function drawnPicture(context: Context, focus: Focus, { drawn, arrangement }: ExportRequest) {
  if (drawn) return drawn;
  const picture = await pictureFor(context, focus);
  const saved = new Map(arrangement?.places.map(([key, x, y]) => [key, { x, y }]));
  // Under other filters the saved places would make a poor picture.
  const grow = saved.size === picture.nodes.length && picture.nodes.every(({ key }) => saved.has(key));
  const places = new Map([...(grow ? saved : []), ...focus.view.pinned.map((pin) => [pin.node, pin] as const)]);
  const fixed = picture.nodes.map(({ key }) => places.get(key));
  return { picture, positions: layOut({ picture, room: FIGURE_ROOM, fixed, grow }) };
}

const inScope = (focus: Focus, scope: Scope) =>
  scope === "graph" ? { ...focus, view: preparedWhole(focus.view) } : focus;

async function graphToExport(
  context: Context,
  focus: Focus,
  request: ExportRequest,
  { loses, reserved }: GraphFormat,
): Promise<ExportGraph> {
  const wanted = { title: request.title, reserved, without: loses };
  const scoped = inScope(focus, request.scope);
  if (showsMap(focus)) return viewToExport(context, scoped, await placesOnMap(context, focus), wanted);
  const drawn = await drawnPicture(context, focus, request);
  if (request.scope === "picture") return pictureToExport(context, focus, drawn, wanted);
  return viewToExport(context, scoped, placesAround(context, drawn), wanted);
}

const headingOf = ({ view }: Focus, { title, subtitle, credit }: ExportRequest): Heading => ({
  title,
  subtitle: subtitle ?? filtersInWords(view),
  credit,
});

export const figureToExport = async (context: Context, focus: Focus, request: ExportRequest): Promise<Figure> => ({
  ...(await drawnPicture(context, focus, request)),
  ...headingOf(focus, request),
});

async function figureOf(context: Context, focus: Focus, request: ExportRequest) {
  const shares = request.chart && (await colourSharesOf(context, focus));
  if (shares) return writeSvg(colourChartOf(shares, headingOf(focus, request)), request);
  const sheet = showsMap(focus)
    ? posterOf(await atlasFor(context, focus, posterZoom), await marksFor(context, focus), headingOf(focus, request))
    : sheetOf(await figureToExport(context, focus, request));
  return writeSvg(sheet, request);
}

async function pageOf(context: Context, focus: Focus, request: ExportRequest): Promise<string> {
  if (request.story) return storyOf(context, focus, request);
  if (!showsMap(focus)) return writeHtml(await figureToExport(context, focus, request));
  return writeMapHtml(
    { atlas: await atlasFor(context, focus), marks: await marksFor(context, focus) },
    headingOf(focus, request),
  );
}

/** A snapshot as a step of a story, in the graph of its own model. */
async function stepOf(present: Context, { style }: Focus, { name, model, view, style: own }: Snapshot) {
  try {
    const context = model ? await present.ofModel(model) : present;
    return [context, await context.prepare({ view, style: withNamesOf(style, own) })] as const;
  } catch (error) {
    throw isUserError(error) ? new InputError(`The snapshot “${name}” cannot be drawn. ${error.message}`) : error;
  }
}

async function storyOf(
  context: Context,
  focus: Focus,
  { format, scope, title, subtitle = "", credit, story = [] }: ExportRequest,
) {
  const steps = [];
  for (const snapshot of story) {
    const { name, caption, view, arrangement } = snapshot;
    const page = await pageOf(...(await stepOf(context, focus, snapshot)), { format, scope, title: name, arrangement });
    steps.push({ name, caption: caption ?? filtersInWords(view), page });
  }
  return writeStory({ title, subtitle, credit }, steps);
}

/** One step of a story as SVG, or null if it would be blank. */
export const storyStep = definePanel({
  name: "storyStep",
  options: { snapshot: z.custom<Snapshot>().describe("the step") },
  async answer(context, focus, { snapshot }) {
    const step = await stepOf(context, focus, snapshot);
    if ((await pictureFor(...step)).nodes.length === 0) return null;
    const { arrangement } = snapshot;
    return figureOf(...step, { format: "svg", scope: "picture", title: "", subtitle: "", arrangement });
  },
});

/** The picture as SVG, for a preview or to be rasterised. */
export const figure = definePanel({
  name: "figure",
  options: { request: z.custom<ExportRequest>().describe("its title, size and places") },
  answer: (context, focus, { request }) => figureOf(context, focus, request),
});

/** What a graph file would not hold of what is exported. */
export const lossesPanel = definePanel({
  name: "losses",
  options: {
    format: z.string().describe("a graph file's extension"),
    scope: z.custom<Scope>().describe("the picture, the view or the whole graph"),
  },
  async answer(context, focus, { format, scope }) {
    const own = GRAPH_FORMATS.get(format);
    if (!own) return [];
    // Where nodes stand changes nothing here, so none is laid out.
    const wanted = { title: "", reserved: own.reserved };
    const picture = scope === "picture" && !showsMap(focus) && (await pictureFor(context, focus));
    const graph = picture
      ? pictureToExport(context, focus, { picture, positions: picture.nodes.map(() => ORIGIN) }, wanted)
      : viewToExport(
          context,
          inScope(focus, scope),
          { placesIn: ({ graph }) => graph.labels.map(() => ORIGIN) },
          wanted,
        );
    return lossesOf(await graph, own);
  },
});

type Writer = (context: Context, focus: Focus, request: ExportRequest) => Output | Promise<Output>;

const ofGraph =
  (format: GraphFormat): Writer =>
  async (...given) =>
    format.write(await graphToExport(...given, format));

const WRITERS = new Map<string, Writer>([
  ...Array.from(GRAPH_FORMATS, ([extension, format]) => [extension, ofGraph(format)] as const),
  ["svg", async (...given) => [(await figureOf(...given)).svg]],
  ["html", async (...given) => [await pageOf(...given)]],
  ["pdf", async (...given) => (await import("../write/pdf")).writePdf(await figureOf(...given), given[2].title)],
  [
    "vec",
    ({ built }) => {
      if (built.vectors.length === 0) throw new InputError("Only a graph of word trios has word vectors to export.");
      return writeVec(built.vectors[0]);
    },
  ],
]);

/** `others` are the formats that the caller writes itself, to be named among the choices. */
export function writerOf(format: string, others: readonly string[] = []): Writer {
  const writer = WRITERS.get(format);
  if (writer) return writer;
  const known = [...WRITERS.keys(), ...others].map((name) => `.${name}`);
  throw new UsageError(
    `Graphloom cannot write ${format ? `.${format} files` : "a file with no extension"}. End the name in ${listed(known, { word: "or", most: known.length })}.`,
  );
}
