import { labelOfKey } from "../graph";
import { defineFilter } from "./define";

/** Keeps only the connected component of a node. */
export const topic = defineFilter({
  fields: (z) => ({ topic: z.name.optional() }),
  stage: "answer",
  isFirst: true,
  off: { topic: undefined },
  chips: ({ topic }) => [{ label: `The topic of ${labelOfKey(topic!)}` }],
  renameNodes: ({ topic }, rename) => ({ topic: rename(topic!) }),
  apply: (view, { topic }, tools) => tools.filterComponent(view, tools.nodesWithKeys(view.graph, [topic!]).at(0)),
});
