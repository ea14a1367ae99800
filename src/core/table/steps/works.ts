import * as z from "zod";
import { counted } from "../../util/wording";
import { bare, doiIn, nameParts } from "../../text/citations";
import { columnByRow, valuesByRow } from "../by-row";
import { columnOption, defineStep } from "../step";

/** A title this long identifies a work. A short one, such as "Introduction", needs its first author too. */
const TELLING_TITLE = 30;

export const works = defineStep({
  name: "works",
  title: "Join repeated works",
  description:
    "Gives the records of one work one title and one key: those with its DOI, or with its title and year and no other DOI or first page.",
  options: z.object({
    doi: columnOption("DOI"),
    year: columnOption("Year"),
    authors: columnOption("Authors"),
    pages: columnOption("Pages"),
    keyAs: z.string().min(1).default("Work key").meta({ title: "Put the keys in" }),
  }),
  needsAllRows: true,
  alsoMakes: ({ keyAs }) => [keyAs],
  run({ table, column, notice }, options) {
    const [titleAt, doiAt, yearAt, authorsAt, pagesAt] = [
      column.name,
      options.doi,
      options.year,
      options.authors,
      options.pages,
    ].map((name) => valuesByRow(table, name));
    const known = new Map<string, { key: string; title: string; doi?: string; page?: string }>();
    const keys = new Set<string>();
    const found = Array.from({ length: table.rowCount }, (_, row) => {
      const [title, doi, [year = ""], [author = ""]] = [
        titleAt(row).join("; "),
        doiIn(doiAt(row).join()),
        yearAt(row),
        authorsAt(row),
      ];
      const { family } = nameParts(author);
      const byTitle = title
        ? `${bare(title)} ${year} ${bare(title).length < TELLING_TITLE ? bare(family) : ""}`
        : `row ${row}`;
      const [namesake, page] = [known.get(byTitle), /\d+/.exec(pagesAt(row).join())?.[0]];
      const isOther = (doi && namesake?.doi) || (page && namesake?.page && page !== namesake.page);
      const work =
        known.get(doi ?? "") ??
        (namesake && !isOther
          ? namesake
          : {
              key: doi ?? String(keys.size + 1),
              title: title || `Untitled (${[family, year].filter(Boolean).join(" ") || `row ${row + 1}`})`,
              doi,
            });
      work.doi ??= doi;
      work.page ??= page;
      if (doi) known.set(doi, work);
      if (!namesake) known.set(byTitle, work);
      keys.add(work.key);
      return work;
    });
    if (keys.size < table.rowCount)
      notice(
        `${counted(table.rowCount - keys.size, "record repeats", "records repeat")} another. Duplicates are joined, which leaves ${counted(keys.size, "work")}.`,
      );
    return {
      ...columnByRow(found.map(({ title }) => [title])),
      others: [{ name: options.keyAs, ...columnByRow(found.map(({ key }) => [key])) }],
    };
  },
});
