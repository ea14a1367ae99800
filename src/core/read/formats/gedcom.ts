// A family tree: people under their own ids, joined to their children and their spouses.
import { groupBy, unique } from "../../util/arrays";
import { givenOf } from "../../util/objects";
import { counted } from "../../util/wording";
import { graphTable } from "../graph-table";
import type { Fields } from "../objects";
import type { Reader } from "../types";
import { readGedcomDate } from "./gedcom-dates";
import { familiesOf } from "./gedcom-families";
import { partsOf, recordsIn, valueAt, valuesAt, type Item } from "./gedcom-records";

/** The date of the first of these events that has one. */
type DateOf = (events: readonly Item[]) => string | undefined;

/** Several values make a list. */
function allOf(record: Item, tag: string): string | string[] | undefined {
  const values = unique(valuesAt(record, [tag]));
  return values.length > 1 ? values : values.at(0);
}

/** A place keeps a comma for each level that is unknown, as in "Dallas, , Texas". */
const placeOf = (text: string | undefined) => text?.replace(/^[\s,]+|(?:,\s*)+(?=,|$)/g, "");

function personOf(record: Item, dateOf: DateOf): Fields {
  const preferred = partsOf(record, "NAME").at(0);
  const written = preferred?.value ?? "";
  const surname = /\/([^/]*)/.exec(written)?.[1].trim() || valueAt(preferred, "SURN");
  const name = written.replace(/[/_\s]+/g, " ").trim() || [valueAt(preferred, "GIVN"), surname].join(" ").trim();
  return givenOf({
    id: record.id,
    label: name || `Unnamed ${record.id?.replaceAll("@", "")}`,
    type: "Person",
    surname,
    sex: valueAt(record, "SEX"),
    born: dateOf(partsOf(record, "BIRT", "CHR")),
    birthplace: placeOf(valueAt(record, "BIRT", "PLAC")),
    died: dateOf(partsOf(record, "DEAT")),
    "place of death": placeOf(valueAt(record, "DEAT", "PLAC")),
    "known as": allOf(record, "TITL"),
    occupation: allOf(record, "OCCU"),
    religion: allOf(record, "RELI"),
  });
}

export const readGedcom: Reader = async (input, options) => {
  const records = groupBy(await recordsIn(input), ({ tag }) => tag);
  const converted = new Set<Item>();
  const dateOf: DateOf = (events) => {
    const dates = events.flatMap((event) => partsOf(event, "DATE"));
    const date = dates.find(({ value }) => value.trim());
    if (!date) return dates.flatMap((each) => valuesAt(each, ["PHRASE"])).at(0);
    const { text, isConverted } = readGedcomDate(date.value.trim());
    if (isConverted) converted.add(date);
    return text;
  };
  const individuals = records.get("INDI") ?? [];
  const people = new Map(individuals.map((record) => [record.id, personOf(record, dateOf)]));
  const families = familiesOf(records.get("FAM") ?? [], individuals);

  const declared = families.flatMap(({ record, partners, parentages }) => {
    const marriages = partners.slice(1, 2).map(({ id }) => ({
      source: partners[0].id,
      target: id,
      relation: "spouse of",
      directed: false,
      date: dateOf(partsOf(record, "MARR")),
    }));
    const descents = parentages
      .filter(({ status }) => status !== "disproven")
      .map(({ parent, child, relation, status, adoption }) => ({
        source: parent,
        target: child,
        relation,
        directed: true,
        date: (adoption && dateOf([adoption])) ?? people.get(child)?.born,
        ...givenOf({ status }),
      }));
    return [...marriages, ...descents];
  });
  const edges = declared.filter(({ source, target }) => people.has(source) && people.has(target));
  const doubts = groupBy(
    families.flatMap(({ parentages }) => parentages),
    ({ status }) => status,
  );
  const [disproven, challenged] = [doubts.get("disproven"), doubts.get("challenged")];
  const notices = [
    edges.length < declared.length &&
      `Left out: ${counted(declared.length - edges.length, "edge")} to people who are not in the file.`,
    disproven && `Left out: ${counted(disproven.length, "edge")} from a parent, which the file marks as disproven.`,
    challenged &&
      `The file marks ${counted(challenged.length, "edge")} from a parent as challenged. The attribute “status” shows which.`,
    converted.size > 0 &&
      `${counted(converted.size, "date was", "dates were")} converted to the Gregorian calendar from another.`,
  ].filter((notice) => typeof notice === "string");
  return graphTable(input.file.name, { nodes: [...people.values()], edges, notices }, options);
};
