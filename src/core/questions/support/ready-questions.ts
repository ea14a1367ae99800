import { groupBy } from "../../util/arrays";
import type { NodeType } from "../../model/graph";
import type { PatternQuestion } from "../../model/recipe";
import { quoteText } from "../../util/strings";
import type { RelationStats } from "../../query/relations";
import { plural } from "../../util/wording";
import { ownValue } from "../../util/objects";

const MOST_RELATIONS = 8;
const MEETING = "(a)-[ac]->(c); (b)-[bc]->(c)";

const WORDINGS: Partial<Record<string, string>> = {
  "born in": "Who was born in the same country?",
  born: "Who was born in the same year?",
  died: "Who died in the same year?",
};

const one = (type: string) => `${/^[aeiou]/i.test(type) ? "an" : "a"} ${type.toLowerCase()}`;

/** Questions in plain words that the model can answer. `about` is the selected node, if there is one. */
export function readyQuestions(
  types: readonly NodeType[],
  all: readonly RelationStats[],
  about?: { key: string; label: string; type: string },
): PatternQuestion[] {
  const relations = all.slice(0, MOST_RELATIONS);
  const whoHas = (type: string) =>
    /^person\b/i.test(type) || types.some(({ name, kind }) => name === type && kind === "names")
      ? "Who has"
      : `Which ${plural(type.toLowerCase())} have`;
  const sharers = (type: string) => `a.type = ${quoteText(type)} and b.type = ${quoteText(type)} and a.key < b.key`;
  const byTypes = [
    ...groupBy(relations, ({ sourceType, targetType }) => JSON.stringify([sourceType, targetType])).values(),
  ];

  const changes = relations.flatMap(({ relation, sourceType }) =>
    relations.some((other) => other.relation === `${relation} at birth`)
      ? {
          title: `Who changed ${relation}?`,
          pattern: "(a)-[ab]->(b); (a)-[ac]->(c)",
          where: `ab.relation = ${quoteText(`${relation} at birth`)} and ac.relation = ${quoteText(relation)} and b.label != c.label`,
          select: "b.label, c.label, a.label",
          headings: ["From", "To", sourceType, "In all"],
          rankedBy: 2,
        }
      : [],
  );
  const sameFact = relations.flatMap(({ relation, sourceType, targetType }) => {
    const where = `ac.relation = ${quoteText(relation)} and bc.relation = ${quoteText(relation)} and ${sharers(sourceType)}`;
    const title = ownValue(WORDINGS, relation);
    return title
      ? {
          title,
          pattern: MEETING,
          where,
          select: "c.label, a.label, b.label",
          headings: [targetType, sourceType, "With", "Pairs in all"],
          rankedBy: 1,
        }
      : [];
  });
  const sameNode = byTypes.map(([{ sourceType, targetType }]) => ({
    title: `${whoHas(sourceType)} ${sourceType === targetType ? "a neighbour" : one(targetType)} in common?`,
    pattern: MEETING,
    where: `c.type = ${quoteText(targetType)} and ${sharers(sourceType)}`,
    select: "a.label, b.label, c.label",
    headings: [sourceType, "With", sourceType === targetType ? "Neighbour" : targetType, "Shared in all"],
    rankedBy: 2,
    distinct: true,
  }));
  const meeting = {
    title: "Which relations meet at a node?",
    pattern: MEETING,
    where: "a.key != b.key and ac.relation <= bc.relation",
    select: "ac.relation, bc.relation",
    headings: ["Relation", "With", "Times"],
    count: true,
  };
  const neighbourTypes = relations.flatMap(({ sourceType, targetType }) =>
    sourceType === about?.type ? targetType : targetType === about?.type ? sourceType : [],
  );
  const withNode = [...new Set(neighbourTypes)].map((type) => ({
    title: `${whoHas(about!.type)} ${type === about!.type ? "a neighbour" : one(type)} in common with ${about!.label}?`,
    pattern: "(a)-[]-(c); (b)-[]-(c)",
    where: `a.key = ${quoteText(about!.key)} and c.type = ${quoteText(type)} and b.type = a.type and b.key != a.key`,
    select: "b.label, c.label",
    headings: [about!.type, type, "Shared in all"],
    rankedBy: 1,
    distinct: true,
  }));
  return [
    ...withNode,
    ...changes,
    ...sameFact.sort((a, b) => b.title.length - a.title.length),
    ...sameNode,
    ...(relations.length > 1 ? [meeting] : []),
  ];
}
