import * as z from "zod";
import { resolveName } from "../util/suggest";
import { findColumn, type Table } from "../model/table";
import { deriveTable } from "../table/derive";
import { sideBySide } from "../table/side-by-side";
import { sourcePlace } from "./support/options";
import { definePanel } from "./support/question";

/** Some columns as they stand after the first `stepCount` steps: what a preview of the next step needs. */
export const stepInput = definePanel({
  name: "stepInput",
  options: {
    source: sourcePlace,
    stepCount: z.int().min(0).describe("how many steps have run"),
    columns: z.array(z.string()).describe("its columns"),
    lent: z.array(z.string()).describe("the columns of other tables").optional(),
  },
  async answer({ built }, _, { source, stepCount, columns, lent = [] }) {
    const { data, recipe } = built;
    for (const [at, own] of data.entries())
      await own.load((at === source ? columns : lent).flatMap((name) => resolveName(name, own.headers) ?? []));
    const tables = sideBySide(
      recipe.sources,
      data.map(({ table }) => table),
    );
    const table = deriveTable(tables[source], recipe.sources[source], () => {}, { stepCount });
    const only = (own: Table, names: string[]) => [...new Set(names.flatMap((name) => findColumn(own, name) ?? []))];
    return {
      ...table,
      origins: undefined,
      columns: only(table, columns),
      beside: table.beside!.map((other) => ({ ...other, columns: only(other, lent) })),
    };
  },
});
