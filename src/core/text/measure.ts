import widths from "./font-widths.json";

/** How wide a text is in the bundled font, in pixels. Characters that the font lacks get a generous guess. */
export function textWidth(text: string, size: number, isBold = false): number {
  const table = isBold ? widths.bold : widths.regular;
  let hundredths = 0;
  for (const character of text) {
    const code = character.codePointAt(0)!;
    hundredths += table[code - widths.first] || (code > 0xffff ? 130 : code >= 0x2000 ? 100 : 70);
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
