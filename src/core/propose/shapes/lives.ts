// A register of people with the facts of their lives, and nothing else to join them.
import { bestLabel, neighbourWorth, TELLING } from "../evidence/worth";
import { biographies, biographyRoles } from "../presets/biographies";
import type { Shape } from "../sketch";
import { byPreset, subjectOf } from "./by-preset";

/** With fewer rows, values say too little to overrule the headers. */
const FEWEST_ROWS = 5;

export const lives: Shape = (table, candidates) => {
  const fit = biographies.fit(subjectOf(table));
  if (fit === 0) return [];
  const { person, facts } = biographyRoles(subjectOf(table));
  const used = [person, ...Object.values(facts)].map((column) => column?.name);
  const label = bestLabel(candidates, table);
  const isOfOthers = label !== undefined && !used.includes(label.name) && !label.hints.has("lifeFact");
  const hasMore = candidates.some(
    (column) => !used.includes(column.name) && !column.hints.has("lifeFact") && neighbourWorth(column) > TELLING,
  );
  const isJudged = table.rowCount >= FEWEST_ROWS;
  const score = fit < 1 || (isJudged && isOfOthers) ? 0.2 : isJudged && hasMore ? 0.53 : 0.92;
  return byPreset(biographies, table, score, `${person!.name} names people, and other columns tell their lives.`);
};
