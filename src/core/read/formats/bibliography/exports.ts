// The tables that Scopus, PubMed, Zotero and Web of Science export.
import { counted } from "../../../util/wording";
import type { OpenTable } from "../../types";
import { listedAuthors } from "./author-ids";
import { exporterOf, type Exporter } from "./dialects";
import { scopusReferences } from "./scopus-references";
import { citedIn, WEB_OF_SCIENCE } from "./tagged";
import { pubmedTitle, splitList, Tags, withComma, type Entries, type Work } from "./work";

/** Older exports separate "Lind A., Moss O., Jr." by commas, and newer ones by semicolons. */
function scopusAuthors(cell: string, idCell = ""): Work {
  const isInverted = /^[^,;]+, (\p{Lu}\.[- ]?)+(,|$)/u.test(cell);
  const separator = cell.includes(";")
    ? /;/
    : isInverted
      ? /(?<=\.), (?![JS]r\b)/
      : /(?<=\p{Lu}\.?|[JS]r\.), (?![JS]r\b|II)/u;
  const [names, listed] = [splitList(cell, separator), splitList(idCell)];
  const ids = names.map(
    (name, at) => /\((\d+)\)$/.exec(name)?.[1] ?? (listed.length === names.length ? listed[at] : ""),
  );
  return {
    Authors: names.map((name) => withComma(name.replace(/\s*\(\d+\)$/, "").replace(/, ([JS]r\.?)$/, " $1"))),
    // A spreadsheet rounds a lone id to "5.72E+10".
    authorIds: ids.map((id) => (/^\d+$/.test(id) ? [`Scopus ${id}`] : [])),
  };
}

/** "Lind A, Moss O Jr; Tides Study Group." A group's name may hold commas. */
const pubmedAuthors = (cell: string) =>
  splitList(cell.replace(/\.$/, "")).flatMap((part) =>
    / \p{Lu}{1,4}( \w{2,3})?(,|$)/u.test(part) ? splitList(part, /,/).map(withComma) : part,
  );

const pagesOf = ({ one }: Tags, first: string, last: string) => [one(first), one(last)].filter(Boolean).join("-");

const WORKS: Record<Exporter, (tags: Tags) => Work> = {
  scopus: (tags, { one } = tags) => ({
    Title: one("Title"),
    ...scopusAuthors(one("Author full names", "Authors"), tags.peek("Author(s) ID")[0]),
    Year: one("Year"),
    Venue: one("Source title"),
    Keywords: splitList(one("Author Keywords", "Index Keywords")),
    References: scopusReferences(one("References")),
    DOI: one("DOI"),
    Kind: one("Document Type"),
    Volume: one("Volume"),
    Pages: pagesOf(tags, "Page start", "Page end"),
    "Cited by": one("Cited by"),
    Abstract: one("Abstract").replace("[No abstract available]", ""),
    Record: one("EID"),
  }),
  pubmed: ({ one, peek }) => {
    const [, volume, pages] = /;(\w+)[^:;.]*:([\w-]+)/.exec(peek("Citation").join()) ?? [];
    return {
      Title: pubmedTitle(one("Title")),
      Authors: pubmedAuthors(one("Authors")),
      Year: one("Publication Year"),
      Venue: one("Journal/Book"),
      DOI: one("DOI"),
      Volume: volume,
      Pages: pages,
      Record: one("PMID"),
    };
  },
  zotero: ({ one }) => ({
    Title: one("Title"),
    Authors: splitList(one("Author", "Editor")),
    Year: one("Publication Year"),
    Venue: one("Publication Title", "Conference Name"),
    Keywords: splitList([one("Manual Tags"), one("Automatic Tags")]),
    DOI: one("DOI"),
    Kind: one("Item Type"),
    Volume: one("Volume"),
    Pages: one("Pages"),
    Abstract: one("Abstract Note"),
    Record: one("Key"),
  }),
  webOfScience: (tags, { one } = tags) => ({
    Title: one("Article Title"),
    ...listedAuthors(splitList(one("Author Full Names", "Authors")), ["ORCIDs", "Researcher Ids"].flatMap(tags.peek)),
    Year: one("Publication Year", "Early Access Date"),
    Venue: one("Source Title"),
    Keywords: splitList(one("Author Keywords", "Keywords Plus")),
    References: citedIn(one("Cited References")),
    DOI: one("DOI"),
    Kind: one("Document Type"),
    Volume: one("Volume"),
    Pages: pagesOf(tags, "Start Page", "End Page"),
    "Cited by": one("Times Cited, WoS Core", "Times Cited, All Databases"),
    Institutions: splitList(one("Affiliations")),
    Abstract: one("Abstract"),
    Record: one("UT (Unique WOS ID)"),
  }),
  webOfScienceTags: (tags) => WEB_OF_SCIENCE.workOf(tags),
};

/** Scopus gives some rows more cells for funding than its header has, which shifts all that follows. Its id comes last. */
function realigned(headers: readonly string[], row: readonly string[]): readonly string[] {
  const [last, funding] = [headers.indexOf("EID"), headers.findLastIndex((header) => header.startsWith("Funding"))];
  const shift = row.findLastIndex((cell) => cell?.startsWith("2-s2.0-")) - last;
  if (last < 0 || funding < 0 || shift <= 0) return row;
  return row.toSpliced(funding, shift + 1, row.slice(funding, funding + shift + 1).join(" "));
}

export function exportedEntries(table: OpenTable, refusal: Error): Entries {
  const notices = [...(table.notices ?? [])];
  return {
    notices,
    async *batches() {
      let shifted = 0;
      for await (const { columns, rows, numbers } of table.batches()) {
        const exporter = exporterOf(columns);
        const spellings = new Map(columns.map((name) => [name.toLowerCase(), name]));
        if (!exporter && rows.length > 0) throw refusal;
        yield rows.map((given, at) => {
          const row = realigned(columns, given);
          const tags = new Tags(new Map(columns.map((name, place) => [name, [row[place]?.trim() ?? ""]])), spellings);
          shifted += Number(row !== given);
          return tags.entry(WORKS[exporter!](tags), numbers[at]);
        });
      }
      const notice = `${counted(shifted, "row has", "rows have")} more cells for funding than the header, and the rest were moved back under their own.`;
      if (shifted > 0 && !notices.includes(notice)) notices.push(notice);
    },
  };
}
