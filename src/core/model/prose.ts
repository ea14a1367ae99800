// The three readings of a column of prose. Each has a builder.
import * as z from "zod";

const name = z.string().min(1);

const termsSchema = z.strictObject({
  for: z.literal("terms"),
  text: name,
  type: name,
});

const namesSchema = z.strictObject({
  for: z.literal("names"),
  text: name,
});

const documentsSchema = z.strictObject({
  for: z.literal("documents"),
  text: name,
  type: name,
});

export const proseSchema = z.discriminatedUnion("for", [termsSchema, namesSchema, documentsSchema]);
