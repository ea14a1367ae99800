import * as z from "zod";
import { firstSorted, groupBy, total } from "../util/arrays";
import { relations } from "../query/relations";
import { mostShown } from "./support/options";
import { definePanel, defineList } from "./define";
import { inBatches } from "../model/report";
import { adjusted } from "../query/prepared-view";

const FEW_KINDS = 3;

export const relationsPanel = definePanel({
  name: "relations",
  options: { by: z.enum(["edges", "min", "max", "sum"]).describe("the number to sort by"), limit: mostShown },
  answer({ views }, { view }, { by, limit }) {
    const all = relations(views.unfocused(adjusted(view, { relations: undefined, relationsOff: undefined })));
    const typePairs = new Set(all.map(({ sourceType, targetType }) => JSON.stringify([sourceType, targetType]))).size;
    // A relation is switched on and off by its name, so it is listed once, however many pairs of types it joins.
    const named = Array.from(
      groupBy(all, ({ relation }) => relation),
      ([relation, own]) => ({
        relation,
        between: own.map(
          ({ sourceType, targetType, directed }) => `${sourceType} ${directed ? "to" : "and"} ${targetType}`,
        ),
        edges: total(own.map(({ edges }) => edges)),
        min: own.reduce((least, { min }) => Math.min(least, min), Infinity),
        max: own.reduce((most, { max }) => Math.max(most, max), -Infinity),
        sum: total(own.map(({ sum }) => sum)),
      }),
    );
    return {
      total: named.length,
      /** Each pair of types has one relation, and there are few, so the legend's types do the same work. */
      followTypes: all.length <= FEW_KINDS && typePairs >= all.length,
      relations: firstSorted(named, (a, b) => b[by] - a[by], limit),
    };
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
