import { isClutter } from "../util/clutter";
import { InputError, isUserError } from "../util/errors";
import type { ByteSource } from "../util/files";
import { asLatin1, checkGrowth, checkUnstreamedSize, headOf, memorySource, wholeBytes } from "./bytes";
import { checkEntries } from "./zip-checksums";

export const isZip = (head: Uint8Array): boolean => head[0] === 0x50 && head[1] === 0x4b && head[2] < 6 && head[3] < 7;

/** Runs fflate over an archive, within the limits, and decompresses the entries that `wanted` accepts. */
export async function unzip(name: string, bytes: Uint8Array, wanted: (path: string) => boolean) {
  const { unzipSync } = await import("fflate");
  const paths: string[] = [];
  let size = 0;
  try {
    if (bytes[6] & 1) throw new InputError(`${name} is protected by a password. Unpack it first.`);
    unzipSync(bytes, {
      filter(entry) {
        paths.push(entry.name);
        size += entry.originalSize;
        return false;
      },
    });
    checkGrowth(name, bytes.length, size);
    checkUnstreamedSize(name, size);
    const entries = unzipSync(bytes, { filter: (entry) => wanted(entry.name) });
    await checkEntries(name, bytes, paths, entries);
    return { paths, entries };
  } catch (error) {
    if (isUserError(error)) throw error;
    throw new InputError(`${name} is a damaged or incomplete zip file or workbook. Download or save it again.`);
  }
}

const DOCUMENTS: [RegExp, string][] = [
  [/^ppt\//, "a PowerPoint presentation"],
  [/^xl\/workbook\.bin$/, "a binary Excel workbook (xlsb)"],
  [/^content\.xml$/, "an OpenDocument drawing or presentation"],
  [/^Index\/.*\.iwa$/, "a Numbers or Pages document"],
];

/** The files in a zip archive, each named `archive.zip/path`. Any other file, a workbook too, is its own only entry. */
export async function entriesOf(file: ByteSource): Promise<ByteSource[]> {
  const head = await headOf(file, 128);
  if (!isZip(head) || (/\.xls[xm]$/i.test(file.name) && asLatin1(head).includes("[Content_Types]"))) return [file];
  const bytes = await wholeBytes(file);
  const { paths } = await unzip(file.name, bytes, () => false);
  if (
    paths.some((path) => /^(xl\/workbook|word\/document)\.xml$/.test(path)) ||
    /opendocument\.(spreadsheet|text)/.test(asLatin1(head))
  )
    return [file];
  const document = DOCUMENTS.find(([pattern]) => paths.some((path) => pattern.test(path)));
  if (document) throw new InputError(`${file.name} is ${document[1]}. Save its table as xlsx or CSV, and open that.`);
  const { entries } = await unzip(file.name, bytes, (path) => !isClutter(path));
  const found = Object.entries(entries).map(([path, content]) => memorySource(`${file.name}/${path}`, content));
  if (found.length === 0) throw new InputError(`${file.name} is empty: the archive holds no files.`);
  return found;
}
