// Running text gives word trios. A table with a column of abstracts gives their keywords.
import { holdsPeople, isList } from "../profile/column-profile";
import { keywords } from "../presets/keywords";
import { documentColumn } from "../presets/preset";
import { isProse, trios } from "../presets/trios";
import { ON_REQUEST, POSSIBLE, SURE, type Candidate } from "../connect/part";
import { possibleEnds } from "../profile/ends";
import type { Entity } from "../profile/entities";
import type { TableProfile } from "../profile/table-profile";
import { byPreset, subjectOf } from "./by-preset";

export const documents = (table: TableProfile, entities: readonly Entity[]): Candidate[] => {
  if (isProse(table.sample)) return byPreset(trios, table, SURE, "It is running text.");
  const subject = subjectOf(table);
  const { name, meanWords, filled } = documentColumn(subject);
  const texts = table.columns().find((column) => column.name === name);
  // A notice of rights is long too, and the same in every row.
  if (meanWords <= 20 || texts?.holds !== "prose" || (texts.commonest > 0.5 && table.rowCount > 10)) return [];
  const areAbstracts = keywords.fit(subject) > 0 && filled > 0.5;
  const hasMore =
    entities.some((column) => holdsPeople(column) || isList(column)) || possibleEnds(table, entities).length > 0;
  const why = `${name} holds documents of about ${Math.round(meanWords)} words.`;
  return [
    ...byPreset(keywords, table, areAbstracts && !hasMore ? SURE : POSSIBLE, why),
    ...byPreset(trios, table, ON_REQUEST, why),
  ];
};
