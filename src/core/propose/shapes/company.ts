// The items of a list keep each other company: co-authors, a film's cast, a recipe's ingredients.
import { best } from "../../util/arrays";
import { neighbourWorth } from "../evidence/worth";
import { holdsPeople } from "../evidence/column";
import { datingOf } from "../evidence/dating";
import { listOfSeries } from "../evidence/ends";
import { seriesIn } from "../evidence/pairs";
import type { Candidate } from "../evidence/candidates";
import type { TableEvidence } from "../evidence/table";
import { drawUp, typeFor, type Shape } from "../sketch";

/** A list's pairs grow as its square. */
const LONGEST_LIST = 500;

/** Subject 1 to subject 12 are one list. */
const seriesAsLists = (table: TableEvidence, candidates: readonly Candidate[]) =>
  candidates.flatMap((column) => {
    const [first, ...rest] = seriesIn(candidates, column);
    const isList = first === column && rest.length > 1 && !first.refers;
    return isList ? listOfSeries(table, [first, ...rest]) : [];
  });

export const company: Shape = (table, candidates) => {
  const lists = [...candidates, ...seriesAsLists(table, candidates)].filter(
    ({ several, items }) => several > 0.2 && items.every(({ length }) => length < LONGEST_LIST),
  );
  const list = best(lists, (column) => neighbourWorth(column) + column.several / 5 + 0.3 * Number(holdsPeople(column)));
  if (!list) return [];
  const { name } = list;
  const edge = { from: name, to: name, relation: "appears with", directed: false };
  return [
    {
      preset: "company",
      score: 0.4 + 0.15 * Math.min(1, neighbourWorth(list)),
      why: `${name} lists several in ${Math.round(100 * list.several)}% of its cells.`,
      ...drawUp(table, [[list, typeFor([list], table)]], [edge], datingOf(table, [])),
    },
  ];
};
