import { unique } from "../util/arrays";
import { LABEL } from "../model/style";
import table from "../text/font-widths.json";
import { FONT_FILES } from "./font-files";

type Subset = keyof typeof FONT_FILES;

const SUBSETS = Object.keys(FONT_FILES) as Subset[];
const WEIGHTS = [400, 600] as const;

/** A character with its combining marks, which must all come from one file to be set together. */
const CLUSTER = /\P{M}\p{M}*|\p{M}+/gu;
const BEYOND_ASCII = /\P{M}\p{M}+|\P{ASCII}/gu;
const INVISIBLE = /[\p{Cc}\p{Default_Ignorable_Code_Point}]/gu;

const holds = (subset: Subset, cluster: string): boolean =>
  Array.from(cluster, (character) => character.codePointAt(0)!).every((code) =>
    table.ranges[subset].some(([first, last]) => first <= code && code <= last),
  );

const subsetOf = (cluster: string) => SUBSETS.find((subset) => holds(subset, cluster));

/** Letters and their marks as single characters, where Unicode has those. A font has more of them than it has marks. */
export const composed = (text: string): string => text.replace(/\p{L}\p{M}+/gu, (letter) => letter.normalize());

/** A text as it is set. A thin or a narrow space, which the font may lack, is an ordinary one. */
const asSet = (text: string) =>
  composed(text.replace(/\s/g, " ").replace(INVISIBLE, "")).replace(/[\u2010\u2011]/g, "-");

/** A text in runs, each of which is set in one of the font's files. */
export function runsOf(text: string): { subset: Subset; text: string }[] {
  const runs: ReturnType<typeof runsOf> = [];
  for (const cluster of asSet(text).match(CLUSTER) ?? []) {
    const own = subsetOf(cluster);
    for (const piece of own ? [cluster] : cluster) {
      const subset = own ?? subsetOf(piece) ?? "latin";
      if (runs.at(-1)?.subset === subset) runs.at(-1)!.text += piece;
      else runs.push({ subset, text: piece });
    }
  }
  return runs;
}

const beyondAscii = (text: string) => unique(text.match(BEYOND_ASCII) ?? []);

/** The characters of a text, with their marks, that the bundled font cannot print. */
export const lackingIn = (text: string): string[] =>
  beyondAscii(text).filter((cluster) => Array.from(asSet(cluster)).some((character) => !subsetOf(character)));

/** The parts of the bundled font that a text needs, each as a data URL. The Latin part comes last. */
export function fontFaces(text: string, format: "woff2" | "woff" = "woff2") {
  const needed = new Set(beyondAscii(text).flatMap((cluster) => runsOf(cluster).map(({ subset }) => subset)));
  return Promise.all(
    SUBSETS.filter((subset) => subset === "latin" || needed.has(subset))
      .reverse()
      .flatMap((subset) =>
        WEIGHTS.map(async (weight) => ({ subset, weight, url: (await FONT_FILES[subset][weight][format]()).default })),
      ),
  );
}

const rangeOf = (subset: Subset) =>
  table.ranges[subset].map((ends) => `U+${unique(ends.map((code) => code.toString(16))).join("-")}`).join();

export const embeddedFonts = async (text: string): Promise<string> =>
  (await fontFaces(text))
    .map(
      ({ subset, weight, url }) =>
        `@font-face{font-family:${LABEL.family};font-weight:${weight};unicode-range:${rangeOf(subset)};src:url(${url})}`,
    )
    .join("");
