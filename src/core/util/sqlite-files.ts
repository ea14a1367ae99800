// SQLite keeps a log or a journal beside a database that is open, and names it after the database.
import type { ByteSource } from "./files";

const SIGNATURE = "SQLite format 3";

/** The name of the database that one of SQLite's logs goes with. Any other name stays as it is. */
export const ownerName = (name: string): string => name.replace(/-(wal|shm|journal)$/, "");

export async function isSqlite(file: ByteSource): Promise<boolean> {
  let head = "";
  for await (const chunk of file.open()) {
    head += String.fromCharCode(...chunk.subarray(0, SIGNATURE.length));
    if (head.length >= SIGNATURE.length) break;
  }
  return head.startsWith(SIGNATURE);
}
