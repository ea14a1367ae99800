// The Leiden algorithm (Traag, Waltman and van Eck, 2019) on modularity.
import { clamp, indices, pick, total } from "../../util/arrays";
import { seededRandom, shuffled } from "../../util/random";
import { aggregated, firstLevel, moveNodes, refined, renumber, type Level } from "./leiden-phases";
import type { Task } from "./measure";
import { strengthOf, type Arcs } from "./network";

/** A small graph gets many rounds from several starts. A large one gets the number that the method's authors advise. */
const ROUNDS = { least: 2, most: 10, arcs: 4e6 };
const STARTS = { most: 8, arcs: 100_000 };

/** Newman and Girvan (2004), for groups numbered from 0 or 1. */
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

/** One round: nodes move between groups, then the well-knit parts of the groups move as wholes, and so on upward. */
function* improved(first: Level, start: Uint32Array, random: () => number, progress: number): Task<Uint32Array> {
  let [level, groups, nodeOf] = [first, start.slice(), indices(start.length)];
  for (;;) {
    const anyOrder = () => shuffled(indices(groups.length), random);
    moveNodes(level, groups, anyOrder());
    yield progress;
    if (renumber(groups) === groups.length) return pick(groups, nodeOf);
    let parts = refined(level, groups, anyOrder());
    if (renumber(parts) === parts.length) parts = groups;
    yield progress;
    level = aggregated(level, parts);
    const groupOfPart = new Uint32Array(level.strengths.length);
    for (let node = 0; node < parts.length; node++) groupOfPart[parts[node]] = groups[node];
    [groups, nodeOf] = [groupOfPart, pick(parts, nodeOf)];
  }
}

/** A group for each node. It is seeded, so the same graph always gives the same groups. */
export function* leiden(arcs: Arcs, mostRounds = ROUNDS.most): Task<Uint32Array> {
  const alone = indices(arcs.starts.length - 1);
  const { length } = arcs.items;
  if (length === 0) return alone;
  const [level, random] = [firstLevel(arcs), seededRandom(1)];
  const rounds = Math.min(mostRounds, clamp(Math.floor(ROUNDS.arcs / length), ROUNDS.least, ROUNDS.most));
  const tries = rounds === 1 ? 1 : clamp(Math.floor(STARTS.arcs / length), 1, STARTS.most);
  let found = { modularity: -Infinity, groups: alone };
  for (let tried = 0; tried < tries; tried++) {
    let groups = alone;
    for (let round = 0; round < rounds; round++)
      groups = yield* improved(level, groups, random, (tried + round / rounds) / tries);
    const modularity = modularityOf(arcs, groups);
    if (modularity > found.modularity) found = { modularity, groups };
  }
  return found.groups;
}
