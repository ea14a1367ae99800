// The paragraphs of Word's markup. Only `t` holds words: other elements hold codes, sizes and binary data.
import { ownValue } from "../../util/objects";
import { superscriptAfter } from "./superscripts";
import { attributeOf, childrenOf, rawText, type XmlElement } from "./xml-tree";

const CHARACTERS: Partial<Record<string, string>> = { tab: " ", ptab: " ", br: "\n", cr: "\n", noBreakHyphen: "-" };
/** Deleted text, the second copy of a drawing, properties, and the readings above East Asian words. */
const UNSEEN = /^(del|moveFrom|Fallback|pPr|rPr|rt)$/;

const within = (element: XmlElement, ...path: string[]) =>
  path.reduce<XmlElement | undefined>((parent, name) => parent && childrenOf(parent, name).at(0), element);

const isOn = (property?: XmlElement) =>
  property !== undefined && !/^(0|false|off)$/.test(attributeOf(property, "val") ?? "");

/** Hidden text, a note's own mark, and the prompt of a form's empty box are left out too. */
const isSeen = (element: XmlElement) =>
  element.name === "r"
    ? !isOn(within(element, "rPr", "vanish")) &&
      !childrenOf(element).some((child) => /^(1|true|on)$/.test(attributeOf(child, "customMarkFollows") ?? ""))
    : !UNSEEN.test(element.name) && !isOn(within(element, "sdtPr", "showingPlcHdr"));

/** A text box's paragraphs follow the one that it is anchored in. */
export function wordParagraphs(root: XmlElement): string[] {
  const paragraphs: string[] = [];
  const boxes: XmlElement[] = [];
  /** For each open field, whether its code is still running. A field within a code shows nothing. */
  let fields: boolean[] = [];
  let text = "";

  function followField(mark: string | undefined): void {
    if (mark !== "begin") fields.pop();
    if (mark !== "end") fields.push(mark === "begin");
  }

  function endParagraph(): void {
    paragraphs.push(text);
    for (const box of boxes.splice(0)) for (const own of wordParagraphs(box)) paragraphs.push(own);
    [text, fields] = ["", []];
  }

  function visit(parent: XmlElement): void {
    for (const element of childrenOf(parent)) {
      const { name } = element;
      if (name === "fldChar") followField(attributeOf(element, "fldCharType"));
      else if (name === "txbxContent" || name === "txBody") boxes.push(element);
      else if (isSeen(element)) visit(element);
      else for (const mark of childrenOf(element, "fldChar")) followField(attributeOf(mark, "fldCharType"));
      if (!fields.includes(true)) text += charactersOf(element, parent, text);
      // A paragraph whose end is deleted runs on into the next.
      if (name === "p" && !within(element, "pPr", "rPr", "del")) endParagraph();
    }
  }

  visit(root);
  endParagraph();
  return paragraphs;
}

function charactersOf(element: XmlElement, run: XmlElement, before: string): string {
  if (element.name === "symEx") {
    const code = parseInt(attributeOf(element, "char") ?? "", 16);
    return code >= 0 && code <= 0x10ffff ? String.fromCodePoint(code) : "";
  }
  if (element.name !== "t") return ownValue(CHARACTERS, element.name) ?? "";
  const position = within(run, "rPr", "vertAlign");
  const isRaised = position && attributeOf(position, "val") === "superscript";
  return isRaised ? superscriptAfter(before, rawText(element)) : rawText(element);
}
