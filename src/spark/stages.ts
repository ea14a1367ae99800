// What a partition can be piped through. The driver says in which order.
import { InputError } from "../core/util/errors";
import { fold } from "../core/util/strings";
import { resolveName } from "../core/util/suggest";
import { cellAt, cellText, columnOf, missingColumn } from "../core/model/table";
import { shorten } from "../core/util/wording";
import { isCountsLine, vectorOnLine } from "../core/read/vector-file";
import { lettersOf } from "../core/build/builders/trios";
import { wordFinder } from "../core/text/words";
import { count } from "./count";
import { identify } from "./identify";
import { countPairs, strongestPairs } from "./keywords";
import type { Stage } from "./plan";
import { columnsNeeded, decodeText, namesOfHeader, tablesOf } from "./tables";

export { parseRecipe } from "../core/saved/recipe-file";
export type { Job, Task } from "./plan";

/** Which of the input's fields the recipe reads, so that Spark sends no others. */
const columns: Stage = async function* ({ recipe }, { source, format }, lines) {
  const headers = [];
  for await (const line of lines) headers.push(JSON.parse(line) as string);
  const names = namesOfHeader(headers, recipe.sources[source]);
  for (const wanted of columnsNeeded(recipe.sources[source])) {
    const holder = format === "parquet" ? names.find((name) => fold(wanted).startsWith(`${fold(name)}.`)) : undefined;
    const name = resolveName(wanted, names) ?? holder;
    if (name === undefined) throw missingColumn("The input", wanted, names);
    yield { place: names.indexOf(name), label: name };
  }
};

/** The cells that the recipe reads, cleaned, so that Spark can tell which rows are equal. */
const clean: Stage = async function* (job, task, lines) {
  for await (const { table, orders } of tablesOf(job, task, lines)) {
    for (const [row, order] of orders.entries())
      yield { order, cells: JSON.stringify(table.columns.map((column) => cellAt(column, row))) };
  }
};

/** All the words of each paragraph, to train on. Under a negative source, the lines are background text. */
const sentences: Stage = async function* (job, task, lines) {
  const [source] = job.recipe.sources;
  const wordsOf = wordFinder({ letters: lettersOf(source), minLength: 0, stopWords: new Set() });
  if (task.source < 0) {
    for await (const line of lines) yield { words: wordsOf(decodeText(line.split("\t")[1], source.read).normalize()) };
    return;
  }
  for await (const partial of tablesOf(job, task, lines)) {
    const texts = columnOf(partial.derive(), source.model.trios!.text);
    for (let row = 0; row < texts.codes.length; row++) yield { words: wordsOf(cellText(cellAt(texts, row))) };
  }
};

/** Each line of a file of vectors. Of a word's lines the one with the least `order` counts: a lower-case one, if any. */
const vectors: Stage = async function* (_, __, lines) {
  let dimensions = 0;
  for await (const line of lines) {
    const [order, text] = [parseInt(line, 10), line.slice(line.indexOf("\t") + 1).trim()];
    if (text === "" || isCountsLine(text)) continue;
    const { word, isLowerCase, numbers } = vectorOnLine(text, dimensions);
    const vector = numbers();
    if (!vector) continue;
    dimensions ||= vector.length;
    if (vector.length === 0 || !vector.every(Number.isFinite))
      throw new InputError(`The vectors have a line that is not a word and its numbers: ${shorten(text, 40)}`);
    yield { label: word, vector: vector.map(Math.fround), order: isLowerCase ? -1 - order : order };
  }
};

export const STAGES = new Map(
  Object.entries({ columns, clean, count, identify, countPairs, strongestPairs, sentences, vectors }),
);
