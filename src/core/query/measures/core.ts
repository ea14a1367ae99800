import { accumulate, indices, sortByKey } from "../../util/arrays";
import { degreesIn } from "./degree";
import type { Measure } from "./measure";
import { sidesOf } from "./network";

/** Batagelj and Zaveršnik (2003): nodes are peeled off in order of degree, and kept in that order as degrees fall. */
export const core: Measure = {
  name: "core",
  title: "Inner circle (core)",
  tells: "The highest k for which it belongs to a group in which every node has at least k edges within the group.",
  fixedOptions: { weighted: false },
  run(network) {
    const degrees = degreesIn(network);
    const degreeCount = 1 + degrees.reduce((most, degree) => Math.max(most, degree), 0);
    const order = sortByKey(indices(degrees.length), (node) => degrees[node], degreeCount);
    const [places, firstOfDegree] = [new Uint32Array(order.length), new Uint32Array(degreeCount + 1)];
    order.forEach((node, place) => ((places[node] = place), firstOfDegree[degrees[node] + 1]++));
    accumulate(firstOfDegree);
    for (const node of order)
      for (const { starts, items } of sidesOf(network))
        for (const other of items.subarray(starts[node], starts[node + 1])) {
          if (degrees[other] <= degrees[node]) continue;
          const front = firstOfDegree[degrees[other]--]++;
          places[(order[places[other]] = order[front])] = places[other];
          places[(order[front] = other)] = front;
        }
    return { values: degrees };
  },
};
