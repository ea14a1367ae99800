import * as z from "zod";
import { keyOf } from "../model/graph";
import type { SelectionOf } from "../model/selection";
import { nodeWithKey } from "../query/lookup";
import { findEdge } from "../context/evidence";
import { gridOf, gridOptions } from "./support/grid";
import { defineList, definePanel } from "./define";
import { inBatches } from "../model/report";

const stretch = { first: z.int().min(0).describe("the first row"), count: z.int().min(0).describe("how many rows") };

export const gridPanel = definePanel({
  name: "grid",
  options: { ...gridOptions, ...stretch },
  async answer(context, { view }, { first, count, ...options }) {
    const { columns, items, selectionOf, cellsOf } = await gridOf(context, view, options);
    return {
      owner: options.owner,
      columns: columns.map(({ heading, kind, sign, attribute }) => ({
        heading,
        kind,
        name: attribute?.name,
        sign: attribute?.sign ?? sign,
        tells: attribute?.tells,
      })),
      caveats: columns.flatMap(({ attribute }) => attribute?.caveat ?? []),
      total: items.length,
      first,
      rows: Array.from(items.subarray(first, first + count), (item) => ({
        selection: selectionOf(item),
        cells: cellsOf(item),
      })),
    };
  },
});

/** The nodes of a run of rows. */
export const gridKeys = definePanel({
  name: "gridKeys",
  options: { ...gridOptions, ...stretch },
  async answer(context, { view }, { first, count, ...options }) {
    const { items } = await gridOf(context, view, options);
    return Array.from(items.subarray(first, first + count), (node) => keyOf(context.graph, node));
  },
});

/** The row of a node or an edge, or -1. */
export const gridRow = definePanel({
  name: "gridRow",
  options: { ...gridOptions, selection: z.custom<SelectionOf<"node" | "edge">>().describe("what to search for") },
  async answer(context, { view }, { selection, ...options }) {
    const item = selection.kind === "node" ? nodeWithKey(context.graph, selection.key) : findEdge(context, selection);
    return item === undefined ? -1 : (await gridOf(context, view, options)).items.indexOf(item);
  },
});

export const gridList = defineList({
  name: "table",
  description: "list the nodes or edges as the page's table has them",
  options: gridOptions,
  columns: "the answer's",
  async answer(context, { view }, options) {
    const { columns, items, cellsOf } = await gridOf(context, view, options);
    // A saved table has a format's tags, as every other file does.
    const tags = new Map(context.built.dataset.parts.flatMap(({ titles }) => [...titles]));
    return {
      columns: columns.map(({ heading, attribute }) =>
        attribute && tags.has(attribute.name) ? attribute.name : heading,
      ),
      batches: inBatches(items, cellsOf),
    };
  },
});
