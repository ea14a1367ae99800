import type { Box } from "../model/boxes";
import { markOf } from "../model/legend";
import { BACKGROUNDS, shapeOf, sizedTo, type Paper } from "../model/paper";
import type { Size } from "../model/scene";
import { LABEL, PAPER } from "../model/style";
import { textWidth, wrapText } from "../text/measure";
import type { Sheet } from "./figure";
import { composed, embeddedFonts, lackingIn } from "./fonts";
import { markElement } from "./legend";
import { element, escapeXml } from "./xml";

const MARGIN = 32;
const LEAST_WIDTH = 480;
const TITLE_SIZE = 20;
const TEXT_SIZE = 12;
const LINE = 1.45;

/** The sheet's elements, where its text is `inner` wide and its drawing has `slack` to spare in height. */
function compose(sheet: Sheet, bounds: Box, inner: number, slack = 0) {
  const { title, subtitle, credit, legend, caption, textScale = 1 } = sheet;
  const parts: string[] = [];
  let y = MARGIN - 8;
  const paragraph = (text: string, size: number, isTitle = false) => {
    for (const line of wrapText(text, inner, size, isTitle)) {
      const style = {
        "font-size": size,
        "font-weight": isTitle ? 600 : undefined,
        fill: isTitle ? PAPER.ink : PAPER.muted,
      };
      parts.push(element("text", { x: MARGIN, y: (y += size * LINE), ...style }, escapeXml(line)));
    }
  };

  if (title !== "") paragraph(title, TITLE_SIZE, true);
  y += 3;
  if (subtitle) paragraph(subtitle, TEXT_SIZE + 1);
  const shift = [MARGIN + (inner - bounds.left - bounds.right) / 2, (y += 24 + slack / 2) - bounds.top];
  parts.push(
    element(
      "g",
      {
        transform: `translate(${shift.map((length) => length.toFixed(1)).join(" ")})${textScale === 1 ? "" : ` scale(${1 / textScale})`}`,
      },
      sheet.drawing,
    ),
  );
  y += bounds.bottom - bounds.top + 34 + slack / 2;

  // Entries start in one column, beside all but the longest headings.
  const headings = legend.map(({ heading, entries }) =>
    heading && entries.length > 0 ? textWidth(heading, TEXT_SIZE) + 14 : 0,
  );
  const indent = Math.max(0, ...headings.filter((width) => width < inner / 3));
  for (const [at, { heading, entries }] of legend.entries()) {
    const lineHeight = Math.max(
      TEXT_SIZE * LINE + 2,
      ...entries.map((entry) => markOf(entry).side + (entry.radius ? 6 : 0)),
    );
    const write = (text: string, x: number, fill: string) =>
      parts.push(element("text", { x: MARGIN + x, y, "font-size": TEXT_SIZE, fill }, escapeXml(text)));
    if (at > 0) y += (lineHeight + TEXT_SIZE * LINE) / 2 + 3;
    if (heading) write(heading, 0, PAPER.muted);
    let x = heading ? Math.max(indent, textWidth(heading, TEXT_SIZE) + 14) : 0;
    for (const entry of entries) {
      const { side } = markOf(entry);
      const width = side + 4 + textWidth(entry.text, TEXT_SIZE);
      if (x > 0 && x + width > inner) [x, y] = [heading && indent + width <= inner ? indent : 0, y + lineHeight];
      const transform = `translate(${(MARGIN + x + side / 2 - 1).toFixed(1)} ${(y - 4).toFixed(1)})`;
      parts.push(markElement(entry, transform));
      write(entry.text, x + side + 4, PAPER.ink);
      x += width + 20;
    }
    y += Math.max(0, (lineHeight - TEXT_SIZE * LINE - 2) / 2);
  }
  y += 5;
  if (caption) for (const line of caption.split("\n")) paragraph(line, TEXT_SIZE - 1);
  if (credit) paragraph(credit, TEXT_SIZE - 1);
  return { parts, width: Math.ceil(inner + 2 * MARGIN), height: Math.ceil(y + MARGIN - 4) };
}

function composeOn(sheet: Sheet, page: Paper["page"]) {
  const { title, subtitle, legend, textScale = 1 } = sheet;
  const { left, top, right, bottom } = sheet.bounds;
  const bounds = { left: left / textScale, top: top / textScale, right: right / textScale, bottom: bottom / textScale };
  const unbreakable = `${title} ${subtitle}`
    .split(" ")
    .concat(legend.flatMap(({ entries }) => entries.map(({ text }) => text)));
  const least = Math.max(
    LEAST_WIDTH,
    bounds.right - bounds.left,
    ...unbreakable.map((text) => textWidth(text, TITLE_SIZE, true)),
  );
  const fitted = compose(sheet, bounds, least);
  if (!page) return fitted;
  const shape = shapeOf(page, fitted);
  const inner = Math.max(least, fitted.height * shape - 2 * MARGIN);
  const wide = compose(sheet, bounds, inner);
  const height = wide.width / shape;
  return { ...compose(sheet, bounds, inner, height - wide.height), height: Math.round(height) };
}

/** A picture as a figure for print: title, subtitle, graph and legend, with its font inside it. */
export async function writeSvg(
  given: Sheet,
  { size: longerSide, page, background = "paper" }: Paper = {},
): Promise<Size & { svg: string; lacking: string[] }> {
  const { title, textScale = 1 } = given;
  const fill = BACKGROUNDS[background];
  const { parts, width, height } = composeOn(given, page);
  const content = [
    element("title", {}, escapeXml(title || "Graph")),
    element("style", {}, await embeddedFonts(parts.join(""))),
    ...(fill ? [element("rect", { width, height, fill })] : []),
    ...parts.map(composed),
  ];
  const size = longerSide
    ? sizedTo({ width, height }, longerSide)
    : { width: width * textScale, height: height * textScale };
  const frame = {
    xmlns: "http://www.w3.org/2000/svg",
    ...size,
    viewBox: `0 0 ${width} ${height}`,
    "font-family": `${LABEL.family}, Helvetica, Arial, sans-serif`,
  };
  return {
    svg: `${element("svg", frame, `\n${content.join("\n")}\n`)}\n`,
    ...size,
    lacking: lackingIn(parts.join("")),
  };
}
