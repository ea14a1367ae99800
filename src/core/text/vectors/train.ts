import kernelBytes from "virtual:kernel/skip-gram";
import { total } from "../../util/arrays";
import { kernelMemory, kernelStarter } from "../../util/kernel";
import { seededRandom } from "../../util/random";
import type { Corpus } from "./corpus";
import type { Vectors } from "./vectors";

// The kernel fixes the dimensions, a window of 5 and 5 negatives. These are word2vec's and gensim's usual settings.
const DIMENSIONS = 100;
const EPOCHS = 5;
const SUBSAMPLING = 0.001;
const RATE = { first: 0.025, last: 0.0001 };
const NEGATIVE_TABLE = 2 ** 20;
const SIGMOID = { steps: 1024, reach: 6 };
const LONGEST_PARAGRAPH = 10_000;

interface Kernel {
  start(inputs: number, outputs: number, negatives: number, negativeCount: number, sigmoid: number, seed: number): void;
  train(words: number, length: number, rate: number): void;
}

/** Fills the table of negative samples with each word in proportion to its count to the power 0.75. */
function fillNegatives(table: Uint32Array, counts: readonly number[]): void {
  const powers = counts.map((count) => count ** 0.75);
  const scale = table.length / total(powers);
  let reached = 0;
  powers.forEach((power, word) => table.fill(word, Math.round(reached), Math.round((reached += power * scale))));
}

/** Trains skip-gram vectors for the words seen `minCount` times or more. The same corpus always gives the same vectors. */
export function trainVectors(corpus: Corpus, minCount: number, onProgress: (fraction: number) => void): Vectors {
  const known = [...corpus.counts.keys()]
    .filter((word) => corpus.counts[word] >= minCount)
    .sort((a, b) => corpus.counts[b] - corpus.counts[a]);
  const counts = known.map((word) => corpus.counts[word]);
  const rows = new Int32Array(corpus.words.length).fill(-1);
  known.forEach((word, row) => (rows[word] = row));

  // In four-byte cells.
  const lengths = [
    known.length * DIMENSIONS,
    known.length * DIMENSIONS,
    NEGATIVE_TABLE,
    SIGMOID.steps + 4,
    LONGEST_PARAGRAPH,
  ];
  const { memory, addresses } = kernelMemory(lengths.map((length) => 4 * length));
  const [inputsAt, outputsAt, negativesAt, sigmoidAt, paragraphAt] = addresses;
  const kernel = kernelStarter<Kernel>(kernelBytes)(memory);

  const random = seededRandom(1);
  const inputs = new Float32Array(memory.buffer, inputsAt, lengths[0]);
  for (let at = 0; at < inputs.length; at++) inputs[at] = (2 * random() - 1) / DIMENSIONS;
  fillNegatives(new Uint32Array(memory.buffer, negativesAt, NEGATIVE_TABLE), counts);
  const sigmoid = new Float32Array(memory.buffer, sigmoidAt, lengths[3]);
  for (let at = 0; at < sigmoid.length; at++)
    sigmoid[at] = 1 / (1 + Math.exp(-SIGMOID.reach * ((2 * (at + 0.5)) / SIGMOID.steps - 1)));
  kernel.start(inputsAt, outputsAt, negativesAt, NEGATIVE_TABLE, sigmoidAt, 0x9e3779b9);

  const threshold = SUBSAMPLING * total(counts);
  const chances = Float64Array.from(counts, (count) => ((Math.sqrt(count / threshold) + 1) * threshold) / count);
  const paragraph = new Uint32Array(memory.buffer, paragraphAt, LONGEST_PARAGRAPH);
  const { tokens, ends } = corpus;
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    for (let at = 0, next = 0; at < tokens.length;) {
      while (ends.items[next] <= at) next++;
      const done = (epoch + at / tokens.length) / EPOCHS;
      let length = 0;
      for (; at < ends.items[next] && length < LONGEST_PARAGRAPH; at++) {
        const row = rows[tokens.items[at]];
        if (row >= 0 && (chances[row] >= 1 || random() < chances[row])) paragraph[length++] = row;
      }
      kernel.train(paragraphAt, length, RATE.first + (RATE.last - RATE.first) * done);
      onProgress(done);
    }
  }
  return { words: known.map((word) => corpus.words[word]), dimensions: DIMENSIONS, values: inputs.slice() };
}
