import * as z from "zod";
import { indices } from "../util/arrays";
import { cellText } from "../model/table";
import { resolveName } from "../util/suggest";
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
    const outcomes = [...built.outcomes].filter(([, outcome]) => outcome.source === source);
    return rows.map((row, at) => {
      const fileRow = data.fileRow(row);
      const own = outcomes.flatMap(([place, outcome]) =>
        outcome.row === fileRow ? built.recipe.corrections![place] : [],
      );
      return {
        row,
        fileRow,
        ...data.locate(row),
        cells: cells[at].map(cellText),
        isAdded: own.some((each) => each.do === "add"),
        /** The columns that the user has edited. */
        edited: own.flatMap((each) => (each.do === "edit" ? resolveName(each.column, data.headers)! : [])),
      };
    });
  },
});
