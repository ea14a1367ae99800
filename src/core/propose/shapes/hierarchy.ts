// Each column is a level of one tree: family, genus, species.
import { listed } from "../../util/wording";
import { connect } from "../connect/connect";
import { SURE, type Candidate } from "../connect/part";
import { levelsOf } from "../connect/structure";
import type { Entity } from "../profile/entities";
import type { TableProfile } from "../profile/table-profile";

/** A table that opens with this many levels may go on to say other things. */
const OPENING = { fewest: 4, most: 12 };

function isTree(levels: readonly Entity[]): boolean {
  const pairs = levelsOf(levels);
  // Anything lies within a class that nearly all rows have, and a label within every other column.
  return pairs?.every(([finer, level], at) => level.commonest <= 0.8 && (at === 0 || finer !== pairs[0][0])) ?? false;
}

/** Where the first three of many levels nest, a later one may lie under several parents, as "Upper" does among epochs. */
const isDeepTree = (levels: readonly Entity[]) =>
  levels.length > OPENING.fewest &&
  levels.slice(0, -1).every(({ uniqueness }) => uniqueness < 0.5) &&
  [levels.slice(0, 3), levels].every((own) => levelsOf(own));

export function hierarchy(table: TableProfile, entities: readonly Entity[]): Candidate[] {
  const names = entities.filter(({ holds, counts, filled }) => holds === "text" && counts.size > 1 && filled > 0.2);
  const openings = names.map((_, at) => names.slice(0, at + 1)).slice(OPENING.fewest - 1, OPENING.most);
  const levels = isTree(names)
    ? names
    : openings.find((opening) => opening.at(-1)!.uniqueness > 0.5 && (isTree(opening) || isDeepTree(opening)));
  if (!levels) return [];
  return [
    {
      ...connect(table, levels),
      score: SURE,
      why: `${listed(levels.map(({ name }) => name))} lie one within another.`,
    },
  ];
}
