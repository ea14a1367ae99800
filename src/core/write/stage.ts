// The picture as markup for a script to bring to life: in an exported page, or mounted in somebody's own.
import type { Published } from "../model/published";
import { markOf } from "../model/picture";
import { PAPER } from "../model/style";
import { boundsOf, keyToSizes, legendOf, type Figure, type LegendLine } from "./figure";
import { embeddedFonts } from "./fonts";
import { drawGraph } from "./svg-graph";
import { element, escapeXml } from "./xml";

const MARGIN = 16;
/** A picture of three nodes should not be blown up to fill a screen. */
const LEAST = { width: 640, height: 440 };

export const STAGE_STYLE = `
.graphloom{display:grid;grid-template:minmax(0,1fr) auto/minmax(0,1fr);height:100%;min-height:320px;background:${PAPER.background};color:${PAPER.ink};font:13px/1.45 Inter,system-ui,sans-serif}
.graphloom-picture{position:relative}
.graphloom-picture>svg{position:absolute;width:100%;height:100%;user-select:none;-webkit-user-select:none}
.graphloom-live .graphloom-picture>svg{cursor:grab;touch-action:none}
.graphloom [data-node]{cursor:pointer}
.graphloom .dimmed :is([data-node],[data-edge]):not(.lit){opacity:.14}
.graphloom .dimmed .lit{stroke-opacity:1}
.graphloom-zoom{position:absolute;right:16px;bottom:4px}
.graphloom:not(.graphloom-live) .graphloom-zoom{display:none}
.graphloom-zoom button{min-width:30px;min-height:30px;padding:0 10px;border:1px solid #cfcbc1;border-radius:6px;background:#fff;color:inherit;font:inherit;cursor:pointer}
.graphloom-key{padding:12px 20px}
.graphloom-key ul{display:flex;flex-wrap:wrap;align-items:center;gap:2px 18px;margin:0;padding:0;list-style:none}
.graphloom-key svg{display:inline;margin-right:5px;vertical-align:middle}
.graphloom-key p{margin:0;color:${PAPER.muted};font-size:12px}
`;

function viewBoxOf(figure: Figure): string {
  const { left, right, top, bottom } = boundsOf(figure);
  const width = Math.max(right - left + 2 * MARGIN, LEAST.width);
  const height = Math.max(bottom - top + 2 * MARGIN, LEAST.height);
  return [(left + right - width) / 2, (top + bottom - height) / 2, width, height].map(Math.round).join(" ");
}

export const ZOOM_BUTTONS = `<div class="graphloom-zoom"><button type="button" value="out" aria-label="Zoom out">−</button> <button type="button" value="in" aria-label="Zoom in">+</button> <button type="button" value="fit">Fit</button></div>`;

export function keyMarkup(lines: readonly LegendLine[], caption: string): string {
  const legend = lines.map(({ heading, entries }) => {
    const items = entries.map((entry) => {
      const { d, side } = markOf(entry);
      const frame = {
        width: side,
        height: side,
        viewBox: `${-side / 2} ${-side / 2} ${side} ${side}`,
        "aria-hidden": "true",
      };
      return `<li>${element("svg", frame, element("path", { d, fill: entry.colour }))}${escapeXml(entry.text)}</li>`;
    });
    return element(
      "ul",
      { "aria-label": heading ?? "Legend" },
      (heading ? `<li>${escapeXml(heading)}</li>` : "") + items.join(""),
    );
  });
  return `<div class="graphloom-key">${legend.join("")}<p>${escapeXml(caption)}</p></div>`;
}

export interface Stage {
  markup: string;
  /** Its rules and its font. */
  style: string;
  published: Published;
}

export async function writeStage(figure: Figure): Promise<Stage> {
  const { picture, positions } = figure;
  const markup = `<div class="graphloom">
<div class="graphloom-picture">
<svg viewBox="${viewBoxOf(figure)}" role="img" aria-label="The graph. The list beside it has the same nodes and edges.">
${drawGraph(picture, positions).replace(/^<g id=/gm, "<g data-layer=")}
</svg>
${ZOOM_BUTTONS}
</div>
${keyMarkup(legendOf(picture), keyToSizes(picture))}
</div>`;
  const published = {
    nodes: picture.nodes.map(({ label, type }) => ({ label, type })),
    edges: picture.edges.map(({ source, target, relation, weight }) => ({ source, target, relation, weight })),
  };
  const text = [figure.title, figure.subtitle, figure.credit, markup, JSON.stringify(published)].join();
  return { markup, style: (await embeddedFonts(text)) + STAGE_STYLE, published };
}
