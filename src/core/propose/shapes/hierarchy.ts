// Each column is a level of one tree: family, genus, species.
import { unusedName } from "../../util/strings";
import { listed } from "../../util/wording";
import { isList } from "../evidence/column";
import { datingOf } from "../evidence/dating";
import { determination } from "../evidence/pairs";
import { relationOfHeader } from "../naming";
import { drawUp, typeFor, type Shape, type Typed } from "../sketch";

const FEWEST_LEVELS = 3;

export const hierarchy: Shape = (table, candidates) => {
  const levels = candidates
    .filter(({ holds, counts }) => holds === "text" && counts.size > 1)
    .sort((a, b) => b.variety - a.variety);
  const isTree = levels.slice(1).every((parent, at) => (determination(levels[at], parent) ?? Number(at === 0)) > 0.75);
  if (levels.length < FEWEST_LEVELS || levels.some(isList) || !isTree) return [];
  const typed: Typed[] = [];
  for (const level of levels)
    typed.push([level, unusedName(typeFor([level], table), (name) => typed.some(([, type]) => type === name))]);
  const edges = levels
    .slice(1)
    .map(({ name }, at) => ({ from: levels[at].name, to: name, relation: relationOfHeader(name), directed: true }));
  const why = `Each of ${listed(levels.map(({ name }) => name))} lies within the next.`;
  return [{ preset: "hierarchy", score: 0.76, why, ...drawUp(table, typed, edges, datingOf(table, [])) }];
};
