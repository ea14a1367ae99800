import { InputError } from "../../core/base/errors";
import type { Size } from "../../core/base/picture";
import type { ExportRequest, Reporting, ReportName } from "../../worker/engine.worker";
import { settledDrawing } from "../canvas/drawing";
import { runJob } from "../state/job";
import { useStore } from "../state/store";

const PNG_SCALE = 3;
const LONGEST_SIDE = 8000;
const KEEP_URL_MS = 60_000;

function download(blob: Blob, extension: string): void {
  const title = useStore.getState().work!.recipe.title ?? "";
  const name =
    title
      .replace(/[^\p{L}\p{M}\d]+/gu, "-")
      .replace(/^-|-$/g, "")
      .toLowerCase() || "graph";
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: `${name}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_URL_MS);
}

async function rasterise({ svg, width, height }: Size & { svg: string }): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const scale = Math.min(PNG_SCALE, LONGEST_SIDE / Math.max(width, height));
  const canvas = Object.assign(document.createElement("canvas"), {
    width: Math.round(width * scale),
    height: Math.round(height * scale),
  });
  canvas.getContext("2d")!.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, "image/png"));
  if (!png) throw new InputError("This browser cannot make so large a PNG. Export SVG, or draw fewer nodes.");
  return png;
}

export const saveExport = (format: string, scope: ExportRequest["scope"] = "picture") =>
  runJob("Exporting", async (_, signal) => {
    const { picture, positions } = await settledDrawing();
    const { engine, work } = useStore.getState();
    const { recipe } = work!;
    const request = { format, scope, title: recipe.title ?? "Graph", drawn: { picture, positions } };
    const blob =
      format === "png"
        ? await rasterise(await engine!.ask("figure", recipe, request))
        : await engine!.write(recipe, request);
    signal.throwIfAborted();
    download(blob, format);
  });

/** A panel's list in full, as CSV. */
export const saveList = <R extends ReportName>(name: R, options?: Reporting<R>) =>
  runJob("Exporting", async (_, signal) => {
    const { engine, work } = useStore.getState();
    const blob = await engine!.writeList(name, work!.recipe, options);
    signal.throwIfAborted();
    download(blob, `${name}.csv`);
  });

export function saveRecipe(): void {
  download(new Blob([`${JSON.stringify(useStore.getState().work!.recipe, null, 2)}\n`]), "recipe.json");
}
