import { LABEL } from "../base/picture";

type Load = () => Promise<{ default: string }>;

const SUBSETS: { range: string; needed: RegExp; regular: Load; bold: Load }[] = [
  {
    range: "U+0100-02AF,U+1E00-1EFF",
    needed: /[\u0100-\u02af\u1e00-\u1eff]/,
    regular: () => import("@fontsource/inter/files/inter-latin-ext-400-normal.woff2?inline"),
    bold: () => import("@fontsource/inter/files/inter-latin-ext-600-normal.woff2?inline"),
  },
  {
    range: "U+0370-03FF",
    needed: /[\u0370-\u03ff]/,
    regular: () => import("@fontsource/inter/files/inter-greek-400-normal.woff2?inline"),
    bold: () => import("@fontsource/inter/files/inter-greek-600-normal.woff2?inline"),
  },
  {
    range: "U+0400-045F",
    needed: /[\u0400-\u045f]/,
    regular: () => import("@fontsource/inter/files/inter-cyrillic-400-normal.woff2?inline"),
    bold: () => import("@fontsource/inter/files/inter-cyrillic-600-normal.woff2?inline"),
  },
  {
    range: "U+0000-00FF,U+0131,U+0152-0153,U+2000-206F,U+20AC",
    needed: /./,
    regular: () => import("@fontsource/inter/files/inter-latin-400-normal.woff2?inline"),
    bold: () => import("@fontsource/inter/files/inter-latin-600-normal.woff2?inline"),
  },
];

/** Font rules that carry, as data, the parts of the bundled font that a text needs. */
export async function embeddedFonts(text: string): Promise<string> {
  const faces = SUBSETS.filter(({ needed }) => needed.test(text)).flatMap(({ range, regular, bold }) =>
    [regular, bold].map(async (load) => {
      const { default: url } = await load();
      return `@font-face{font-family:${LABEL.family};font-weight:${load === bold ? 600 : 400};unicode-range:${range};src:url(${url})}`;
    }),
  );
  return (await Promise.all(faces)).join("");
}
