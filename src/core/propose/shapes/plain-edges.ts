// Headers such as Source and Target say outright that each row is an edge.
import { connectPair } from "../connect/pair";
import { SURE, type Candidate } from "../connect/part";
import { plainEdges } from "../presets/edges";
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
