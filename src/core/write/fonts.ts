import { LABEL } from "../model/style";

/** A PDF can embed a part of a WOFF font, and not of a WOFF2 one. */
type Load = Record<"woff2" | "woff", () => Promise<{ default: string }>>;

const SUBSETS: { range: string; needed: RegExp; regular: Load; bold: Load }[] = [
  {
    range: "U+0100-02AF,U+1E00-1EFF",
    needed: /[\u0100-\u02af\u1e00-\u1eff]/,
    regular: {
      woff2: () => import("@fontsource/inter/files/inter-latin-ext-400-normal.woff2?inline"),
      woff: () => import("@fontsource/inter/files/inter-latin-ext-400-normal.woff?inline"),
    },
    bold: {
      woff2: () => import("@fontsource/inter/files/inter-latin-ext-600-normal.woff2?inline"),
      woff: () => import("@fontsource/inter/files/inter-latin-ext-600-normal.woff?inline"),
    },
  },
  {
    range: "U+0370-03FF",
    needed: /[\u0370-\u03ff]/,
    regular: {
      woff2: () => import("@fontsource/inter/files/inter-greek-400-normal.woff2?inline"),
      woff: () => import("@fontsource/inter/files/inter-greek-400-normal.woff?inline"),
    },
    bold: {
      woff2: () => import("@fontsource/inter/files/inter-greek-600-normal.woff2?inline"),
      woff: () => import("@fontsource/inter/files/inter-greek-600-normal.woff?inline"),
    },
  },
  {
    range: "U+0400-045F",
    needed: /[\u0400-\u045f]/,
    regular: {
      woff2: () => import("@fontsource/inter/files/inter-cyrillic-400-normal.woff2?inline"),
      woff: () => import("@fontsource/inter/files/inter-cyrillic-400-normal.woff?inline"),
    },
    bold: {
      woff2: () => import("@fontsource/inter/files/inter-cyrillic-600-normal.woff2?inline"),
      woff: () => import("@fontsource/inter/files/inter-cyrillic-600-normal.woff?inline"),
    },
  },
  {
    range: "U+0000-00FF,U+0131,U+0152-0153,U+2000-206F,U+20AC",
    needed: /./,
    regular: {
      woff2: () => import("@fontsource/inter/files/inter-latin-400-normal.woff2?inline"),
      woff: () => import("@fontsource/inter/files/inter-latin-400-normal.woff?inline"),
    },
    bold: {
      woff2: () => import("@fontsource/inter/files/inter-latin-600-normal.woff2?inline"),
      woff: () => import("@fontsource/inter/files/inter-latin-600-normal.woff?inline"),
    },
  },
];

const BUNDLED = new RegExp(`[${SUBSETS.map(({ range }) => range.replace(/(U\+)?(\w{4}),?/g, "\\u$2")).join("")}]`);

export const isInBundledFont = (character: string): boolean => BUNDLED.test(character);

/** The range of the part of the font that would hold a character. */
export const subsetOf = (character: string): string =>
  SUBSETS.find(({ needed }) => needed.test(character))?.range ?? SUBSETS.at(-1)!.range;

/** The parts of the bundled font that a text needs, each as a data URL. */
export const fontFaces = (text: string, format: keyof Load = "woff2") =>
  Promise.all(
    SUBSETS.filter(({ needed }) => needed.test(text)).flatMap(({ range, regular, bold }) =>
      [regular, bold].map(async (load) => ({
        range,
        weight: load === bold ? 600 : 400,
        url: (await load[format]()).default,
      })),
    ),
  );

export const embeddedFonts = async (text: string): Promise<string> =>
  (await fontFaces(text))
    .map(
      ({ range, weight, url }) =>
        `@font-face{font-family:${LABEL.family};font-weight:${weight};unicode-range:${range};src:url(${url})}`,
    )
    .join("");
