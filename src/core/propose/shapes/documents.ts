// Running text gives word trios. A table with a column of abstracts gives their keywords.
import { holdsPeople, isList } from "../evidence/column";
import { keywords } from "../presets/keywords";
import { documentColumn } from "../presets/preset";
import { isProse, trios } from "../presets/trios";
import type { Shape } from "../sketch";
import { byPreset, subjectOf } from "./by-preset";

export const documents: Shape = (table, candidates) => {
  if (isProse(table.sample)) return byPreset(trios, table, 1, "It is running text.");
  const subject = subjectOf(table);
  const { name, meanWords, filled } = documentColumn(subject);
  const texts = table.columns().find((column) => column.name === name);
  // A notice of rights is long too, and the same in every row.
  if (meanWords <= 20 || texts?.holds !== "prose" || (texts.commonest > 0.5 && table.rowCount > 10)) return [];
  const areAbstracts = keywords.fit(subject) > 0 && filled > 0.5;
  const hasMore = candidates.some((column) => holdsPeople(column) || isList(column) || column.refers);
  const why = `${name} holds documents of about ${Math.round(meanWords)} words.`;
  return [
    // With more to go on, it stays among the first four.
    ...byPreset(keywords, table, !areAbstracts ? 0.4 : hasMore ? 0.585 : 0.73, why),
    ...byPreset(trios, table, 0.05, why),
  ];
};
