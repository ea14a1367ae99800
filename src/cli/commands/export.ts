import { extname } from "node:path";
import type { Command } from "commander";
import { inPrint, usualPngSize } from "../../core/model/paper";
import { PROJECT_EXTENSION } from "../../core/model/project";
import type { Recipe } from "../../core/model/recipe";
import {
  checkExportOptions,
  EXPORT_OPTIONS,
  recipeToExport,
  sheetOptions,
  writeProject,
  writerOf,
  type ExportOptions,
  type ExportRequest,
  type Output,
} from "../../core/engine";
import { viewCommand } from "../command";
import { withDeclared } from "../declared-options";
import { open } from "../open";
import type { BuildFlags, ViewFlags } from "../options";
import { printable } from "../print";
import { checkNotAnInput, save } from "../save";

type Flags = BuildFlags & ViewFlags & ExportOptions & { output: string };

type Opened = Awaited<ReturnType<typeof open>>;

/** The formats that need more than the engine has: a rasteriser, or the files as they were given. */
const OWN_WRITERS = new Map<
  string,
  (opened: Opened, recipe: Recipe, request: ExportRequest) => Output | Promise<Output>
>([
  [
    "png",
    async (opened, recipe, request) => {
      const figure = await opened.ask("figure", recipe, {
        request: { ...request, size: request.size ?? usualPngSize(request.page) },
      });
      return (await import("../png")).rasterise(figure, inPrint(figure, request, "png").dpi);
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

export const exportCommand = (): Command =>
  withDeclared(
    viewCommand(
      "export",
      "write the view as a graph file, its picture as an image or a page, or the whole project",
    ).requiredOption("-o, --output <file>", "where to write; the extension decides the format"),
    EXPORT_OPTIONS,
  ).action(async (paths: string[], flags: Flags) => {
    const { output } = flags;
    const format = extname(output).slice(1).toLowerCase();
    const ownWriter = OWN_WRITERS.get(format);
    if (!ownWriter) writerOf(format, [...OWN_WRITERS.keys()]);
    checkExportOptions(flags);

    const opened = await open(paths, flags);
    // A project is read whole before it is written, and loses nothing by being saved over itself.
    if (format !== PROJECT_EXTENSION)
      checkNotAnInput(output, [...paths, flags.recipe, ...opened.files.map(({ path }) => path)]);
    const recipe = recipeToExport(opened.summary.recipe, flags);
    await opened.checkStyle(recipe, flags);
    const { counts, legend } = await opened.ask("scene", recipe, {});
    for (const notice of legend.notices) console.error(printable(notice));
    if (counts.view === 0) console.error("Nothing is left under these filters, so the export is empty.");
    const request: ExportRequest = {
      format,
      scope: "view",
      ...sheetOptions(recipe, flags),
      onWarning: (warning) => console.error(printable(warning)),
      arrangement: opened.arrangement,
      mapArrangement: opened.mapArrangement,
    };
    for (const snapshot of request.story ?? [])
      if (!(await opened.ask("storyStep", recipe, { snapshot })))
        console.error(`Nothing is left of the snapshot “${printable(snapshot.name)}”, so its step is blank.`);
    await save(output, await (ownWriter ? ownWriter(opened, recipe, request) : opened.write(recipe, request)));
  });
