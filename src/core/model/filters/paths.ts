import { labelOfKey } from "../graph";
import { defineFilter } from "./define";

/** Keeps only the shortest paths between two nodes. */
export const paths = defineFilter({
  fields: (z) => ({
    paths: z.tuple([z.name, z.name]).optional(),
    /** The paths run from the first node to the second, and never against an arrow. */
    followArrows: z.boolean().optional(),
  }),
  stage: "answer",
  readsHidden: true,
  off: { paths: undefined, followArrows: undefined },
  chips: ({ paths, followArrows }) => [
    paths && {
      label: `Shortest paths from ${paths.map(labelOfKey).join(" to ")}${followArrows ? ", following arrows" : ""}`,
    },
  ],
  renameNodes: ({ paths }, rename) => ({ paths: paths?.map(rename) as typeof paths }),
  apply: (view, spec, tools) =>
    spec.paths ? tools.filterPaths(view, tools.nodesWithKeys(view.graph, spec.paths), spec) : view,
});
