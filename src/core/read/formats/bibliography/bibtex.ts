import { parse, type Creator, type Entry as BibEntry } from "@retorquere/bibtex-parser";
import { counted, shorten } from "../../../util/wording";
import { wholeText } from "../../lines";
import type { Input } from "../../types";
import { listedAuthors } from "./author-ids";
import { KEYWORDS, liftPlainFields, VERBATIM, type Lifted } from "./bibtex-fields";
import { JOURNAL_MACROS } from "./journal-macros";
import { scopusNotes, scopusReferences } from "./scopus-references";
import { keywordList, splitList, personName, Tags, type Entries, type Entry } from "./work";

/** Web of Science and Scopus write fields such as `Early Access Date`, which would lose the rest of their entry. */
const SPACED_FIELD = /(?<=,\n[ \t]*)[a-z][\w-]*(?: [\w-]+){1,3}(?= ?= ?\{)/gi;

/** Zotero and Scopus make keys with `?` and curly quotes in them, which would lose the whole entry. */
const KEY = /(?<=^@\w+\{)[^,={}\n]+(?=,\s*$)/gm;

const nameOf = ({ name, lastName, firstName, prefix, suffix }: Creator) =>
  name ?? personName({ family: lastName, given: firstName, particle: prefix, suffix });

function tagsOf(lifted: Lifted, fields: Partial<BibEntry["fields"]>): Tags {
  const values = new Map(lifted.fields);
  for (const [field, given] of Object.entries<string | (string | Creator)[] | undefined>(fields)) {
    const name = field.startsWith(KEYWORDS) ? "keywords" : field;
    const texts = [given ?? []].flat().map((value) => (typeof value === "string" ? value : nameOf(value)));
    values.set(name, [...(values.get(name) ?? []), ...texts]);
  }
  values.set("keywords", splitList(values.get("keywords")));
  values.set("keyword", values.get("keyword")?.flatMap(keywordList));
  return new Tags(new Map(Array.from(values, ([name, own]) => [name, own ?? []])));
}

/** A journal that is only a macro, which the file does not define. */
function journalMacro(input: string): string {
  const [, macro = ""] = /\bjournal(?:title)?\s*=\s*[{"\s]+\\([a-z]+)/i.exec(input) ?? [];
  return JOURNAL_MACROS.get(macro) ?? macro;
}

function entryOf(lifted: Lifted, fields: Partial<BibEntry["fields"]> = {}): Entry {
  const [{ type, key, input }, tags] = [lifted, tagsOf(lifted, fields)];
  const { one, all, peek } = tags;
  const cited = one("cited-references") && /cited-references\s*=\s*\{+([^]*?)\}+,\s*$/im.exec(input)?.[1];
  return tags.entry({
    Title: one("title"),
    ...listedAuthors(all("author", "editor"), [...peek("orcid-numbers"), ...peek("researcherid-numbers")]),
    Year: one("year", "date"),
    Venue: one("journal", "journaltitle") || journalMacro(input) || one("booktitle", "school", "howpublished"),
    Keywords: splitList(all("author_keywords", "keywords", "keyword", "keywords-plus")),
    References: cited
      ? splitList(cited.replace(/[{}\\]/g, ""), /\.?\s*\n|\.$/)
      : scopusReferences(one("references").replace(/\\(?=[&%_#$])/g, "")),
    DOI: one("doi").replace(/[{}\\]/g, ""),
    Kind: type,
    Volume: one("volume"),
    Pages: one("pages"),
    "Cited by": one("times-cited") || scopusNotes(peek("note")).citedBy,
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
  const text = (await wholeText(input))
    .replace(/\r\n?/g, "\n")
    .replaceAll("\u00a0", " ")
    .replace(SPACED_FIELD, (name) => name.replace(/\s/g, "-"))
    .replace(KEY, (key) => key.replace(/[^\w:./-]/g, "_"));
  const { plain, rest, liftedFrom } = liftPlainFields(text);
  const { entries, errors } = parse(rest, options);
  let last = 0;
  const parsed = entries.map(({ type, key, input, fields }) => {
    const lifted = liftedFrom(input) ?? {
      type,
      key,
      input,
      index: Math.max(last, text.indexOf(input || `{${key},`, last)),
      fields: new Map(),
    };
    last = lifted.index;
    return { lifted, fields };
  });
  const all = [...plain.map((lifted) => ({ lifted, fields: undefined })), ...parsed].sort(
    (a, b) => a.lifted.index - b.lifted.index,
  );
  const notice =
    errors.length > 0 &&
    `${counted(errors.length, "part")} of the BibTeX could not be read in full: ${shorten(errors[0].error.replace(/\s+/g, " "), 120)}`;
  return { batches: () => [all.map(({ lifted, fields }) => entryOf(lifted, fields))], notices: notice ? [notice] : [] };
}
