import * as z from "zod";
import { indices } from "../base/arrays";
import type { Source } from "../base/recipe";
import { resolveName } from "../base/suggest";
import { cellText, findColumn, type Table } from "../base/table";
import { wholeOf } from "../base/view-spec";
import { proposeByPreset, type PresetWishes } from "../propose/presets/apply";
import { relations } from "../query/relations";
import { degreesOf } from "../query/view";
import { deriveTable } from "../table/derive";
import { sideBySide } from "../table/side-by-side";
import { STEPS } from "../table/steps";
import { BUILT_IN_TABLES, type BuiltInName } from "../text/country-tables";
import type { Context, Focus } from "./context";

/** What the Data and Model tabs ask. */
export const SHAPING = {
  /** Some rows of a source, as read. */
  async page({ built }: Context, _: Focus, { source, first, count }: { source: number; first: number; count: number }) {
    const data = built.data[source];
    const rows = Array.from(indices(Math.max(0, Math.min(count, data.rowCount - first))), (at) => first + at);
    const cells = await data.fetch(rows);
    return rows.map((row, at) => ({ row, ...data.locate(row), cells: cells[at].map(cellText) }));
  },

  /** Where in the table a file's row lies, or the row after it if it was left out. */
  placeOfRow(
    { built }: Context,
    _: Focus,
    { source, file, number }: { source: number; file: string; number: number },
  ): number {
    const { scans } = built.data[source];
    const at = scans.findIndex((scan) => scan.file.name === file);
    const before = scans.slice(0, at).reduce((sum, { numbers }) => sum + numbers.length, 0);
    return before + scans[at].numbers.filter((other) => other < number).length;
  },

  /** Each kind of step, with a JSON Schema of its options from which its form is made. */
  stepKinds: () =>
    STEPS.map(({ name, title, description, filters, makes, takesWholeRows, options }) => ({
      name,
      title,
      description,
      filters,
      makes,
      takesWholeRows,
      schema: z.toJSONSchema(options),
    })),

  builtInTable: (_: Context, __: Focus, { name }: { name: string }) => BUILT_IN_TABLES[name as BuiltInName](),

  /** Some columns as they stand after the first `stepCount` steps: what a preview of the next step needs. */
  async stepInput(
    { built }: Context,
    _: Focus,
    {
      source,
      stepCount,
      columns,
      lent = [],
    }: { source: number; stepCount: number; columns: string[]; lent?: string[] },
  ): Promise<Table> {
    const { data, recipe } = built;
    for (const [at, own] of data.entries())
      await own.load((at === source ? columns : lent).flatMap((name) => resolveName(name, own.headers) ?? []));
    const tables = sideBySide(
      recipe.sources,
      data.map(({ table }) => table),
    );
    const table = deriveTable(tables[source], recipe.sources[source], () => {}, stepCount);
    const only = (own: Table, names: string[]) => [...new Set(names.flatMap((name) => findColumn(own, name) ?? []))];
    return {
      ...table,
      origins: undefined,
      columns: only(table, columns),
      beside: table.beside!.map((other) => ({ ...other, columns: only(other, lent) })),
    };
  },

  propose({ built }: Context, _: Focus, { source, ...wishes }: PresetWishes & { source: number }): Source {
    const { files, name, read, distinct } = built.recipe.sources[source];
    return { ...proposeByPreset([{ files, name, read }], [built.data[source].sample], wishes)[0], distinct };
  },

  /** The types and relations of the whole graph, or of one source. */
  ontology(context: Context, { view: spec, style }: Focus, { source }: { source?: string }) {
    const { graph, views } = context;
    const view = views.of({ ...wholeOf(spec), sources: source === undefined ? undefined : [source] });
    const { nodes } = degreesOf(view);
    return {
      types: graph.types.map(({ name }, type) => ({
        name,
        ...context.looks(style).ofType(type),
        count: nodes.filter((node) => graph.nodeTypes[node] === type).length,
      })),
      relations: relations(view),
    };
  },
};
