// Cuts UTF-8 at every ASCII character that is no letter, puts A to Z in lower case, and numbers the distinct pieces.
import { numberOfText } from "./dictionary";

export { asciiEnd, othersStart, startDictionary, textCount } from "./dictionary";

function lowerCase(start: usize, end: usize): void {
  for (let at = start; at < end; at += 16) {
    const bytes = v128.load(at);
    const isCapital = i8x16.lt_u(i8x16.sub(bytes, i8x16.splat(0x41)), i8x16.splat(26));
    v128.store(at, v128.or(bytes, v128.and(isCapital, i8x16.splat(0x20))));
  }
}

/** Each text ends in a zero byte. Writes the numbers of its pieces as u32, then a 0, and returns how many it wrote. */
export function scanWords(start: usize, end: usize, numbers: usize): usize {
  lowerCase(start, end);
  let count: usize = 0;
  let pieceStart = start;
  for (let block = start; block < end; block += 16) {
    const bytes = v128.load(block);
    const isLetter = i8x16.lt_u(i8x16.sub(bytes, i8x16.splat(0x61)), i8x16.splat(26));
    for (let cuts = i8x16.bitmask(v128.or(isLetter, bytes)) ^ 0xffff; cuts !== 0; cuts &= cuts - 1) {
      const at = block + ctz(cuts);
      if (at >= end) break;
      if (at > pieceStart) store<u32>(numbers + 4 * count++, numberOfText(0, pieceStart, at));
      if (load<u8>(at) === 0) store<u32>(numbers + 4 * count++, 0);
      pieceStart = at + 1;
    }
  }
  return count;
}
