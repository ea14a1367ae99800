// A bibliography, which its reader has brought to known columns.
import type { EdgeRule, Step } from "../../model/recipe";
import { columnOf, findColumn } from "../../model/table";
import { AUTHOR_IDS, LIBRARY_PRESET, LIBRARY_TYPES, STANDS_FOR } from "../../model/works";
import { freeName, type TableProfile } from "../profile/table-profile";
import type { Candidate } from "../connect/part";

export function library(table: TableProfile): Candidate[] {
  if (table.format !== "bibliography") return [];
  const has = (name: string) => columnOf(table.judged, name).cells.some((cell) => cell.length > 0);
  const [work, key, citedAs] = ["Work", "Work key", "Cited as"].map((name) => freeName(table, name));
  const citing = {
    title: "Title",
    authors: "Authors",
    year: "Year",
    doi: "DOI",
    volume: "Volume",
    pages: "Pages",
    record: "Record",
    venue: "Venue",
    work: key,
    citedAs,
  };
  const ids = findColumn(table.judged, AUTHOR_IDS) && { ids: AUTHOR_IDS };
  const around = [
    {
      step: { step: "authors", from: "Authors", work: key, ...ids },
      type: LIBRARY_TYPES.author,
      relation: "written by",
    },
    { step: { step: "spellings", from: "Keywords", foldForms: true }, type: LIBRARY_TYPES.keyword, relation: "about" },
    { step: { step: "spellings", from: "Venue" }, type: LIBRARY_TYPES.venue, relation: "published in" },
    { step: { step: "references", from: "References", ...citing }, type: LIBRARY_TYPES.reference, relation: "cites" },
  ].filter(({ step }) => has(step.from));
  const cites = has("References");
  const steps: Step[] = [
    {
      step: "works",
      from: "Title",
      as: work,
      doi: "DOI",
      year: "Year",
      authors: "Authors",
      pages: "Pages",
      volume: "Volume",
      kind: "Kind",
      keyAs: key,
    },
    // References are matched with authors as those were written.
    ...around.map(({ step }) => step).reverse(),
    { step: "year", from: "Year", as: "Year", pick: "earliest" },
  ];
  const edges: EdgeRule[] = [
    ...around.map(({ step, relation }) => ({ from: work, to: step.from, relation, directed: true })),
    ...(cites ? [{ from: citedAs, to: work, relation: STANDS_FOR, directed: true }] : []),
  ];
  const nodes = [
    { column: work, type: LIBRARY_TYPES.work, idColumn: key },
    ...around.map(({ step, type }) => ({ column: step.from, type })),
    ...(cites ? [{ column: citedAs, type: LIBRARY_TYPES.reference }] : []),
  ];
  const model = { nodes, edges, yearColumn: has("Year") ? "Year" : undefined };
  return edges.length > 0 ? [{ preset: LIBRARY_PRESET, score: 1, why: "It is a bibliography.", steps, model }] : [];
}
