import type { Recipe, Style } from "./recipe";

export const SHAPES = ["circle", "square", "diamond", "triangle"] as const;
export type Shape = (typeof SHAPES)[number];

/** After Okabe and Ito's palette for colour-blind eyes, darkened to stand on a pale background. */
export const PALETTE = [
  "#c4561a",
  "#2b6cb0",
  "#3f9b7c",
  "#b85c9e",
  "#c9950c",
  "#4aa3d4",
  "#6b5ca5",
  "#7a7468",
  "#8c3b3b",
];

/** For what has no value, and for types whose colours have been given up. */
export const NEUTRAL = "#b5b1a8";
/** For the values past those that have a colour each. It is dark, so that it cannot pass for no value. */
export const OTHERS = "#57534b";
/** For categories: the palette without its grey, and four that differ from it in lightness. */
export const CATEGORY_COLOURS = [...PALETTE.toSpliced(7, 1), "#a3c231", "#f4a3b5", "#14306b", "#8adfcb"];

/** From low to high, after viridis: lightness alone tells them apart. */
export const RISING = ["#dcc22e", "#74bd56", "#21968b", "#35659b", "#5a2f8f"];
/** From far below zero to far above. */
export const DIVERGING = ["#2b5fa8", "#82b4d8", "#eaa55f", "#b5451a"];

/** The colours of the first types come last, since the panels go on showing those while periods are compared. */
export const periodColour = (period: number): string => PALETTE[[6, 4, 3, 8, 2, 0][period % 6]];
export const SHARED_PERIOD_COLOUR = PALETTE[5];

/** What colours may show besides attributes: the periods in which a node is found, or how its share changed between two. */
export const BY_PERIOD = "period";
export const BY_CHANGE = "change";

export const showsChange = ({ style, view }: Pick<Recipe, "style" | "view">): boolean =>
  style.colourBy === BY_CHANGE && view.years.length === 2;

/** Of the first period, and of the second. */
export const CHANGE_COLOURS = [DIVERGING[0], DIVERGING[3]];

export type ColourWord = NonNullable<Style["colourWords"]>[number];

const USUAL_COLOUR_WORDS: ColourWord[] = [
  { word: "blue", colour: "#2456c9" },
  { word: "red", colour: "#d22b2b" },
  { word: "white", colour: "#ffffff" },
  { word: "black", colour: "#111111" },
  { word: "yellow", colour: "#f2c618" },
  { word: "green", colour: "#2f9a44" },
  { word: "brown", colour: "#8a562b" },
  { word: "gray", colour: "#8d8d8d" },
  { word: "grey", colour: "#8d8d8d" },
];

export const colourWordsOf = (style: Style): ColourWord[] => style.colourWords ?? USUAL_COLOUR_WORDS;

/** The colours of a figure, and of the live picture in the light theme. */
export const PAPER = {
  background: "#fbfaf7",
  ink: "#1d1c1a",
  label: "#3c3a36",
  muted: "#69665f",
  edge: "#a39e93",
  sea: "#e9eff2",
};

export type Theme = typeof PAPER;

export const LABEL = { family: "Inter", size: 11, majorSize: 13, edgeSize: 10, gap: 2, lineHeight: 1.2 };

export const labelSize = ({ isMajor }: { isMajor?: boolean }): number => (isMajor ? LABEL.majorSize : LABEL.size);

export const POLYGONS: Record<Exclude<Shape, "circle">, [number, number][]> = {
  square: [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ],
  diamond: [
    [0, -1],
    [1, 0],
    [0, 1],
    [-1, 0],
  ],
  triangle: [
    [0, -1],
    [0.866, 0.5],
    [-0.866, 0.5],
  ],
};

/** Scales each shape so that equal radii look equally large. */
export const SHAPE_SCALE: Record<Shape, number> = { circle: 1, square: 0.86, diamond: 1.16, triangle: 1.25 };

/** SVG path data for a shape around the origin. */
export function shapePath(shape: Shape, radius: number): string {
  const at = (length: number) => Number((length * radius * SHAPE_SCALE[shape]).toFixed(2));
  if (shape !== "circle") return `M${POLYGONS[shape].map(([x, y]) => `${at(x)} ${at(y)}`).join("L")}Z`;
  const arc = `A${at(1)} ${at(1)} 0 1 0`;
  return `M${at(-1)} 0${arc} ${at(1)} 0${arc} ${at(-1)} 0Z`;
}

/** A colour laid over a background at some opacity, as one solid colour. */
export function blend(colour: string, background: string, opacity: number): string {
  const channel = (hex: string, at: number) => parseInt(hex.slice(at, at + 2), 16);
  const mixed = [1, 3, 5].map((at) =>
    Math.round(channel(colour, at) * opacity + channel(background, at) * (1 - opacity)),
  );
  return `#${mixed.map((value) => value.toString(16).padStart(2, "0")).join("")}`;
}
