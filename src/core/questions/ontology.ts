import * as z from "zod";
import { relations } from "../query/relations";
import { degreesOf } from "../query/view";
import { definePanel } from "./define";
import { adjusted, preparedWhole } from "../query/prepared-view";

/** The types and relations of the whole graph, or of one source. */
export const ontology = definePanel({
  name: "ontology",
  options: { source: z.string().describe("only the source of this name").optional() },
  answer(context, { view: spec, style }, { source }) {
    const { graph, views } = context;
    const view = views.of(adjusted(preparedWhole(spec), { sources: source === undefined ? undefined : [source] }));
    const { nodes } = degreesOf(view);
    return {
      types: graph.types.map(({ name }, type) => ({
        name,
        ...context.styles(style).ofType(type),
        count: nodes.filter((node) => graph.nodeTypes[node] === type).length,
      })),
      relations: relations(view),
    };
  },
});
