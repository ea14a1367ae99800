import { total } from "../../util/arrays";
import { numberedBySize, type Measure } from "./measure";
import { leiden } from "./leiden";
import { strengthOf, type Arcs } from "./network";

/** Newman and Girvan (2004), for groups numbered from 1. */
export function modularityOf(arcs: Arcs, groups: ArrayLike<number>): number {
  const strengths = new Float64Array(groups.length + 1);
  let within = 0;
  for (let node = 0; node < groups.length; node++) {
    strengths[groups[node]] += strengthOf(arcs, node);
    for (let at = arcs.starts[node]; at < arcs.starts[node + 1]; at++)
      if (groups[arcs.items[at]] === groups[node]) within += arcs.weights[at];
  }
  const all = total(strengths);
  return within / all - total(strengths.map((strength) => (strength / all) ** 2));
}

export const community: Measure = {
  name: "community",
  title: "Circles (community)",
  tells: "Nodes with the same number are connected more to each other than to the rest. The largest community is 1.",
  isGrouping: true,
  fixedOptions: { directed: false },
  *run({ outward }) {
    return { values: numberedBySize(yield* leiden(outward)) };
  },
};
