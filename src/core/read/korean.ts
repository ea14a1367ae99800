// Browsers read "euc-kr" as Windows' code page 949, as the Encoding Standard asks. Node knows only its 2,350 common
// syllables. The other 8,822 follow from those: they fill the free pairs of bytes in Unicode's order.
import { lazy } from "../util/memo";

const UNREADABLE = 0xfffd;
const range = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, at) => first + at);

const tables = lazy(() => {
  const codeOfPair = new Uint16Array(2 ** 16).fill(UNREADABLE);
  const platform = new TextDecoder("euc-kr");
  for (const lead of range(0xa1, 0xfe)) {
    for (const trail of range(0xa1, 0xfe)) {
      const text = platform.decode(Uint8Array.of(lead, trail));
      if (text.length === 1 && !/\p{Co}/u.test(text)) codeOfPair[256 * lead + trail] = text.charCodeAt(0);
    }
  }
  codeOfPair.set([0x20ac, 0xae], 0xa2e6); // € and ® came later.
  const common = new Set(codeOfPair);
  const rare = range(0xac00, 0xd7a3).filter((code) => !common.has(code));
  const free = range(0x81, 0xc6).flatMap((lead) =>
    [...range(0x41, 0x5a), ...range(0x61, 0x7a), ...range(0x81, lead < 0xa1 ? 0xfe : 0xa0)].map(
      (trail) => 256 * lead + trail,
    ),
  );
  rare.forEach((code, at) => (codeOfPair[free[at]] = code));
  return { codeOfPair, rare: new Set(rare) };
});

export const isRareSyllable = (character: string): boolean => tables().rare.has(character.charCodeAt(0));

export function koreanDecoder(): (bytes: Uint8Array, isLast: boolean) => string {
  const { codeOfPair } = tables();
  const utf16 = new TextDecoder("utf-16le");
  let lead = 0;
  return (bytes, isLast) => {
    const codes = new Uint16Array(bytes.length + 2);
    let count = 0;
    for (const byte of bytes) {
      if (lead) {
        const code = (codes[count++] = codeOfPair[256 * lead + byte]);
        // A bad pair must not swallow a separator.
        if (code === UNREADABLE && byte < 0x80) codes[count++] = byte;
        lead = 0;
      } else if (byte > 0x80 && byte < 0xff) lead = byte;
      else codes[count++] = byte < 0x80 ? byte : UNREADABLE;
    }
    if (isLast && lead) [codes[count++], lead] = [UNREADABLE, 0];
    return utf16.decode(codes.subarray(0, count));
  };
}
