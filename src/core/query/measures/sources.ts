// Measures of paths search from every node. Where that would take too long, they search from a sample.
import { total } from "../../util/arrays";
import { seededRandom, shuffled } from "../../util/random";
import { formatNumber } from "../../util/wording";
import { componentsIn } from "../components";
import { arcCount, type Network } from "./network";

/**
 * Breadth-first searches follow this many arcs in about ten seconds. A count, unlike a time, is the same on every
 * machine.
 */
const EXACT_STEPS = 1.6e9;
const SAMPLED_STEPS = EXACT_STEPS / 2;
const FEWEST_SAMPLED = 32;
/** What a step costs with a heap, against one of a breadth-first search. */
const WEIGHTED_COST = 4;

/** A piece of a shared job takes about this many steps. */
const PIECE_STEPS = 5e6;

export interface Sources {
  /** These all belong to one component. */
  nodes: Uint32Array;
  /** How many of the component's nodes each stands for. */
  factor: number;
}

/** Cuts the groups into pieces of about equal work, each with a multiple of `atOnce` sources from a group. */
function piecesOf(groups: readonly Sources[], searches: readonly number[], atOnce: number): Sources[][] {
  const pieces: Sources[][] = [];
  let steps = Infinity;
  groups.forEach(({ nodes, factor }, at) => {
    const size = atOnce * Math.ceil(PIECE_STEPS / searches[at] / atOnce);
    for (let first = 0; first < nodes.length; first += size) {
      if (steps >= PIECE_STEPS) {
        pieces.push([]);
        steps = 0;
      }
      const own = nodes.slice(first, first + size);
      pieces.at(-1)!.push({ nodes: own, factor });
      steps += own.length * searches[at];
    }
  });
  return pieces;
}

/** The nodes to search from, in pieces. Small components stay exact. `cost` is that of an unweighted step. */
export function sourcesFor(network: Network, isExact: boolean | undefined, { cost = 1, atOnce = 1 } = {}) {
  const components = componentsIn(network).filter(({ length }) => length > 1);
  const stepCost = network.isWeighted ? WEIGHTED_COST : cost;
  const searches = components.map(
    (nodes) => nodes.reduce((sum, node) => sum + 4 + arcCount(network.outward, node), 0) * stepCost,
  );
  const isAffordable = total(components.map(({ length }, at) => length * searches[at])) <= EXACT_STEPS;
  const most =
    isExact || isAffordable ? Infinity : Math.max(FEWEST_SAMPLED, Math.floor(SAMPLED_STEPS / total(searches)));
  const groups = components.map((all): Sources => {
    const nodes = all.length > most ? shuffled(all, seededRandom(1)).subarray(0, most) : all;
    return { nodes, factor: all.length / nodes.length };
  });
  const count = total(groups.map(({ nodes }) => nodes.length));
  const caveat = groups.some(({ factor }) => factor > 1)
    ? `is estimated from the paths of ${formatNumber(count)} of the ${formatNumber(network.nodes.length)} nodes, since the exact values would be slow`
    : undefined;
  return { pieces: piecesOf(groups, searches, atOnce), caveat };
}
