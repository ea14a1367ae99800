// The text layer of a PDF, as prose. A PDF has only lines, so paragraphs are told by the gaps between them.
// The version is pinned, since later ones need Node 22.
import { extractTextItems, getDocumentProxy } from "unpdf";
import { groupBy } from "../../util/arrays";
import { InputError } from "../../util/errors";
import { counted } from "../../util/wording";
import { wholeBytes } from "../bytes";
import type { Reader } from "../types";
import { proseTable } from "./text";

/** A vertical gap of this many times the usual line spacing starts a paragraph. */
const PARAGRAPH_GAP = 1.35;

type Item = Awaited<ReturnType<typeof extractTextItems>>["items"][number][number];

interface Line {
  text: string;
  y: number;
}

function linesOf(items: readonly Item[]): Line[] {
  const lines: Line[] = [];
  items.forEach(({ str, y }, at) => {
    if (at === 0 || items[at - 1].hasEOL) lines.push({ text: "", y });
    lines.at(-1)!.text += str;
  });
  return lines
    .map(({ text, y }) => ({
      text: text.replace(/[\ufb00-\ufb06]/g, (ligature) => ligature.normalize("NFKC")).trim(),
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
    const endsShort = /[.!?:”"]$/.test(before) && before.length < 0.8 * usualLength;
    if (at === 0 || endsShort || steps[at] > PARAGRAPH_GAP * usualStep) paragraphs.push(text);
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
  const { items } = await getDocumentProxy(bytes, { verbosity: 0 })
    .then((document) => extractTextItems(document).finally(() => document.loadingTask.destroy()))
    .catch((error: unknown) => {
      const isLocked = error instanceof Error && error.name === "PasswordException";
      throw new InputError(
        `${file.name} is ${isLocked ? "a PDF that is protected by a password. Save a copy without one." : "a damaged or incomplete PDF. Download or save it again."}`,
      );
    });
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
