// Headers such as Source and Target say outright that each row is an edge.
import { connectPair } from "../connect/pair";
import { SURE, type Candidate } from "../connect/part";
import { plainEdges } from "../presets/edges";
import { isTriple } from "../profile/ends";
import { pairedHeaders } from "../profile/paired-headers";
import { isFormWord } from "../profile/lexicon";
import type { TableProfile } from "../profile/table-profile";

export function plainEdgeTable(table: TableProfile): Candidate[] {
  const plain = plainEdges(table.sample);
  if (!plain) return [];
  const [from, to] = [plain.from, plain.to].map((end) => table.columns().find(({ name }) => name === end)!);
  const headers = pairedHeaders(from.words, to.words);
  if (headers?.pairing !== "ends" || !headers.isExact || !headers.subject.every(isFormWord)) return [];
  return [{ ...connectPair(table, from, to), score: SURE, why: `${from.name} and ${to.name} are the ends of edges.` }];
}

/** Subject, predicate, object. */
export function triples(table: TableProfile): Candidate[] {
  const [from, , to] = table.columns();
  if (!to || [from, to].some(({ holds }) => holds !== "text" && holds !== "code") || !isTriple(table, from, to))
    return [];
  return [
    {
      ...connectPair(table, from, to),
      score: SURE,
      why: `${from.name} and ${to.name} stand either side of a relation.`,
    },
  ];
}
