import { defineFilter } from "./define";
import { anyOf } from "./wording";

/** Keeps the rows that have one of these values. On a column that only node tables have, it filters their nodes too. */
export const only = defineFilter({
  fields: (z) => ({
    only: z
      .array(
        z.strictObject({
          column: z.name,
          title: z.string().optional(),
          values: z.array(z.string()),
          exclude: z.boolean().optional(),
        }),
      )
      .default([]),
  }),
  options: (z) => ({
    only: z
      .record(z.string(), z.union([z.string(), z.array(z.string())]))
      .describe("keep the rows with this value; repeated for each")
      .optional()
      .meta({ value: "column=value", written: "column=value" }),
  }),
  stage: "rows",
  off: { only: [] },
  chips: ({ only }) =>
    only.map((filter) => ({
      label: `${filter.title ?? filter.column}${filter.exclude ? " is not" : ":"} ${anyOf(filter.values)}`,
      off: { only: only.filter((other) => other !== filter) },
    })),
  async fromOptions(options, tools) {
    const only = [];
    for (const [column, typed] of Object.entries(options.only ?? {}))
      only.push(await tools.valuesNamed({ column, values: [typed].flat().map((value) => value.trim().normalize()) }));
    return { only: options.only && only };
  },
  fit: ({ only }, { hasColumn }) => ({ only: only.filter(({ column }) => hasColumn(column)) }),
  columns: ({ only }) => only.map(({ column }) => column),
  rows(source, { only }) {
    for (const { column, values, exclude } of only) {
      const wanted = new Set(values);
      source.keepCells(
        column,
        (own) => (own.length === 0 ? wanted.has("") : own.some((value) => wanted.has(value))),
        exclude,
      );
    }
  },
  tests: ({ only }) => only.map((filter) => ({ load: (tools) => tools.nodeTableTest(filter) })),
});
