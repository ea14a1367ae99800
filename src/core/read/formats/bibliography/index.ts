// Every kind of bibliography as one kind of table, so that several exports make one library.
import { InputError } from "../../../util/errors";
import { createFlattener } from "../../objects";
import type { Input, Reader } from "../../types";
import { catalogueEntries } from "./catalogue";
import { dialectOf, type Dialect } from "./dialects";
import { exportedEntries } from "./exports";
import { cslEntry, jsonEntries, openAlexEntry } from "./json";
import { pubmedEntries } from "./pubmed-xml";
import { END_NOTE, MEDLINE, RIS, taggedEntries, WEB_OF_SCIENCE } from "./tagged";
import { rowOf, type Entries } from "./work";

const DIALECTS: Record<Dialect, (input: Input) => Entries | Promise<Entries>> = {
  ris: (input) => taggedEntries(input, RIS),
  webOfScience: (input) => taggedEntries(input, WEB_OF_SCIENCE),
  medline: (input) => taggedEntries(input, MEDLINE),
  endNote: (input) => taggedEntries(input, END_NOTE),
  bibtex: async (input) => (await import("./bibtex")).bibtexEntries(input),
  catalogue: catalogueEntries,
  pubmedXml: pubmedEntries,
  openAlex: (input) => jsonEntries(input, openAlexEntry),
  csl: (input) => jsonEntries(input, cslEntry),
};

export const readBibliography: Reader = async (input, options) => {
  const { name } = input.file;
  const dialect = dialectOf(input.head);
  const refusal = new InputError(
    `${name} is not a bibliography that Graphloom knows. Export it as RIS or BibTeX, or set another format.`,
  );
  if (!dialect && /^\s*</.test(input.head) && !/<table/i.test(input.head)) throw refusal;
  const entries = dialect ? await DIALECTS[dialect](input) : exportedEntries(await input.asTable(), refusal);
  return {
    options,
    notices: entries.notices,
    async *batches() {
      const toBatch = createFlattener(name, options);
      let count = 0;
      for await (const some of entries.batches())
        yield toBatch(
          some.map(rowOf),
          some.map(({ number }) => (count++, number ?? count)),
        );
    },
  };
};
