import { InputError } from "../../core/util/errors";
import { withResolution } from "../../core/util/png";
import { inPrint, type Paper } from "../../core/model/paper";
import type { Size } from "../../core/model/scene";

export const svgUrl = (svg: string) => URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));

export async function rasterise({ svg, width, height }: Size & { svg: string }, paper: Paper): Promise<Blob> {
  const image = new Image();
  image.src = svgUrl(svg);
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  canvas.getContext("2d")?.drawImage(image, 0, 0, width, height);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, "image/png"));
  if (!png) throw new InputError("This browser cannot make so large a PNG. Choose a smaller size, or export SVG.");
  const { dpi } = inPrint({ width, height }, paper, "png");
  return new Blob(withResolution(new Uint8Array(await png.arrayBuffer()), dpi), { type: png.type });
}
