// The three readings of a column of prose. Each has a builder.
import * as z from "zod";
import { LIMITS } from "../util/limits";

const name = z.string().min(1);

export const termCountSchema = z.int().min(2).max(LIMITS.terms);

const termsSchema = z.strictObject({
  for: z.literal("terms"),
  text: name,
  type: name,
  /** The main one first. Left out, English. */
  languages: z.array(name).min(1).optional(),
  /** Left out, it suits the length of the text. */
  count: termCountSchema.optional(),
  /** Words and phrases that are never terms, and those that always are, in any of their forms. */
  stopWords: z.array(name).optional(),
  keepWords: z.array(name).optional(),
  /** Each list is one term, named after its first. */
  joined: z.array(z.array(name).min(2)).optional(),
});

const namesSchema = z.strictObject({
  for: z.literal("names"),
  text: name,
  /** A file of the user's own names, with their types and other spellings. */
  list: name.optional(),
  /** Names that are not in the list give no nodes. */
  onlyListed: z.boolean().optional(),
  /** What the user calls a type, such as Character for Person. */
  types: z.record(name, name).optional(),
});

const documentsSchema = z.strictObject({
  // The model's node table says which rows are one document, and gives its label and type.
  for: z.literal("documents"),
  text: name,
  /** The labels are titles, whose words count with those of the text. */
  readsLabels: z.boolean().optional(),
});

export const proseSchema = z.discriminatedUnion("for", [termsSchema, namesSchema, documentsSchema]);
