import * as z from "zod";
import { UsageError } from "../../util/errors";
import { LIMITS } from "../../util/limits";
import { USUAL_PNG_SIZE } from "../../model/picture";
import { COLOUR_BY, type Recipe } from "../../model/recipe";
import { linkOptions } from "./options";
import type { Given } from "./question";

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
    .enum(["type", ...COLOUR_BY])
    .describe("what the picture's colours show")
    .optional()
    .meta({ value: "what" }),
  ...linkOptions,
  of: z.string().describe("export the links between nodes of this type").optional().meta({ value: "type" }),
};

export type ExportOptions = Given<typeof EXPORT_OPTIONS>;

export function checkExportOptions({ of, via, minShared }: ExportOptions): void {
  if (of === undefined && (via ?? minShared) !== undefined)
    throw new UsageError("--via and --min-shared are about links: add --of TYPE.");
}

/** The recipe with the title, colours and links that an export asks for. */
export function recipeToExport({ view, style, ...rest }: Recipe, options: ExportOptions): Recipe & { title: string } {
  const { title, colourBy, of, via, minShared } = options;
  if (colourBy === "period" && view.years.length < 2)
    throw new UsageError("--colour-by period needs two periods, as in --years 1903-1908,1933-1938.");
  return {
    ...rest,
    title: title ?? rest.title ?? "Graph",
    style: { ...style, colourBy: colourBy === "type" ? undefined : (colourBy ?? style.colourBy) },
    view: of === undefined ? view : { ...view, links: { of, via, minShared, drawn: true } },
  };
}
