import { extname } from "node:path";
import { Option } from "commander";
import { UsageError } from "../../core/base/errors";
import { LIMITS } from "../../core/base/limits";
import { USUAL_PNG_SIZE } from "../../core/base/picture";
import { PROJECT_EXTENSION } from "../../core/base/project";
import { COLOUR_BY, type LinkOptions, type Recipe, type Style } from "../../core/base/recipe";
import { writeProject, writerOf, type ExportRequest, type Output } from "../../core/engine";
import { viewCommand } from "../command";
import { open } from "../open";
import { wholeNumber, withLinkOptions, type BuildFlags, type ViewFlags } from "../options";
import { printable } from "../print";
import { checkNotAnInput, save } from "../save";

type Flags = BuildFlags &
  ViewFlags &
  Partial<LinkOptions> & { colourBy?: Style["colourBy"] | "type"; output: string; title?: string; size?: number };

type Opened = Awaited<ReturnType<typeof open>>;

/** The formats that need more than the engine has: a rasteriser, or the files as they were given. */
const OWN_WRITERS = new Map<
  string,
  (opened: Opened, recipe: Recipe, request: ExportRequest) => Output | Promise<Output>
>([
  [
    "png",
    async (opened, recipe, request) => {
      const { svg } = await opened.ask("figure", recipe, { ...request, size: request.size ?? USUAL_PNG_SIZE });
      return [await (await import("../png")).rasterise(svg)];
    },
  ],
  [
    PROJECT_EXTENSION,
    (opened, recipe) => {
      const { pieces, absent } = writeProject({ ...opened, recipe });
      for (const { name } of absent)
        console.error(`${printable(name)} is too large to pack. Keep it beside the project.`);
      return pieces;
    },
  ],
]);

export const exportCommand = withLinkOptions(
  viewCommand("export", "write the view as a graph file, its picture as an image or a page, or the whole project")
    .requiredOption("-o, --output <file>", "where to write; the extension decides the format")
    .option("--title <text>", "the title, in place of the file's name")
    .option(
      "--size <pixels>",
      `an image's longer side (default for PNG: ${USUAL_PNG_SIZE})`,
      wholeNumber(16, LIMITS.imagePixels),
    )
    .addOption(new Option("--colour-by <what>", "what the picture's colours show").choices(["type", ...COLOUR_BY]))
    .option("--of <type>", "export the links between nodes of this type"),
).action(async (paths: string[], flags: Flags) => {
  const { output, of, via, minShared, size } = flags;
  const format = extname(output).slice(1).toLowerCase();
  const ownWriter = OWN_WRITERS.get(format);
  if (!ownWriter) writerOf(format, [...OWN_WRITERS.keys()]);
  if (of === undefined && (via ?? minShared) !== undefined)
    throw new UsageError("--via and --min-shared are about links: add --of TYPE.");

  const opened = await open(paths, flags);
  // A project is read whole before it is written, and loses nothing by being saved over itself.
  if (format !== PROJECT_EXTENSION)
    checkNotAnInput(output, [...paths, flags.recipe, ...opened.files.map(({ path }) => path)]);
  const { view, style, ...built } = opened.summary.recipe;
  if (flags.colourBy === "period" && view.years.length < 2)
    throw new UsageError("--colour-by period needs two periods, as in --years 1903-1908,1933-1938.");
  const recipe = {
    ...built,
    title: flags.title ?? built.title ?? "Graph",
    style: { ...style, colourBy: flags.colourBy === "type" ? undefined : (flags.colourBy ?? style.colourBy) },
    view: of === undefined ? view : { ...view, links: { of, via, minShared, drawn: true } },
  };
  if ((await opened.ask("picture", recipe)).nodes.length === 0)
    console.error("Nothing is left under these filters, so the export is empty.");
  const request: ExportRequest = { format, title: recipe.title, scope: "view", size, arrangement: opened.arrangement };
  await save(output, await (ownWriter ? ownWriter(opened, recipe, request) : opened.write(recipe, request)));
});
