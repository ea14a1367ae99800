// Cuts UTF-8 at every ASCII character that is no letter, puts A to Z in lower case, and numbers the distinct pieces.
import { letterBits, lowerCase } from "./bytes";
import { numberOfText } from "./dictionary";

export { asciiEnd, othersStart, startDictionary, textCount } from "./dictionary";

/** Each text ends in a zero byte. Writes the numbers of its pieces as u32, then a 0, and returns how many it wrote. */
export function scanWords(start: usize, end: usize, numbers: usize): usize {
  lowerCase(start, end);
  let count: usize = 0;
  let pieceStart = start;
  for (let block = start; block < end; block += 16) {
    for (let cuts = letterBits(block) ^ 0xffff; cuts !== 0; cuts &= cuts - 1) {
      const at = block + ctz(cuts);
      if (at >= end) break;
      if (at > pieceStart) store<u32>(numbers + 4 * count++, numberOfText(0, pieceStart, at));
      if (load<u8>(at) === 0) store<u32>(numbers + 4 * count++, 0);
      pieceStart = at + 1;
    }
  }
  return count;
}
