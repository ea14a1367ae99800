// The paragraphs of a Word or OpenDocument text, as prose.
import type { Reader } from "../types";
import { openDocumentParagraphs } from "./opendocument-text";
import { proseTable } from "./text";
import { wordParagraphs } from "./word-text";
import { childrenOf } from "./xml-tree";
import { contentOf } from "./zipped-xml";

export const readDocx: Reader = async ({ file }, options) => {
  const root = await contentOf(file);
  const isWord = childrenOf(root, "document").length > 0;
  return proseTable(isWord ? wordParagraphs(root) : openDocumentParagraphs(root), options);
};
