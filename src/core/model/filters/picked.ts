import { unique } from "../../util/arrays";
import { labelOfKey } from "../graph";
import { defineFilter } from "./define";
import { few } from "./wording";

/** Keeps only these nodes. */
export const picked = defineFilter({
  fields: (z) => ({ picked: z.array(z.name).optional() }),
  stage: "nodes",
  off: { picked: undefined },
  chips: ({ picked = [] }) => [{ label: `Only ${few(picked.map(labelOfKey))}` }],
  renameNodes: ({ picked = [] }, rename) => ({ picked: unique(picked.map(rename)) }),
  tests: ({ picked = [] }) => [
    {
      load(tools) {
        const chosen = new Set(tools.nodesWithKeys(picked));
        return (node: number) => chosen.has(node);
      },
    },
  ],
});
