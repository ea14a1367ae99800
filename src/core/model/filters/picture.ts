import { LIMITS } from "../../util/limits";
import { defineFilter } from "./define";

/** A picture of something else starts afresh, because what was expanded or pinned belonged to the old one. */
export const FRESH_PICTURE = { expanded: [], pinned: [] };

/** Which of the view's nodes the close-up draws, and where. */
export const picture = defineFilter({
  fields: (z) => ({
    maxNodes: z.int().min(2).max(LIMITS.pictureNodes).optional(),
    /** Draw the weaker edges however many they are. */
    allEdges: z.boolean().optional(),
    expanded: z.array(z.strictObject({ node: z.name, type: z.name.optional(), count: z.int().min(0) })).default([]),
    hidden: z.array(z.name).default([]),
    pinned: z.array(z.strictObject({ node: z.name, x: z.number(), y: z.number() })).default([]),
  }),
  options: (z) => ({
    maxNodes: z
      .int()
      .min(2)
      .max(LIMITS.pictureNodes)
      .describe("how many nodes a picture may hold (default: 150 in the close-up)")
      .optional()
      .meta({ value: "number" }),
  }),
  stage: "drawing",
  off: { maxNodes: undefined, allEdges: undefined, expanded: [], hidden: [], pinned: [] },
  afterReset: ({ maxNodes }) => ({ maxNodes }),
  renameNodes: ({ expanded, hidden, pinned }, rename) => ({
    expanded: expanded.map((each) => ({ ...each, node: rename(each.node) })),
    hidden: hidden.map(rename),
    pinned: pinned.map((each) => ({ ...each, node: rename(each.node) })),
  }),
  renameTypes: ({ expanded }, rename) => ({
    expanded: expanded.map((each) => ({ ...each, type: each.type && rename(each.type) })),
  }),
});
