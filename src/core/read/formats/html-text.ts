// The words that a part of a web page shows, without its footnote marks.
import type { DefaultTreeAdapterTypes as Tree } from "parse5";
import { asLabel } from "../../util/strings";
import { attributeOf, elementsIn, nodesIn } from "./html-tree";
import { superscriptAfter } from "./superscripts";

/** The classes of sort keys, and of the buttons that fold a table away. */
const NO_DATA =
  /(^|\s)(sortkey|noprint|navbar|mw-editsection|mw-collapsible-toggle|collapseButton|sr-only|visually-hidden)(\s|$)/;
const UNSEEN = /^(script|style|button|template|noscript|select|svg|rt|rp)$/;
const BLOCKS =
  /^(address|article|aside|blockquote|br|caption|center|d[dlt]|details|div|fieldset|figcaption|figure|footer|form|h[1-6r]|header|legend|li|main|menu|nav|[ou]l|p|pre|section|summary|table|t[dhr])$/;
/** The roles and classes by which EPUB, Pandoc, Sphinx, Word, LibreOffice, MediaWiki and others declare a mark. */
const DECLARED_MARK =
  /(^|\s)((doc-)?noteref|doc-backlink|(mso)?(foot|end)note[-_]?(ref|reference|mark|marker|anchor|backref)|sd(foot|end)noteanc|fn-?ref|mw-ref)(\s|$)/i;
/** Classes that whole notes and ordinary links have too. */
const LIKELY_MARK = /(^|\s)(references?|footnote|fn|citation)(\s|$)/i;
const MARK = /^[[(]?((note |nb |n )?\d{1,3}|[a-z]|[ivx]{2,4}|[*†‡§¶#]{1,3})([,–-] ?(\d{1,3}|[a-z]))*[\])]?$/i;
const LINK_TO_NOTE = /#_?(fn|ftn|edn|(foot|end)note|cite_note)/i;
const UNIT = /(^|\P{L})([kcdm]?m|mi|ft|in|yd)$/u;

/** The marks with which a page's notes start. */
export type Notes = ReadonlySet<string>;

const rawText = (element: Tree.Element) =>
  Array.from(nodesIn(element), (node) => ("value" in node ? node.value : ""))
    .join("")
    .trim();

const isRaised = (element: Tree.Element) =>
  element.tagName === "sup" || /vertical-align:\s*super/i.test(attributeOf(element, "style") ?? "");

const isSeen = (element: Tree.Element) =>
  !UNSEEN.test(element.tagName) &&
  !NO_DATA.test(attributeOf(element, "class") ?? "") &&
  attributeOf(element, "hidden") === undefined &&
  !/display\s*:\s*none/i.test(attributeOf(element, "style") ?? "");

/** A superscript at the start of a line, with a space or a word after it, starts a note. ¹⁴C does not. */
export function notesIn(page: Tree.ParentNode): Notes {
  const marks = new Set<string>();
  let [startsLine, mark] = [true, ""];
  let own: readonly Tree.ChildNode[] = [];
  for (const node of nodesIn(page)) {
    if (BLOCKS.test(node.nodeName)) [startsLine, mark] = [true, ""];
    else if (startsLine && "tagName" in node && isRaised(node))
      [startsLine, mark, own] = [false, rawText(node), [...nodesIn(node)]];
    else if ("value" in node && node.value.trim() && !own.includes(node)) {
      if (mark && /^(\s|\p{L}{3})/u.test(node.value)) marks.add(mark);
      [startsLine, mark] = [false, ""];
    }
  }
  return marks;
}

function isFootnoteMark(element: Tree.Element, before: string, notes: Notes): boolean {
  const kinds = ["class", "role", "epub:type", "rel"].map((name) => attributeOf(element, name) ?? "").join(" ");
  if (DECLARED_MARK.test(kinds) || attributeOf(element, "data-footnote-ref") !== undefined) return true;
  const [isLikely, address] = [LIKELY_MARK.test(kinds), attributeOf(element, "href") ?? ""];
  if (isRaised(element)) {
    const text = rawText(element);
    if (isLikely || /^(\[.*\]|[*†‡§¶]+)$/.test(text)) return true;
    if (!MARK.test(text)) return false;
    if (elementsIn(element, "a").some((link) => attributeOf(link, "href")?.includes("#"))) return true;
    const isPower = /[×x·] ?10$/.test(before) || (/^[23]$/.test(text) && UNIT.test(before.slice(-4)));
    return before.trim() !== "" && !isPower && text.split(/, ?/).every((mark) => notes.has(mark));
  }
  if (!isLikely && !address.includes("#")) return false;
  const text = rawText(element);
  if (!MARK.test(text)) return false;
  const isAllRaised = elementsIn(element, "sup").some((raised) => rawText(raised) === text);
  // A plain number that is alone in its cell is the cell's value, wherever it leads.
  const isNamedMark = LINK_TO_NOTE.test(address) || (isLikely && !/\b(in|ex)ternal\b/.test(kinds));
  return isAllRaised || (before.trim() !== "" && (isNamedMark || /^[[*†‡]/.test(text)));
}

/** The items of a list are separated by semicolons, and other blocks by spaces. */
export function textOf(root: Tree.ParentNode, notes: Notes): string {
  const pieces: string[] = [];
  const waiting: (Tree.ChildNode | string)[] = root.childNodes.toReversed();
  let [before, followsMark] = ["", false];
  const add = (piece: string) => {
    pieces.push(piece);
    if (piece.trim()) followsMark = false;
    before = (before + piece).replace(/\s+/g, " ").slice(-8);
  };
  for (let node; (node = waiting.pop());) {
    if (typeof node === "string") add(node);
    else if ("value" in node) add(node.value);
    else if (!("tagName" in node) || !isSeen(node)) continue;
    else if (isFootnoteMark(node, before, notes) || (followsMark && isRaised(node) && rawText(node) === ","))
      followsMark = true;
    else if (isRaised(node) && superscriptAfter(before, rawText(node)) !== rawText(node))
      add(superscriptAfter(before, rawText(node)));
    else {
      if (BLOCKS.test(node.tagName)) {
        add(node.tagName === "li" ? "; " : " ");
        waiting.push(" ");
      }
      for (const child of node.childNodes.toReversed()) waiting.push(child);
    }
  }
  return asLabel(pieces.join("")).replace(/^; | (?=;)/g, "");
}
