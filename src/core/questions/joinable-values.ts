import * as z from "zod";
import { groupBy, indices } from "../util/arrays";
import { fold } from "../util/strings";
import { categoryCounts } from "../query/distribution";
import type { PreparedView } from "../query/prepared-view";
import { valueCounts } from "../query/values";
import { spellingScore } from "../table/spellings";
import { foldedName } from "../text/name-likeness";
import type { Context } from "../context/context";
import { mostShown } from "./support/options";
import { definePanel } from "./define";

async function countsOf(context: Context, view: PreparedView, name: string, of: "row" | "node" | "edge") {
  const { graph, registry, built } = context;
  if (of === "row") {
    await context.loadColumns([name]);
    return valueCounts(built.dataset, view, name, {}).values.map(({ value, rows }) => ({ value, count: rows }));
  }
  const attribute = await registry.own.named(of, name);
  // The values of an ordered attribute are numbers or dates, which no longer have the file's spelling.
  if (!attribute || attribute.isOrdered) return undefined;
  return categoryCounts(attribute, indices((of === "node" ? graph.labels : graph.sources).length), "", Infinity).values;
}

/** The values of a column or an attribute, and the sets of them that are spelt alike. Null if they cannot be joined. */
export const joinableValues = definePanel({
  name: "joinableValues",
  isOfMembers: true,
  options: {
    name: z.string().describe("a column or an attribute"),
    of: z.enum(["row", "node", "edge"]).describe("what has the values"),
    containing: z.string().describe("list only the values that hold this text"),
    limit: mostShown,
  },
  async answer(context, { view }, { name, of, containing, limit }) {
    const counts = (await countsOf(context, view, name, of))?.filter(({ value }) => value !== "");
    if (!counts) return null;
    const wanted = fold(containing.trim());
    const found = wanted ? counts.filter(({ value }) => fold(value).includes(wanted)) : counts;
    const alike = [...groupBy(counts, ({ value }) => foldedName(value)).values()].filter(({ length }) => length > 1);
    return {
      values: found.slice(0, limit),
      total: found.length,
      /** Each set starts with the spelling to keep. */
      alike: alike.map((own) => own.sort((a, b) => spellingScore(b.value, b.count) - spellingScore(a.value, a.count))),
    };
  },
});
