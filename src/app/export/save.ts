import { PROJECT_EXTENSION } from "../../core/model/project";
import type { ViewSpec } from "../../core/model/recipe";
import { listed } from "../../core/util/wording";
import type { ExportRequest, Reporting, ReportName } from "../../worker/engine.worker";
import { settledDrawing, useDrawing } from "../canvas/drawing";
import { thumbnailsFor } from "../images/on-nodes";
import type { Doc } from "../state/document";
import { allBuilt, stopWork } from "../state/history";
import { runJob } from "../state/job";
import { useMeasuring, withTaskProgress } from "../state/measuring";
import { notify, useStore } from "../state/store";
import type { ListFormat, PageEngine } from "../state/workers";
import { download } from "./download";
import { rasterise } from "./rasterise";

type Made = { blob: Blob; extension: string; title?: string };

/** It waits for any change that is being built, which a new job would cancel. */
async function exporting(make: (engine: PageEngine, doc: Doc, signal: AbortSignal) => Promise<Made>): Promise<void> {
  await allBuilt();
  await runJob("Exporting", async (onProgress, signal) => {
    const { engine, doc } = useStore.getState();
    // An export may be all that waits for a slow measure.
    signal.addEventListener("abort", () => void (useMeasuring.getState().underWay.length === 0 && stopWork()));
    const {
      blob,
      extension,
      title = doc!.recipe.title,
    } = await withTaskProgress(onProgress, () => make(engine!, doc!, signal));
    signal.throwIfAborted();
    download(blob, title, extension);
  });
}

export type ExportChoices = Partial<Omit<ExportRequest, "format">>;

export async function requestFor(format: string, choices: ExportChoices): Promise<ExportRequest> {
  await settledDrawing();
  const isFigure = ["png", "svg", "pdf", "html"].includes(format) && !choices.chart && !choices.story;
  const thumbnails = isFigure ? await thumbnailsFor(useDrawing.getState().scene) : [];
  const { recipe, arrangement, mapArrangement } = useStore.getState().doc!;
  return {
    format,
    scope: "picture",
    title: recipe.title ?? "Graph",
    arrangement,
    mapArrangement,
    thumbnails,
    ...choices,
  };
}

export const saveExport = (format: string, choices: ExportChoices = {}) =>
  exporting(async (engine, { recipe }, signal) => {
    const request = await requestFor(format, choices);
    const title = request.title || undefined;
    if (format === "png")
      return {
        blob: await rasterise(await engine.ask("figure", recipe, { request }, { signal }), request),
        extension: format,
        title,
      };
    const { blob, isZipped } = await engine.write(recipe, request, signal);
    return { blob, extension: isZipped ? `${format}.zip` : format, title };
  });

/** A panel's list in full. `without` takes off the filters that the panel ignores. */
export const saveList = <R extends ReportName>(
  name: R,
  options?: Reporting<R>,
  without?: Partial<ViewSpec>,
  format: ListFormat = "csv",
) =>
  exporting(async (engine, { recipe: { view, style } }, signal) => ({
    blob: await engine.writeList(name, { style, view: { ...view, ...without } }, options, format, signal),
    extension: `${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}.${format}`,
  }));

export const saveProject = () =>
  exporting(async (engine, { vectors, ...doc }) => {
    const { blob, absent } = await engine.writeProject({ ...doc, trained: vectors });
    const names = listed(absent.map(({ name }) => name));
    if (names) notify(`There is no room for ${names} in a project file. Keep it beside the project.`);
    return { blob, extension: PROJECT_EXTENSION };
  });

export const saveSparkJob = () =>
  exporting(async (engine, { recipe }) => {
    const { blob, notices } = await engine.writeSparkJob(recipe);
    notify(`Unpack the job. ${notices.join(" ")}`);
    return { blob, extension: "spark-job.zip" };
  });

export const saveRecipe = () =>
  exporting((_, { recipe }) =>
    Promise.resolve({ blob: new Blob([`${JSON.stringify(recipe, null, 2)}\n`]), extension: "recipe.json" }),
  );
