// The paragraphs of a Word or OpenDocument text, as prose.
import type { Reader } from "../types";
import { proseTable } from "./text";
import { childrenOf, type XmlElement } from "./xml-tree";
import { contentOf, wordsOf } from "./zipped-xml";

const paragraphsIn = (element: XmlElement): string[] =>
  childrenOf(element).flatMap((child) =>
    child.name === "p" || child.name === "h"
      ? wordsOf(child)
      : child.name === "tracked-changes"
        ? []
        : paragraphsIn(child),
  );

export const readDocx: Reader = async ({ file }, options) => proseTable(paragraphsIn(await contentOf(file)), options);
