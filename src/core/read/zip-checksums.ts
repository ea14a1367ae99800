// fflate neither checks nor reports checksums, so they are read from the central directory (APPNOTE 4.3.12 to 4.3.16).
import { InputError } from "../util/errors";

const END_RECORD = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;

/** The CRC-32 of each of the first `count` entries. */
function checksumsOf(bytes: Uint8Array, count: number): number[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [short, long] = [(at: number) => view.getUint16(at, true), (at: number) => view.getUint32(at, true)];
  let end = bytes.length - 22;
  while (long(end) !== END_RECORD) end--;
  let at = end >= 20 && long(end - 20) === ZIP64_LOCATOR ? long(long(end - 12) + 48) : long(end + 16);
  return Array.from({ length: count }, () => {
    const checksum = long(at + 16);
    at += 46 + short(at + 28) + short(at + 30) + short(at + 32);
    return checksum;
  });
}

/** Throws if a decompressed entry fails its checksum. `paths` lists all the archive's entries, in order. */
export async function checkEntries(
  name: string,
  bytes: Uint8Array,
  paths: readonly string[],
  entries: Record<string, Uint8Array>,
): Promise<void> {
  if (Object.keys(entries).length === 0) return;
  const { default: crc } = await import("crc-32");
  const checksums = new Map(checksumsOf(bytes, paths.length).map((checksum, at) => [paths[at], checksum]));
  for (const [path, content] of Object.entries(entries)) {
    if (crc.buf(content) >>> 0 !== checksums.get(path))
      throw new InputError(`${name} is damaged: ${path} does not match its checksum. Download or save it again.`);
  }
}
