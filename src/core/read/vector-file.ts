import { InputError } from "../util/errors";
import type { ByteSource } from "../util/files";
import type { Vectors } from "../text/vectors/vectors";
import { asLatin1, headOf } from "./bytes";
import { decodeFile } from "./decode";
import { unpacked } from "./gzip";
import { linesOf } from "./lines";
import { checkNotPointer } from "./pointer-files";

const COUNTS_LINE = /^\d+ \d+$/;
const VECTOR_LINE = /^[^ \t]+( -?[\d.]+(e[-+]?\d+)?){2,}$/i;

/** A line of counts and a word, then floats that are not text: the last byte of each holds a small exponent. */
const BINARY_WORD2VEC = /^\d+ \d+\n[^ ]+ (?=[^]{0,11}[^ -~\n\r\t])([^]{3}[\0\x30-\x42\x80\xb0-\xc2]){2}/;
const FASTTEXT_MODEL = "\xba\x16\x4f\x2f";

export function checkNotBinaryVectors(name: string, signature: string): void {
  if (signature.startsWith(FASTTEXT_MODEL))
    throw new InputError(`${name} is a binary fastText model. Use its vectors in text form (.vec) instead.`);
  if (BINARY_WORD2VEC.test(signature))
    throw new InputError(
      `${name} holds word vectors in word2vec's binary form. Save them as text, with gensim's save_word2vec_format(binary=False).`,
    );
}

export const isCountsLine = (line: string): boolean => COUNTS_LINE.test(line);

/** Undefined for an entry of several words, such as GloVe's `at name@domain.com`, which no one word can match. */
function numbersOn(line: string, dimensions: number): number[] | undefined {
  const parts = line.split(/[ \t]+/).slice(1);
  const values = parts.map(Number);
  const extra = dimensions ? parts.length - dimensions : values.findIndex(Number.isFinite);
  const isPhrase = extra > 0 && parts.slice(0, extra).every((part) => !/^-?\d*\.\d+(e.*)?$/i.test(part));
  return isPhrase && parts.length - extra > 1 && values.slice(extra).every(Number.isFinite) ? undefined : values;
}

/** The numbers are read only on demand: most lines of a large file are not wanted. `dimensions` is 0 until known. */
export function vectorOnLine(line: string, dimensions: number) {
  const given = line.slice(0, line.search(/[ \t]|$/)).normalize();
  const word = given.toLowerCase();
  return { word, isLowerCase: given === word, numbers: () => numbersOn(line, dimensions) };
}

/** Whether a file is word vectors in word2vec's or GloVe's text form. */
export async function isVectorFile(stored: ByteSource): Promise<boolean> {
  const lines = new TextDecoder()
    .decode(await headOf(await unpacked(stored), 2 ** 15))
    .split("\n", 4)
    .slice(0, -1)
    .map((line) => line.trim());
  const [first = "", ...rest] = lines;
  if (COUNTS_LINE.test(first))
    return (
      rest.length > 0 && VECTOR_LINE.test(rest[0]) && rest[0].split(" ").length === Number(first.split(" ")[1]) + 1
    );
  return lines.length > 1 && lines.every((line) => VECTOR_LINE.test(line) && line.includes("."));
}

/** Streams a file of vectors, keeping only the wanted words. A lower-case entry beats a capitalised one. */
export async function readVectors(stored: ByteSource, wanted: ReadonlySet<string>): Promise<Vectors> {
  const file = await unpacked(stored);
  const signature = asLatin1(await headOf(file, 1024));
  checkNotPointer(file.name, signature);
  checkNotBinaryVectors(file.name, signature);
  const found = new Map<string, number[]>();
  let dimensions = 0;
  let number = 0;
  for await (const lines of linesOf({ file, text: () => decodeFile(file, "utf-8", false) })) {
    for (const line of lines.map((each) => each.trim())) {
      if ((++number === 1 && COUNTS_LINE.test(line)) || line === "") continue;
      const { word, isLowerCase, numbers } = vectorOnLine(line, dimensions);
      if (dimensions > 0 && (!wanted.has(word) || (found.has(word) && !isLowerCase))) continue;
      const values = numbers();
      if (!values) continue;
      dimensions ||= values.length;
      if (values.length === 0 || values.length !== dimensions || !values.every(Number.isFinite)) {
        throw new InputError(
          `${file.name}, line ${number}: expected a word and ${dimensions || "its"} numbers. Vectors must be in word2vec's or GloVe's text form.`,
        );
      }
      if (wanted.has(word)) found.set(word, values);
    }
  }
  if (found.size === 0)
    throw new InputError(
      `${file.name} has a vector for none of the text's words. Check that it is in the same language.`,
    );
  return { words: [...found.keys()], dimensions, values: Float32Array.from([...found.values()].flat()) };
}
