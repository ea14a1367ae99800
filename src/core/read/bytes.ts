import { InputError } from "../util/errors";
import type { ByteSource } from "../util/files";
import { LIMITS, MB } from "../util/limits";

export function joinBytes(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  chunks.reduce((at, chunk) => (joined.set(chunk, at), at + chunk.length), 0);
  return joined;
}

/** The first `length` bytes, or all that there are. */
export async function headOf(file: ByteSource, length: number): Promise<Uint8Array> {
  const chunks = [];
  let size = 0;
  for await (const chunk of file.open()) {
    chunks.push(chunk.subarray(0, length - size));
    if ((size += chunk.length) >= length) break;
  }
  return joinBytes(chunks);
}

export function checkUnstreamedSize(name: string, size: number): void {
  if (size <= LIMITS.unstreamedBytes) return;
  throw new InputError(
    `${name} is over ${LIMITS.unstreamedBytes / MB} MB, the limit for a file that must be read whole. ` +
      "Save it as CSV or JSON Lines, which can be of any size.",
  );
}

export function checkGrowth(name: string, packed: number, unpacked: number): void {
  if (unpacked <= LIMITS.archiveBytes || unpacked <= LIMITS.archiveGrowth * packed) return;
  throw new InputError(
    `${name} unpacks to over ${LIMITS.archiveBytes / MB} MB and over ${LIMITS.archiveGrowth} times its size, ` +
      "which is the limit for an archive. If you trust it, unpack it yourself and open the result.",
  );
}

/** Every chunk of a file that has to be read whole. */
export async function gather<Chunk extends { length: number }>(
  file: ByteSource,
  chunks: AsyncIterable<Chunk>,
): Promise<Chunk[]> {
  checkUnstreamedSize(file.name, file.size);
  const all = [];
  let size = 0;
  for await (const chunk of chunks) {
    checkUnstreamedSize(file.name, (size += chunk.length));
    all.push(chunk);
  }
  return all;
}

export const wholeBytes = async (file: ByteSource) => joinBytes(await gather(file, file.open()));

export function* slices(bytes: Uint8Array, length: number): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += length) yield bytes.subarray(at, at + length);
}

/** Bytes as a string of the same codes, for matching signatures. */
export const asLatin1 = (bytes: Uint8Array): string =>
  Array.from(slices(bytes, 8192), (slice) => String.fromCharCode(...slice)).join("");

export const hexOf = (bytes: Uint8Array): string =>
  bytes.reduce((hex, byte) => hex + byte.toString(16).padStart(2, "0"), "0x");

export const memorySource = (name: string, bytes: Uint8Array): ByteSource => ({
  name,
  size: bytes.length,
  // eslint-disable-next-line @typescript-eslint/require-await -- the interface is asynchronous
  async *open() {
    yield* slices(bytes, 2 ** 16);
  },
});
