// Bibliographies in which each line starts with a tag.
import { linesOf } from "../../lines";
import type { Input } from "../../types";
import { listedAuthors, orcid } from "./author-ids";
import { scopusNotes } from "./scopus-references";
import { pubmedTitle, splitList, Tags, withComma, type Entries, type Work } from "./work";

export interface Tagging {
  /** Gives the tag and the value. */
  line: RegExp;
  first: string;
  last?: string;
  /** The tags under which a line with no tag is another value. Elsewhere it is wrapped text. */
  lists: readonly string[];
  workOf: (tags: Tags) => Work;
}

/** Exports that were joined end to end have a byte-order mark at each seam, and a word processor changes spaces and dashes. */
const asExported = (line: string) =>
  line
    .replace(/^\ufeff/, "")
    .replaceAll("\u00a0", " ")
    .replace(/(?<=^[A-Z\d]{2,4} {0,2})[–—]/, "-");

export const taggedEntries = (input: Input, { line: pattern, first, last, lists, workOf }: Tagging): Entries => ({
  async *batches() {
    let open: { tags: Tags; number: number; tag: string } | undefined;
    let number = 0;
    const closed = () => (open ? [open.tags.entry(workOf(open.tags), open.number)] : []);
    for await (const lines of linesOf(input)) {
      const entries = [];
      for (const line of lines) {
        const [, tag, value = ""] = pattern.exec(asExported(line)) ?? [];
        number++;
        if (tag && (tag === first || tag === last)) {
          entries.push(...closed());
          open = tag === first ? { tags: new Tags(), number, tag } : undefined;
        }
        if (!open || line.trim() === "") continue;
        if (tag) open.tags.add((open.tag = tag), value.trim());
        else if (lists.includes(open.tag)) open.tags.add(open.tag, line.trim());
        else open.tags.extend(open.tag, line.trim());
      }
      yield entries;
    }
    yield closed();
  },
});

/** A subject heading, without its qualifiers or the star that marks a main one. */
const heading = (text: string) =>
  text.replace(/^\*|\/(?=[a-z*][^/]*(\/|$)).*$/g, "").replace(/\s*\[[A-Z][^\]]*\]$/, "");

function risAuthors(tags: Tags): string[] {
  tags.take("AU", "A1");
  return splitList(tags.inOrder("AU", "A1").map(({ value }) => value)).map(withComma);
}

function citationsIn(notes: string[], listed: string[] = []): Work {
  const { references, citedBy } = scopusNotes(notes);
  return { References: listed.length > 0 ? listed : references, "Cited by": citedBy };
}

export const RIS: Tagging = {
  line: /^([A-Z][A-Z\d]) {1,2}-(?: (.*))?$/,
  first: "TY",
  last: "ER",
  lists: ["KW", "AU", "A1", "CR", "UR"],
  workOf: (tags, { one, all } = tags) => ({
    Title: one("TI", "T1", "CT", "BT"),
    Authors: risAuthors(tags),
    Year: one("PY", "Y1", "DA"),
    Venue: all("JF", "T2", "JO", "JA", "J2", "BT")[0],
    Keywords: splitList(all("KW")).map((keyword) => keyword.replace(/^\*/, "")),
    ...citationsIn(tags.peek("N1"), all("CR")),
    DOI: all("DO")[0],
    Kind: one("TY"),
    Volume: one("VL"),
    Pages: [one("SP"), one("EP")].filter(Boolean).join("-"),
    Abstract: one("AB", "N2"),
    Record: all("AN", "ID")[0],
  }),
};

export const WEB_OF_SCIENCE: Tagging = {
  line: /^([A-Z][A-Z\d])(?: (.*))?$/,
  first: "PT",
  last: "ER",
  lists: ["AU", "AF", "BA", "BF", "CA", "BE", "CR", "C1"],
  workOf: ({ one, all, peek }) => ({
    Title: one("TI"),
    ...listedAuthors(splitList(all("AF", "AU", "BF", "BA", "CA")), [...peek("OI"), ...peek("RI")]),
    Year: one("PY", "EA"),
    Venue: one("SO"),
    Keywords: splitList(one("DE", "ID")),
    References: all("CR").flatMap(citedIn),
    DOI: one("DI"),
    Kind: one("DT", "PT"),
    Volume: one("VL"),
    Pages: [one("BP"), one("EP")].filter(Boolean).join("-"),
    "Cited by": one("TC"),
    Institutions: splitList(one("C3")),
    Abstract: one("AB"),
    Record: one("UT"),
  }),
};

/** A DOI may hold a semicolon, though none with a space after it. */
export const citedIn = (list: string): string[] => splitList(list, /; /);

/** An id follows the name that it belongs to. */
function medlineAuthors(tags: Tags): Work {
  const [names, ids]: [string[], string[][]] = [[], []];
  const nameTag = tags.all("FAU").length > 0 ? "FAU" : "AU";
  tags.take("AU", "CN");
  for (const { tag, value } of tags.inOrder(nameTag, "CN", "AUID")) {
    if (tag === "AUID") ids.at(-1)?.push(...(value.startsWith("ORCID") ? orcid(value) : []));
    else if (value) {
      names.push(tag === "AU" ? withComma(value) : value);
      ids.push([]);
    }
  }
  return { Authors: names, authorIds: ids };
}

export const MEDLINE: Tagging = {
  line: /^([A-Z]{2,4}) {0,2}-(?: (.*))?$/,
  first: "PMID",
  lists: [],
  workOf: (tags, { one, all } = tags) => ({
    Title: pubmedTitle(one("TI"), tags.peek("TT")[0]) || pubmedTitle(one("BTI")),
    ...medlineAuthors(tags),
    Year: one("DP"),
    Venue: one("JT", "TA", "BTI"),
    Keywords: [...all("MH").map(heading), ...all("OT").map((keyword) => keyword.replace(/^\*/, ""))],
    DOI: [...all("AID"), ...all("LID")].find((id) => id.endsWith("[doi]"))?.replace(/ .*/, ""),
    Kind: all("PT"),
    Volume: one("VI"),
    Pages: one("PG"),
    Abstract: one("AB"),
    Record: one("PMID"),
  }),
};

export const END_NOTE: Tagging = {
  line: /^(%\S)(?: (.*))?$/,
  first: "%0",
  lists: ["%K"],
  workOf: ({ one, all, peek }) => ({
    Title: one("%T"),
    Authors: all("%A"),
    Year: one("%D"),
    Venue: one("%J", "%B"),
    Keywords: splitList(all("%K")),
    ...citationsIn(peek("%Z")),
    DOI: one("%R"),
    Kind: one("%0"),
    Volume: one("%V"),
    Pages: one("%P"),
    Abstract: one("%X"),
  }),
};
