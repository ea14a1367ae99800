import { InputError, UsageError } from "../base/errors";
import type { Picture, Positions } from "../base/picture";
import { activeFilters, wholeOf } from "../base/view-spec";
import { listed } from "../base/wording";
import { layOut } from "../layout/layout";
import { viewOfPairs } from "../query/link-graph";
import { links } from "../query/links";
import { writeDot } from "../write/dot";
import { exportOfPicture, exportOfView, type ExportGraph } from "../write/export-graph";
import { writeSvg } from "../write/svg";
import { writeVec } from "../write/vec";
import type { Context, Focus } from "./context";
import { PANELS } from "./panels";

const FIGURE_ROOM = { width: 1000, height: 720 };

export type Scope = "picture" | "view" | "graph";

export interface ExportRequest {
  format: string;
  title: string;
  /** For graph files. An image always holds the picture. */
  scope: Scope;
  /** The picture as the user has arranged it. Without it, one is laid out. */
  drawn?: { picture: Picture; positions: Positions };
}

function drawnPicture(context: Context, focus: Focus, { drawn }: ExportRequest) {
  if (drawn) return drawn;
  const picture = PANELS.picture(context, focus);
  const pinned = new Map(focus.view.pinned.map((pin) => [pin.node, pin]));
  return {
    picture,
    positions: layOut({ picture, room: FIGURE_ROOM, fixed: picture.nodes.map(({ key }) => pinned.get(key)) }),
  };
}

function graphToExport(context: Context, focus: Focus, request: ExportRequest): ExportGraph {
  const { views, graph } = context;
  if (request.scope === "picture") {
    const { picture, positions } = drawnPicture(context, focus, request);
    return exportOfPicture(request.title, picture, positions);
  }
  const spec = request.scope === "view" ? focus.view : wholeOf(focus.view);
  const view = spec.links?.drawn
    ? viewOfPairs(graph, links(views.unfocused(spec), views.linkQuery(spec, spec.links)))
    : views.of(spec);
  return exportOfView(request.title, view, context.looks(focus.style), spec.links?.drawn === true);
}

export function figureOf(context: Context, focus: Focus, request: ExportRequest) {
  const filters = activeFilters(focus.view).map(({ label }) => label);
  return writeSvg({ ...drawnPicture(context, focus, request), title: request.title, filters });
}

type Writer = (context: Context, focus: Focus, request: ExportRequest) => Iterable<string> | Promise<Iterable<string>>;

const WRITERS = new Map<string, Writer>([
  ["dot", (...given) => writeDot(graphToExport(...given))],
  ["gv", (...given) => writeDot(graphToExport(...given))],
  [
    "vec",
    ({ built }) => {
      if (built.vectors.length === 0) throw new InputError("Only a graph of word trios has word vectors to export.");
      return writeVec(built.vectors[0]);
    },
  ],
  ["svg", async (...given) => [(await figureOf(...given)).svg]],
]);

export function writerOf(format: string): Writer {
  const writer = WRITERS.get(format);
  if (writer) return writer;
  const known = listed(
    Array.from(WRITERS.keys(), (name) => `.${name}`),
    { word: "or" },
  );
  const advice = format === "png" ? " For a PNG, use Export in the explorer." : "";
  throw new UsageError(
    `Graphloom cannot write ${format ? `.${format} files` : "a file with no extension"}. End the name in ${known}.${advice}`,
  );
}
