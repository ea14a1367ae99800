// A figure's own SVG as a PDF with real text. It knows only the few elements and attributes that figures use.
import PDFDocument from "pdfkit";
import { SaxesParser } from "saxes";
import { bytesOfDataUrl } from "../util/files";
import { inPrint, MM_PER_INCH, POINTS_PER_INCH, type Paper } from "../model/paper";
import type { Size } from "../model/scene";
import { fontFaces, runsOf } from "./fonts";

const HALO = 0.7;

type Attributes = Partial<Record<string, string>>;

const isPainted = (paint: string | undefined): paint is string => paint !== undefined && paint !== "none";

function paint(page: PDFKit.PDFDocument, own: Attributes): void {
  const { fill = "#000000", stroke, "stroke-dasharray": dashes } = own;
  if (isPainted(fill)) page.fillColor(fill, Number(own["fill-opacity"] ?? 1));
  if (isPainted(stroke))
    page.strokeColor(stroke, Number(own["stroke-opacity"] ?? 1)).lineWidth(Number(own["stroke-width"] ?? 1));
  if (dashes) page.dash(parseFloat(dashes), { space: parseFloat(dashes.split(" ")[1]) });
  if (!isPainted(fill)) page.stroke();
  else if (isPainted(stroke)) page.fillAndStroke();
  else page.fill(own["fill-rule"] === "evenodd" ? "even-odd" : undefined);
}

/** The font comes in a file for each script, so a text is set in runs. Its halo is drawn, and is no second text. */
function write(page: PDFKit.PDFDocument, text: string, own: Attributes): void {
  if (text === "") return;
  const size = Number(own["font-size"]);
  const runs = runsOf(text).map((run) => ({ ...run, font: `${run.subset} ${own["font-weight"] ?? 400}` }));
  const widths = runs.map((run) => page.font(run.font, size).widthOfString(run.text));
  const width = widths.reduce((a, b) => a + b, 0);
  let x = Number(own.x) - (own["text-anchor"] === "middle" ? width / 2 : 0);
  if (isPainted(own.stroke))
    page
      .roundedRect(x - 1.5, Number(own.y) - 0.85 * size, width + 3, 1.15 * size, 3)
      .fillColor(own.stroke, HALO)
      .fill();
  page.fillColor(own.fill ?? "#000000", 1);
  runs.forEach((run, at) => {
    page.font(run.font, size).text(run.text, x, Number(own.y), { lineBreak: false, baseline: "alphabetic" });
    x += widths[at];
  });
}

export async function writePdf(
  { svg, ...pixels }: Size & { svg: string },
  title: string,
  paper: Paper = {},
): Promise<Uint8Array[]> {
  const printed = inPrint(pixels, paper, "pdf");
  const [width, height] = [printed.width, printed.height].map(
    (mm) => Math.round((100 * mm * POINTS_PER_INCH) / MM_PER_INCH) / 100,
  );
  const faces = await fontFaces(svg, "woff");
  const page = new PDFDocument({
    size: [width, height],
    margin: 0,
    font: "",
    info: { Title: title, Creator: "Graphloom" },
  });
  for (const { subset, weight, url } of faces) page.registerFont(`${subset} ${weight}`, bytesOfDataUrl(url));
  const pieces: Uint8Array[] = [];
  page.on("data", (piece: Uint8Array) => pieces.push(piece));
  const ended = new Promise((resolve) => page.on("end", resolve));

  const parser = new SaxesParser();
  const open: Attributes[] = [{}];
  let text = "";
  let frame: [width: number, height: number];
  parser.on("opentag", ({ name, attributes: { transform = "", ...given } }) => {
    const own: Attributes = { ...open.at(-1), ...given };
    const [x, y, r, ownWidth, ownHeight] = [own.cx, own.cy, own.r, own.width, own.height].map(Number);
    if (name === "tspan") write(page, text.trim(), open.at(-1)!);
    open.push(own);
    text = "";
    page.save();
    for (const [, kind, numbers] of transform.matchAll(/(\w+)\(([^)]*)\)/g)) {
      const [first, second = 0] = numbers.split(" ").map(Number);
      if (kind === "scale") page.scale(first);
      else page.translate(first, second);
    }
    if (name === "svg") page.scale(width / Number(own.viewBox!.split(" ")[2]));
    else if (name === "rect" && own.id === "frame") frame = [ownWidth, ownHeight];
    else if (name === "rect") paint(page.rect(0, 0, ownWidth, ownHeight), own);
    else if (given["clip-path"]) page.rect(0, 0, ...frame).clip();
    else if (name === "image")
      page.image(own.href!, Number(own.x), Number(own.y), { width: ownWidth, height: ownHeight });
    else if (name === "circle") paint(page.circle(x, y, r), own);
    else if (name === "path") paint(page.path(own.d!), own);
  });
  parser.on("text", (piece) => (text += piece));
  parser.on("closetag", ({ name }) => {
    const own = open.pop()!;
    if (name === "text" || name === "tspan") write(page, text.trim(), own);
    text = "";
    page.restore();
  });
  parser.write(svg).close();
  page.end();
  await ended;
  return pieces;
}
