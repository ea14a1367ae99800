import * as z from "zod";
import { indices } from "../util/arrays";
import { cellText } from "../model/table";
import { sourcePlace } from "./support/options";
import { definePanel } from "./define";

/** Some rows of a source, as read. */
export const page = definePanel({
  name: "page",
  options: {
    source: sourcePlace,
    first: z.int().min(0).describe("the first row, from 0"),
    count: z.int().min(0).describe("how many rows"),
  },
  async answer({ built }, _, { source, first, count }) {
    const data = built.data[source];
    const rows = Array.from(indices(Math.max(0, Math.min(count, data.rowCount - first))), (at) => first + at);
    const cells = await data.fetch(rows);
    return rows.map((row, at) => ({ row, ...data.locate(row), cells: cells[at].map(cellText) }));
  },
});
