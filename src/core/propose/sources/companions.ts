// Files that serve a source without being one: keyword lists, word vectors and background texts.
import { share } from "../../util/arrays";
import { InputError } from "../../util/errors";
import type { ByteSource } from "../../util/files";
import type { Model } from "../../model/recipe";
import { asLabel } from "../../util/strings";
import { cellText, type Table } from "../../model/table";
import { presetColumns, type PresetColumn } from "../presets/profile";
import { SourceData } from "../../read/source-data";

export interface Companions {
  keywords?: string;
  names?: string;
  vectors?: string;
  background?: string[];
}

const LIST_HEADER = /^(key ?words?|terms?|(key ?)?phrases?|concepts?|vocabulary)$/i;

const isText = ({ numbers }: PresetColumn) => numbers < 0.9;

/** Gives a model the companions that the user named, in place of its own. */
export function withCompanions(model: Model, { keywords, names, vectors, background }: Companions): Model {
  if (model.prose?.for === "names" && names) return { ...model, prose: { ...model.prose, list: names } };
  if (model.keywords && keywords) return { ...model, keywords: { ...model.keywords, list: keywords } };
  return model.trios
    ? { ...model, trios: { ...model.trios, ...(vectors && { vectors }), ...(background && { background }) } }
    : model;
}

export function fileNamed(files: readonly ByteSource[], name: string): ByteSource {
  const file = files.find((each) => each.name === name);
  if (!file) throw new InputError(`The recipe needs ${name}. Open the recipe together with its data.`);
  return file;
}

/** One column of short phrases, with figures at most beside it. `isBesideDocuments` stands in for a telling name. */
export function isKeywordList(head: Table, isBesideDocuments: boolean): boolean {
  const isListName = /key.?words|\bterms\b|phrases/i.test(head.name);
  if (!isBesideDocuments && !isListName && !head.columns.some(({ name }) => LIST_HEADER.test(name))) return false;
  const phrases = presetColumns(head).find(isText);
  if (
    !phrases ||
    presetColumns(head).some((other) => other !== phrases && isText(other)) ||
    share(
      phrases.values.flatMap((value) => value.split("\n")),
      (line) => line.split(" ").length <= 6,
    ) < 0.9
  )
    return false;
  return isBesideDocuments || LIST_HEADER.test(phrases.name) || isListName;
}

export async function readKeywordList(file: ByteSource): Promise<string[]> {
  const data = await SourceData.read(
    [file],
    {},
    () => true,
    () => {},
  );
  const { columns } = data.table;
  const named = columns.find(({ name }) => LIST_HEADER.test(name));
  const column =
    named ?? columns.find(({ name }) => name === presetColumns(data.sample).find(isText)?.name) ?? columns[0];
  // A bare list has no header, so its first line is a keyword too.
  const first = !named && columns.length === 1 && data.scans[0].options.headerRow ? [column.name] : [];
  const isProse = data.scans[0].options.format === "text";
  return [...first, ...column.cells.map(cellText).flatMap((text) => (isProse ? text.split("\n") : text))]
    .map(asLabel)
    .filter(Boolean);
}
