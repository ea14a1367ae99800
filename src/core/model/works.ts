export const CITED_BY = "Cited by";

/** Names with their ids. Only an export that has ids is given this column. */
export const AUTHOR_IDS = "Author ids";

/** The columns that a bibliography is read into, whatever its format. */
export const WORK_COLUMNS = [
  "Title",
  "Authors",
  "Year",
  "Venue",
  "Keywords",
  "References",
  "DOI",
  "Kind",
  "Volume",
  "Pages",
  CITED_BY,
  "Institutions",
  "Abstract",
  "Record",
] as const;

export const LIBRARY_PRESET = "bibliography";

export const LIBRARY_TYPES = {
  work: "Work",
  author: "Author",
  keyword: "Keyword",
  venue: "Venue",
  reference: "Reference",
};

/** From a reference to the work that it names. The two are one thing, so neither is a neighbour that the other shares. */
export const STANDS_FOR = "stands for";
