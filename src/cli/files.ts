import {
  closeSync,
  createReadStream,
  createWriteStream,
  existsSync,
  lstatSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readlinkSync,
  readSync,
  rmSync,
  statSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { pipeline as pipe } from "node:stream";
import { pipeline } from "node:stream/promises";
import { setImmediate as nextTurn } from "node:timers/promises";
import { createGunzip, type ZlibOptions } from "node:zlib";
import { unique } from "../core/util/arrays";
import { isClutter } from "../core/util/clutter";
import { InputError, reasonOf } from "../core/util/errors";
import type { ByteSource, Opening } from "../core/util/files";
import { isSqlite, ownerName } from "../core/util/sqlite-files";

const CHUNK_BYTES = 2 ** 18;

export interface LocalFile extends ByteSource {
  path: string;
}

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "there is no such file or folder",
  EACCES: "permission is denied",
  EISDIR: "it is a folder",
  ENOSPC: "the disk is full",
};

export const fileError = (action: string, path: string, error: unknown): InputError =>
  new InputError(
    `Cannot ${action} ${path}: ${CAUSES[(error as NodeJS.ErrnoException).code ?? ""] ?? reasonOf(error)}.`,
  );

async function* chunksAt(path: string, { mayOverwrite }: Opening = {}): AsyncGenerator<Uint8Array> {
  const file = openSync(path, "r");
  try {
    for (let buffer; ;) {
      if (!buffer || !mayOverwrite) buffer = Buffer.allocUnsafe(CHUNK_BYTES);
      // A synchronous read is quicker than using another thread. Messages and signals are handled afterwards.
      const length = readSync(file, buffer);
      if (length === 0) return;
      yield buffer.subarray(0, length);
      await nextTurn();
    }
  } finally {
    closeSync(file);
  }
}

function localFile(name: string, path: string): LocalFile {
  const { size } = statSync(path);
  return {
    name,
    path,
    size,
    async *gunzip(compressed) {
      // Large chunks let another core decompress while the previous chunk is parsed.
      const zlib = createGunzip({ chunkSize: 4 * CHUNK_BYTES, readableHighWaterMark: 8 * CHUNK_BYTES } as ZlibOptions);
      yield* pipe(compressed, zlib, () => {}) as AsyncIterable<Uint8Array>;
      // Node silently stops at a zero byte after a gzip member, whatever follows. The core then reads the rest.
      if (zlib.bytesWritten < size) throw new Error("Bytes are left over");
    },
    async *open(how) {
      try {
        yield* chunksAt(path, how);
      } catch (error) {
        throw fileError("read", path, error);
      }
    },
  };
}

/** A pipe can be read only once, and a source may be read again, so it is kept in a file until the program ends. */
async function spooled(name: string, stream: NodeJS.ReadableStream): Promise<LocalFile> {
  const folder = mkdtempSync(join(tmpdir(), "graphloom-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  // A signal would otherwise end the program without that clean-up.
  process.once("SIGINT", () => process.exit(130)).once("SIGTERM", () => process.exit(143));
  const path = join(folder, "input");
  await pipeline(stream, createWriteStream(path));
  return localFile(name, path);
}

/** An SQLite database is complete only with the log or journal beside it. */
async function withLogs(name: string, path: string): Promise<LocalFile[]> {
  const [file, target] = [
    localFile(name, path),
    lstatSync(path).isSymbolicLink() ? resolve(dirname(path), readlinkSync(path)) : path,
  ];
  const ends = ["-wal", "-journal"].filter((end) => existsSync(target + end));
  const logs = ends.length > 0 && (await isSqlite(file)) ? ends.map((end) => localFile(name + end, target + end)) : [];
  return [{ ...file, comesWithLogs: true }, ...logs];
}

/** A file, or the files in a folder, as Spark leaves its parts. */
async function filesAt(path: string, name: string): Promise<LocalFile[]> {
  if (path === "-") return [await spooled("stdin", process.stdin)];
  try {
    const stats = statSync(path);
    if (stats.isFile()) return await withLogs(name, path);
    if (!stats.isDirectory()) return [await spooled(name, createReadStream(path))];
    const inside = readdirSync(path, { recursive: true, encoding: "utf8" })
      .map((entry) => entry.replaceAll("\\", "/"))
      .filter((entry) => !isClutter(entry) && statSync(join(path, entry)).isFile());
    if (inside.length > 0) return inside.sort().map((entry) => localFile(`${name}/${entry}`, join(path, entry)));
  } catch (error) {
    throw fileError("open", path, error);
  }
  throw new InputError(`The folder ${path} is empty.`);
}

export async function openPaths(paths: readonly string[]): Promise<LocalFile[]> {
  const nameOf = (path: string) => basename(resolve(path));
  const files: LocalFile[] = [];
  for (const path of paths) {
    const isShared = paths.filter((other) => nameOf(other) === nameOf(path)).length > 1;
    files.push(...(await filesAt(path, isShared ? `${nameOf(dirname(resolve(path)))}/${nameOf(path)}` : nameOf(path))));
  }
  // A log comes with its database, and may have been named as well.
  return files.filter(
    ({ name }, at) => name === ownerName(name) || files.findIndex((file) => file.name === name) === at,
  );
}

/** The files that a recipe names, which lie beside it. A file within an archive brings the archive. */
export async function filesBeside(wanted: readonly string[], recipePath: string): Promise<LocalFile[]> {
  const names = unique(wanted.map((name) => name.replace(/(?<=\.zip)\/.*/i, "")));
  const files = [];
  for (const name of names) {
    // A recipe may come from anyone, so it cannot reach outside its own folder.
    if (/^([\\/]|\w:)|(^|[\\/])\.\.([\\/]|$)/.test(name)) {
      throw new InputError(
        `The recipe names ${name}, outside its own folder. Give that file yourself, with the recipe after --recipe.`,
      );
    }
    files.push(...(await filesAt(resolve(dirname(recipePath), name), name)));
  }
  return files;
}
