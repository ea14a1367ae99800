import * as z from "zod";
import { UsageError } from "../../util/errors";
import { LIMITS } from "../../util/limits";
import { USUAL_PNG_SIZE } from "../../model/picture";
import type { Recipe } from "../../model/recipe";
import { filtersAlone } from "../../model/view-spec";
import { findType } from "../../query/lookup";
import type { Context, Focus } from "./context";
import { BY_PERIOD } from "./dressing";
import { linkOptions } from "./options";
import type { Given } from "./question";
import { ranksBy } from "./ranking";

export const EXPORT_OPTIONS = {
  title: z.string().describe("the title, in place of the file's name").optional().meta({ value: "text" }),
  size: z
    .int()
    .min(16)
    .max(LIMITS.imagePixels)
    .describe(`an image's longer side (default for PNG: ${USUAL_PNG_SIZE})`)
    .optional()
    .meta({ value: "pixels" }),
  colourBy: z
    .string()
    .describe("what colours show: type, source, period, or any attribute or measure")
    .optional()
    .meta({ value: "what" }),
  sizeBy: z
    .string()
    .describe("what sizes show: any measure, or attribute of numbers or dates")
    .optional()
    .meta({ value: "what" }),
  layout: z
    .enum(["map", "close-up"])
    .describe("the map of the whole view, or the close-up of a part")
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

export function checkExportOptions({ of, via, minShared }: ExportOptions): void {
  if (of === undefined && (via ?? minShared) !== undefined)
    throw new UsageError("--via and --min-shared are about links: add --of TYPE.");
}

/** The recipe with the title, colours and links that an export asks for. */
export function recipeToExport({ view, style, ...rest }: Recipe, options: ExportOptions): Recipe & { title: string } {
  const { title, colourBy, sizeBy, layout, of, via, minShared } = options;
  if (colourBy === "period" && view.years.length < 2)
    throw new UsageError("--colour-by period needs two periods, as in --years 1903-1908,1933-1938.");
  const isMap = layout === "map" || (layout === undefined && of === undefined && style.layout === "map");
  // A map that is asked for is of the view. One that was saved stays as it was, and the view dims it.
  const map = layout === "map" ? { ...style.map, of: of ?? style.map?.of, within: filtersAlone(view) } : style.map;
  return {
    ...rest,
    title: title ?? rest.title ?? "Graph",
    style: {
      ...style,
      colourBy: colourBy === "type" ? undefined : (colourBy ?? style.colourBy),
      sizeBy: sizeBy ?? style.sizeBy,
      layout: isMap ? "map" : undefined,
      map,
    },
    view: of === undefined || isMap ? view : { ...view, links: { of, via, minShared, drawn: true } },
  };
}

/** A recipe may name an attribute that this month's file lacks. An option that does is a mistake. */
export async function checkLooks(
  { lexicon, readiness, graph }: Context,
  { view }: Focus,
  { colourBy, sizeBy, of }: ExportOptions,
): Promise<void> {
  const ground = readiness.groundOf(view);
  const named = async (name: string) =>
    (await lexicon.find("node", name, ground)) ??
    Promise.reject(new UsageError(await lexicon.whyNot("node", name, ground)));
  if (colourBy !== undefined && !["type", BY_PERIOD].includes(colourBy)) await named(colourBy);
  if (of !== undefined) findType(graph, of);
  if (sizeBy !== undefined) ranksBy(await named(sizeBy), graph);
}
