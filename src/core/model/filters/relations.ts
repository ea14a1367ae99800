import { keepEdges } from "../view";
import { defineFilter } from "./define";
import { few } from "./wording";

export const relations = defineFilter({
  fields: (z) => ({
    relation: z.name.optional(),
    /** The only relations to keep, and those that are switched off. */
    relations: z.array(z.string()).optional(),
    relationsOff: z.array(z.string()).optional(),
  }),
  options: (z) => ({
    relation: z
      .string()
      .describe("keep the relations in whose name this pattern is found")
      .optional()
      .meta({ value: "pattern", written: "pattern" }),
  }),
  stage: "edges",
  off: { relation: undefined, relations: undefined, relationsOff: undefined },
  chips: ({ relation, relations, relationsOff }) => [
    relation !== undefined && { label: `Relations with “${relation}”`, off: { relation: undefined } },
    relations && {
      label: `Only ${few(relations)}`,
      subtitle: `Only edges of ${few(relations.map((relation) => `“${relation}”`))}`,
      off: { relations: undefined },
    },
    !!relationsOff?.length && { label: `Without ${few(relationsOff)}`, off: { relationsOff: undefined } },
  ],
  apply(view, { relation, relations, relationsOff }, tools) {
    if (relation === undefined && !relations && !relationsOff?.length) return view;
    const { graph } = view;
    const pattern = tools.compilePattern(relation ?? "");
    const isKept = graph.relations.map(
      (name) => pattern.test(name) && relations?.includes(name) !== false && !relationsOff?.includes(name),
    );
    return { ...keepEdges(view, (_, __, edge) => isKept[graph.edgeRelations[edge]]), keptRelations: isKept };
  },
});
