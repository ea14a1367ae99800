import { unique } from "../util/arrays";
import { InputError, isMissingPart, MissingReaderError } from "../util/errors";
import type { ByteSource } from "../util/files";
import type { ReadOptions } from "../model/recipe";
import { asLatin1, headOf } from "./bytes";
import { guessCodePage } from "./code-page";
import { createDecoder, declaredEncoding, decodeFile, markedEncoding, NotUtf8 } from "./decode";
import { READERS } from "./formats";
import { unpacked } from "./gzip";
import { withPartitions } from "./partitions";
import { binaryFormat, textFormat } from "./sniff";
import type { Input, OpenTable } from "./types";

const HEAD_BYTES = 2 ** 17;
const DECLARING_BYTES = 4096;

async function inputOf(file: ByteSource, options: ReadOptions, isUtf8: boolean) {
  const bytes = await headOf(file, HEAD_BYTES);
  const signature = asLatin1(bytes.subarray(0, 1024));
  const isWhole = bytes.length < HEAD_BYTES;
  const asTable = () => openTable(file, { ...options, format: undefined }, isUtf8);
  const binary = binaryFormat(file.name, bytes, signature);
  if (binary)
    return { binary, input: { file, head: "", isWhole, asTable, text: () => decodeFile(file, "utf-8", false) } };

  const known = options.encoding ?? markedEncoding(signature);
  const encoding =
    known ??
    (isUtf8
      ? "utf-8"
      : (declaredEncoding(asLatin1(bytes.subarray(0, DECLARING_BYTES))) ?? (await guessCodePage(file))));
  const head = createDecoder(encoding)(bytes, isWhole);
  if (isWhole && head.trim() === "")
    throw new InputError(`${file.name} is empty. Check that it was saved or downloaded in full.`);
  const input: Input = { file, head, isWhole, asTable, text: () => decodeFile(file, encoding, !known && isUtf8) };
  return { input, encoding, isGuessed: !known && !isUtf8 };
}

async function openTable(file: ByteSource, options: ReadOptions, isUtf8: boolean): Promise<OpenTable> {
  const { input, binary, encoding, isGuessed } = await inputOf(file, options, isUtf8);
  if (binary) {
    const format = options.format === "bibliography" ? options.format : binary;
    return READERS[format](input, { ...options, format });
  }
  const format =
    options.format ?? (options.separator ? "csv" : options.recordLines === undefined ? textFormat(input) : "records");
  const table = await READERS[format](input, { ...options, format, encoding });
  const notice = `The text is not UTF-8, and was read as ${encoding}. If accents look wrong, set another encoding.`;
  return isGuessed ? { ...table, notices: unique([notice, ...(table.notices ?? [])]) } : table;
}

/** The start of a file's text. It is empty for a binary format. */
export const startOf = async (stored: ByteSource, options: ReadOptions): Promise<Input> =>
  (await inputOf(await unpacked(stored), options, true)).input;

/**
 * Opens a file's table and hands it to `consume`. Text is taken for UTF-8 until a byte says otherwise, however late;
 * `consume` is then called afresh with the right encoding.
 */
export async function withTable<Result>(
  stored: ByteSource,
  options: ReadOptions,
  consume: (table: OpenTable) => Promise<Result>,
): Promise<Result> {
  const file = await unpacked(stored);
  const open = async (isUtf8: boolean) => withPartitions(stored.name, await openTable(file, options, isUtf8));
  try {
    return await consume(await open(true));
  } catch (error) {
    if (isMissingPart(error)) throw new MissingReaderError(stored.name, error);
    if (!(error instanceof NotUtf8)) throw error;
    return consume(await open(false));
  }
}
