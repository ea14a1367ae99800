// The words of OpenDocument's markup, in a text or in a cell.
import { ownValue } from "../../util/objects";
import { superscriptAfter } from "./superscripts";
import { attributeOf, childrenOf, descendants, type XmlElement } from "./xml-tree";

const SPACES: Partial<Record<string, string>> = { s: " ", tab: " ", "line-break": "\n" };
/** Comments, notes, deleted text, scripts, and the readings above East Asian words. */
const UNSEEN = /^(annotation|note|tracked-changes|script|execute-macro|hidden-paragraph|ruby-text)$/;
/** A drawing's title, description and bytes are no part of the sentence that it is anchored in. */
const DRAWING =
  /^(frame|g|custom-shape|rect|ellipse|circle|(poly)?line|(regular-)?polygon|path|connector|caption|control)$/;

const isSeen = (element: XmlElement) =>
  !UNSEEN.test(element.name) && !(element.name === "hidden-text" && attributeOf(element, "is-hidden") === "true");

/** Spans in the `raised` styles are superscripts. */
export function wordsOf(element: XmlElement, raised: readonly string[] = []): string {
  if (!isSeen(element) || DRAWING.test(element.name)) return "";
  const add = (text: string, child: XmlElement | string) => {
    if (typeof child === "string") return text + child;
    const words = wordsOf(child, raised);
    return text + (raised.includes(attributeOf(child, "style-name") ?? "") ? superscriptAfter(text, words) : words);
  };
  return ownValue(SPACES, element.name) ?? element.content.reduce(add, "");
}

/** A position is "super" or "sub", or a percentage above the line. */
const isRaised = (style: XmlElement) =>
  childrenOf(style, "text-properties").some((own) => /^(super|[1-9])/.test(attributeOf(own, "text-position") ?? ""));

/** A text box's paragraphs follow the one that it is anchored in. */
export function openDocumentParagraphs(root: XmlElement): string[] {
  const raised = descendants(root, "style")
    .filter(isRaised)
    .flatMap((style) => attributeOf(style, "name") ?? []);
  const paragraphsIn = (element: XmlElement): string[] =>
    childrenOf(element)
      .filter(isSeen)
      .flatMap((child) => [...(/^[ph]$/.test(child.name) ? [wordsOf(child, raised)] : []), ...paragraphsIn(child)]);
  return paragraphsIn(root);
}
