import { perHundred, stackedBars, type ColourShares } from "../model/colour-shares";
import { PAPER } from "../model/style";
import { yearLabel } from "../model/years";
import { total } from "../util/arrays";
import { counted, formatNumber } from "../util/wording";
import type { Heading, Sheet } from "./figure";
import { element } from "./xml";

const [WIDTH, HEIGHT] = [760, 360];
const GUIDES = 4;

export function colourChartOf(shares: ColourShares, heading: Heading): Sheet {
  const { words, bins, ticks } = shares;
  const { top, bars } = stackedBars(shares);
  const text = (x: number, y: number, content: string, size = 12) =>
    element("text", { x, y, "font-size": size, "text-anchor": "middle", fill: PAPER.muted }, content);
  const guides = Array.from({ length: GUIDES + 1 }, (_, at) => {
    const y = HEIGHT * (1 - at / GUIDES);
    return (
      element("path", { d: `M0 ${y}H${WIDTH}`, fill: "none", stroke: PAPER.edge, "stroke-opacity": at ? 0.3 : 1 }) +
      text(-24, y + 4, perHundred((top * at) / GUIDES))
    );
  });
  const boxes = bars.map(({ x, y, width, height, colour }) => {
    const [left, bottom, across, up] = [x * WIDTH, (1 - y) * HEIGHT, width * WIDTH, height * HEIGHT].map((length) =>
      length.toFixed(1),
    );
    return element("path", {
      d: `M${left} ${bottom}h${across}v-${up}h-${across}Z`,
      fill: colour,
      stroke: PAPER.muted,
      "stroke-width": 0.4,
    });
  });
  const years = ticks.map(({ year, at }) => text(at * WIDTH, HEIGHT + 18, yearLabel(year)));
  const sizes = bins.map(({ rows }, at) =>
    text(((at + 0.5) / bins.length) * WIDTH, HEIGHT + 36, formatNumber(rows), 8.5),
  );
  const entries = words.map(({ word, colour }, at) => ({
    text: `${word} ${formatNumber(total(bins.map(({ counts }) => counts[at] ?? 0)))}`,
    colour,
    shape: "square" as const,
  }));
  const thin = bins.filter(({ rows, counts }) => rows > 0 && counts.length === 0).length;
  return {
    ...heading,
    drawing: [...guides, ...boxes, ...years, text(-24, HEIGHT + 36, "rows", 8.5), ...sizes].join("\n"),
    bounds: { left: -46, top: -8, right: WIDTH + 8, bottom: HEIGHT + 36 },
    legend: [{ entries }],
    caption: `How many rows in 100 have each colour word, in each period. A row with two counts for both.${thin ? ` ${counted(thin, "period has", "periods have")} too few rows for a bar.` : ""}`,
  };
}
