import { SaxesParser } from "saxes";
import { InputError } from "../../util/errors";
import { checkUnstreamedSize } from "../bytes";
import type { Input } from "../types";

export type XmlAttributes = Partial<Record<string, string>>;

export interface XmlHandlers {
  /** Names come without their namespace prefix. */
  open(name: string, attributes: XmlAttributes): void;
  text: (piece: string) => void;
  close(name: string): void;
}

/** Streams XML. Entities that a document declares for itself are refused, never expanded or fetched. */
export async function parseXml(input: Pick<Input, "file" | "text">, handlers: XmlHandlers): Promise<void> {
  const parser = new SaxesParser();
  const local = (name: string) => name.slice(name.indexOf(":") + 1);
  parser.on("opentag", (tag) => handlers.open(local(tag.name), tag.attributes));
  parser.on("text", handlers.text);
  parser.on("cdata", handlers.text);
  parser.on("closetag", (tag) => handlers.close(local(tag.name)));
  parser.on("error", ({ message }) => {
    const cause = message.replace(/^[\d:]+ /, "").replace(/\.$/, "");
    throw new InputError(
      `${input.file.name}, line ${parser.line}: the XML is broken or incomplete (${cause}). Export it again.`,
    );
  });
  let size = 0;
  for await (const chunk of input.text()) {
    const piece = size === 0 ? chunk.trimStart() : chunk;
    checkUnstreamedSize(input.file.name, (size += piece.length));
    parser.write(piece);
  }
  parser.close();
}
