import { total, unique } from "../util/arrays";
import { edgeCountOf, nodeCountOf } from "../query/view";
import { defineList } from "./define";

export const infoList = defineList({
  name: "info",
  description: "count the rows, nodes and edges",
  options: {},
  columns: { preset: "text", rows: "number", nodes: "number", edges: "number" },
  answer({ built, views }, { view: spec }) {
    const view = views.of(spec);
    const presets = unique(built.recipe.sources.map(({ preset }) => preset ?? "custom")).join("+");
    const rows =
      spec.years.length + spec.only.length > 0 ? total(view.rows) : total(built.data.map(({ rowCount }) => rowCount));
    return {
      batches: [[[presets, rows, nodeCountOf(view), edgeCountOf(view)]]],
    };
  },
});
