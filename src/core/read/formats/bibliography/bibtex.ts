import { parse, type Creator, type Entry as BibEntry } from "@retorquere/bibtex-parser";
import { counted, shorten } from "../../../util/wording";
import { wholeText } from "../../lines";
import type { Input } from "../../types";
import { scopusReferences } from "./exports";
import { splitList, personName, Tags, type Entries, type Entry } from "./work";

/** Web of Science puts each reference on a line of its own, and these hold no TeX worth the time. */
const VERBATIM = ["doi", "url", "file", "eprint", "cited-references", "references"];

/** Web of Science and Scopus write fields such as `Early Access Date`, which would lose the rest of their entry. */
const SPACED_FIELD = /(?<=,\n[ \t]*)[a-z][\w-]*(?: [\w-]+){1,3}(?= ?= ?\{)/gi;

/** Zotero and Scopus make keys with `?` and curly quotes in them, which would lose the whole entry. */
const KEY = /(?<=^@\w+\{)[^,={}\n]+(?=,\s*$)/gm;

const nameOf = ({ name, lastName, firstName, prefix, suffix }: Creator) =>
  name ?? personName({ family: lastName, given: firstName, particle: prefix, suffix });

function entryOf({ type, key, fields, input }: BibEntry): Entry {
  const tags = new Tags();
  for (const [name, given] of Object.entries<string | (string | Creator)[] | undefined>(fields))
    for (const value of [given ?? []].flat()) tags.add(name, typeof value === "string" ? value : nameOf(value));
  const { one, all } = tags;
  const cited = one("cited-references") && /cited-references\s*=\s*\{+([^]*?)\}+,\s*$/im.exec(input)?.[1];
  return tags.entry({
    Title: one("title"),
    Authors: all("author", "editor"),
    Year: one("year", "date"),
    Venue: one("journal", "journaltitle", "booktitle", "school", "howpublished"),
    Keywords: splitList(all("author_keywords", "keywords", "keyword", "keywords-plus")),
    References: cited ? splitList(cited.replace(/[{}\\]/g, ""), /\.?\s*\n|\.$/) : scopusReferences(one("references")),
    DOI: one("doi").replace(/[{}\\]/g, ""),
    Kind: type,
    Volume: one("volume"),
    Pages: one("pages"),
    "Cited by": one("times-cited"),
    Abstract: one("abstract"),
    Record: key,
  });
}

export async function bibtexEntries(input: Input): Promise<Entries> {
  const options = {
    sentenceCase: false,
    english: false,
    caseProtection: false,
    unsupported: "ignore",
    verbatimFields: VERBATIM,
  } as const;
  const { entries, errors } = parse(
    (await wholeText(input))
      .replace(/\r\n?/g, "\n")
      .replaceAll("\u00a0", " ")
      .replace(SPACED_FIELD, (name) => name.replace(/\s/g, "-"))
      .replace(KEY, (key) => key.replace(/[^\w:./-]/g, "_")),
    options,
  );
  const notice =
    errors.length > 0 &&
    `${counted(errors.length, "part")} of the BibTeX could not be read in full: ${shorten(errors[0].error.replace(/\s+/g, " "), 120)}`;
  return { batches: () => [entries.map(entryOf)], notices: notice ? [notice] : [] };
}
