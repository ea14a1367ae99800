import { phrasePattern } from "../../util/phrase-pattern";
import { defineFilter } from "./define";

/** Keeps the rows whose text holds a word or phrase. */
export const containing = defineFilter({
  fields: (z) => ({ containing: z.array(z.strictObject({ column: z.name, phrase: z.name })).optional() }),
  options: (z) => ({
    containing: z
      .record(z.string(), z.union([z.string(), z.array(z.string())]))
      .describe("keep the rows with this phrase in a column; repeated for each")
      .optional()
      .meta({ value: "column=phrase", written: "column=value" }),
  }),
  stage: "rows",
  off: { containing: undefined },
  chips: ({ containing = [] }) =>
    containing.map((filter) => ({
      label: `${filter.column} contains “${filter.phrase}”`,
      off: { containing: containing.length > 1 ? containing.filter((other) => other !== filter) : undefined },
    })),
  fromOptions: ({ containing }) => ({
    containing:
      containing &&
      Object.entries(containing).flatMap(([column, typed]) =>
        [typed].flat().flatMap((phrase) => (phrase.trim() === "" ? [] : { column, phrase: phrase.trim() })),
      ),
  }),
  fit({ containing }, { hasColumn }) {
    const kept = containing?.filter(({ column }) => hasColumn(column));
    return { containing: kept?.length ? kept : undefined };
  },
  columns: ({ containing = [] }) => containing.map(({ column }) => column),
  rows(source, { containing = [] }) {
    for (const { column, phrase } of containing) {
      const pattern = phrasePattern(phrase);
      source.keepCells(column, (values) => values.some((value) => pattern.test(value)));
    }
  },
});
