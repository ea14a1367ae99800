// A scene with the markup around it, for the viewer: in an exported page, or mounted in somebody's own.
import { markOf } from "../model/legend";
import type { Camera } from "../model/recipe";
import type { Scene } from "../model/scene";
import { PAPER } from "../model/style";
import { sheetOf, type Figure } from "./figure";
import { embeddedFonts } from "./fonts";
import { legendOf, markElement } from "./legend";
import { element, escapeXml } from "./xml";

const MARGIN = 16;
/** A picture of three nodes should not be blown up to fill a screen. */
const LEAST = { width: 640, height: 440 };
const MOST_NODES_IN_STILL = 5000;

const STYLE = `
.graphloom{display:grid;grid-template:minmax(0,1fr) auto/minmax(0,1fr);height:100%;min-height:320px;background:${PAPER.background};color:${PAPER.ink};font:13px/1.45 Inter,system-ui,sans-serif}
.graphloom-picture{position:relative}
.graphloom-scene,.graphloom-scene>svg{position:absolute;inset:0;width:100%;height:100%}
.graphloom-zoom{position:absolute;right:16px;bottom:4px}
.graphloom:not(.graphloom-live) .graphloom-zoom{display:none}
.graphloom-zoom button{min-width:30px;min-height:30px;padding:0 10px;border:1px solid #cfcbc1;border-radius:6px;background:#fff;color:inherit;font:inherit;cursor:pointer}
.graphloom-key{padding:12px 20px}
.graphloom-key ul{display:flex;flex-wrap:wrap;align-items:center;gap:2px 18px;margin:0;padding:0;list-style:none}
.graphloom-key svg{display:inline;margin-right:5px;vertical-align:middle}
.graphloom-key p{margin:0;color:${PAPER.muted};font-size:12px}
`;

/** What shows until the script has run, or where none may. */
function stillOf(figure: Figure): string {
  if (figure.scene.nodes.key.length > MOST_NODES_IN_STILL) return "<p>This picture needs scripts to be allowed.</p>";
  const { drawing, bounds } = sheetOf(figure);
  const { left, right, top, bottom } = bounds;
  const width = Math.max(right - left + 2 * MARGIN, LEAST.width);
  const height = Math.max(bottom - top + 2 * MARGIN, LEAST.height);
  const viewBox = [(left + right - width) / 2, (top + bottom - height) / 2, width, height].map(Math.round).join(" ");
  return element("svg", { viewBox, role: "img", "aria-label": "The graph" }, drawing);
}

const ZOOM_BUTTONS = `<div class="graphloom-zoom"><button type="button" value="out" aria-label="Zoom out">−</button> <button type="button" value="in" aria-label="Zoom in">+</button> <button type="button" value="fit">Fit</button></div>`;

function legendMarkup({ scene, caption = scene.caption }: Figure): string {
  const legend = legendOf(scene).map(({ heading, entries }) => {
    const items = entries.map((entry) => {
      const { side } = markOf(entry);
      const frame = {
        width: side,
        height: side,
        viewBox: `${-side / 2} ${-side / 2} ${side} ${side}`,
        "aria-hidden": "true",
      };
      return `<li>${element("svg", frame, markElement(entry))}${escapeXml(entry.text)}</li>`;
    });
    return element(
      "ul",
      { "aria-label": heading ?? "Legend" },
      (heading ? `<li>${escapeXml(heading)}</li>` : "") + items.join(""),
    );
  });
  return `<div class="graphloom-key">${legend.join("")}<p>${escapeXml(caption)}</p></div>`;
}

export interface Embed {
  markup: string;
  /** Its rules and its font. */
  style: string;
  scene: Scene;
  camera?: Camera;
}

export async function writeEmbed(figure: Figure, { hasStill = false } = {}): Promise<Embed> {
  const { scene, camera, title, subtitle, credit } = figure;
  const markup = `<div class="graphloom">
<div class="graphloom-picture">
<div class="graphloom-scene" role="figure" aria-label="Graph">${hasStill ? stillOf(figure) : ""}</div>
${ZOOM_BUTTONS}
</div>
${legendMarkup(figure)}
</div>`;
  const text = JSON.stringify([
    title,
    subtitle,
    credit,
    markup,
    scene.nodes.label,
    scene.edges.styles,
    scene.regions,
    scene.texts,
    scene.notes,
  ]);
  return { markup, style: (await embeddedFonts(text)) + STYLE, scene, camera };
}
