// The font comes in a file for each script, all of one name. resvg mixes up their weights and drops their marks, so a
// text that needs more than the Latin file is handed to it as outlines.
import { create, type Font } from "fontkit";
import { SaxesParser } from "saxes";
import { total } from "../core/util/arrays";
import { bytesOfDataUrl } from "../core/util/files";
import { fontFaces, lackingIn, runsOf } from "../core/engine";

type Attributes = Partial<Record<string, string>>;

interface Line {
  text: string;
  own: Attributes;
}

/** The lines of each text element, with the attributes that they inherit. */
function textsIn(svg: string): Line[][] {
  const [parser, texts] = [new SaxesParser(), [] as Line[][]];
  const open: { name: string; own: Attributes }[] = [];
  parser.on("opentag", ({ name, attributes }) => {
    open.push({ name, own: { ...open.at(-1)?.own, ...attributes } });
    if (name === "text") texts.push([]);
  });
  parser.on("text", (text) => {
    const { name, own = {} } = open.at(-1) ?? {};
    if ((name === "text" || name === "tspan") && text.trim()) texts.at(-1)!.push({ text: text.trim(), own });
  });
  parser.on("closetag", () => open.pop());
  parser.write(svg).close();
  return texts;
}

function outlineOf({ text, own }: Line, fonts: ReadonlyMap<string, Font>): string {
  const runs = runsOf(text).map((run) => {
    const font = fonts.get(`${run.subset} ${own["font-weight"] ?? 400}`)!;
    return { laid: font.layout(run.text), scale: Number(own["font-size"]) / font.unitsPerEm };
  });
  const width = total(runs.map(({ laid, scale }) => laid.advanceWidth * scale));
  let x = Number(own.x ?? 0) - width * ({ middle: 0.5, end: 1 }[own["text-anchor"] ?? ""] ?? 0);
  let d = "";
  for (const { laid, scale } of runs)
    laid.positions.forEach(({ xAdvance, xOffset, yOffset }, at) => {
      const [left, baseline] = [x + xOffset * scale, Number(own.y ?? 0) - yOffset * scale];
      d += laid.glyphs[at].path.transform(scale, 0, 0, -scale, left, baseline).toSVG();
      x += xAdvance * scale;
    });
  return d;
}

export async function withOutlinedText(svg: string): Promise<string> {
  const faces = await fontFaces(svg, "woff");
  if (faces.every(({ subset }) => subset === "latin")) return svg;
  const fonts = new Map(
    faces.map(({ subset, weight, url }) => [`${subset} ${weight}`, create(Buffer.from(bytesOfDataUrl(url))) as Font]),
  );
  const texts = textsIn(svg);
  let next = 0;
  return svg.replace(/<text\b([^>]*?)(?:\/>|>[^]*?<\/text>)/g, (element, attributes: string) => {
    const lines = texts[next++];
    const whole = lines.map(({ text }) => text).join(" ");
    // What the bundled font lacks is left to the machine's fonts.
    if (lackingIn(whole).length > 0 || runsOf(whole).every(({ subset }) => subset === "latin")) return element;
    return `<path${attributes} d="${lines.map((line) => outlineOf(line, fonts)).join("")}"/>`;
  });
}
