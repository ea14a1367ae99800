import { InputError } from "../base/errors";
import type { ByteSource } from "../base/files";
import type { Vectors } from "../text/vectors/vectors";
import { headOf } from "./bytes";
import { decodeFile } from "./decode";
import { unpacked } from "./gzip";
import { linesOf } from "./lines";

const COUNTS_LINE = /^\d+ \d+$/;
const VECTOR_LINE = /^\S+( -?[\d.]+(e[-+]?\d+)?){2,}$/i;

export const isCountsLine = (line: string): boolean => COUNTS_LINE.test(line);

/** The numbers are read only on demand: most lines of a large file are not wanted. */
export function vectorOnLine(line: string) {
  const given = line.slice(0, line.search(/\s|$/)).normalize();
  const word = given.toLowerCase();
  return { word, isLowerCase: given === word, numbers: () => line.split(/\s+/).slice(1).map(Number) };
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
  const found = new Map<string, number[]>();
  let dimensions = 0;
  let number = 0;
  for await (const lines of linesOf({ file, head: "", isWhole: false, text: () => decodeFile(file, "utf-8", false) })) {
    for (const line of lines.map((each) => each.trim())) {
      if ((++number === 1 && COUNTS_LINE.test(line)) || line === "") continue;
      const { word, isLowerCase, numbers } = vectorOnLine(line);
      if (dimensions > 0 && (!wanted.has(word) || (found.has(word) && !isLowerCase))) continue;
      const values = numbers();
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
