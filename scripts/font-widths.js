// Writes the bundled font's advance widths, so that labels can be measured without a canvas, and the characters that
// each of its files holds. Run it if the font changes.
import { readFileSync, writeFileSync } from "node:fs";
import { create } from "fontkit";

const SUBSETS = ["latin", "latin-ext", "vietnamese", "greek", "greek-ext", "cyrillic", "cyrillic-ext"];

/** @param {number} weight */
const fontsOf = (weight) =>
  SUBSETS.map((subset) =>
    create(readFileSync(`node_modules/@fontsource/inter/files/inter-${subset}-${weight}-normal.woff`)),
  ).filter((font) => "unitsPerEm" in font);

/** @param {import("fontkit").Font[]} fonts @returns The fonts' characters, in runs of consecutive code points. */
function runsIn(fonts) {
  const codes = fonts.flatMap((font) => font.characterSet.filter((code) => font.hasGlyphForCodePoint(code)));
  /** @type {number[][]} */
  const runs = [];
  for (const code of [...new Set(codes)].filter((each) => each >= 0x20).sort((a, b) => a - b)) {
    if (runs.at(-1)?.at(-1) === code - 1) runs[runs.length - 1].push(code);
    else runs.push([code]);
  }
  return runs;
}

/** @param {number} weight @returns For each run, its first code point and then its widths, in hundredths of the size. */
function widths(weight) {
  const fonts = fontsOf(weight);
  /** @param {number} code */
  const widthOf = (code) => {
    const font = fonts.find((each) => each.hasGlyphForCodePoint(code));
    return font ? Math.ceil((100 * font.glyphForCodePoint(code).advanceWidth) / font.unitsPerEm) : 0;
  };
  return runsIn(fonts).map((run) => [run[0], ...run.map(widthOf)]);
}

const ranges = fontsOf(400).map((font, at) => [SUBSETS[at], runsIn([font]).map((run) => [run[0], run.at(-1)])]);

writeFileSync(
  "src/core/text/font-widths.json",
  JSON.stringify({ regular: widths(400), bold: widths(600), ranges: Object.fromEntries(ranges) }) + "\n",
);
