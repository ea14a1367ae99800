// A tie with more drawn around it: letters between people, with the places that they were written from and sent to.
import type { EdgeRule } from "../../model/recipe";
import { unusedName } from "../../util/strings";
import { listed } from "../../util/wording";
import { datingOf } from "../evidence/dating";
import { kindsAround } from "../evidence/neighbours";
import { namedRelation } from "../evidence/tie-columns";
import { relationOfHeader } from "../naming";
import { drawUp, typeFor, type Shape, type Typed } from "../sketch";
import { rankedEnds } from "./one-kind-tie";

const MOST_KINDS = 2;
const LIKELY = 0.75;

export const tieInContext: Shape = (table, candidates) => {
  const [first, ...pairs] = rankedEnds(table, candidates);
  if (!first || first.score < LIKELY) return [];
  const { from, to } = first.ends;
  const relation = namedRelation(table.columns());
  const others = candidates.filter(({ name }) => ![from.name, to.name, relation?.name].includes(name));
  const kinds = kindsAround({ ...from, isPeople: false, holds: "code" }, others, MOST_KINDS).slice(1);
  if (kinds.length === 0) return [];
  const own = typeFor([from, to], table);
  const typed: Typed[] = [from, to].map((end) => [end, own]);
  for (const kind of kinds) {
    const type = unusedName(typeFor(kind, table), (name) => typed.some(([, taken]) => taken === name));
    typed.push(...kind.map((column): Typed => [column, type]));
  }
  const edges = kinds.flat().map(({ name }): EdgeRule => {
    const isOfFarEnd = pairs.some(({ ends }) => ends.headers && ends.to.name === name);
    return { from: (isOfFarEnd ? to : from).name, to: name, relation: relationOfHeader(name), directed: false };
  });
  const tie = { from: from.name, to: to.name, relation: table.name, directed: true };
  const why = `${listed(kinds.flat().map(({ name }) => name))} ${edges.length > 1 ? "say" : "says"} more of each tie.`;
  return [
    {
      preset: "ties in context",
      score: 0.62,
      why,
      ...drawUp(table, typed, [tie, ...edges], datingOf(table, [from, to])),
    },
  ];
};
