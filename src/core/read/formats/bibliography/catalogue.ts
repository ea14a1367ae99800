// A library's catalogue, in MODS or MARCXML.
import { groupBy, unique } from "../../../util/arrays";
import type { Fields } from "../../objects";
import type { Input } from "../../types";
import { rowsOf } from "../xml-rows";
import { childrenOf, descendants, parseTree, textOf, type XmlElement } from "../xml-tree";
import { Tags, type Entries, type Entry } from "./work";

/** MARC 21's chief fields under MODS's names. The others go by tag and subfield. */
const NAMES: [RegExp, string][] = [
  [/^245 a/, "title"],
  [/^[17][01]0 a/, "name"],
  [/^6(00|10|50|51) a/, "topic"],
  [/^26[04] a/, "placeTerm"],
  [/^26[04] b/, "publisher"],
  [/^26[04] c/, "dateIssued"],
];

function marcFields(record: XmlElement): Fields {
  const values = childrenOf(record).flatMap((field) =>
    (field.name === "datafield" ? childrenOf(field) : [field]).map((part) => {
      const code = [field.attributes.tag ?? field.name, part.attributes.code].join(" ").trim();
      // Cataloguers end a value with the punctuation that introduces the next.
      const text = textOf(part).replace(/\s*[/:;,=]$|(?<=\w\w)\.$/, "");
      return { name: NAMES.find(([pattern]) => pattern.test(code))?.[1] ?? `MARC ${code}`, text };
    }),
  );
  const columns = Array.from(
    groupBy(values, ({ name }) => name),
    ([name, own]) => [name, unique(own.map(({ text }) => text))] as const,
  );
  return Object.fromEntries(columns.map(([name, texts]) => [name, texts.length > 1 ? texts : texts[0]]));
}

function entryOf(fields: Fields): Entry {
  const tags = new Tags(new Map(Object.entries(fields).map(([name, values]) => [name, [values].flat().map(String)])));
  const { all, one } = tags;
  return tags.entry({
    Title: all("title")[0],
    Authors: all("name"),
    Year: one("dateIssued", "dateCreated", "copyrightDate"),
    Venue: all("titleInfo title", "publisher")[0],
    Keywords: [...all("topic"), ...all("geographic")],
    Kind: all("genre", "typeOfResource"),
    Abstract: one("abstract"),
  });
}

export async function catalogueEntries(input: Input): Promise<Entries> {
  const root = await parseTree(input);
  // A harvested file wraps each record in a record of its own.
  const marc = descendants(root, "record")
    .flatMap((record) => [record, ...descendants(record, "record")])
    .filter((record) => childrenOf(record, "datafield").length > 0);
  return { batches: () => [[...marc.map(marcFields), ...rowsOf(descendants(root, "mods"))].map(entryOf)] };
}
