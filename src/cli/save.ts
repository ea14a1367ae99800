import { createWriteStream, existsSync, readdirSync, statSync } from "node:fs";
import { mkdir, rename, rm } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { pipeline } from "node:stream/promises";
import { isClutter } from "../core/util/clutter";
import { InputError, isUserError } from "../core/util/errors";
import { Folder, type Output, type Pieces } from "../core/engine";
import { fileError } from "./files";

const writeFile = (path: string, pieces: Pieces) =>
  pipeline(pieces, createWriteStream(path, { highWaterMark: 2 ** 20 }));

function identityOf(path: string | undefined): string | undefined {
  const stats = path !== undefined && existsSync(path) && statSync(path, { bigint: true });
  return stats ? `${stats.dev} ${stats.ino}` : undefined;
}

export function checkNotAnInput(output: string, inputs: readonly (string | undefined)[]): void {
  if (existsSync(output) && inputs.map(identityOf).includes(identityOf(output)))
    throw new InputError(`${output} is one of the files being read, and would be lost. Choose another name.`);
}

/** A folder is replaced only where it holds nothing but an earlier run's output. */
function checkReplaceable(path: string, { files }: Folder): void {
  if (!existsSync(path)) return;
  if (!statSync(path).isDirectory())
    throw new InputError(`${path} is a file, where a folder must go. Choose another name.`);
  const own = new Set(files.map(([file]) => file.split("/")[0]));
  const isOwn = (entry: string) => {
    const [top, ...below] = entry.split(/[\\/]/);
    return isClutter(top) || (own.has(top) && below.every((name) => name.startsWith("part-") || isClutter(name)));
  };
  const other = readdirSync(path, { recursive: true, encoding: "utf8" }).find((entry) => !isOwn(entry));
  if (other !== undefined) throw new InputError(`${path} holds other files, such as ${other}. Choose a new folder.`);
}

async function saveFolder(path: string, partial: string, folder: Folder): Promise<void> {
  checkReplaceable(path, folder);
  await mkdir(partial);
  for (const [name, pieces] of folder.files) {
    await mkdir(dirname(join(partial, name)), { recursive: true });
    await writeFile(join(partial, name), pieces);
  }
  if (!existsSync(path)) return rename(partial, path);
  for (const entry of readdirSync(partial)) {
    await rm(join(path, entry), { recursive: true, force: true });
    await rename(join(partial, entry), join(path, entry));
  }
}

/** Writes beside the target and then renames, so that a failure leaves what was there whole. */
export async function save(path: string, output: Output): Promise<void> {
  const partial = `${resolve(path)}.${process.pid}.part`;
  try {
    if (output instanceof Folder) await saveFolder(path, partial, output);
    else await writeFile(partial, output).then(() => rename(partial, path));
  } catch (error) {
    throw isUserError(error) ? error : fileError("write", path, error);
  } finally {
    await rm(partial, { recursive: true, force: true }).catch(() => {});
  }
}
