// A register of people with the facts of their lives, and nothing else to join them.
import { ON_REQUEST, POSSIBLE, SURE, type Candidate } from "../connect/part";
import { biographies, biographyRoles } from "../presets/biographies";
import type { Entity } from "../profile/entities";
import type { TableProfile } from "../profile/table-profile";
import { likelyNodes, mainColumn } from "../rank/column-features";
import { byPreset, subjectOf } from "./by-preset";

/** With fewer rows, values say too little to overrule the headers. */
const FEWEST_ROWS = 5;

export const lives = (table: TableProfile, entities: readonly Entity[]): Candidate[] => {
  const fit = biographies.fit(subjectOf(table));
  if (fit === 0) return [];
  const { person, id, facts } = biographyRoles(subjectOf(table));
  const used = [person, id, ...Object.values(facts)].map((column) => column?.name);
  const label = mainColumn(table, entities);
  const isOfOthers = label !== undefined && !used.includes(label.name) && !label.hints.has("lifeFact");
  const hasMore = likelyNodes(table, entities).some(
    ({ name, hints }) => !used.includes(name) && !hints.has("lifeFact"),
  );
  const isJudged = table.rowCount >= FEWEST_ROWS;
  const score = fit < 1 || (isJudged && isOfOthers) ? ON_REQUEST : isJudged && hasMore ? POSSIBLE : SURE;
  return byPreset(biographies, table, score, `${person!.name} names people, and other columns tell their lives.`);
};
