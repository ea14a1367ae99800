import * as z from "zod";
import { asFigureTitle } from "../model/by-hand";
import { InputError, UsageError } from "../util/errors";
import { LIMITS } from "../util/limits";
import { LAYOUT_NAMES } from "../model/layouts";
import { PAGE_NAMES } from "../model/page-names";
import { USUAL_PNG_SIZE } from "../model/paper";
import type { Recipe } from "../model/recipe";
import { BY_CHANGE, BY_PERIOD } from "../model/style";
import { filtersAlone, filtersInWords } from "../model/view-spec";
import { findType } from "../query/lookup";
import type { Context, Focus } from "../context/context";
import { linkOptions } from "./support/options";
import type { Given } from "./define";
import { ranksBy } from "../context/ranking";
import { LAYOUTS } from "../layouts";

export const EXPORT_OPTIONS = {
  title: z.string().describe("the title, in place of the file's name").optional().meta({ value: "text" }),
  subtitle: z.string().describe("a line under the title, in place of the filters").optional().meta({ value: "text" }),
  caption: z
    .string()
    .describe("the text under the legend, in place of what is drawn and left out")
    .optional()
    .meta({ value: "text" }),
  credit: z.string().describe("a line on where the data is from").optional().meta({ value: "text" }),
  paper: z
    .enum(["white", "clear"])
    .describe("an image's background, in place of cream")
    .optional()
    .meta({ value: "which" }),
  page: z
    .enum(PAGE_NAMES)
    .describe("the paper or the shape of an image, in place of the picture's own; landscape and portrait are A4")
    .optional()
    .meta({ value: "shape" }),
  story: z.boolean().describe("make a web page tell the snapshots in turn").optional(),
  onScreen: z
    .boolean()
    .describe("draw only the part that was on screen when the project or snapshot was saved")
    .optional(),
  allEdges: z.boolean().describe("draw the weaker edges however many they are").optional(),
  size: z
    .int()
    .min(16)
    .max(LIMITS.imagePixels)
    .describe(`an image's longer side (default for PNG: ${USUAL_PNG_SIZE})`)
    .optional()
    .meta({ value: "pixels" }),
  colourBy: z
    .string()
    .describe("what colours show: type, source, period, change, or any attribute or measure")
    .optional()
    .meta({ value: "what" }),
  sizeBy: z
    .string()
    .describe("what sizes show: any measure, or attribute of numbers or dates")
    .optional()
    .meta({ value: "what" }),
  layout: z
    .enum(LAYOUT_NAMES)
    .describe("the map of the whole view, the close-up of a part, places on the globe, a tree, a timeline, or flows")
    .optional()
    .meta({ value: "which" }),
  ...linkOptions,
  of: z
    .string()
    .describe("export the links between nodes of this type, or with --layout map, map them")
    .optional()
    .meta({ value: "type" }),
};

export type ExportOptions = Given<typeof EXPORT_OPTIONS>;

export function checkExportOptions({ of, via, minShared, by }: ExportOptions): void {
  if (of === undefined && by !== undefined) throw new UsageError("--by is about links: add --of TYPE.");
  if (of === undefined && (via ?? minShared) !== undefined)
    throw new UsageError("--via and --min-shared are about links: add --of TYPE.");
}

/** The recipe with the title, colours and links that an export asks for. */
export function recipeToExport(
  { view: given, style, ...rest }: Recipe,
  options: ExportOptions,
): Recipe & { title: string } {
  const { title, colourBy, sizeBy, layout, of, via, minShared, by, allEdges } = options;
  const view = allEdges ? { ...given, allEdges } : given;
  if (colourBy === "period" && view.years.length < 2)
    throw new UsageError("--colour-by period needs two periods, as in --years 1903-1908,1933-1938.");
  const wanted = layout ?? (of === undefined ? style.layout : undefined);
  const isMap = wanted === "map";
  // A map that is asked for is of the view. One that was saved stays as it was, and the view dims it.
  const map =
    layout === "map"
      ? {
          ...style.map,
          ...(of !== undefined && { of, via }),
          ...(of !== undefined && of !== style.map?.of && { minNeighbours: undefined }),
          within: filtersAlone(view),
        }
      : style.map;
  return {
    ...rest,
    title: title ?? rest.title ?? "Graph",
    style: {
      ...style,
      colourBy: colourBy === "type" ? undefined : (colourBy ?? style.colourBy),
      sizeBy: sizeBy ?? style.sizeBy,
      layout: wanted === "close-up" ? undefined : wanted,
      map,
    },
    view: of === undefined || isMap ? view : { ...view, links: { of, via, minShared, by, drawn: true } },
  };
}

/** What the options ask of a figure or a page, beside the picture. What they leave open is as it was chosen in the page. */
export function sheetOptions(
  { snapshots, figure = {}, view, title }: Recipe & { title: string },
  options: ExportOptions,
) {
  const { size = figure.size, credit = figure.credit, paper = figure.background, page = figure.page, story } = options;
  if (story && !snapshots?.length)
    throw new InputError("A story is told by snapshots, and this has none. Keep some in the page first.");
  const kept = (words: typeof figure.subtitle) =>
    !story && words?.filters === filtersInWords(view) ? words.text : undefined;
  return {
    title: options.title ?? (figure.title || asFigureTitle(title)),
    subtitle: options.subtitle ?? kept(figure.subtitle),
    caption: options.caption ?? kept(figure.caption),
    size,
    credit,
    background: paper,
    page,
    onScreen: options.onScreen,
    story: story ? snapshots : undefined,
  };
}

/** A recipe may name an attribute that this month's file lacks. An option that does is a mistake. */
export async function checkStyle(
  context: Context,
  { view }: Focus,
  { colourBy, sizeBy, of, layout }: ExportOptions,
): Promise<void> {
  const { registry, preparer, graph } = context;
  if (layout === "map" && view.groupBy !== undefined)
    throw new UsageError(
      "Groups have no place on the map. Leave out --layout map, or use --colour-by in place of --group-by.",
    );
  const unsuited = layout && (await LAYOUTS[layout].whyNot?.(context));
  if (unsuited) throw new InputError(unsuited);
  const scope = preparer.scopeOf(view);
  const named = async (name: string) =>
    (await registry.find("node", name, scope)) ??
    Promise.reject(new UsageError(await registry.whyNot("node", name, scope)));
  if (colourBy === BY_CHANGE && view.years.length !== 2 && !(await registry.find("node", colourBy, scope)))
    throw new UsageError("--colour-by change needs two periods, as in --years 1903-1908,1933-1938.");
  if (colourBy !== undefined && !["type", BY_PERIOD, BY_CHANGE].includes(colourBy)) await named(colourBy);
  if (of !== undefined) findType(graph, of);
  if (sizeBy !== undefined) ranksBy(await named(sizeBy), graph);
}
