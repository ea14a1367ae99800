import { componentsIn } from "../components";
import type { Measure } from "./measure";

export const component: Measure = {
  name: "component",
  title: "Islands (component)",
  tells: "Nodes with the same number can reach each other, and no others. The largest component is 1.",
  isGrouping: true,
  fixedOptions: { directed: false, weighted: false },
  run(network) {
    const values = new Float64Array(network.nodes.length);
    componentsIn(network).forEach((members, at) => members.forEach((node) => (values[node] = at + 1)));
    return { values };
  },
};
