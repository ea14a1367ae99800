import { InputError } from "../util/errors";
import type { ByteSource } from "../util/files";
import { ownValue } from "../util/objects";
import { anselDecoder } from "./ansel";
import { joinBytes } from "./bytes";
import { koreanDecoder } from "./korean";

/** The upper half of the DOS code page, which `TextDecoder` lacks and Excel's "CSV (MS-DOS)" writes. */
const IBM850 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤" +
  "ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0";

const ALIASES: Record<string, string> = {
  macroman: "macintosh",
  cp850: "ibm850",
  utf16: "utf-16le",
  ansi: "cp1252",
  cp949: "euc-kr",
  uhc: "euc-kr",
};

/** Text read so far as UTF-8 turns out not to be. The read must start again. */
export class NotUtf8 extends Error {}

type Decode = (bytes: Uint8Array, isLast: boolean) => string;

function utf32Decoder(isLittleEndian: boolean): Decode {
  let point = 0;
  let count = 0;
  return (bytes) => {
    let text = "";
    for (const byte of bytes) {
      point = isLittleEndian ? point + byte * 256 ** count : point * 256 + byte;
      if (++count < 4) continue;
      if (point !== 0xfeff) text += String.fromCodePoint(point > 0x10ffff ? 0xfffd : point);
      point = count = 0;
    }
    return text;
  };
}

/** Where the last character starts if it is cut short, or else the end. */
function endOfWholeUtf8(bytes: Uint8Array): number {
  for (let back = 1; back <= Math.min(3, bytes.length); back++) {
    const byte = bytes[bytes.length - back];
    if (byte < 0x80) break;
    if (byte >= 0xc0) return back < (byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4) ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

/** It avoids streaming mode, in which Node is several times slower. */
function utf8Decoder(fatal: boolean): Decode {
  const decoder = new TextDecoder("utf-8", { fatal, ignoreBOM: true });
  let rest: Uint8Array = new Uint8Array();
  let hasStarted = false;
  return (given, isLast) => {
    const bytes = rest.length > 0 ? joinBytes([rest, given]) : given;
    const end = isLast ? bytes.length : endOfWholeUtf8(bytes);
    rest = Uint8Array.from(bytes.subarray(end));
    const text = decoder.decode(bytes.subarray(0, end));
    const isMarked = !hasStarted && text.startsWith("\ufeff");
    hasStarted ||= text !== "";
    return isMarked ? text.slice(1) : text;
  };
}

export function createDecoder(encoding: string, { fatal = false } = {}): Decode {
  const label = ownValue(ALIASES, encoding.toLowerCase().replace(/[-_ ]/g, "")) ?? encoding.toLowerCase();
  if (label === "ibm850") {
    return (bytes) =>
      Array.from(bytes, (byte) => (byte < 128 ? String.fromCharCode(byte) : IBM850[byte - 128])).join("");
  }
  if (label === "ansel") return anselDecoder();
  if (label.startsWith("utf-32")) return utf32Decoder(label !== "utf-32be");
  let decoder: InstanceType<typeof TextDecoder>;
  try {
    decoder = new TextDecoder(label, { fatal });
  } catch {
    throw new InputError(`"${encoding}" is not a known encoding. Try utf-8, windows-1252 or macintosh.`);
  }
  if (decoder.encoding === "utf-8") return utf8Decoder(fatal);
  if (decoder.encoding === "euc-kr") return koreanDecoder();
  // Always streams first: without that, Node 20 reads Windows-1252 as Latin-1.
  return (bytes, isLast) => decoder.decode(bytes, { stream: true }) + (isLast ? decoder.decode() : "");
}

const strictUtf8 = new TextDecoder("utf-8", { fatal: true });

export function isUtf8(bytes: Uint8Array): boolean {
  try {
    strictUtf8.decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** With `fatal`, bytes that are not valid throw `NotUtf8`. Without it they become U+FFFD. */
export async function* decodeFile(file: ByteSource, encoding: string, fatal: boolean): AsyncGenerator<string> {
  const decoder = createDecoder(encoding, { fatal });
  const decode: Decode = (bytes, isLast) => {
    try {
      return decoder(bytes, isLast);
    } catch {
      throw new NotUtf8();
    }
  };
  for await (const chunk of file.open()) yield decode(chunk, false);
  yield decode(new Uint8Array(), true);
}

/** The encoding that a file's first bytes give away: by a mark, a declaration, or the zeros of UTF-16. */
export function markedEncoding(head: string): string | undefined {
  if (head.startsWith("\xff\xfe\0\0")) return "utf-32le";
  if (head.startsWith("\0\0\xfe\xff")) return "utf-32be";
  if (head.startsWith("\xff\xfe")) return "utf-16le";
  if (head.startsWith("\xfe\xff")) return "utf-16be";
  const zeros = [0, 0];
  for (let at = 0; at < head.length; at++) if (head[at] === "\0") zeros[at % 2]++;
  if (Math.max(...zeros) > head.length / 8 && Math.min(...zeros) < head.length / 50) {
    return zeros[0] > zeros[1] ? "utf-16be" : "utf-16le";
  }
  return /^<\?xml[^>]*encoding=["']((?!utf)[\w-]+)/i.exec(head)?.[1].toLowerCase();
}

/** The encoding that a GEDCOM file declares. It is often wrong, so it is used only if the text is not UTF-8. */
export const declaredEncoding = (head: string): string | undefined =>
  /^0 HEAD[^]*[\r\n]1 CHAR ANSEL/.test(head) ? "ansel" : undefined;
