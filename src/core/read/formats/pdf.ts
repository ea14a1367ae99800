// The text layer of a PDF, as prose. A PDF has only lines, so paragraphs are told by the gaps between them.
// unpdf is pinned at its last version for Node 20. From 1.8 it needs Node 22, and from 2 it needs Node 24.
import { extractTextItems, getDocumentProxy } from "unpdf";
import { groupBy } from "../../util/arrays";
import { InputError, isMissingPart } from "../../util/errors";
import { counted } from "../../util/wording";
import { wholeBytes } from "../bytes";
import type { Reader } from "../types";
import { characterMaps } from "./pdf-cmaps";
import { superscriptAfter } from "./superscripts";
import { proseTable } from "./text";

/** A vertical gap of this many times the usual line spacing starts a paragraph. */
const PARAGRAPH_GAP = 1.35;
/** Smaller type that stands this share of the font's size above the line is a superscript. */
const RAISED_BY = 0.2;
/** Chinese and Japanese have no spaces between words, so a line's end is none. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\u3001-\u303f\u30fb\u30fc\uff01-\uff65]/u;
/** Ligatures, and the radicals that some fonts give in place of the characters that look the same. */
const STAND_INS = /[\ufb00-\ufb06\u2f00-\u2fd5]/g;

type Item = Awaited<ReturnType<typeof extractTextItems>>["items"][number][number];

interface Line {
  text: string;
  /** It falls from each line to the next. Vertical lines go from right to left. */
  y: number;
}

/** Labels and table cells can share a line and come in any order, with no space written between them. */
const standsApart = (before: Item, item: Item) =>
  before.dir === "ltr" &&
  item.dir === "ltr" &&
  /\S\S/.test(before.str.slice(-1) + item.str.slice(0, 1)) &&
  (item.x > before.x + before.width + item.fontSize || item.x + item.width < before.x);

function linesOf(items: readonly Item[]): Line[] {
  const lines: Line[] = [];
  items.forEach(({ str, x, y, dir, fontSize }, at) => {
    const before = items[at - 1];
    if (at === 0 || before.hasEOL) lines.push({ text: "", y: dir === "ttb" ? x : y });
    const line = lines.at(-1)!;
    const isRaised = at > 0 && fontSize < before.fontSize && y > before.y + RAISED_BY * before.fontSize;
    if (line.text && standsApart(before, items[at])) line.text += " ";
    line.text += isRaised ? superscriptAfter(line.text, str) : str;
  });
  return lines
    .map(({ text, y }) => ({
      text: text.replace(STAND_INS, (character) => character.normalize("NFKC")).trim(),
      y,
    }))
    .filter(({ text }) => text);
}

/** Removes page numbers, and the headers and footers that recur on most pages. */
function withoutRunningHeads(pages: readonly Line[][]): Line[] {
  const shapeOf = ({ text }: Line) => text.replace(/\d+/g, "");
  const margins = pages.flatMap((lines) => lines.filter((_, at) => at < 2 || at >= lines.length - 2));
  const recurring = [...groupBy(margins, shapeOf)].filter(
    ([shape, own]) => shape === "" || own.length > Math.max(2, pages.length / 3),
  );
  const furniture = new Set(recurring.flatMap(([, own]) => own));
  return pages.flat().filter((line) => !furniture.has(line));
}

function paragraphsOf(lines: readonly Line[]): string[] {
  const steps = lines.map(({ y }, at) => (at > 0 ? lines[at - 1].y - y : Infinity));
  const median = (values: number[]) => values.sort((a, b) => a - b)[values.length >> 1];
  const [usualStep, usualLength] = [
    median(steps.filter((step) => step > 0)),
    median(lines.map(({ text }) => text.length)),
  ];
  const paragraphs: string[] = [];
  lines.forEach(({ text }, at) => {
    const before = lines[at - 1]?.text ?? "";
    const endsShort = /[.!?:”"。．！？：」』]$/.test(before) && before.length < 0.8 * usualLength;
    if (at === 0 || endsShort || steps[at] > PARAGRAPH_GAP * usualStep) paragraphs.push(text);
    else if (UNSPACED.test(before.slice(-1)) && UNSPACED.test(text[0])) paragraphs.push(paragraphs.pop()! + text);
    else
      paragraphs.push(
        /\p{Ll}[-\u00ad]$/u.test(before) && /^\p{Ll}/u.test(text)
          ? paragraphs.pop()!.slice(0, -1) + text
          : `${paragraphs.pop()} ${text}`,
      );
  });
  return paragraphs;
}

export const readPdf: Reader = async ({ file }, options) => {
  const bytes = await wholeBytes(file);
  const maps = characterMaps(file.name);
  const { items } = await getDocumentProxy(bytes, { verbosity: 0, ...maps.options })
    .then((document) => extractTextItems(document).finally(() => document.loadingTask.destroy()))
    .catch((error: unknown) => {
      if (isMissingPart(error)) throw error;
      const isLocked = error instanceof Error && error.name === "PasswordException";
      throw new InputError(
        `${file.name} is ${isLocked ? "a PDF that is protected by a password. Save a copy without one." : "a damaged or incomplete PDF. Download or save it again."}`,
      );
    });
  maps.checkLoaded();
  const pages = items.map(linesOf);
  const blank = pages.filter(({ length }) => length === 0).length;
  if (blank === pages.length)
    throw new InputError(
      `${file.name} is a PDF with no text, only pictures of it. Run it through text recognition (OCR) first.`,
    );
  const notices =
    blank > 0 ? [`${counted(blank, "page has", "pages have")} no text, and may need text recognition (OCR).`] : [];
  return { ...proseTable(paragraphsOf(withoutRunningHeads(pages)), options), notices };
};
