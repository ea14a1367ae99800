// The three phases of the Leiden algorithm: moving nodes, refining groups and aggregating them.
import { indices, sortByKey, total } from "../../util/arrays";
import { strengthOf, type Arcs } from "./network";

/** A graph whose nodes may stand for several. Arcs within a node are dropped, but still count in its strength. */
export interface Level extends Arcs {
  strengths: Float64Array;
  /** Chance would join two nodes by the product of their strengths and this. */
  scale: number;
}

/** A gain below this share of a node's strength is rounding, on which a node could move to and fro for ever. */
const LEAST_GAIN = 1e-12;

export function firstLevel(arcs: Arcs): Level {
  const { starts, items, weights } = arcs;
  const strengths = new Float64Array(starts.length - 1).map((_, node) => strengthOf(arcs, node));
  return { starts, items, weights, strengths, scale: 1 / total(strengths) };
}

/** Numbers the groups from 0 without gaps, in place, and returns their count. */
export function renumber(groups: Uint32Array): number {
  const numbers = new Uint32Array(groups.length);
  let count = 0;
  for (let node = 0; node < groups.length; node++) groups[node] = (numbers[groups[node]] ||= ++count) - 1;
  return count;
}

function strengthsOfGroups({ strengths }: Level, groups: Uint32Array): Float64Array {
  const sums = new Float64Array(groups.length);
  for (let node = 0; node < groups.length; node++) sums[groups[node]] += strengths[node];
  return sums;
}

/** Moves each node of the queue to the group where it adds most. A move queues the neighbours that it may unsettle. */
export function moveNodes(level: Level, groups: Uint32Array, queue: Uint32Array): void {
  const { starts, items, weights, strengths, scale } = level;
  const count = groups.length;
  const groupStrengths = strengthsOfGroups(level, groups);
  const sizes = new Uint32Array(count);
  for (let node = 0; node < count; node++) sizes[groups[node]]++;
  const unused: number[] = [];
  for (let group = 0; group < count; group++) if (sizes[group] === 0) unused.push(group);
  const [toGroup, nearby, isQueued] = [new Float64Array(count), new Uint32Array(count), new Uint8Array(count).fill(1)];

  for (let next = 0, waiting = count; waiting > 0; next = (next + 1) % count, waiting--) {
    const node = queue[next];
    const own = groups[node];
    const pull = strengths[node] * scale;
    let nearbyCount = 0;
    for (let at = starts[node], end = starts[node + 1]; at < end; at++) {
      const group = groups[items[at]];
      if (toGroup[group] === 0) nearby[nearbyCount++] = group;
      toGroup[group] += weights[at];
    }
    groupStrengths[own] -= strengths[node];
    let chosen = own;
    let mostGain = toGroup[own] - pull * groupStrengths[own] + LEAST_GAIN * strengths[node];
    // Standing alone gains 0.
    if (mostGain < 0 && sizes[own] > 1) {
      chosen = unused[unused.length - 1];
      mostGain = 0;
    }
    for (let at = 0; at < nearbyCount; at++) {
      const group = nearby[at];
      const gain = toGroup[group] - pull * groupStrengths[group];
      toGroup[group] = 0;
      if (gain <= mostGain) continue;
      chosen = group;
      mostGain = gain;
    }
    groupStrengths[chosen] += strengths[node];
    isQueued[node] = 0;
    if (chosen === own) continue;
    if (sizes[chosen]++ === 0) unused.pop();
    if (--sizes[own] === 0) unused.push(own);
    groups[node] = chosen;
    for (let at = starts[node], end = starts[node + 1]; at < end; at++) {
      const other = items[at];
      if (isQueued[other] || groups[other] === chosen) continue;
      isQueued[other] = 1;
      queue[(next + waiting++) % count] = other;
    }
  }
}

/** Splits each group into connected parts: a node that is still alone joins the well-connected part where it adds most. */
export function refined(level: Level, groups: Uint32Array, order: Uint32Array): Uint32Array {
  const { starts, items, weights, strengths, scale } = level;
  const count = groups.length;
  const groupStrengths = strengthsOfGroups(level, groups);
  const [parts, partStrengths, isJoined] = [indices(count), strengths.slice(), new Uint8Array(count)];
  /** The weight from each part to the rest of its group. */
  const outward = new Float64Array(count);
  for (let node = 0; node < count; node++)
    for (let at = starts[node], end = starts[node + 1]; at < end; at++)
      if (groups[items[at]] === groups[node]) outward[node] += weights[at];
  const isWellConnected = (part: number) =>
    outward[part] >= scale * partStrengths[part] * (groupStrengths[groups[part]] - partStrengths[part]);
  const [toPart, nearby] = [new Float64Array(count), new Uint32Array(count)];

  for (let turn = 0; turn < count; turn++) {
    const node = order[turn];
    if (isJoined[node] || !isWellConnected(node)) continue;
    let nearbyCount = 0;
    for (let at = starts[node], end = starts[node + 1]; at < end; at++) {
      if (groups[items[at]] !== groups[node]) continue;
      const part = parts[items[at]];
      if (toPart[part] === 0) nearby[nearbyCount++] = part;
      toPart[part] += weights[at];
    }
    let chosen = node;
    let mostGain = 0;
    for (let at = 0; at < nearbyCount; at++) {
      const part = nearby[at];
      const gain = toPart[part] - strengths[node] * scale * partStrengths[part];
      if (gain <= mostGain || !isWellConnected(part)) continue;
      chosen = part;
      mostGain = gain;
    }
    if (chosen !== node) {
      parts[node] = chosen;
      isJoined[chosen] = 1;
      partStrengths[chosen] += strengths[node];
      outward[chosen] += outward[node] - 2 * toPart[chosen];
    }
    for (let at = 0; at < nearbyCount; at++) toPart[nearby[at]] = 0;
  }
  return parts;
}

/** The graph whose nodes are the parts, which must be numbered from 0 without gaps. */
export function aggregated({ starts, items, weights, strengths, scale }: Level, parts: Uint32Array): Level {
  const order = sortByKey(indices(parts.length), (node) => parts[node], parts.length);
  const count = parts[order[order.length - 1]] + 1;
  const next = {
    starts: new Uint32Array(count + 1),
    items: new Uint32Array(starts[parts.length]),
    weights: new Float64Array(starts[parts.length]),
    strengths: new Float64Array(count),
    scale,
  };
  const arcTo = new Int32Array(count).fill(-1);
  for (let turn = 0, length = 0; turn < order.length; turn++) {
    const node = order[turn];
    const part = parts[node];
    const first = next.starts[part];
    next.strengths[part] += strengths[node];
    for (let at = starts[node], end = starts[node + 1]; at < end; at++) {
      const other = parts[items[at]];
      if (other === part) continue;
      if (arcTo[other] < first) next.items[(arcTo[other] = length++)] = other;
      next.weights[arcTo[other]] += weights[at];
    }
    next.starts[part + 1] = length;
  }
  return next;
}
