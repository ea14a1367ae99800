import * as z from "zod";
import { InputError, UsageError } from "../util/errors";
import type { Arrangement } from "../model/recipe";
import { activeFilters, wholeOf } from "../model/view-spec";
import { listed } from "../util/wording";
import { layOut } from "../layout/layout";
import { writeCsv } from "../write/csv";
import { writeDot } from "../write/dot";
import type { ExportGraph } from "../write/export-graph";
import type { Figure } from "../write/figure";
import { writeGexf } from "../write/gexf";
import { writeGraphml } from "../write/graphml";
import { writeHtml } from "../write/html";
import { writeNodeLink } from "../write/node-link";
import type { Output } from "../write/output";
import { writeSvg } from "../write/svg";
import { writeVec } from "../write/vec";
import { edgesList } from "./edges";
import { pictureFor } from "./picture";
import type { Context, Focus } from "./support/context";
import { pictureToExport, viewToExport, type DrawnPicture } from "./support/graph-export";
import { definePanel } from "./support/question";
import { inBatches } from "./support/report";

const FIGURE_ROOM = { width: 1000, height: 720 };

export type Scope = "picture" | "view" | "graph";

export interface ExportRequest {
  format: string;
  title: string;
  /** For graph files. An image or a page always holds the picture. */
  scope: Scope;
  /** For an image, its longer side in pixels. */
  size?: number;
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
  const drawn = await drawnPicture(context, focus, request);
  const wanted = { title: request.title, isBare: request.format === "csv" };
  if (request.scope === "picture") return pictureToExport(context, focus, drawn, wanted);
  return viewToExport(
    context,
    request.scope === "view" ? focus : { ...focus, view: wholeOf(focus.view) },
    drawn,
    wanted,
  );
}

export const figureToExport = async (context: Context, focus: Focus, request: ExportRequest): Promise<Figure> => ({
  ...(await drawnPicture(context, focus, request)),
  title: request.title,
  filters: activeFilters(focus.view).map(({ label }) => label),
});

const figureOf = async (context: Context, focus: Focus, request: ExportRequest) =>
  writeSvg(await figureToExport(context, focus, request), request.size);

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
  ["json", ofGraph(writeNodeLink)],
  ["csv", ofGraph(edgesAsCsv)],
  ["parquet", ofGraph(async (graph) => (await import("../write/parquet")).writeParquet(graph))],
  ["svg", async (...given) => [(await figureOf(...given)).svg]],
  ["html", async (...given) => [await writeHtml(await figureToExport(...given))]],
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
