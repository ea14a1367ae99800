import * as z from "zod";
import { firstSorted } from "../util/arrays";
import { relations } from "../query/relations";
import { mostShown } from "./support/options";
import { definePanel, defineList } from "./define";
import { inBatches } from "../model/report";
import { adjusted } from "../query/prepared-view";

export const relationsPanel = definePanel({
  name: "relations",
  options: { by: z.enum(["edges", "min", "max", "sum"]).describe("the number to sort by"), limit: mostShown },
  answer({ views }, { view }, { by, limit }) {
    const all = relations(views.unfocused(adjusted(view, { relations: undefined, relationsOff: undefined })));
    const typePairs = new Set(all.map(({ sourceType, targetType }) => JSON.stringify([sourceType, targetType]))).size;
    return { total: all.length, typePairs, relations: firstSorted(all, (a, b) => b[by] - a[by], limit) };
  },
});

export const relationsList = defineList({
  name: "relations",
  description: "list the relations between types, with their edges and weights",
  options: {},
  columns: {
    relation: "text",
    sourceType: "text",
    targetType: "text",
    edges: "number",
    min: "number",
    max: "number",
    sum: "number",
  },
  answer({ views }, { view }) {
    return {
      batches: inBatches(relations(views.of(view)), ({ relation, sourceType, targetType, edges, min, max, sum }) => [
        relation,
        sourceType,
        targetType,
        edges,
        min,
        max,
        sum,
      ]),
    };
  },
});
