// A family tree: people under their own ids, joined to their children and their spouses.
import { givenOf } from "../../util/objects";
import { counted } from "../../util/wording";
import { graphTable } from "../graph-table";
import { eachLine } from "../lines";
import type { Fields } from "../objects";
import type { Input, Reader } from "../types";

interface Item {
  tag: string;
  id?: string;
  value: string;
  parts: Item[];
}

async function recordsIn(input: Input): Promise<Item[]> {
  const open: Item[] = [{ tag: "", value: "", parts: [] }];
  await eachLine(input, (line) => {
    const [, level, id, tag, value = ""] = /^(\d+)\s+(?:(@[^@]+@)\s+)?(\w+)(?: (.*))?$/.exec(line) ?? [];
    const parent = open[Math.min(Number(level), open.length - 1)];
    if (!parent) return;
    if (tag === "CONC" || tag === "CONT") return void (parent.value += (tag === "CONT" ? "\n" : "") + value);
    const item = { tag, id, value, parts: [] };
    parent.parts.push(item);
    open.splice(Number(level) + 1, Infinity, item);
  });
  return open[0].parts;
}

const partsOf = (item: Item | undefined, ...tags: string[]) =>
  tags.flatMap((tag) => item?.parts.filter((part) => part.tag === tag) ?? []);

const valueAt = (item: Item | undefined, ...path: string[]) =>
  path.reduce((own, tag) => partsOf(own, tag).at(0), item)?.value.trim() || undefined;

const MONTHS = "JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC".split(" ");
const HEDGES: Partial<Record<string, string>> = {
  ABT: "about",
  EST: "about",
  CAL: "about",
  BEF: "before",
  AFT: "after",
};

function dateOf(given: string | undefined): string | undefined {
  const text = given?.replace(/@#D[^@]*@\s*/, "").replace(/\s+/g, " ");
  const [, day, month = "", year] = /^(?:(\d\d?) )?([A-Z]{3}) (\d{4})$/.exec(text?.toUpperCase() ?? "") ?? [];
  if (!MONTHS.includes(month)) return text?.replace(/^[A-Z]{3}\b/i, (word) => HEDGES[word.toUpperCase()] ?? word);
  return [year, String(MONTHS.indexOf(month) + 1), day].flatMap((part) => part?.padStart(2, "0") ?? []).join("-");
}

function personOf(record: Item): Fields {
  const written = valueAt(record, "NAME") ?? "";
  const surname = /\/([^/]*)/.exec(written)?.[1].trim() || valueAt(record, "NAME", "SURN");
  const name = written.replace(/[/_\s]+/g, " ").trim() || [valueAt(record, "NAME", "GIVN"), surname].join(" ").trim();
  return givenOf({
    id: record.id,
    label: name || `Unnamed ${record.id?.replaceAll("@", "")}`,
    type: "Person",
    surname,
    sex: valueAt(record, "SEX"),
    born: dateOf(valueAt(record, "BIRT", "DATE") ?? valueAt(record, "CHR", "DATE")),
    birthplace: valueAt(record, "BIRT", "PLAC"),
    died: dateOf(valueAt(record, "DEAT", "DATE")),
    "place of death": valueAt(record, "DEAT", "PLAC"),
    "known as": valueAt(record, "TITL"),
    occupation: valueAt(record, "OCCU"),
    religion: valueAt(record, "RELI"),
  });
}

export const readGedcom: Reader = async (input, options) => {
  const records = await recordsIn(input);
  const individuals = records.filter(({ tag }) => tag === "INDI");
  const people = new Map(individuals.map((record) => [record.id, personOf(record)]));
  // A child may be named by its family, or name its family, or both.
  const children = new Map<string | undefined, Map<string, string | undefined>>();
  const childrenIn = (family: string | undefined) =>
    children.get(family) ?? children.set(family, new Map()).get(family)!;
  for (const record of individuals)
    for (const link of partsOf(record, "FAMC")) childrenIn(link.value).set(record.id!, valueAt(link, "PEDI"));

  const declared = records
    .filter(({ tag }) => tag === "FAM")
    .flatMap((family) => {
      const parents = partsOf(family, "HUSB", "WIFE").map(({ value }) => value);
      const own = childrenIn(family.id);
      for (const { value } of partsOf(family, "CHIL")) own.set(value, own.get(value));
      const marriage = {
        source: parents[0],
        target: parents[1],
        relation: "spouse of",
        directed: false,
        date: dateOf(valueAt(family, "MARR", "DATE")),
      };
      const births = [...own].flatMap(([target, pedigree = ""]) =>
        parents.map((source) => ({
          source,
          target,
          relation: `${/^adopt/i.test(pedigree) ? "adoptive " : /^foster/i.test(pedigree) ? "foster " : ""}parent of`,
          directed: true,
          date: people.get(target)?.born,
        })),
      );
      return [...(parents.length > 1 ? [marriage] : []), ...births];
    });
  const edges = declared.filter(({ source, target }) => people.has(source) && people.has(target));
  const notices =
    edges.length < declared.length
      ? [`Left out: ${counted(declared.length - edges.length, "edge")} to people who are not in the file.`]
      : [];
  return graphTable(input.file.name, { nodes: [...people.values()], edges, notices }, options);
};
