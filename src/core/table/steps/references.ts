import * as z from "zod";
import { groupBy, indices, unique } from "../../util/arrays";
import { unusedName } from "../../util/strings";
import { counted, shorten } from "../../util/wording";
import { valuesOf } from "../../model/table";
import { nameParts } from "../../text/bylines";
import { bare, citationOf, doiIn, isPlaceholder, placeKey, type Citation } from "../../text/citations";
import { mayBeOne } from "../../text/cited-source";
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
  venue: columnOption("Venue"),
  work: columnOption("The work’s key"),
  citedAs: z.string().min(1).default("Cited as").meta({ title: "Put the reference to a row’s own work in" }),
});

type Cited = Citation & { text: string };

const areOfOne = (own: readonly Cited[]) =>
  (["doi", "pmid"] as const).every((id) => unique(own.flatMap((each) => each[id] ?? [])).length < 2);

/** Chapters may be cited with their book's DOI. They then differ in both first author and page. */
const areChapters = (own: readonly Cited[]) =>
  own.some((a) =>
    own.some((b) => a.page && b.page && a.page !== b.page && a.opening.slice(0, 3) !== b.opening.slice(0, 3)),
  );

/** Parts the citations of one volume and page by their initials and journals. One that fits two works joins neither. */
function byJournal(own: readonly Cited[]): Cited[][] {
  const works: Cited[][] = [];
  for (const each of own.toSorted((a, b) => Number(!a.initial) - Number(!b.initial))) {
    const fitting = works.filter((work) => work.some((other) => mayBeOne(each, other)));
    const isClear = unique(fitting.map(([{ initial }]) => initial)).length === 1;
    if (isClear) fitting[0].push(each, ...fitting.slice(1).flatMap((work) => work.splice(0)));
    else works.push([each]);
  }
  return works;
}

/** Groups references by DOI and PMID. Others are matched by their text or their place in a journal, unless that fits two ids. */
function grouped(texts: readonly string[]) {
  const groups = new Groups();
  const cited = texts.map((text): Cited => ({ text, ...citationOf(text) }));
  const sharing = (field: "doi" | "pmid" | "wording" | "place") =>
    [...groupBy(cited, (each) => each[field])].flatMap(([key, own]) => (key ? { key, own } : []));
  for (const { key, own } of sharing("doi")) {
    const isBook = areChapters(own);
    for (const { text, page } of own) groups.join(isBook && page ? `${key} ${page}` : key, text);
  }
  for (const { key, own } of sharing("pmid")) for (const { text } of own) groups.join(`PMID ${key}`, text);
  const alike = [...sharing("wording").map(({ own }) => own), ...sharing("place").flatMap(({ own }) => byJournal(own))];
  for (const own of alike.filter(areOfOne)) for (const { text } of own) groups.join(own[0].text, text);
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
    const texts = unique(column.cells.flatMap(valuesOf));
    const placeholders = new Set(texts.filter(isPlaceholder));
    const { groups, cited } = grouped(texts.filter((text) => !placeholders.has(text)));
    const members = groupBy(cited, ({ text }) => groups.leaderOf(text));
    const byOpening = groupBy(cited, ({ opening }) => opening);
    const byPlace = groupBy(cited, ({ place }) => place);
    const [titleAt, authorAt, yearAt, doiAt, volumeAt, pagesAt, recordAt, venueAt, workAt] = (
      ["title", "authors", "year", "doi", "volume", "pages", "record", "venue", "work"] as const
    )
      .map((name) => valuesByRow(table, names[name]))
      .map((valuesAt) => (row: number) => valuesAt(row).at(0) ?? "");

    const byDoi = groupBy(indices(table.rowCount), (row) => doiIn(doiAt(row)));
    const bookDois = new Set(
      [...byDoi].flatMap(([doi, rows]) => (doi && unique(rows.map(workAt)).length > 1 ? doi : [])),
    );

    const ownLabels = new Map<string, string>();
    const named = Array.from(indices(table.rowCount), (row) => {
      const [{ family, given }, year, title] = [nameParts(authorAt(row)), yearAt(row), bare(titleAt(row))];
      const quoting =
        title.length < LEAST_TITLE
          ? []
          : (byOpening.get(`${bare(family)} ${year}`) ?? []).filter(({ text }) => bare(text).includes(title));
      const record = /^\D/.test(recordAt(row)) ? recordAt(row) : undefined;
      const [doi, place] = [doiIn(doiAt(row)), placeKey(family, year, volumeAt(row), pagesAt(row))];
      const own = { initial: bare(given).slice(0, 1), source: venueAt(row) };
      const placed = (place ? (byPlace.get(place) ?? []) : []).filter(
        (each) => mayBeOne(own, each) && (!doi || !each.doi || doi === each.doi),
      );
      const keys = [
        doi && !bookDois.has(doi) ? doi : undefined,
        doi && `${doi} ${parseInt(pagesAt(row))}`,
        `PMID ${recordAt(row)}`,
        record,
        ...[...placed, ...quoting].map(({ text }) => text),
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
    if (placeholders.size > 0) notice(`References that name no work, such as "${[...placeholders][0]}", are left out.`);
    return {
      codes: column.codes,
      cells: column.cells.map((cell) =>
        unique(valuesOf(cell).flatMap((text) => (placeholders.has(text) ? [] : labels.get(groups.leaderOf(text))!))),
      ),
      others: [{ name: citedAs, ...columnByRow(named.map((leaders) => leaders.map((leader) => labels.get(leader)!))) }],
    };
  },
});
