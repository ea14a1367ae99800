import type { Published } from "../base/published";
import { shapePath } from "../base/style";
import { boundsOf, keyToSizes, legendOf, type Figure } from "./figure";
import { embeddedFonts } from "./fonts";
import { PAGE_STYLE } from "./html-style";
import { drawGraph } from "./svg-graph";
import { element, escapeXml } from "./xml";

const MARGIN = 16;
/** A picture of three nodes should not be blown up to fill a screen. */
const LEAST = { width: 640, height: 440 };
/** The page can fetch nothing, wherever it is put. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; font-src data:";

function viewBoxOf(figure: Figure): string {
  const { left, right, top, bottom } = boundsOf(figure);
  const width = Math.max(right - left + 2 * MARGIN, LEAST.width);
  const height = Math.max(bottom - top + 2 * MARGIN, LEAST.height);
  return [(left + right - width) / 2, (top + bottom - height) / 2, width, height].map(Math.round).join(" ");
}

/** One file that holds the picture, its font and a script to explore it with. It holds none of the source rows. */
export async function writeHtml(figure: Figure): Promise<string> {
  const { picture, positions, title, filters } = figure;
  const { default: script } = await import("virtual:script/viewer");
  const published: Published = {
    nodes: picture.nodes.map(({ label, type }) => ({ label, type })),
    edges: picture.edges.map(({ source, target, relation, weight }) => ({ source, target, relation, weight })),
  };
  const legend = legendOf(picture).map(({ text, shape, colour }) => {
    const glyph = element("path", { d: shapePath(shape, 5), fill: colour });
    return `<li><svg width="14" height="14" viewBox="-7 -7 14 14" aria-hidden="true">${glyph}</svg>${escapeXml(text)}</li>`;
  });
  const body = `<header><h1>${escapeXml(title)}</h1><p>${escapeXml(filters.join(" · "))}</p></header>
<main>
<svg viewBox="${viewBoxOf(figure)}" role="img" aria-label="The graph. The list beside it has the same nodes and edges.">
${drawGraph(picture, positions)}
</svg>
<div class="zoom"><button id="zoom-out" aria-label="Zoom out">−</button> <button id="zoom-in" aria-label="Zoom in">+</button> <button id="fit">Fit</button></div>
</main>
<footer><ul aria-label="Legend">${legend.join("")}</ul><p>${escapeXml(keyToSizes(picture))}</p></footer>
<aside aria-label="Nodes">
<input id="search" type="search" aria-label="Search" placeholder="Search">
<button id="back" hidden>All nodes</button>
<h2 id="heading" tabindex="-1"></h2><p id="about"></p><ul id="list"></ul>
</aside>
<script id="data" type="application/json">${JSON.stringify(published).replaceAll("<", "\\u003c")}</script>`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${escapeXml(title)}</title>
<style>${await embeddedFonts(body)}${PAGE_STYLE}</style>
</head>
<body>
${body}
<script>${script}</script>
</body>
</html>
`;
}
