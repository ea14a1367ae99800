// Statistics of a network as a whole.
import { total } from "../../util/arrays";
import { trianglesIn } from "./clustering";
import { componentsIn } from "../components";
import { distancesIn } from "./distances";
import { arcCount, type Network } from "./network";

/** Newman (2002): the correlation between the degrees at the two ends of an edge. Along arrows, out-degree with in-degree. */
function assortativityOf({ nodes, outward, inward }: Network): number {
  const overArcs = (valueOf: (from: number, to: number) => number) => {
    let sum = 0;
    for (let node = 0; node < nodes.length; node++)
      for (let at = outward.starts[node]; at < outward.starts[node + 1]; at++)
        sum += valueOf(arcCount(outward, node), arcCount(inward, outward.items[at]));
    return sum / outward.items.length;
  };
  const [meanFrom, meanTo] = [overArcs((from) => from), overArcs((_, to) => to)];
  const spread = Math.sqrt(overArcs((from) => (from - meanFrom) ** 2) * overArcs((_, to) => (to - meanTo) ** 2));
  return overArcs((from, to) => (from - meanFrom) * (to - meanTo)) / spread;
}

/** `plain` is the same view without direction or weights. A statistic that is undefined for this network is NaN. */
export function* networkStats(network: Network, plain: Network, isExact: boolean | undefined) {
  const [nodes, arcs] = [network.nodes.length, network.outward.items.length];
  const components = componentsIn(network);
  const { reachers, sums, furthest, caveat } = yield* distancesIn(network, isExact);
  const inLargest = (values: Float64Array) => Array.from(components.at(0) ?? [], (node) => values[node]);
  const { closed, possible } = yield* trianglesIn(plain);
  const stats = {
    nodes,
    edges: network.isDirected ? arcs : arcs / 2,
    density: arcs && arcs / nodes / (nodes - 1),
    components: components.length,
    diameter: inLargest(furthest).reduce((most, distance) => Math.max(most, distance), 0),
    meanDistance: total(inLargest(sums)) / (total(inLargest(reachers)) || 1),
    transitivity: total(closed) / (total(possible) || 1),
    assortativity: assortativityOf(network),
  };
  return { stats, caveat };
}
