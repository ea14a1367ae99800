import { IntList } from "../../util/arrays";
import { degreesIn } from "./degree";
import type { Measure, Task } from "./measure";
import { eachNode, sidesOf, type Network } from "./network";

/**
 * The triangles at each node, and how many there could be. Along arrows each choice of arcs counts (Fagiolo, 2007). A
 * triangle is sought only from its node of lowest degree, so a hub costs little (Schank and Wagner, 2005).
 */
export function* trianglesIn(network: Network): Task<{ closed: Float64Array; possible: Float64Array }> {
  const degrees = degreesIn(network);
  const count = degrees.length;
  const [starts, higher, arcs] = [new Uint32Array(count + 1), new IntList(), new IntList()];
  const [arcsTo, mutual] = [new Uint8Array(count), new Uint32Array(count)];
  for (let node = 0; node < count; starts[++node] = higher.length) {
    for (const side of sidesOf(network))
      for (const other of side.items.subarray(side.starts[node], side.starts[node + 1]))
        if ((degrees[other] - degrees[node] || other - node) > 0 && arcsTo[other]++ === 0) higher.push(other);
    for (const other of higher.items.subarray(starts[node], higher.length)) {
      arcs.push(arcsTo[other]);
      if (arcsTo[other] === 2) for (const end of [node, other]) mutual[end]++;
      arcsTo[other] = 0;
    }
  }

  const closed = new Float64Array(count);
  for (let node = 0; node < count; yield ++node / count) {
    for (let at = starts[node]; at < starts[node + 1]; at++) arcsTo[higher.items[at]] = arcs.items[at];
    for (let at = starts[node]; at < starts[node + 1]; at++) {
      const second = higher.items[at];
      for (let next = starts[second]; next < starts[second + 1]; next++) {
        const third = higher.items[next];
        const ways = arcs.items[at] * arcs.items[next] * arcsTo[third];
        if (ways === 0) continue;
        closed[node] += ways;
        closed[second] += ways;
        closed[third] += ways;
      }
    }
    for (let at = starts[node]; at < starts[node + 1]; at++) arcsTo[higher.items[at]] = 0;
  }
  const pairsAt = (node: number) => degrees[node] * (degrees[node] - 1) - 2 * mutual[node];
  return { closed, possible: eachNode(network, (node) => pairsAt(node) / (network.isDirected ? 1 : 2)) };
}

export const clustering: Measure = {
  name: "clustering",
  title: "Close-knit (clustering)",
  tells: "The share of the pairs of its neighbours that are also connected to each other.",
  fixedOptions: { weighted: false },
  *run(network) {
    const { closed, possible } = yield* trianglesIn(network);
    return { values: closed.map((own, node) => own && own / possible[node]) };
  },
};
