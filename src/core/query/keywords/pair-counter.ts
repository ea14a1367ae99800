// Counts the keywords that co-occur with one keyword, using the kernel.
import kernelBytes from "virtual:kernel/pair-counts";
import { kernelMemory, kernelStarter } from "../../util/kernel";
import { memoised } from "../../util/memo";
import type { Graph } from "../../model/graph";
import { rowsByNode } from "../rows";

/** See `kernels/pair-counts.ts`. */
interface Kernel {
  count(documentCount: number, below: number, listsTouched: boolean, ...addresses: number[]): number;
  takeFrequent(keywordCount: number, isTouchedListed: boolean, least: number, ...addresses: number[]): number;
}

const startKernel = kernelStarter<Kernel>(kernelBytes);

/** One for each graph. A document's keywords have no order of their own, so they move into the kernel's memory, sorted. */
export const pairCounterOf = memoised((graph: Graph) => {
  const { rowNodes } = graph.evidence;
  const [byKeyword, keywords, rowCount] = [rowsByNode(graph), graph.labels.length, rowNodes.starts.length - 1];
  const lengths = [rowCount + 1, rowNodes.items.length, rowCount, keywords, keywords + 1, keywords + 1];
  const { memory, addresses } = kernelMemory(lengths.map((length) => 4 * length));
  const [starts, items, documents, , partners, counts] = addresses.map(
    (address, at) => new Uint32Array(memory.buffer, address, lengths[at]),
  );
  const next = rowNodes.starts.slice();
  for (let keyword = 0, at = 0; keyword < keywords; keyword++)
    for (const end = byKeyword.starts[keyword + 1]; at < end; at++) items[next[byKeyword.items[at]]++] = keyword;
  starts.set(rowNodes.starts);
  rowNodes.items = items;
  const kernel = startKernel(memory);
  const meanLength = items.length / rowCount;

  /**
   * Finds the keywords numbered under `below` that share at least `least` of these rows with it. The next call
   * overwrites the result.
   */
  return (keyword: number, rows: Uint8Array, below: number, least: number) => {
    let documentCount = 0;
    for (let at = byKeyword.starts[keyword], end = byKeyword.starts[keyword + 1]; at < end; at++)
      if (rows[byKeyword.items[at]]) documents[documentCount++] = byKeyword.items[at];
    // A common keyword co-occurs with most others, so scanning every count is cheaper than tracking which ones
    // changed.
    const isRare = documentCount * meanLength <= keywords;
    const touched = kernel.count(documentCount, below, isRare, ...addresses);
    const length = kernel.takeFrequent(isRare ? touched : below, isRare, Math.max(1, least), ...addresses.slice(3));
    return { partners: partners.subarray(0, length), counts };
  };
});
