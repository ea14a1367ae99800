import { InputError } from "../../util/errors";
import type { ByteSource } from "../../util/files";
import { memorySource, wholeBytes } from "../bytes";
import { decodeFile } from "../decode";
import { unzip } from "../zip";
import { parseTree, type XmlElement } from "./xml-tree";

/** The part of an office document that holds its content. */
export async function contentOf(file: ByteSource): Promise<XmlElement> {
  const { entries } = await unzip(file.name, await wholeBytes(file), (path) =>
    /^(content|word\/document)\.xml$/.test(path),
  );
  const [bytes] = Object.values(entries);
  if (bytes?.[0] === undefined || !bytes.subarray(0, 8).includes(0x3c))
    throw new InputError(`${file.name} is protected by a password, or damaged. Save it again without one.`);
  return parseTree({ file, text: () => decodeFile(memorySource(file.name, bytes), "utf-8", false) });
}
