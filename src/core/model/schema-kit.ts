// The parts of Zod that a filter is handed. Filters cannot import it, because the page loads them and has no use for it.
import { array, boolean, enum as oneOf, int, number, record, strictObject, string, tuple, union } from "zod";

export const SCHEMA_KIT = {
  ...{ array, boolean, enum: oneOf, int, number, record, strictObject, string, tuple, union },
  name: string().min(1),
  /** An option that takes text, which the command's help calls `value`. */
  text: (description: string, value: string) => string().describe(description).optional().meta({ value }),
  flag: (description: string) => boolean().describe(description).optional(),
};

export type SchemaKit = typeof SCHEMA_KIT;
