import { textColumnOf } from "../../model/text-column";
import { listed } from "../../util/wording";
import { rowFiller } from "../../graph/rows";
import type { Builder } from "./builder";

/** Each row connects the values of its columns, as the model's rules say. */
export const rows: Builder = {
  serves: (model) => model.nodes.length + model.edges.length > 0 || !textColumnOf(model),
  prepare: ({ table, source, notice }) => ({ fill: rowFiller(table, source.model, notice) }),
  whyNoEdges: ({ model }, { name }) =>
    model.nodeTable && model.nodes.length === 0
      ? `${name} lists only nodes. Open it together with the file that has their edges.`
      : `${name} gives no edges: no row has values in two of ${listed(model.nodes.map(({ column }) => column))}. Choose other columns.`,
};
