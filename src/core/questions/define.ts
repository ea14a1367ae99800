// A question is declared once. The command's options and help, the library's method and the page's call follow from that.
import * as z from "zod";
import type { Context, Focus } from "../context/context";
import type { Report } from "../model/report";

declare module "zod" {
  interface GlobalMeta {
    /** What a command's help calls the option's value. */
    value?: string;
    /** How a command line writes it, where its type does not say. */
    written?: "periods" | "intervals" | "column=value" | "parted by commas" | "pattern";
    /** Hides the option from the command and the library. */
    isPageOnly?: boolean;
  }
}

export type Options = Record<string, z.ZodType>;

export type Given<Own extends Options> = z.output<z.ZodObject<Own>>;

export type ColumnType = "text" | "number" | "boolean" | "number or null" | "text or null" | "number, if asked for";

/** Fixed columns, or those of the user's table, or those that the answer names. */
export type Columns = Record<string, ColumnType> | "the table's" | "the answer's";

export interface Question<Name, Asked, Answer> {
  name: Name;
  options: Options;
  /** It is about the nodes themselves, even where the view has collapsed them into groups. */
  isOfMembers?: boolean;
  answer(context: Context, focus: Focus, options: Asked): Answer | Promise<Answer>;
}

/** A question whose answer is data for the page. It is null where the graph lacks what was asked about. */
export const definePanel = <const Name extends string, Own extends Options, Answer>(
  panel: Question<Name, Given<Own>, Answer> & { options: Own },
) => panel;

type Limited<Own extends Options> = Given<Own> & { limit?: number };

interface List<Name, Own extends Options, Fixed, Answer> extends Question<Name, Limited<Own>, Answer> {
  description: string;
  options: Own;
  columns: Fixed;
  /** Throws for a mistake that can be detected before any file is read. */
  check?(options: Given<Own>): void;
}

/** A question whose answer is rows. It need name its columns only if they are not just the fixed ones. */
export function defineList<const Name extends string, Own extends Options, const Fixed extends Columns>(
  list: List<Name, Own, Fixed, Omit<Report, "columns"> & Partial<Report>>,
): List<Name, Own, Fixed, Report> {
  const fixed = typeof list.columns === "string" ? [] : Object.entries(list.columns);
  const columns = fixed.flatMap(([name, type]) => (type === "number, if asked for" ? [] : name));
  return { ...list, answer: async (...asked) => ({ columns, ...(await list.answer(...asked)) }) };
}

export type ByName<All extends { name: string }> = { [Each in All as Each["name"]]: Each };

export const byName = <All extends { name: string }>(questions: readonly All[]) =>
  Object.fromEntries(questions.map((question) => [question.name, question])) as ByName<All>;

/** The options that a command and the library offer. */
export const publicOptions = (options: Options): Options =>
  Object.fromEntries(Object.entries(options).filter(([, schema]) => !schema.meta()?.isPageOnly));

/** The description may be on the option itself, or on the schema that it makes optional. */
export const descriptionOf = (schema: z.ZodType): string =>
  schema.description ?? (schema instanceof z.ZodOptional ? descriptionOf(schema.unwrap() as z.ZodType) : "");

export type AnyList = List<string, Options, Columns, Report>;
