import * as z from "zod";
import { share } from "../../util/arrays";
import { unusedName } from "../../util/strings";
import { counted } from "../../util/wording";
import { nameParts } from "../../text/bylines";
import { bare, doiIn } from "../../text/citations";
import { columnByRow, valuesByRow } from "../by-row";
import { columnOption, defineStep } from "../step";

/** A title this long identifies a work. A short one, such as "Introduction", needs its first author too. */
const TELLING_TITLE = 30;

/** What the records of one work have said of it. */
interface Facts {
  title: string;
  family: string;
  isChapter: boolean;
  doi?: string;
  page?: string;
  volume?: string;
}

type Work = Facts & { key: string };

const differ = (a: string | undefined, b: string | undefined) => Boolean(a && b && a !== b);
const wordsOf = (title: string) =>
  title
    .split(/[\s\p{Pd}]+/u)
    .map(bare)
    .filter(Boolean);
const partOf = (title: string) =>
  /\b(?:vol(?:ume)?|part|band|tome|chapter)\.? ?(\d+|[ivx]+)\b/i.exec(title)?.[1].toLowerCase();

/** Chapters, abstracts and volumes may all carry one DOI. But so do a title and its translation. */
function isSameByDoi(a: Facts, b: Facts): boolean {
  if (!a.title || !b.title) return !differ(a.page, b.page);
  if (bare(a.title) === bare(b.title))
    return a.page && b.page ? !(differ(a.page, b.page) && differ(a.family, b.family)) : !differ(a.volume, b.volume);
  if (differ(partOf(a.title), partOf(b.title))) return false;
  const [fewer, more] = [a.title, b.title].map(wordsOf).sort((one, other) => one.length - other.length);
  const isAlike = share(fewer, (word) => more.includes(word)) >= 0.75;
  const areChapters = a.isChapter || b.isChapter || /\b97[89][\d-]{10,14}$/.test(a.doi!);
  if (differ(a.page, b.page)) return isAlike && !areChapters && !differ(a.family, b.family);
  if (differ(a.family, b.family)) return isAlike && (!areChapters || a.page !== undefined);
  return isAlike || (areChapters ? Boolean(a.page && b.page) : Boolean(a.family && b.family));
}

const isSameByTitle = (a: Facts, b: Facts) =>
  !(a.doi && b.doi) && !differ(a.page, b.page) && !differ(a.volume, b.volume);

export const works = defineStep({
  name: "works",
  title: "Join repeated works",
  description:
    "Gives the records of one work one title and one key: those with its DOI, unless they are different chapters, or with its title and year and no other DOI, volume or first page.",
  options: z.object({
    doi: columnOption("DOI"),
    year: columnOption("Year"),
    authors: columnOption("Authors"),
    pages: columnOption("Pages"),
    volume: columnOption("Volume"),
    kind: columnOption("Kind of work"),
    keyAs: z.string().min(1).default("Work key").meta({ title: "Put the keys in" }),
  }),
  needsAllRows: true,
  alsoMakes: ({ keyAs }) => [keyAs],
  run({ table, column, notice }, options) {
    const [titleAt, doiAt, yearAt, authorsAt, pagesAt, volumeAt, kindAt] = [
      column.name,
      options.doi,
      options.year,
      options.authors,
      options.pages,
      options.volume,
      options.kind,
    ].map((name) => valuesByRow(table, name));
    const known = new Map<string, Set<Work>>();
    const keys = new Set<string>();
    const untitled = new Map<Work, string>();
    const found = Array.from({ length: table.rowCount }, (_, row) => {
      const [title, doi, [year = ""], [author = ""]] = [
        titleAt(row).join("; "),
        doiIn(doiAt(row).join()),
        yearAt(row),
        authorsAt(row),
      ];
      const { family } = nameParts(author);
      const [letters, surname] = [bare(title), bare(family)];
      const byTitle = title ? `${letters} ${year} ${letters.length < TELLING_TITLE ? surname : ""}` : `row ${row}`;
      const facts: Facts = {
        title,
        family: surname,
        isChapter: /chap|section|incollection|inbook/i.test(kindAt(row).join()),
        doi,
        page: /\d+/.exec(pagesAt(row).join())?.[0],
        volume: /\d+|^[IVX]+$/.exec(volumeAt(row).join())?.[0],
      };
      const work =
        [...(known.get(doi ?? "") ?? [])].find((other) => isSameByDoi(facts, other)) ??
        [...(known.get(byTitle) ?? [])].find((other) => isSameByTitle(facts, other)) ??
        Object.assign(facts, { key: unusedName(doi ?? String(keys.size + 1), (key) => keys.has(key)) });
      work.title ||= title;
      work.doi ??= doi;
      work.page ??= facts.page;
      work.volume ??= facts.volume;
      for (const key of doi ? [doi, byTitle] : [byTitle]) known.set(key, (known.get(key) ?? new Set<Work>()).add(work));
      keys.add(work.key);
      if (!work.title && !untitled.has(work))
        untitled.set(work, `Untitled (${[family, year].filter(Boolean).join(" ") || `row ${row + 1}`})`);
      return work;
    });
    if (keys.size < table.rowCount)
      notice(
        `${counted(table.rowCount - keys.size, "record repeats", "records repeat")} another. Duplicates are joined, which leaves ${counted(keys.size, "work")}.`,
      );
    return {
      ...columnByRow(found.map((work) => [work.title || untitled.get(work)!])),
      others: [{ name: options.keyAs, ...columnByRow(found.map(({ key }) => [key])) }],
    };
  },
});
