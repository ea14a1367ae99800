import { InputError } from "../../util/errors";
import type { ByteSource } from "../../util/files";
import { memorySource, wholeBytes } from "../bytes";
import { decodeFile } from "../decode";
import { unzip } from "../zip";
import { ownValue } from "../../util/objects";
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

const SPACES: Partial<Record<string, string>> = {
  s: " ",
  tab: " ",
  br: "\n",
  cr: "\n",
  "line-break": "\n",
  noBreakHyphen: "-",
};
/** Comments, notes, deleted text, the codes of fields, and the second copy of a drawing. */
const UNSEEN =
  /^(annotation|note|tracked-changes|del|moveFrom|instrText|Fallback|pPr|rPr|posOffset|align|pctWidth|pctHeight)$/;

/** A paragraph's words, in either OpenDocument's markup or Word's. */
export const wordsOf = ({ name, content }: XmlElement): string =>
  UNSEEN.test(name)
    ? ""
    : (ownValue(SPACES, name) ?? content.map((child) => (typeof child === "string" ? child : wordsOf(child))).join(""));
