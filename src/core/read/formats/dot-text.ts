import { decodeHTMLStrict } from "entities/decode";
import type { Token } from "./dot-tokens";
import { markupText } from "./markup-text";

const LINE_BREAKS = "nlr";

/** A name or a value. Backslashes stay as typed where they are plainly no escapes, as in `C:\new` or `\alpha`. */
export function plainText({ kind, text }: Token): string {
  if (kind === "html") return markupText(text);
  if (!text.includes("\\") || /^[a-z]:\\|\\[^nlr]/i.test(text.replaceAll("\\\\", "/"))) return text;
  return text.replace(/\\([\\nlr])/g, (_, mark: string) => (mark === "\\" ? mark : " "));
}

export const nameText = (name: Token): string =>
  name.kind === "html" ? markupText(name.text) : decodeHTMLStrict(plainText(name));

/** A record's fields, without the ports and bars that lay them out. */
const recordFields = (text: string) => text.replace(/\\[^]|<[^<>]*>|[{|}]/g, (part) => (part[0] === "\\" ? part : " "));

/** A label as Graphviz draws it, on one line. `names` gives what escapes such as `\N` stand for. */
export function labelText({ kind, text }: Token, names: Partial<Record<string, string>>, isRecord = false): string {
  if (kind === "html") return markupText(text.replace(/\\([A-Z])/g, (pair, mark: string) => names[mark] ?? pair));
  return (isRecord ? recordFields(text) : text).replace(/\\([^])|&#?\w+;/g, (part, mark?: string) =>
    mark === undefined ? decodeHTMLStrict(part) : LINE_BREAKS.includes(mark) ? " " : (names[mark] ?? mark),
  );
}
