import * as z from "zod";
import { InputError } from "../util/errors";
import { isGroupKey } from "../model/graph";
import { nodeWithKey } from "../query/lookup";
import { nodeKey } from "./support/options";
import { definePanel } from "./define";

/** How a merge decision refers to two nodes of the graph. */
export const refs = definePanel({
  name: "refs",
  isOfMembers: true,
  options: { keys: z.array(nodeKey) },
  answer(context, _, { keys }) {
    const { merged, corrected } = context.built;
    return keys.map((key) => {
      if (isGroupKey(key)) throw new InputError("A group cannot be merged. Open it, and merge its members.");
      const found = nodeWithKey(context.graph, key);
      if (found === undefined) throw new InputError(`There is no node "${key}".`);
      const node = corrected.renumbered?.indexOf(found) ?? found;
      const { joined } = merged;
      return merged.refOf(
        joined?.renumbered.findIndex((own, old) => own === node && joined.leaders[old] === old) ?? node,
      );
    });
  },
});
