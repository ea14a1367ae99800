// Cuts and joins paragraphs into passages of a length in which words can be said to keep company.

/** These scripts put no spaces between words, which are about two characters long. */
const UNSPACED = /[\u0e00-\u0e7f\u3040-\u30ff\u3400-\u9fff]/g;

export function wordCount(text: string): number {
  let count = 1;
  for (let at = 0; at < text.length; at++) if (text.charCodeAt(at) <= 32 && text.charCodeAt(at + 1) > 32) count++;
  return text === "" ? 0 : count + ((text.match(UNSPACED)?.length ?? 0) >> 1);
}

/** The full stop of an initial or of a title such as "Mrs." ends no sentence. */
const SENTENCE_END = /(?<!(?<!\p{L})\p{Lu}\p{Ll}{0,3})[.!?…؟।]["'”’»)\]_]*\s+(?!\p{Ll})|[。！？][」』”]?/gu;

/** A sentence that is too long by itself is cut between words, or anywhere if it has no spaces. */
function shortened(sentence: string, most: number): string[] {
  if (wordCount(sentence) <= most) return [sentence];
  return sentence.match(/\s*\S{1,40}/gu) ?? [];
}

function sentencesOf(text: string): string[] {
  const ends = [...Array.from(text.matchAll(SENTENCE_END), (end) => end.index + end[0].length), text.length];
  return ends.map((end, at) => text.slice(ends[at - 1] ?? 0, end));
}

/** A text in pieces of about equal length and at most `most` words, cut between sentences. */
export function piecesOf(text: string, most: number): string[] {
  const count = wordCount(text);
  if (count <= most) return [text];
  const aim = count / Math.ceil(count / (0.75 * most));
  const pieces = [""];
  let length = 0;
  for (const sentence of sentencesOf(text).flatMap((each) => shortened(each, most))) {
    const own = wordCount(sentence.trim());
    if (length > 0 && (length + own / 2 > 1.1 * aim || length + own > most)) {
      pieces.push("");
      length = 0;
    }
    pieces[pieces.length - 1] += sentence;
    length += own;
  }
  return pieces.map((piece) => piece.trim());
}

export interface Passage {
  text: string;
  /** The row that it starts in. */
  row: number;
}

/** Short paragraphs join those that follow, and a short end joins the passage before it. */
export function joined(pieces: readonly Passage[], least: number, most: number): Passage[] {
  const passages: (Passage & { length: number })[] = [];
  const add = (piece: Passage, length: number, joins: boolean) => {
    const last = passages.at(-1);
    if (!last || !joins || last.length + length > most + least / 2) return void passages.push({ ...piece, length });
    last.text += `\n\n${piece.text}`;
    last.length += length;
  };
  for (const piece of pieces) add(piece, wordCount(piece.text), (passages.at(-1)?.length ?? least) < least);
  const end = passages.pop();
  if (end) add(end, end.length, end.length < least);
  return passages;
}
