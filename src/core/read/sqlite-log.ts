// The files that SQLite keeps beside an open database. Its newest rows may be only in the write-ahead log.
import { InputError } from "../util/errors";
import type { ByteSource } from "../util/files";
import { isSqlite, ownerName } from "../util/sqlite-files";
import { asLatin1, checkUnstreamedSize, headOf, memorySource, wholeBytes } from "./bytes";

/** Two bytes of a database's header, which are 2 if it keeps a log, and otherwise 1. */
const JOURNAL_MODE = 18;
const LOG_HEADER = 32;
const FRAME_HEADER = 24;
/** The last bit is set if checksums read words as big-endian. */
const LOG_MAGIC = 0x377f0682;
const JOURNAL_MAGIC = "\xd9\xd5\x05\xf9\x20\xa1\x63\xd7";

export const keepsLog = (database: Uint8Array): boolean => database[JOURNAL_MODE] === 2;

/** Marks a database as whole in itself, since a copy in memory can have no log. */
export const markWhole = (database: Uint8Array): Uint8Array => database.fill(1, JOURNAL_MODE, JOURNAL_MODE + 2);

/** The pages of finished transactions. The log ends at a frame that is torn, or left from before a checkpoint. */
function committedPages(log: Uint8Array) {
  const view = new DataView(log.buffer, log.byteOffset, log.length);
  if (log.length < LOG_HEADER || (view.getUint32(0) & ~1) !== LOG_MAGIC) return undefined;
  const [isLittleEndian, pageSize] = [view.getUint32(0) === LOG_MAGIC, view.getUint32(8)];
  let [first, second] = [0, 0];
  const addToChecksum = (from: number, length: number) => {
    for (let at = from; at < from + length; at += 8) {
      first = (first + view.getUint32(at, isLittleEndian) + second) >>> 0;
      second = (second + view.getUint32(at + 4, isLittleEndian) + first) >>> 0;
    }
  };
  const isChecksumAt = (at: number) => view.getUint32(at) === first && view.getUint32(at + 4) === second;
  addToChecksum(0, LOG_HEADER - 8);
  if (!isChecksumAt(LOG_HEADER - 8) || pageSize % 512 !== 0) return undefined;
  const pages: { number: number; bytes: Uint8Array }[] = [];
  let commit: { frames: number; pageCount: number } | undefined;
  for (let at = LOG_HEADER; at + FRAME_HEADER + pageSize <= log.length; at += FRAME_HEADER + pageSize) {
    const [number, pageCount, start] = [view.getUint32(at), view.getUint32(at + 4), at + FRAME_HEADER];
    addToChecksum(at, 8);
    addToChecksum(start, pageSize);
    const hasSalt = view.getBigUint64(at + 8) === view.getBigUint64(16);
    if (number === 0 || !hasSalt || !isChecksumAt(at + 16)) break;
    pages.push({ number, bytes: log.subarray(start, start + pageSize) });
    if (pageCount > 0) commit = { frames: pages.length, pageCount };
  }
  return commit && { pages: pages.slice(0, commit.frames), pageCount: commit.pageCount, pageSize };
}

/** The database as a checkpoint would leave it. */
async function checkpointed(file: ByteSource, log: ByteSource): Promise<ByteSource> {
  const [stored, committed] = [await wholeBytes(file), committedPages(await wholeBytes(log))];
  if (!committed) return memorySource(file.name, markWhole(stored));
  const { pages, pageCount, pageSize } = committed;
  checkUnstreamedSize(file.name, pageCount * pageSize);
  const bytes = new Uint8Array(pageCount * pageSize);
  bytes.set(stored.subarray(0, bytes.length));
  for (const page of pages) if (page.number <= pageCount) bytes.set(page.bytes, (page.number - 1) * pageSize);
  return memorySource(file.name, markWhole(bytes));
}

/** Writes each log into a copy of its database, and leaves out the files that only serve a database. */
export async function withLogsApplied(given: readonly ByteSource[]): Promise<ByteSource[]> {
  const files: (ByteSource | undefined)[] = [...given];
  for (const [at, side] of given.entries()) {
    if (ownerName(side.name) === side.name) continue;
    const isOwner = ({ name }: ByteSource) => name === ownerName(side.name);
    // A newer copy of a database has the same name, and must not get the older one's log.
    const before = given.slice(0, at).findLastIndex(isOwner);
    const owner = before >= 0 ? before : given.findIndex(isOwner);
    if (owner < 0 || !(await isSqlite(given[owner]))) continue;
    files[at] = undefined;
    if (side.name.endsWith("-wal")) files[owner] = await checkpointed(given[owner], side);
    else if (asLatin1(await headOf(side, 8)) === JOURNAL_MAGIC)
      throw new InputError(
        `${given[owner].name} is in the middle of a change, as ${side.name} shows. ` +
          "Open and close it in the program that uses it, and try again.",
      );
  }
  return files.filter((file) => file !== undefined);
}
