// Donors and parties, actors and films, readers and books.
import { best } from "../../util/arrays";
import type { Candidate } from "../evidence/candidates";
import { isAside, isClass, labelWorth, namesRows, neighbourWorth, TELLING } from "../evidence/worth";
import { holdsAgents, isList, isShort } from "../evidence/column";
import { isRoleOfGiver, isRoleOfTaker } from "../evidence/end-headers";
import { describesOneOf, isSetting } from "../evidence/neighbours";
import { agreement, areSameKind, determines } from "../evidence/pairs";
import type { TableEvidence } from "../evidence/table";
import { isMoney, isSureWeight, namedRelation, weightOf, weightsAmong } from "../evidence/tie-columns";
import { typeFor, type Shape, type Sketch } from "../sketch";
import { besideEnds, drawUpTie } from "./tie";

/** How well `column` would do as the far end of ties from `from`. What follows from `from` only describes it, as a donor's employer does. */
const endWorth = (column: Candidate, from: Candidate, telling: readonly Candidate[]) =>
  Math.max(neighbourWorth(column), column.holds === "text" ? 0.35 * column.filled : 0.1) +
  0.4 * Number(isRoleOfTaker(column.words)) +
  0.2 * Number(holdsAgents(column)) +
  0.1 * Number(column.hints.has("name") || column.hints.has("title")) +
  0.15 * (1 - column.place) -
  0.3 * Number(column.hints.has("relation") || column.hints.has("kind")) -
  0.5 * Math.max(0, 0.5 - column.filled) -
  0.3 * Number(column.holds === "code" && column.variety > 0.95 && !column.refers) -
  0.35 * Number(isClass(column)) -
  agreement(from, column) -
  0.7 * Number(isRoleOfGiver(from.words) && isRoleOfGiver(column.words)) -
  0.4 * Number(isSetting(column, from, telling)) -
  0.4 * Number(column.holds === "code" && column.hints.has("id") && !column.refers) -
  0.35 * Number(!column.refers && (determines(from, column) || describesOneOf(column, telling)));

function sketchOf(table: TableEvidence, candidates: readonly Candidate[], from: Candidate, to: Candidate): Sketch {
  const beside = besideEnds(table, [from, to]);
  const relation = namedRelation(beside);
  const weight = weightOf(weightsAmong(beside, table).filter(isSureWeight));
  // Where each end meets many of the other, what follows from either only describes it, as after a join of tables.
  const isManyToMany =
    [from, to].every((end) => end.variety < 0.75 && !isList(end)) && !determines(from, to) && !determines(to, from);
  const describesEnd = (column: Candidate) =>
    isAside(column) ||
    describesOneOf(column, [to]) ||
    isSetting(column, from, candidates) ||
    agreement(from, column) > 0.3 ||
    (isManyToMany && !column.refers && !column.hints.has("title") && [from, to].some((end) => determines(end, column)));
  const thirds = candidates.filter(
    (column) =>
      ![from.name, to.name, relation?.name].includes(column.name) &&
      neighbourWorth(column) > (from.refers && to.refers ? 2 * TELLING : TELLING) &&
      !column.hints.has("lifeFact") &&
      !describesEnd(column),
  );
  const isOfThings =
    [from, to].some((end) => namesRows(end, table) && (end.variety > 0.95 || end.hints.has("title"))) &&
    !isRoleOfGiver(from.words) &&
    !(weight && isMoney(weight) && [from, to].some(({ words }) => isRoleOfTaker(words)));
  const isWeighed =
    weight !== undefined &&
    Math.min(weight.filled, to.filled) > 0.6 &&
    !isOfThings &&
    !thirds.some((column) => column.refers ?? column.several > 0.2);
  const isAll = thirds.length === 0 && !isOfThings;
  const isOneKind = !from.refers && !to.refers && areSameKind(from, to);
  const areCodes = [from, to].some(({ holds, refers }) => holds === "code" && !refers);
  // Where neither end recurs, each row is an island.
  const arePairs = [from, to].every(({ variety }) => variety > 0.85) && !isOneKind && (areCodes || !isShort(from));
  const ends = `${from.name} and ${to.name}`;
  return {
    preset: "ties",
    score:
      (isWeighed ? 0.77 : isAll ? 0.74 : 0.52) -
      0.2 * Number(areCodes) -
      0.3 * Number(arePairs) -
      0.2 * Number(to.counts.size < 2) -
      0.2 * Number(thirds.length > 0 && (to.counts.size < 2 || isClass(to))) -
      0.3 * Number(from.counts.size + to.counts.size < 8 && from.codes.length > 100),
    why: isWeighed
      ? `${ends} recur, and ${weight.name} is an amount.`
      : `${ends} name ${isAll ? "the only" : "two"} things that the rows join.`,
    ...drawUpTie(table, {
      from,
      to,
      types: isOneKind ? [typeFor([from, to], table), typeFor([from, to], table)] : distinctTypes(table, from, to),
      directed: isRoleOfGiver(from.words) || isRoleOfTaker(to.words) || undefined,
    }),
  };
}

function distinctTypes(table: TableEvidence, from: Candidate, to: Candidate): [string, string] {
  const [own, other] = [typeFor([from], table), typeFor([to], table)];
  return own === other && !from.refers && !to.refers ? [from.name, to.name] : [own, other];
}

export const twoKindTie: Shape = (table, candidates) => {
  const named = candidates.filter(({ holds, refers, variety }) => holds === "text" || refers || variety < 0.95);
  const from = best(
    named.length > 1 ? named : candidates,
    (column) =>
      labelWorth(column, table) +
      0.6 * Number(isRoleOfGiver(column.words) && column.hints.has("name")) +
      0.3 * Number(isRoleOfGiver(column.words) && holdsAgents(column)),
  );
  if (!from) return [];
  const others = candidates.filter((column) => column !== from);
  const telling = others.filter((column) => neighbourWorth(column) > TELLING && !isAside(column));
  const worths = new Map(others.map((column) => [column, endWorth(column, from, telling)]));
  const ends = others.sort((a, b) => worths.get(b)! - worths.get(a)!);
  const [first, second] = ends.map((to, rank) => (rank < 2 ? sketchOf(table, candidates, from, to) : undefined));
  // Where the rows are things, the two that they most often bring together: directors and actors.
  const [a, b] = ends.filter((column) => telling.includes(column));
  const across = b && namesRows(from, table) ? sketchOf(table, candidates, a, b) : undefined;
  return [
    first,
    second && { ...second, score: Math.min(second.score, first!.score, 0.56) - 0.08 },
    across && { ...across, score: 0.5, why: `${a.name} and ${b.name} meet in the same rows.` },
  ].filter((sketch) => sketch !== undefined);
};
