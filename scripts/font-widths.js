// Writes the bundled font's advance widths, so that labels can be measured without a canvas. Run it if the font changes.
import { readFileSync, writeFileSync } from "node:fs";
import { create } from "fontkit";

const FIRST = 0x20;
const LAST = 0x45f;
const SUBSETS = ["latin", "latin-ext", "greek", "cyrillic"];

/** @param {number} weight */
function widths(weight) {
  const fonts = SUBSETS.map((subset) =>
    create(readFileSync(`node_modules/@fontsource/inter/files/inter-${subset}-${weight}-normal.woff`)),
  ).filter((font) => "unitsPerEm" in font);
  return Array.from({ length: LAST - FIRST + 1 }, (_, at) => {
    const font = fonts.find((each) => each.hasGlyphForCodePoint(FIRST + at));
    return font ? Math.ceil((100 * font.glyphForCodePoint(FIRST + at).advanceWidth) / font.unitsPerEm) : 0;
  });
}

writeFileSync(
  "src/core/text/font-widths.json",
  JSON.stringify({ first: FIRST, regular: widths(400), bold: widths(600) }) + "\n",
);
