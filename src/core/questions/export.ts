import * as z from "zod";
import { InputError, UsageError } from "../util/errors";
import { fontWarning } from "../model/paper";
import { LIMITS } from "../util/limits";
import { layoutOf, showsMap } from "../model/layouts";
import type { Snapshot } from "../model/recipe";
import { keysIn } from "../model/scene";
import { listed } from "../util/wording";
import type { View } from "../query/view";
import { colourChartOf } from "../write/colour-chart";
import type { ExportGraph } from "../write/export-graph";
import type { GraphFormat } from "../write/graph-format";
import { GRAPH_FORMATS } from "../write/graph-formats";
import { lossesOf } from "../write/losses";
import type { Output } from "../write/output";
import { writeSvg } from "../write/svg";
import { writeVec } from "../write/vec";
import type { Context, Focus } from "../context/context";
import { sceneFor } from "../layouts";
import { figureFor, headingOf, pageFor, stepOf, svgFor } from "../export/figures";
import { sceneToExport, viewToExport } from "../export/graph-export";
import { placesAround, placesOnMap } from "../export/placing";
import type { ExportRequest, Scope } from "../export/request";
import { colourSharesOf } from "./colours";
import { definePanel } from "./define";
import { adjusted, preparedWhole } from "../query/prepared-view";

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
  // A file has room for far more of a tree than a picture has.
  const isWholeTree = layoutOf(focus) === "tree" && request.scope !== "picture";
  const placed = isWholeTree ? { ...scoped, view: adjusted(scoped.view, { maxNodes: LIMITS.pictureNodes }) } : focus;
  const { scene } = await figureFor(context, placed, { ...request, thumbnails: [] });
  if (request.scope === "picture") return sceneToExport(context, focus, scene, wanted);
  return viewToExport(context, scoped, placesAround(context, scene), wanted);
}

async function figureOf(context: Context, focus: Focus, request: ExportRequest) {
  const shares = request.chart && (await colourSharesOf(context, focus));
  const drawn = await (shares
    ? writeSvg(colourChartOf(shares, headingOf(focus, request)), request)
    : svgFor(context, focus, request));
  const warning = fontWarning(drawn.lacking, request.format);
  if (warning) request.onWarning?.(warning);
  return drawn;
}

/** One step of a story as SVG, or null if it would be blank. */
export const storyStep = definePanel({
  name: "storyStep",
  options: { snapshot: z.custom<Snapshot>().describe("the step") },
  async answer(context, focus, { snapshot }) {
    const [own, prepared, request] = await stepOf(context, focus, snapshot);
    const isBlank = keysIn(await sceneFor(own, prepared)).length === 0;
    return isBlank ? null : svgFor(own, prepared, { ...request, title: "", subtitle: "" });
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
    const placing = { placesIn: ({ graph }: View) => graph.labels.map(() => ({ x: 0, y: 0 })) };
    const graph =
      scope === "picture" && !showsMap(focus)
        ? sceneToExport(context, focus, await sceneFor(context, focus), wanted)
        : viewToExport(context, inScope(focus, scope), placing, wanted);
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
  ["html", async (...given) => [await pageFor(...given)]],
  [
    "pdf",
    async (...given) => (await import("../write/pdf")).writePdf(await figureOf(...given), given[2].title, given[2]),
  ],
  [
    "vec",
    ({ built }) => {
      if (built.vectors.length === 0)
        throw new InputError("Only a graph of words in a row (the preset trios) has word vectors to export.");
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
