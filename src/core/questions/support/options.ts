// Options that several questions take.
import * as z from "zod";
import { LINK_ORDERS } from "../../model/filters/links";
import type { Sorting } from "../../query/pattern/find";

export const mostShown = z.number().describe("how many to show at most");

export const limit = z.int().min(0).describe("print no more than this many rows").optional().meta({ value: "rows" });

export const nodeKey = z.string().describe("a node's key");

export const sourcePlace = z.int().min(0).describe("a source's place in the recipe");

export const similar = z.boolean().describe("rank by word vectors, or for keywords by co-occurrence").optional();

export const sorting = z.custom<Sorting>().describe("the column to sort by").optional();

export const linkOptions = {
  of: z.string().describe("the type of the two nodes").meta({ value: "type" }),
  via: z.string().describe("count only shared neighbours of this type").optional().meta({ value: "type" }),
  minShared: z.int().min(1).describe("keep the pairs that share this many").optional().meta({ value: "number" }),
  by: z.enum(LINK_ORDERS).describe("what ranks the pairs (default: shared)").optional().meta({ value: "measure" }),
};

export const patternOptions = {
  pattern: z.string().describe('such as "(a)-[e]->(b); !(b)-[]->(a)"').meta({ value: "motif" }),
  where: z.string().describe(`such as "a.type = 'Artist' and e.weight > 1"`).optional().meta({ value: "condition" }),
  select: z.string().describe("the columns, such as a.label,e.relation").optional().meta({ value: "fields" }),
  distinct: z.boolean().describe("print equal rows once").optional(),
  count: z.boolean().describe("print equal rows once, with their number").optional(),
};

export const withAttributes = (description: string) =>
  z.array(z.string()).describe(description).optional().meta({ value: "attributes", written: "parted by commas" });
