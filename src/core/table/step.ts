import * as z from "zod";
import { cellCounts, valuesOf, type Cell, type Column, type ColumnKind, type Table } from "../model/table";

export interface StepContext {
  table: Table;
  /** The column that the step reads. */
  column: Column;
  /** Tells the user about something that the step did. */
  notice: (message: string) => void;
  /** Lists, for the preview, the values that the step could do nothing with, each with its rows. */
  unknown: (values: [string, number][]) => void;
}

export interface Derived extends Pick<Column, "codes" | "cells" | "inferred"> {
  /** From a step that makes several rows of one: where each came from, and the other columns that it changed. */
  origins?: Uint32Array;
  others?: Column[];
  /** The columns that the step consumes and removes. */
  drops?: readonly Column[];
}

/** The derived column, or, from a step that filters, which rows to keep. */
export type StepResult = Derived | { keeps: (cell: Cell) => boolean };

/** A kind of step. Its form in the interface is generated from `options`: give each one a title and a default. */
export interface StepKind<Options extends z.ZodObject = z.ZodObject> {
  name: string;
  title: string;
  description: string;
  /** The kind of its output columns, if that matters to the graph. */
  makes?: ColumnKind;
  /** It keeps or drops rows, and makes no column. */
  filters?: boolean;
  /** It may make several rows of one. */
  changesRows?: boolean;
  /** It reads every column, named or not. */
  takesWholeRows?: boolean;
  /** Its result for a row depends on other rows, so it cannot run on part of a table. */
  needsAllRows?: boolean;
  options: Options;
  /** The columns that it makes beside its result. */
  alsoMakes?(options: z.infer<Options>): string[];
  run(context: StepContext, options: z.infer<Options>): StepResult;
  /** For a step that guesses from its whole column: explicit options that give the same result on any part of it. */
  settle?(context: StepContext, options: z.infer<Options>): Partial<z.infer<Options>>;
}

export const defineStep = <Options extends z.ZodObject>(kind: StepKind<Options>): StepKind<Options> => kind;

export const stepSchemaOf = (kind: StepKind) =>
  z.strictObject({
    step: z.literal(kind.name),
    from: z.string().min(1),
    as: z.string().min(1).optional(),
    ...kind.options.shape,
  });

/** The option by which a step names a second column to read. */
export const columnOption = (title: string, description?: string) =>
  z.string().min(1).optional().meta({ title, description, format: "column" });

export const columnsOption = (title: string) => z.array(z.string()).default([]).meta({ title, format: "column" });

export const pairsOption = (title: string, usual: [string, string][] = []) =>
  z
    .array(z.tuple([z.string(), z.string()]))
    .default(usual)
    .meta({ title });

/** Derives a column value by value, working once on each distinct cell. */
export function mapValues(
  { codes, cells, inferred }: Column,
  derive: (value: string) => readonly string[],
): StepResult {
  const deriveCell = (cell: Cell) => {
    const values = valuesOf(cell);
    return values.length === 1 ? derive(values[0]) : values.flatMap(derive);
  };
  return { codes, cells: cells.map(deriveCell), inferred };
}

export const trimmed = (values: readonly string[]): string[] => values.map((value) => value.trim()).filter(Boolean);

/** Counts the kept rows whose cell passes a test. */
export function rowsWhere(
  { table, column }: Pick<StepContext, "table" | "column">,
  test: (cell: Cell) => boolean,
): number {
  return cellCounts(column, table.kept).reduce(
    (sum, count, code) => (count && test(column.cells[code]) ? sum + count : sum),
    0,
  );
}
