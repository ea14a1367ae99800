// ANSEL (ANSI Z39.47), the encoding of older GEDCOM files. An accent comes before its letter.
const FIRST = { letter: 0xa1, accent: 0xe0 };
const LETTERS = "ŁØĐÞÆŒʹ·♭®±ƠƯʼ\ufffdʻłøđþæœʺı£ð\ufffdơư□■°ℓ℗©♯¿¡ß€\ufffd\ufffd\ufffd\ufffdeoß";
const ACCENTS =
  "\u0309\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030c\u030a\ufe20\ufe21\u0315\u030b\u0310" +
  "\u0327\u0328\u0323\u0324\u0325\u0333\u0332\u0326\u031c\u032e\ufe22\ufe23\u0338\ufffd\u0313\ufffd";

export function anselDecoder(): (bytes: Uint8Array) => string {
  let accents = "";
  return (bytes) =>
    Array.from(bytes, (byte) => {
      if (byte >= FIRST.accent) return ((accents += ACCENTS[byte - FIRST.accent]), "");
      const letter = (byte < 128 ? String.fromCharCode(byte) : (LETTERS[byte - FIRST.letter] ?? "\ufffd")) + accents;
      accents = "";
      return letter;
    }).join("");
}
