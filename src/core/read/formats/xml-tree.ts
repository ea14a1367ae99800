import { LIMITS } from "../../util/limits";
import { tooDeep } from "../objects";
import type { Input } from "../types";
import { parseXml, type XmlAttributes } from "./xml";

export interface XmlElement {
  name: string;
  attributes: XmlAttributes;
  content: (XmlElement | string)[];
}

/** Parses a whole document into a tree with an unnamed root. */
export async function parseTree(input: Pick<Input, "file" | "text">): Promise<XmlElement> {
  const open: XmlElement[] = [{ name: "", attributes: {}, content: [] }];
  await parseXml(input, {
    open(name, attributes) {
      const element = { name, attributes, content: [] };
      open.at(-1)!.content.push(element);
      if (open.push(element) > LIMITS.jsonDepth) throw tooDeep(input.file.name);
    },
    text: (piece) => void open.at(-1)!.content.push(piece),
    close: () => void open.pop(),
  });
  return open[0];
}

export const childrenOf = ({ content }: XmlElement, name?: string): XmlElement[] =>
  content.filter(
    (child): child is XmlElement => typeof child !== "string" && (name === undefined || child.name === name),
  );

/** The outermost elements of this name within another. */
export const descendants = (element: XmlElement, name: string): XmlElement[] =>
  childrenOf(element).flatMap((child) => (child.name === name ? child : descendants(child, name)));

export const rawText = ({ content }: XmlElement): string =>
  content.map((child) => (typeof child === "string" ? child : rawText(child))).join("");

export const textOf = (element: XmlElement): string => rawText(element).replace(/\s+/g, " ").trim();

/** Finds an attribute by its name, ignoring any prefix. */
export const attributeOf = ({ attributes }: XmlElement, name: string): string | undefined =>
  attributes[name] ?? Object.entries(attributes).find(([own]) => own.endsWith(`:${name}`))?.[1];
