import { batchesOf, best } from "../util/arrays";
import widths from "./font-widths.json";

/** Each run is its first code point, and then the widths from there on. */
function tableOf(runs: readonly number[][]): Uint8Array {
  const table = new Uint8Array(0x10000);
  for (const [first, ...own] of runs) table.set(own, first);
  return table;
}

const TABLES = { regular: tableOf(widths.regular), bold: tableOf(widths.bold) };
const TAKES_NO_ROOM = /[\p{Mn}\p{Me}\p{Cf}]/u;

/** How wide a text is in the bundled font, in pixels. Characters that the font lacks get a generous guess. */
export function textWidth(text: string, size: number, isBold = false): number {
  const table = isBold ? TABLES.bold : TABLES.regular;
  let hundredths = 0;
  for (const character of text) {
    const code = character.codePointAt(0)!;
    hundredths += table[code] || (TAKES_NO_ROOM.test(character) ? 0 : code > 0xffff ? 130 : code >= 0x2000 ? 100 : 70);
  }
  return (hundredths * size) / 100;
}

/** Breaks a text at spaces into lines no wider than `width`, where it can. */
export function wrapText(text: string, width: number, size: number, isBold = false): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, size, isBold) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

const LABEL_WIDTH = { usual: 11.5, most: 17 };
const MOST_LABEL_LINES = 3;

/** A word in two parts, if it has a hyphen or the like near its middle. */
function halvesOf(word: string): string[] {
  const breaks = Array.from(word.matchAll(/[-_/]/g), ({ index }) => index + 1);
  const offset = (at: number) => Math.abs(at / word.length - 0.5);
  const at = best(breaks, (each) => -offset(each));
  return at !== undefined && offset(at) < 0.2 ? [word.slice(0, at), word.slice(at)] : [word];
}

/** A label in lines of even length. Only what would need more than three lines is cut. */
export function wrapLabel(label: string, size: number, isBold = false): { text: string; textWidth: number } {
  const whole = textWidth(label, size, isBold);
  if (whole <= 1.2 * LABEL_WIDTH.usual * size && !label.includes("\n")) return { text: label, textWidth: whole };
  const most = LABEL_WIDTH.most * size;
  // Scripts that have no spaces, and long addresses, can be broken anywhere.
  const pieceLength = Math.floor((label.length * most) / whole);
  const words = label
    .split(/\s+/)
    .flatMap((word) => (textWidth(word, size, isBold) > most ? halvesOf(word) : word))
    .flatMap((word) =>
      textWidth(word, size, isBold) > most ? [...batchesOf(word, pieceLength)].map((some) => some.join("")) : word,
    );
  const count = Math.min(MOST_LABEL_LINES, Math.ceil(whole / (LABEL_WIDTH.usual * size)));
  let [width, lines] = [Math.min(most, whole / count), [] as string[]];
  while ((lines = wrapText(words.join(" "), width, size, isBold)).length > count && width < most) width += size;
  const kept = lines
    .slice(0, MOST_LABEL_LINES)
    .map((line, at) => (at === MOST_LABEL_LINES - 1 && lines.length > at + 1 ? `${line}…` : line));
  return { text: kept.join("\n"), textWidth: Math.max(...kept.map((line) => textWidth(line, size, isBold))) };
}
