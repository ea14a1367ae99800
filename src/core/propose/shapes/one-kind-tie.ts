// Letters between people, trade between countries, matches between teams.
import type { Candidate } from "../evidence/candidates";
import { labelWorth, namesRows, neighbourWorth, TELLING } from "../evidence/worth";
import { holdsPeople, subjectWords } from "../evidence/column";
import { isTriple, possibleEnds, type Ends } from "../evidence/ends";
import { isFormWord } from "../evidence/hints";
import { agreement, determines } from "../evidence/pairs";
import type { TableEvidence } from "../evidence/table";
import { plainEdgeType } from "../presets/edges";
import { typeFor, type Shape } from "../sketch";
import { drawUpTie } from "./tie";

const MOST_SKETCHES = 3;
/** Under a square matrix and an art catalogue, which can hardly be anything else. */
const BEST = 0.96;
/** Values that two columns share within a row, as under a merged cell, are no sign of a tie. */
const SAME_ROW_DOUBT = 0.5;
const BY_PAIRING = { ends: 0.86, way: 0.82, sides: 0.82, roles: 0.8, numbered: 0.78 };

/** How much speaks for the row being a thing, of which these are two facts: a birthplace and a place of death. */
function doubtOf({ from, to, headers }: Ends, table: TableEvidence, candidates: readonly Candidate[]): number {
  if (isTriple(table, from, to)) return 0;
  const others = candidates.filter(({ name }) => name !== from.name && name !== to.name);
  const most = Math.max(from.counts.size, to.counts.size);
  const hasLabel = others.some(
    (column) =>
      (namesRows(column, table) || labelWorth(column, table) > 0.8) &&
      column.counts.size > (column.variety > 0.95 ? 1.1 : 1.3) * most &&
      !column.refers,
  );
  if (headers && headers.pairing !== "numbered")
    return hasLabel ? (headers.isExact && Math.min(from.filled, to.filled) > 0.85 ? 0.06 : 0.2) : 0;
  const isOwnLabel =
    !headers &&
    from.variety > 0.9 &&
    from.codes.length > 15 &&
    others.some((column) => neighbourWorth(column) > TELLING);
  return hasLabel || isOwnLabel ? 0.33 : 0;
}

function scoreOf(ends: Ends, table: TableEvidence, candidates: readonly Candidate[]): number {
  const { from, to, headers, shared } = ends;
  const both = [from, to];
  const isBare = headers?.isExact && headers.subject.every(isFormWord);
  const evidence = headers
    ? BY_PAIRING[headers.pairing] +
      0.04 * Math.min(1, 3 * shared) +
      0.04 * Number(isBare) -
      0.08 * Number(!headers.isExact)
    : isTriple(table, from, to)
      ? 0.8
      : 0.66 +
        0.2 * Math.min(shared, 0.6) -
        0.04 * Math.abs(to.place - from.place) -
        SAME_ROW_DOUBT * agreement(from, to);
  return (
    evidence +
    0.06 * Number(both.some(holdsPeople)) +
    0.03 * Number(both.every(({ holds, refers }) => holds === "text" || refers)) +
    0.003 * Math.min(9, Math.log2(from.counts.size + to.counts.size)) -
    0.1 * Number(both.every(({ several, madeBy }) => several > 0.8 && !madeBy)) -
    0.15 * Number(from.counts.size + to.counts.size < 7 && from.codes.length > 30) -
    0.2 * (1 - Math.min(from.filled, to.filled)) -
    0.15 * Number(shared === 0 && from.holds !== to.holds && !headers?.isExact) -
    0.01 * from.place -
    doubtOf(ends, table, candidates)
  );
}

function typesOf({ from, to, headers, shared }: Ends, table: TableEvidence): [string, string] {
  const areTwoKinds =
    from.refers || to.refers ? from.refers !== to.refers : headers?.pairing === "roles" && shared === 0;
  if (areTwoKinds) return [typeFor([from], table), typeFor([to], table)];
  const type = typeFor([from, to], table);
  return [type, type];
}

/** Where both ends are ids of names that the table has too, those names, kept apart by the ids. */
function byNames(ends: Ends, table: TableEvidence): Ends {
  const [from, to] = [ends.from, ends.to].map((id) => {
    const isOwn = (name: Candidate) => name.holds === "text" && subjectWords(name).join() === subjectWords(id).join();
    const name = id.holds === "code" && id.hints.has("id") && !id.refers && table.columns().find(isOwn);
    return name && name.filled >= id.filled && determines(id, name) ? { ...name.unsplit(), id } : undefined;
  });
  return from && to && from.name !== to.name ? { ...ends, from, to } : ends;
}

/** A sender and a recipient's town pair too, but not beside the sender's town and the recipient. */
const isCrossed = ({ from, to, headers }: Ends, all: readonly Ends[]) =>
  !headers?.isExact &&
  all.some(
    (other) =>
      other.headers?.isExact && [other.from, other.to].some(({ name }) => name === from.name || name === to.name),
  );

/** Ties between countries only sum up those between their ports. */
const sumsUp = (ends: Ends, finer: Ends) =>
  (["from", "to"] as const).every(
    (end) => finer[end].counts.size > ends[end].counts.size && determines(finer[end], ends[end]),
  );

/** The pairs of columns that could be ends, best first. */
export const rankedEnds = (table: TableEvidence, candidates: readonly Candidate[]) =>
  possibleEnds(table, candidates)
    .filter((ends, _, all) => !isCrossed(ends, all))
    .map((ends, _, all) => ({
      ends: byNames(ends, table),
      score: scoreOf(ends, table, candidates) - 0.02 * Number(all.some((finer) => sumsUp(ends, finer))),
    }))
    .sort((a, b) => b.score - a.score);

export const oneKindTie: Shape = (table, candidates) =>
  rankedEnds(table, candidates)
    .slice(0, MOST_SKETCHES)
    .map(({ ends, score }) => {
      const { from, to, headers, shared } = ends;
      const plainType = plainEdgeType(table.sample, from.name, to.name);
      const isUntyped = plainType !== undefined && !from.refers && !to.refers;
      const meetAsEquals = headers?.pairing === "sides" || headers?.pairing === "numbered";
      const reasons = [
        headers && "have headers that pair",
        shared > 0 && (from.refers ? "are keys into one table" : `share ${Math.round(100 * shared)}% of their values`),
      ];
      return {
        preset: plainType === undefined ? "ties" : "edges",
        score: Math.min(score, BEST),
        why: `${from.name} and ${to.name} ${reasons.filter(Boolean).join(", and ") || "stand either side of a relation"}.`,
        ...drawUpTie(table, {
          from,
          to,
          types: isUntyped ? [plainType, plainType] : typesOf(ends, table),
          directed: meetAsEquals && plainType === undefined ? undefined : true,
          relation: isTriple(table, from, to) ? table.columns()[1] : undefined,
          isPlain: plainType !== undefined,
        }),
      };
    });
