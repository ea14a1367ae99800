import { typeOf } from "../base/graph";
import type { SelectionOf } from "../base/selection";
import { yearLabel } from "../base/years";
import { sharedNeighbours } from "../query/links";
import { findNode, findType } from "../query/lookup";
import { byLabel } from "../query/order";
import { related } from "../query/related";
import { compareReport } from "./compare";
import type { Context, Focus } from "./context";
import { PANELS } from "./panels";
import { inBatches, type Report } from "./report";
import { graphRowsReport } from "./reports";
import { reachOfNode, rowsBehind } from "./selection";

/** In full, the panels' lists that no command prints. */
export const LISTS = {
  compare: compareReport,

  years: (context: Context, focus: Focus): Report => ({
    columns: ["year", "rows"],
    batches: inBatches(PANELS.years(context, focus).years, ([year, rows]) => [yearLabel(year), rows]),
  }),

  colours: (context: Context, focus: Focus): Report => ({
    columns: ["word", "colour", "rows"],
    batches: inBatches(PANELS.colours(context, focus), ({ word, colour, rows }) => [word, colour, rows]),
  }),

  async values(context: Context, focus: Focus, { column }: { column: string }): Promise<Report> {
    const { values } = await PANELS.values(context, focus, { column, containing: "", limit: Infinity });
    return { columns: [column, "rows"], batches: inBatches(values, ({ value, rows }) => [value, rows]) };
  },

  neighbours(context: Context, { view }: Focus, { key }: { key: string }): Report {
    const reach = reachOfNode(context, view, key);
    const { graph } = reach;
    return {
      columns: ["label", "type", "relation", "weight"],
      batches: inBatches(related(reach, findNode(context.graph, key)), ({ node, edge, weight }) => [
        graph.labels[node],
        typeOf(graph, node),
        graph.relations[graph.edgeRelations[edge]],
        weight,
      ]),
    };
  },

  shared(
    { graph, views }: Context,
    { view }: Focus,
    { source, target, type }: SelectionOf<"link"> & { type: string },
  ): Report {
    const via = findType(graph, type);
    const shared = sharedNeighbours(views.unfocused(view), findNode(graph, source), findNode(graph, target), via);
    return {
      columns: ["label", "type"],
      batches: inBatches(shared.sort(byLabel(graph)), (node) => [graph.labels[node], typeOf(graph, node)]),
    };
  },

  sourceRows: (context: Context, focus: Focus, selection: SelectionOf<"node" | "edge">): Report =>
    graphRowsReport(context, rowsBehind(context, focus, selection)),
};
