import * as z from "zod";
import { groupBy, indices, unique } from "../../util/arrays";
import { unusedName } from "../../util/strings";
import { counted, shorten } from "../../util/wording";
import { valuesOf } from "../../model/table";
import { bare, citationOf, doiIn, nameParts, placeKey } from "../../text/citations";
import { columnByRow, valuesByRow } from "../by-row";
import { bestSpelling, Groups } from "../spellings";
import { columnOption, defineStep } from "../step";

const LONGEST_LABEL = 160;
const LEAST_TITLE = 20;

const options = z.object({
  title: columnOption("Title"),
  authors: columnOption("Authors"),
  year: columnOption("Year"),
  doi: columnOption("DOI"),
  volume: columnOption("Volume"),
  pages: columnOption("Pages"),
  record: columnOption("The record’s id"),
  citedAs: z.string().min(1).default("Cited as").meta({ title: "Put the reference to a row’s own work in" }),
});

/** Groups references by DOI. One with no DOI is matched by its text or its place in a journal, unless that fits two DOIs. */
function grouped(texts: readonly string[]) {
  const groups = new Groups();
  const cited = texts.map((text) => ({ text, ...citationOf(text) }));
  for (const { text, doi } of cited) if (doi) groups.join(doi, text);
  for (const field of ["wording", "place"] as const)
    for (const [key, own] of groupBy(cited, (each) => each[field]))
      if (key && unique(own.flatMap(({ doi }) => doi ?? [])).length < 2)
        for (const { text } of own) groups.join(key, text);
  return { groups, cited };
}

export const references = defineStep({
  name: "references",
  title: "Join cited references",
  description:
    "Gives each cited work one label, by its DOI or its place in a journal, and finds those that are rows of this table.",
  options,
  needsAllRows: true,
  alsoMakes: ({ citedAs }) => [citedAs],
  run({ table, column, notice }, { citedAs, ...names }) {
    const { groups, cited } = grouped(unique(column.cells.flatMap(valuesOf)));
    const members = groupBy(cited, ({ text }) => groups.leaderOf(text));
    const byOpening = groupBy(cited, ({ opening }) => opening);
    const [titleAt, authorAt, yearAt, doiAt, volumeAt, pagesAt, recordAt] = (
      ["title", "authors", "year", "doi", "volume", "pages", "record"] as const
    )
      .map((name) => valuesByRow(table, names[name]))
      .map((valuesAt) => (row: number) => valuesAt(row).at(0) ?? "");

    const ownLabels = new Map<string, string>();
    const named = Array.from(indices(table.rowCount), (row) => {
      const [{ family }, year, title] = [nameParts(authorAt(row)), yearAt(row), bare(titleAt(row))];
      const quoting =
        title.length < LEAST_TITLE
          ? []
          : (byOpening.get(`${bare(family)} ${year}`) ?? []).filter(({ text }) => bare(text).includes(title));
      const record = /^\D/.test(recordAt(row)) ? recordAt(row) : undefined;
      const keys = [
        doiIn(doiAt(row)),
        placeKey(family, year, volumeAt(row), pagesAt(row)),
        record,
        ...quoting.map(({ text }) => text),
      ];
      const leaders = unique(
        keys.flatMap((key) => (key && members.has(groups.leaderOf(key)) ? groups.leaderOf(key) : [])),
      );
      // A bare id tells a reader nothing.
      if (record && members.has(groups.leaderOf(record)))
        ownLabels.set(groups.leaderOf(record), `${family} ${year}, ${titleAt(row)}`);
      return leaders;
    });

    const [labels, taken] = [new Map<string, string>(), new Set<string>()];
    for (const [leader, own] of members) {
      const label = shorten(ownLabels.get(leader) ?? bestSpelling(own.map((each) => each.label)), LONGEST_LABEL);
      const doi = own.find((each) => each.doi)?.doi;
      labels.set(
        leader,
        unusedName(taken.has(label) && doi ? `${label}, DOI ${doi}` : label, (other) => taken.has(other)),
      );
      taken.add(labels.get(leader)!);
    }
    const inTable = unique(named.flat()).length;
    notice(
      `The references name ${counted(members.size, "work")} in ${counted(cited.length, "spelling")}, with ${inTable} among the records.`,
    );
    return {
      codes: column.codes,
      cells: column.cells.map((cell) => unique(valuesOf(cell).map((text) => labels.get(groups.leaderOf(text))!))),
      others: [{ name: citedAs, ...columnByRow(named.map((leaders) => leaders.map((leader) => labels.get(leader)!))) }],
    };
  },
});
