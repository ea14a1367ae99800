import { numberedBySize, type Measure } from "./measure";
import { leiden } from "./leiden";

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
