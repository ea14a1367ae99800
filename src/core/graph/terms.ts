// Joins each term to those that it keeps closest company with, and to the other nodes of its rows.
import { firstSorted, indices, listAt, transpose, type Lists } from "../util/arrays";
import { KEYWORD_RELATION } from "../model/graph";
import type { Table } from "../model/table";
import type { Terms } from "../text/terms/terms";
import { rowByRow, type Filler } from "./build";

const PARTNERS = 7;
/** Fewer shared passages are an accident. A term with no such partner takes the best that it has, so that it has a place. */
const FEWEST_SHARED = 3;
const LAST_RESORTS = 2;
/** An edge of weight 0 or less would hold nothing together. */
const LEAST_WEIGHT = 0.01;
const MENTIONS = "mentions";

/** For each term, its partners with higher numbers, and the normalised pointwise mutual information of each pair. */
function partnersOf(passages: Lists, termCount: number): Map<number, number>[] {
  const byTerm = transpose(passages, termCount);
  const countOf = (term: number) => byTerm.starts[term + 1] - byTerm.starts[term];
  const all = passages.starts.filter((start, at) => start < passages.starts[at + 1]).length;
  const partners = Array.from({ length: termCount }, () => new Map<number, number>());
  const [terms, shared, weights] = [indices(termCount), new Uint32Array(termCount), new Float64Array(termCount)];
  for (const term of terms) {
    shared.fill(0);
    for (const passage of listAt(byTerm, term))
      for (let at = passages.starts[passage]; at < passages.starts[passage + 1]; at++) shared[passages.items[at]]++;
    const met = terms.filter((other) => other !== term && shared[other] > 0);
    for (const other of met) {
      const both = shared[other];
      weights[other] =
        both === all ? 1 : Math.log((both * all) / (countOf(term) * countOf(other))) / Math.log(all / both);
    }
    const sure = met.filter((other) => shared[other] >= FEWEST_SHARED && weights[other] > 0);
    const byWeight = (a: number, b: number) => weights[b] - weights[a] || a - b;
    // Two rare terms that meet once have a high weight, and would drift off together.
    const byShared = (a: number, b: number) =>
      Math.min(shared[b], FEWEST_SHARED) - Math.min(shared[a], FEWEST_SHARED) || byWeight(a, b);
    const chosen =
      sure.length >= LAST_RESORTS ? firstSorted(sure, byWeight, PARTNERS) : firstSorted(met, byShared, LAST_RESORTS);
    for (const other of chosen)
      partners[Math.min(term, other)].set(Math.max(term, other), Math.max(LEAST_WEIGHT, weights[other]));
  }
  return partners;
}

/** The terms that no passage holds together with another. */
export function loneTerms({ labels, passages: { starts, items } }: Terms): string[] {
  const hasPartner = new Uint8Array(labels.length);
  for (let passage = 1; passage < starts.length; passage++) {
    const [start, end] = [starts[passage - 1], starts[passage]];
    if (end - start > 1) for (let at = start; at < end; at++) hasPartner[items[at]] = 1;
  }
  return labels.filter((_, term) => !hasPartner[term]);
}

export const termFiller =
  ({ labels, passages }: Terms, typeName: string, table: Table): Filler =>
  (assembly) => {
    const { nodes, edges } = assembly;
    // The filler of the model's node rules comes first, and has listed its columns.
    const columns = [...assembly.columns];
    const type = nodes.typeNumber(typeName, "terms");
    const numbers = labels.map((label) => nodes.labelled(type, label));
    const together = edges.relationNumber(KEYWORD_RELATION);
    const mentions = columns.length > 0 ? edges.relationNumber(MENTIONS) : -1;
    const partners = partnersOf(passages, labels.length).map((own) => [...own]);
    const lastRow = new Int32Array(labels.length).fill(-1);
    return rowByRow(assembly, table, (row) => {
      const terms = listAt(passages, row);
      for (const term of terms) lastRow[term] = row;
      for (const term of terms) {
        assembly.mention(numbers[term]);
        for (const [other, weight] of partners[term]) {
          if (lastRow[other] !== row) continue;
          edges.join(numbers[term], numbers[other], together, false);
          edges.fixWeight(weight);
        }
      }
      for (const column of columns)
        for (const node of listAt(column, column.codes[row]))
          for (const term of terms) edges.join(node, numbers[term], mentions, false);
    });
  };
