export const XML_HEADER = '<?xml version="1.0" encoding="UTF-8"?>\n';

const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export const FORBIDDEN_IN_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Text for an element or an attribute, less the characters that XML forbids. */
export const escapeXml = (text: string): string =>
  text.replace(FORBIDDEN_IN_XML, "").replace(/[&<>"]/g, (mark) => ESCAPES[mark]);

/** A parser would turn these into spaces. */
const inAttribute = (text: string) => escapeXml(text).replace(/[\t\n\r]/g, (mark) => `&#${mark.charCodeAt(0)};`);

export type XmlAttributes = Record<string, string | number | undefined>;

/** `content` is markup: escape any text in it first. */
export function element(name: string, attributes: XmlAttributes, content?: string): string {
  const given = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? "" : ` ${key}="${typeof value === "number" ? Number(value.toFixed(2)) : inAttribute(value)}"`,
  );
  return `<${name}${given.join("")}${content === undefined ? "/>" : `>${content}</${name}>`}`;
}
