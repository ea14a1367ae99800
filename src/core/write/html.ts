import { nodeWith } from "../scene/emphasis";
import { writeEmbed } from "./embed";
import type { Figure } from "./figure";
import { PAGE_STYLE } from "./html-style";
import { escapeXml } from "./xml";

/** The page can fetch nothing, wherever it is put. */
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; font-src data:; img-src data:";

/** Typed arrays become plain ones, and numbers lose the digits that nobody could see. */
function compact(_: string, value: unknown): unknown {
  if (ArrayBuffer.isView(value)) return Array.from(value as Float32Array);
  return typeof value === "number" && !Number.isInteger(value) ? Number(value.toPrecision(6)) : value;
}

/** One file that holds the picture, its font and a script to explore it with. It holds none of the source rows. */
export async function writeHtml(figure: Figure): Promise<string> {
  const { default: script } = await import("virtual:script/viewer");
  const { title, subtitle, credit = "" } = figure;
  const { markup, style, scene, camera } = await writeEmbed(figure, { hasStill: true });
  // Keys would repeat the labels, and may hold ids that the picture does not show.
  const nodes = { ...scene.nodes, key: scene.nodes.key.map((key) => String(nodeWith(scene, key))) };
  const data = JSON.stringify({ scene: { ...scene, nodes, legend: undefined }, camera }, compact);
  const body = `<header>${headingOf(title)}<p>${escapeXml(subtitle)}</p><small>${escapeXml(credit)}</small></header>
<main>${markup}</main>
<aside aria-label="Nodes">
<input id="search" type="search" aria-label="Search" placeholder="Search">
<button id="back" hidden>All nodes</button>
<h2 id="heading" tabindex="-1"></h2><p id="about"></p><ul id="list"></ul>
</aside>
<script id="data" type="application/json">${data.replaceAll("<", "\\u003c")}</script>`;
  return documentOf(title, style + PAGE_STYLE, body, script);
}

export const headingOf = (title: string): string => (title ? `<h1>${escapeXml(title)}</h1>` : "");

export function documentOf(title: string, style: string, body: string, script: string): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${escapeXml(title || "Graph")}</title>
<style>${style}</style>
</head>
<body>
${body}
<script>${script}</script>
</body>
</html>
`;
}
