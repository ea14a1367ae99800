import * as z from "zod";
import { InputError, isUserError, UsageError } from "../util/errors";
import type { Paper } from "../model/paper";
import type { Arrangement, Snapshot } from "../model/recipe";
import { withNamesOf } from "../model/snapshots";
import { filtersInWords, showsMap, wholeOf } from "../model/view-spec";
import { listed } from "../util/wording";
import { layOut } from "../layout/layout";
import { colourChartOf } from "../write/colour-chart";
import { writeCsv } from "../write/csv";
import { writeDot } from "../write/dot";
import type { ExportGraph } from "../write/export-graph";
import { sheetOf, type Figure, type Heading } from "../write/figure";
import { writeGexf } from "../write/gexf";
import { writeGml } from "../write/gml";
import { writeGraphml } from "../write/graphml";
import { writeHtml, writeMapHtml } from "../write/html";
import { writeNodeLink } from "../write/node-link";
import type { Output } from "../write/output";
import { writePajek } from "../write/pajek";
import { posterOf, posterZoom } from "../write/poster";
import { writeStory } from "../write/story";
import { writeSvg } from "../write/svg";
import { writeTurtle } from "../write/turtle";
import { writeVec } from "../write/vec";
import { colourSharesOf } from "./colours";
import { edgesList } from "./edges";
import { pictureFor } from "./picture";
import { atlasFor, marksFor } from "./support/atlas";
import type { Context, Focus } from "./support/context";
import { pictureToExport, viewToExport } from "./support/graph-export";
import { placesAround, placesOnMap, type DrawnPicture } from "./support/placing";
import { definePanel } from "./support/question";
import { inBatches } from "./support/report";

const FIGURE_ROOM = { width: 1000, height: 720 };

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

async function graphToExport(context: Context, focus: Focus, request: ExportRequest): Promise<ExportGraph> {
  const wanted = { title: request.title, isBare: request.format === "csv" };
  const scoped = request.scope === "graph" ? { ...focus, view: wholeOf(focus.view) } : focus;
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
    return [context, await context.ready({ view, style: withNamesOf(style, own) })] as const;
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

const edgesAsCsv = (graph: ExportGraph) =>
  writeCsv(
    Object.keys(edgesList.columns),
    inBatches(graph.edges(), ({ source, target, relation, weight }) => [
      ...[source, target].flatMap(({ label, type }) => [label, type]),
      relation,
      weight,
    ]),
  );

type Writer = (context: Context, focus: Focus, request: ExportRequest) => Output | Promise<Output>;

const ofGraph =
  (write: (graph: ExportGraph) => Output | Promise<Output>): Writer =>
  async (...given) =>
    write(await graphToExport(...given));

const WRITERS = new Map<string, Writer>([
  ["dot", ofGraph(writeDot)],
  ["gv", ofGraph(writeDot)],
  ["gexf", ofGraph(writeGexf)],
  ["graphml", ofGraph(writeGraphml)],
  ["gml", ofGraph(writeGml)],
  ["net", ofGraph(writePajek)],
  ["ttl", ofGraph(writeTurtle)],
  ["json", ofGraph(writeNodeLink)],
  ["csv", ofGraph(edgesAsCsv)],
  ["parquet", ofGraph(async (graph) => (await import("../write/parquet")).writeParquet(graph))],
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
