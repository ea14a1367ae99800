import { readFileSync } from "node:fs";
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import wasm from "@resvg/resvg-wasm/index_bg.wasm?url&inline";
import { unique } from "../core/util/arrays";
import { bytesOfDataUrl } from "../core/util/files";
import { withResolution } from "../core/util/png";
import { LABEL } from "../core/model/style";
import { listed } from "../core/util/wording";
import { fontFaces, lackingIn } from "../core/engine";
import { withOutlinedText } from "./outline-text";
import { systemFontsFor } from "./system-fonts";

/** Draws an SVG at its own size. resvg ignores the fonts inside it, so it is handed the same ones. */
export async function rasterise({ svg }: { svg: string }, dpi: number): Promise<Uint8Array[]> {
  await initWasm(bytesOfDataUrl(wasm));
  const { paths, lacking } = systemFontsFor(
    lackingIn(unique(lackingIn(svg).join("")).join(" ")).map((each) => each.trim()),
  );
  if (lacking.length > 0)
    console.error(
      `This machine has no font for some characters, such as ${listed(lacking, { most: 3 })}, so the PNG shows boxes. Install one, or export SVG.`,
    );
  const fontBuffers = [
    ...(await fontFaces(svg)).toReversed().map(({ url }) => bytesOfDataUrl(url)),
    ...paths.map((path) => readFileSync(path)),
  ];
  const drawing = new Resvg(await withOutlinedText(svg), { font: { fontBuffers, defaultFontFamily: LABEL.family } });
  return withResolution(drawing.render().asPng(), dpi);
}
