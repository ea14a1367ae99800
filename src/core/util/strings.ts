const FIRST_SURROGATE = 0xd800;

/** Code-point order. `<` compares UTF-16 units, which puts emoji before the end of the basic plane. */
export function compareText(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let at = 0; at < shared; at++) {
    const x = a.charCodeAt(at);
    const y = b.charCodeAt(at);
    if (x === y) continue;
    return x < FIRST_SURROGATE || y < FIRST_SURROGATE ? x - y : a.codePointAt(at)! - b.codePointAt(at)!;
  }
  return a.length - b.length;
}

const PLAIN_LETTERS: Record<string, string> = { ß: "ss", æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", ı: "i", "’": "'" };

/** Lower case without accents, for finding text however it was typed. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  if (/^[ -~]*$/.test(lower)) return lower;
  const plain = lower
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .replace(/[ßæœøłđı’]/g, (letter) => PLAIN_LETTERS[letter]);
  // Korean syllables and voiced kana are put together again, or 바다 would be found in 바닥, and かき in かぎ.
  return /[\u3099\u309a\u1100-\u11ff]/.test(plain) ? plain.normalize() : plain;
}

/**
 * The source of a pattern for a mark that is part of a word's spelling: the vowel signs and tone marks of South and
 * South-East Asia, and the voicing marks of kana. Accents, and the points that Hebrew and Arabic may leave out, are not.
 */
export const SPELLING_MARK = String.raw`(?=\p{M})[\u0780-\u07ff\u0900-\u109f\u1700-\u17ff\u1900-\u1aaf\u1b00-\u1c4f\u3099\u309a\ua800-\ua8df\ua900-\uabff\u{11000}-\u{11fff}]`;

/** Text as a node's label: runs of white space become one space. */
export const asLabel = (text: string): string => (/[^\S ]| {2}/.test(text) ? text.replace(/\s+/g, " ") : text).trim();

/** A copy that does not keep alive the larger string that `text` was cut from, as V8's substrings do. */
export const detached = (text: string): string => (text.length < 13 ? text : ` ${text}`.slice(1));

export const escapePattern = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");

/** Text as a literal in a pattern's condition. */
export const quoteText = (text: string): string => `'${text.replace(/['\\]/g, "\\$&")}'`;

/** `name`, or `name 2`, `name 3` and so on if it is taken. */
export function unusedName(name: string, isTaken: (name: string) => boolean): string {
  let free = name;
  for (let number = 2; isTaken(free); number++) free = `${name} ${number}`;
  return free;
}
