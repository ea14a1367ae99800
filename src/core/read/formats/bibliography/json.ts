// CSL-JSON, which Zotero and Crossref write, and OpenAlex's works.
import { unique } from "../../../util/arrays";
import { linesOf, wholeText } from "../../lines";
import { isFields, scalarText, type Fields } from "../../objects";
import type { Input } from "../../types";
import { parseDocuments, withoutFrame } from "../json-syntax";
import { objectOnLine } from "../jsonl";
import { orcid } from "./author-ids";
import { keywordList, personName, type Entries, type Entry, type Work } from "./work";

/** All values at a dotted path, descending into any lists. */
const valuesAt = (value: unknown, path: string): unknown[] =>
  path
    .split(".")
    .reduce<unknown[]>(
      (found, key) => found.flatMap((each) => (isFields(each) ? [each[key] ?? []].flat(2) : [])),
      [value],
    );

/** The texts at the first of these paths that has any. */
const textsAt = (value: unknown, ...paths: string[]): string[] =>
  paths.map((path) => valuesAt(value, path).map(scalarText).filter(Boolean)).find(({ length }) => length > 0) ?? [];

const textAt = (value: unknown, ...paths: string[]) => textsAt(value, ...paths).at(0);

const plainFields = (item: Fields, except: RegExp) =>
  Object.fromEntries(Object.entries(item).filter(([name, value]) => typeof value !== "object" && !except.test(name)));

const cslName = (name: unknown) =>
  textAt(name, "literal", "name") ??
  personName({
    family: textAt(name, "family"),
    given: textAt(name, "given"),
    particle: textAt(name, "non-dropping-particle", "dropping-particle"),
    suffix: textAt(name, "suffix"),
  });

function crossrefCitation(cited: unknown): string {
  const marked = (mark: string, field: string) => textAt(cited, field) && mark + textAt(cited, field)!;
  const parts = [
    textAt(cited, "author"),
    textAt(cited, "year"),
    textAt(cited, "journal-title", "volume-title"),
    marked("V", "volume"),
    marked("P", "first-page"),
  ];
  return [textAt(cited, "unstructured") ?? parts.filter(Boolean).join(", "), marked("DOI ", "DOI")]
    .filter(Boolean)
    .join(", ");
}

export const cslEntry = (item: Fields): Entry => ({
  work: {
    Title: textAt(item, "title"),
    Authors: valuesAt(item, item.author ? "author" : "editor").map(cslName),
    authorIds: valuesAt(item, "author").map((author) => orcid(textAt(author, "ORCID"))),
    Year: textAt(item, "issued.date-parts", "issued.raw", "issued.literal", "issued"),
    Venue: textAt(item, "container-title", "event-title", "event"),
    Keywords: textsAt(item, "keyword", "subject", "categories").flatMap(keywordList),
    References: valuesAt(item, "reference").map(crossrefCitation).filter(Boolean),
    DOI: textAt(item, "DOI"),
    Kind: textAt(item, "type"),
    Volume: textAt(item, "volume"),
    Pages: textAt(item, "page"),
    "Cited by": textAt(item, "is-referenced-by-count"),
    Abstract: textAt(item, "abstract"),
    Record: textAt(item, "id"),
  },
  rest: plainFields(item, /^(title|container-title|keyword|DOI|type|volume|page|abstract|id)$/),
});

const shortId = (address: string) => address.replace("https://openalex.org/", "");

/** OpenAlex stores an abstract as words with their positions. */
function abstractOf(index: unknown): string {
  const words = Object.entries(isFields(index) ? index : {}).flatMap(([word, places]) =>
    [places].flat().map((place) => ({ word, place: Number(place) })),
  );
  return words
    .sort((a, b) => a.place - b.place)
    .map(({ word }) => word)
    .join(" ");
}

/** OpenAlex gives these ids to all the authors that it has not identified or has deleted. */
const NO_AUTHOR = ["A9999999999", "A5317838346"];

function openAlexAuthors(item: Fields): Work {
  const nameOf = (each: unknown) => textAt(each, "author.display_name", "raw_author_name");
  const named = valuesAt(item, "authorships").filter(nameOf);
  return {
    Authors: named.map((each) => nameOf(each)!),
    authorIds: named.map((each) => [
      ...textsAt(each, "author.id")
        .map(shortId)
        .flatMap((id) => (NO_AUTHOR.includes(id) ? [] : `OpenAlex ${id}`)),
      ...orcid(textAt(each, "author.orcid")),
    ]),
  };
}

export const openAlexEntry = (item: Fields): Entry => ({
  work: {
    Title: textAt(item, "title", "display_name"),
    ...openAlexAuthors(item),
    Year: textAt(item, "publication_year", "publication_date"),
    Venue: textAt(item, "primary_location.source.display_name", "host_venue.display_name"),
    Keywords: textsAt(
      item,
      "keywords.display_name",
      "keywords.keyword",
      "topics.display_name",
      "concepts.display_name",
    ),
    References: textsAt(item, "referenced_works").map(shortId),
    DOI: textAt(item, "doi"),
    Kind: textAt(item, "type"),
    Volume: textAt(item, "biblio.volume"),
    Pages: textAt(item, "biblio.first_page"),
    "Cited by": textAt(item, "cited_by_count"),
    Institutions: unique(textsAt(item, "authorships.institutions.display_name")),
    Abstract: abstractOf(item.abstract_inverted_index),
    Record: textsAt(item, "id").map(shortId).at(0),
  },
  rest: {
    Topic: textAt(item, "primary_topic.display_name"),
    Language: textAt(item, "language"),
    "Open access": textAt(item, "open_access.oa_status"),
  },
});

/** A list of works, pages of an API that hold one, or a single work. */
function itemsIn(value: unknown): Fields[] {
  if (Array.isArray(value)) return value.flatMap(itemsIn);
  if (!isFields(value)) return [];
  const inner =
    value.results ??
    value.items ??
    value.message ??
    ("title" in value || "id" in value
      ? undefined
      : Object.values(value).filter((each) => Array.isArray(each) || valuesAt(each, "title").length > 0));
  return inner ? itemsIn(inner) : [value];
}

export const jsonEntries = (input: Input, entryOf: (item: Fields) => Entry): Entries => ({
  async *batches() {
    const { name } = input.file;
    if (!/^\{.*\}\r?\n\{/.test(input.head)) {
      yield itemsIn(parseDocuments(name, withoutFrame(await wholeText(input)))).map(entryOf);
      return;
    }
    let number = 0;
    for await (const lines of linesOf(input))
      yield lines.flatMap((line) => (number++, itemsIn(objectOnLine(name, line, () => number)))).map(entryOf);
  },
});
