import { packMap, type PublishedMap } from "../model/published-map";
import { legendOf, type Figure, type Heading } from "./figure";
import { embeddedFonts } from "./fonts";
import { PAGE_STYLE } from "./html-style";
import { keyMarkup, STAGE_STYLE, writeStage, ZOOM_BUTTONS } from "./stage";
import { escapeXml } from "./xml";

/** The page can fetch nothing, wherever it is put. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; font-src data:";

interface Contents {
  markup: string;
  style: string;
  /** JSON. */
  data: string;
  script: string;
}

/** One file that holds the picture, its font and a script to explore it with. It holds none of the source rows. */
export async function writeHtml(figure: Figure): Promise<string> {
  const { default: script } = await import("virtual:script/viewer");
  const { published, ...stage } = await writeStage(figure);
  return pageOf(figure, { ...stage, script, data: JSON.stringify(published) });
}

export async function writeMapHtml(map: PublishedMap, heading: Heading): Promise<string> {
  const { default: script } = await import("virtual:script/map");
  const key = keyMarkup(legendOf({ legend: [], scales: map.marks.scales }), map.marks.about);
  const markup = `<div class="graphloom"><div class="graphloom-picture"><div id="map" style="position:absolute;inset:0" role="img" aria-label="The map. The list beside it has its regions and nodes."><noscript>This map needs scripts to be allowed.</noscript></div>${ZOOM_BUTTONS}</div>${key}</div>`;
  const data = packMap({ ...map, atlas: { ...map.atlas, keys: [] } });
  return pageOf(heading, {
    markup,
    script,
    data,
    style: (await embeddedFonts(JSON.stringify(heading) + markup + data)) + STAGE_STYLE,
  });
}

function pageOf(heading: Heading, { markup, style, data, script }: Contents): string {
  const { title, subtitle, credit = "" } = heading;
  const body = `<header><h1>${escapeXml(title)}</h1><p>${escapeXml(subtitle)}</p><small>${escapeXml(credit)}</small></header>
<main>${markup}</main>
<aside aria-label="Nodes">
<input id="search" type="search" aria-label="Search" placeholder="Search">
<button id="back" hidden>All nodes</button>
<h2 id="heading" tabindex="-1"></h2><p id="about"></p><ul id="list"></ul>
</aside>
<script id="data" type="application/json">${data.replaceAll("<", "\\u003c")}</script>`;
  return documentOf(title, style + PAGE_STYLE, body, script);
}

export function documentOf(title: string, style: string, body: string, script: string): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${escapeXml(title)}</title>
<style>${style}</style>
</head>
<body>
${body}
<script>${script}</script>
</body>
</html>
`;
}
