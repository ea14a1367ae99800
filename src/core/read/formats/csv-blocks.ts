// Cuts CSV into blocks that can be read apart. A line end may stand within a cell, so each cut is only a good guess.
import type { ByteSource } from "../../util/files";
import { BLOCK_BYTES, LF, QUOTE, type CodingPlan } from "./csv-cells";

const LINES_TRIED = 20;

function looksLikeRow(line: Uint8Array, { separator, width }: CodingPlan): boolean {
  const mark = separator.charCodeAt(0);
  let [cells, isInQuotes] = [1, false];
  for (let at = 0; at < line.length; at++) {
    if (line[at] === QUOTE) isInQuotes = !isInQuotes;
    else if (line[at] === mark && !isInQuotes) cells++;
  }
  return cells === width && !isInQuotes;
}

/** The offset after the last line that is a whole row by itself, or else after the last line. */
function likelyRowEnd(bytes: Uint8Array, plan: CodingPlan): number {
  const last = bytes.lastIndexOf(LF);
  for (let tried = 0, end = last; tried < LINES_TRIED && end > bytes.length / 2; tried++) {
    const before = bytes.lastIndexOf(LF, end - 1);
    if (looksLikeRow(bytes.subarray(before + 1, end), plan)) return end + 1;
    end = before;
  }
  return last + 1 || bytes.length;
}

/** A block's buffer may be put among the `spare` ones once it has been used, since fresh memory is slow to write. */
export async function* blocksOf(file: ByteSource, plan: CodingPlan, spare: ArrayBufferLike[]) {
  const emptyBlock = () => new Uint8Array(spare.pop() ?? new ArrayBuffer(BLOCK_BYTES));
  let [block, length] = [emptyBlock(), 0];
  for await (const chunk of file.open({ mayOverwrite: true })) {
    for (let at = 0; at < chunk.length;) {
      const piece = chunk.subarray(at, at + BLOCK_BYTES - length);
      block.set(piece, length);
      at += piece.length;
      if ((length += piece.length) < BLOCK_BYTES) break;
      const [full, cut] = [block, likelyRowEnd(block, plan)];
      [block, length] = [emptyBlock(), BLOCK_BYTES - cut];
      block.set(full.subarray(cut));
      yield full.subarray(0, cut);
    }
  }
  yield block.subarray(0, length);
}
