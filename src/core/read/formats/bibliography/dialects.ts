// Recognises each kind of bibliography. This module is loaded for every file, unlike the readers.
import { resolveName } from "../../../util/suggest";
import { withoutFrame } from "../json-syntax";

const TEXTS = {
  ris: /^TY {1,2}- ?[A-Za-z ]*\s*$[^]*^[A-Z][A-Z\d] {1,2}- /m,
  webOfScience: /^\s*(FN .*\s+VR 1\.0|PT [A-Z]\s*\n[A-Z]{2} )/,
  medline: /^PMID- ?\d+\s*$/m,
  endNote: /^%0 .*\s+%[A-Z\d+] /m,
  bibtex: /^\s*@(?!prefix|base)[a-z]+\s*[{(]\s*[^\s,={}]*\s*,\s*[\w-]+\s*=|^\s*@string\s*[{(]/im,
  pubmedXml: /<Pubmed(Book)?Article(Set)?[\s>]/,
  catalogue: /^<[^]*<(\w+:)?(mods|datafield)[\s>]/,
  openAlex: /^\s*[[{](?=[^]*openalex\.org\\?\/W\d)[^]*"(authorships|referenced_works|publication_year)"\s*:/,
  csl: /^\s*[[{](?=[^]*"(date-parts|container-title)"\s*:)(?=[^]*"title"\s*:)[^]*"(family|literal)"\s*:/,
};

export type Dialect = keyof typeof TEXTS;

const IN_JSON: Dialect[] = ["openAlex", "csl"];
/** An export may open with a few lines of its own. A table that quotes a record further down is no export. */
const OPENING = 3000;

export function dialectOf(given: string): Dialect | undefined {
  const head = withoutFrame(given);
  const isJson = /^\s*[[{]/.test(head);
  const opening = head
    .replace(/^\s*%[ %].*$/gm, "")
    .trimStart()
    .slice(0, OPENING);
  const isQuoted = /^[^@\n]*[,;\t][^\n]*\n[^@]*"@/.test(opening);
  return (Object.keys(TEXTS) as Dialect[]).find((name) =>
    IN_JSON.includes(name) ? isJson && TEXTS[name].test(head) : !isJson && !isQuoted && TEXTS[name].test(opening),
  );
}

/** An exporter is recognised by any one of its sets of headers. */
const EXPORTS = {
  scopus: [
    ["Authors", "Title", "Year", "Source title"],
    ["Authors", "Title", "EID"],
  ],
  pubmed: [["PMID", "Title", "Authors", "Citation", "Journal/Book", "Publication Year"]],
  zotero: [["Key", "Item Type", "Publication Year", "Author", "Title"]],
  webOfScience: [["Authors", "Article Title", "Source Title"]],
  webOfScienceTags: [["PT", "AU", "TI", "SO"]],
};

export type Exporter = keyof typeof EXPORTS;

export const exporterOf = (headers: readonly string[]): Exporter | undefined =>
  (Object.keys(EXPORTS) as Exporter[]).find((name) =>
    EXPORTS[name].some((own) => own.every((header) => resolveName(header, headers))),
  );
