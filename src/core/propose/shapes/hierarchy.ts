// Each column is a level of one tree: family, genus, species.
import { unusedName } from "../../util/strings";
import { listed } from "../../util/wording";
import type { Candidate } from "../evidence/candidates";
import { holdsPeople, isList } from "../evidence/column";
import { datingOf } from "../evidence/dating";
import { determination } from "../evidence/pairs";
import { relationOfHeader } from "../naming";
import { drawUp, typeFor, type Shape, type Typed } from "../sketch";

const FEWEST_LEVELS = 3;

const liesWithin = (finer: Candidate, level: Candidate, isFinest: boolean) =>
  (determination(finer, level) ?? Number(isFinest)) > 0.75;

const isChain = (levels: readonly Candidate[]) =>
  levels.slice(1).every((level, at) => liesWithin(levels[at], level, at === 0));

/** The nearest finer level that lies within this one. "Upper" is an epoch of many periods, but each of its stages has one. */
const childOf = (levels: readonly Candidate[], at: number) =>
  levels.slice(0, at).findLast((finer, place) => liesWithin(finer, levels[at], place === 0));

/** All the columns of names, finest first. A table that opens with many levels, coarsest first, may go on to say other things. */
function levelsOf(candidates: readonly Candidate[]): Candidate[] | undefined {
  const names = candidates.filter(({ holds, counts, filled }) => holds === "text" && counts.size > 1 && filled > 0.2);
  // A title lies within its translation too.
  if (names.filter(({ hints }) => hints.has("title")).length > 1) return undefined;
  const all = names.toSorted((a, b) => b.variety - a.variety);
  if (all.length >= FEWEST_LEVELS && !all.some(isList) && isChain(all)) return all;
  const openings = names.map((_, at) => names.slice(0, at + 1).reverse()).slice(FEWEST_LEVELS);
  const isTree = (levels: Candidate[]) =>
    !levels.some(isList) &&
    isChain(levels.slice(-FEWEST_LEVELS)) &&
    levels[0].variety > 0.5 &&
    levels.every((_, at) => at === 0 || childOf(levels, at));
  return openings.find(isTree);
}

export const hierarchy: Shape = (table, candidates) => {
  const levels = levelsOf(candidates);
  // Works lie within their authors, and nearly anything within a class that nearly all rows have.
  if (
    !levels ||
    levels.slice(1).some(holdsPeople) ||
    levels.slice(0, FEWEST_LEVELS).some(({ commonest }) => commonest > 0.8)
  )
    return [];
  const typed: Typed[] = [];
  for (const level of levels)
    typed.push([level, unusedName(typeFor([level], table), (name) => typed.some(([, type]) => type === name))]);
  const edges = levels.slice(1).map(({ name }, at) => ({
    from: childOf(levels, at + 1)!.name,
    to: name,
    relation: relationOfHeader(name),
    directed: true,
  }));
  const why = `Each of ${listed(levels.map(({ name }) => name))} lies within the next.`;
  return [{ preset: "hierarchy", score: 0.76, why, ...drawUp(table, typed, edges, datingOf(table, [])) }];
};
