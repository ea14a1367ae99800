import { readFileSync } from "node:fs";
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import wasm from "@resvg/resvg-wasm/index_bg.wasm?url&inline";
import { unique } from "../core/util/arrays";
import { bytesOfDataUrl } from "../core/util/files";
import { LABEL } from "../core/model/style";
import { listed } from "../core/util/wording";
import { fontFaces, isInBundledFont } from "../core/engine";
import { systemFontsFor } from "./system-fonts";

/** Draws an SVG at its own size. resvg ignores the fonts inside it, so it is handed the same ones. */
export async function rasterise(svg: string): Promise<Uint8Array> {
  await initWasm(bytesOfDataUrl(wasm));
  const { paths, lacking } = systemFontsFor(unique(svg).filter((character) => !isInBundledFont(character)));
  if (lacking.length > 0)
    console.error(
      `This machine has no font for some characters, such as ${listed(lacking, { most: 3 })}, so the PNG shows boxes. Install one, or export SVG.`,
    );
  const fontBuffers = [
    ...(await fontFaces(svg)).toReversed().map(({ url }) => bytesOfDataUrl(url)),
    ...paths.map((path) => readFileSync(path)),
  ];
  return new Resvg(svg, { font: { fontBuffers, defaultFontFamily: LABEL.family } }).render().asPng();
}
