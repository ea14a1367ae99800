import { total } from "../../util/arrays";
import type { Measure } from "./measure";
import { arcCount, eachNode, sidesOf, strengthOf, type Network } from "./network";

export const degreesIn = (network: Network): Float64Array =>
  eachNode(network, (node) => total(sidesOf(network).map((arcs) => arcCount(arcs, node))));

export const degree: Measure = {
  name: "degree",
  title: "Connections (degree)",
  tells: "How many other nodes it is connected to.",
  fixedOptions: { weighted: false },
  run: (network) => ({ values: degreesIn(network) }),
};

const alongArrows = (side: "inward" | "outward", weighted: boolean): Pick<Measure, "fixedOptions" | "run"> => ({
  fixedOptions: { directed: true, weighted },
  run: (network) => ({ values: eachNode(network, (node) => strengthOf(network[side], node)) }),
});

export const inDegree: Measure = {
  name: "inDegree",
  title: "Senders (in-degree)",
  tells: "How many other nodes point to it.",
  ...alongArrows("inward", false),
};

export const outDegree: Measure = {
  name: "outDegree",
  title: "Recipients (out-degree)",
  tells: "How many other nodes it points to.",
  ...alongArrows("outward", false),
};

export const inWeight: Measure = {
  name: "inWeight",
  title: "Received (weight in)",
  tells: "The total weight of the edges that point to it, such as letters received.",
  ...alongArrows("inward", true),
};

export const outWeight: Measure = {
  name: "outWeight",
  title: "Sent (weight out)",
  tells: "The total weight of the edges that lead from it, such as letters sent.",
  ...alongArrows("outward", true),
};
