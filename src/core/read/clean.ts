import { indices } from "../util/arrays";
import type { ReadOptions } from "../model/recipe";
import { unescapeFormula } from "../text/formulas";
import { createDecoder } from "./decode";

const UPPER_HALF = createDecoder("windows-1252")(
  Uint8Array.from(indices(128), (at) => at + 128),
  true,
);
const byteOf = (mark: string) => (mark <= "\xff" ? mark.charCodeAt(0) : 128 + UPPER_HALF.indexOf(mark));

// A UTF-8 continuation byte, as Windows-1252 or Latin-1 shows it.
const TAIL = `[\x80-\xbf${UPPER_HALF.slice(0, 32)}]`;
const SEQUENCE = `[Â-ß]${TAIL}|[à-ï]${TAIL}{2}|[ð-ô]${TAIL}{3}`;
const RUN = new RegExp(`(?:${SEQUENCE})+`, "g");
// Correct text can hold one such sequence ("groß“", "café »"). It has none of these, and never two in a row.
const TELLTALE = new RegExp(`[ÂÃÄÅÌ]${TAIL}|È[˜™š›]|â[€‚„†ˆ\x80]${TAIL}|á[¸-»]${TAIL}|ðŸ|ï»¿|(?:${SEQUENCE}){2}`);

const utf8 = new TextDecoder("utf-8", { fatal: true });

function repairRun(run: string): string {
  try {
    return utf8.decode(Uint8Array.from(run, byteOf));
  } catch {
    return run;
  }
}

/** Undoes UTF-8 that was read as Windows-1252 (`HÃ©lion`), even where that happened twice. */
function repairMojibake(text: string): string {
  if (!TELLTALE.test(text)) return text;
  const repaired = text.replace(RUN, repairRun);
  return repaired === text ? text : repairMojibake(repaired);
}

/** What a decoder puts for bytes that make no sense in its encoding. */
export const UNREADABLE = "\ufffd";

export interface Cleaner {
  clean: (raw: string) => string;
  /** The first cell that was repaired. */
  repaired?: { before: string; after: string };
  /** The first cell that lost the apostrophe before it. */
  unescaped?: string;
  /** The first word with a character that could not be read. */
  unreadable?: string;
}

/** Trims, makes no-break spaces plain, composes accents and, unless told not to, repairs mojibake. */
export function createCleaner({ repairMojibake: repairs = true, escapedFormulas }: ReadOptions = {}): Cleaner {
  const cleaner: Cleaner = {
    clean(written) {
      const raw = escapedFormulas ? unescapeFormula(written) : written;
      if (raw !== written) cleaner.unescaped ??= raw;
      if (!/[\0\x80-\uffff]/.test(raw)) return raw.trim();
      if (raw.includes(UNREADABLE)) cleaner.unreadable ??= raw.split(/\s/).find((word) => word.includes(UNREADABLE));
      const text = repairs ? repairMojibake(raw) : raw;
      if (text !== raw) cleaner.repaired ??= { before: raw, after: text };
      return text
        .replace(/[\u00a0\u202f\u2007]/g, " ")
        .replace(/[\0\ufeff\u200b]/g, "")
        .trim()
        .normalize();
    },
  };
  return cleaner;
}
