import { SaxesParser } from "saxes";
import { InputError } from "../../util/errors";
import { asLatin1, slices } from "../bytes";
import { createDecoder, markedEncoding } from "../decode";

export type Attributes = Partial<Record<string, string>>;

export interface PartHandlers {
  /** Names come without their namespace prefix. */
  open?(name: string, attributes: Attributes): void;
  close?(name: string, text: string): void;
}

const SLICE_BYTES = 2 ** 17;

export const unreadableWorkbook = (file: string, cause: string): InputError =>
  new InputError(`${file} is not a workbook that can be read (${cause}). Save it again as xlsx or CSV.`);

export const decoderFor = (part: Uint8Array) => createDecoder(markedEncoding(asLatin1(part.subarray(0, 4))) ?? "utf-8");

/** Parses one XML part of a workbook, pausing after each slice so that a caller can take what it has so far. */
export function* parseInSteps(file: string, part: Uint8Array, handlers: PartHandlers): Generator<void> {
  const parser = new SaxesParser();
  const local = (name: string) => name.slice(name.indexOf(":") + 1);
  let text = "";
  parser.on("opentag", ({ name, attributes }) => {
    text = "";
    handlers.open?.(local(name), attributes);
  });
  parser.on("text", (piece) => (text += piece));
  parser.on("cdata", (piece) => (text += piece));
  parser.on("closetag", ({ name }) => handlers.close?.(local(name), text));
  parser.on("error", ({ message }) => {
    // Some writers leave control characters in a cell's text.
    if (!message.includes("disallowed character.")) throw unreadableWorkbook(file, "its XML is broken or incomplete");
  });
  const decode = decoderFor(part);
  for (const slice of slices(part, SLICE_BYTES)) {
    parser.write(decode(slice, false));
    yield;
  }
  parser.close();
}

export function parsePart(file: string, part: Uint8Array | undefined, handlers: PartHandlers): void {
  if (part) Array.from(parseInSteps(file, part, handlers));
}

/** A workbook writes a character that XML cannot hold as `_x000D_`. */
export const unescaped = (text: string): string =>
  text.includes("_x")
    ? text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    : text;

/** Joins a string's runs, leaving out the phonetic guide that Japanese text carries. */
export function createRichText() {
  let runs = "";
  let kept = "";
  return {
    open(name: string) {
      if (name === "rPh") kept = runs;
    },
    close(name: string, text: string) {
      if (name === "t") runs += text;
      else if (name === "rPh") runs = kept;
    },
    take() {
      const text = unescaped(runs);
      runs = "";
      return text;
    },
  };
}
