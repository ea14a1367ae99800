import type { Figure } from "./figure";
import { PAGE_STYLE } from "./html-style";
import { writeStage } from "./stage";
import { escapeXml } from "./xml";

/** The page can fetch nothing, wherever it is put. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; font-src data:";

/** One file that holds the picture, its font and a script to explore it with. It holds none of the source rows. */
export async function writeHtml(figure: Figure): Promise<string> {
  const { title, filters } = figure;
  const { default: script } = await import("virtual:script/viewer");
  const { markup, style, published } = await writeStage(figure);
  const body = `<header><h1>${escapeXml(title)}</h1><p>${escapeXml(filters.join(" · "))}</p></header>
<main>${markup}</main>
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
<style>${style}${PAGE_STYLE}</style>
</head>
<body>
${body}
<script>${script}</script>
</body>
</html>
`;
}
