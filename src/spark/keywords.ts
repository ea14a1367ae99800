// Keyword pairs in two stages. A partition counts its own rows of AᵀA, and Spark brings each keyword's rows together. A row
// is sent as one record. With a record for each pair, Spark would shuffle thousands of times more records than documents.
import { indicesWhere, listAt } from "../core/util/arrays";
import { KEYWORD_RELATION } from "../core/model/graph";
import { columnOf } from "../core/model/table";
import { keywordGraph, keywordNodes } from "../core/graph/keywords";
import { Cooccurrence } from "../core/query/keywords/cooccurrence";
import { PairMeasure } from "../core/query/keywords/measure";
import { partners } from "../core/query/keywords/partners";
import { keywordsIn } from "../core/text/keywords/worker-task";
import { KeywordMatcher } from "../core/text/keywords/matcher";
import { NumberPacker, unpackPairs } from "./packing";
import type { Stage } from "./plan";
import { tablesOf, talliesOf } from "./tables";

const DOCUMENTS = -1;
const PAIRS = -2;

export const countPairs: Stage = async function* (job, task, lines) {
  const source = job.recipe.sources[task.source];
  const rule = source.model.keywords!;
  const matcher = new KeywordMatcher(job.keywords);
  const numberOf = new Map(job.keywords.map((label, keyword) => [label, keyword]));
  const packer = new NumberPacker();
  for await (const partial of tablesOf(job, task, lines)) {
    const { kept, rowCount } = partial.derive();
    const { codes, cells } = columnOf(partial.table, rule.text);
    const found = keywordsIn(
      matcher,
      Array.from(codes, (code) => cells[code] as string),
    );
    const graph = keywordGraph([found], matcher.labels, rule.type);
    const pairs = new Cooccurrence(graph, kept ?? new Uint8Array(rowCount).fill(1), { minPairs: 1 });
    const numbers = Uint32Array.from(graph.labels, (label) => numberOf.get(label)!);
    yield* talliesOf(partial, task, indicesWhere(rowCount, (row) => listAt(found, row).length).length);
    yield { keyword: DOCUMENTS, count: pairs.documents };
    yield { keyword: PAIRS, count: pairs.pairTotal };
    const pack = (partner: number, both: number) => packer.add(numbers[partner], both);
    for (const [own, keyword] of numbers.entries()) {
      pairs.forEachPartner(own, pack);
      yield { keyword, count: pairs.counts[own], partners: packer.take() };
    }
  }
};

/** One keyword's partial rows, added up. */
class SummedRow extends PairMeasure {
  private together = new Float64Array(this.counts.length);
  private touched: number[] = [];

  add = (partner: number, both: number): void => {
    if (this.together[partner] === 0) this.touched.push(partner);
    this.together[partner] += both;
  };

  /** It also empties the row, for the next keyword. */
  forEachPartner(keyword: number, visit: (partner: number, both: number) => void): void {
    for (const partner of this.touched.splice(0)) {
      if (this.isFrequent(keyword) && this.qualifies(partner, this.together[partner]))
        visit(partner, this.together[partner]);
      this.together[partner] = 0;
    }
  }
}

/** Takes partial rows sorted by keyword, and gives each keyword's strongest edges. */
export const strongestPairs: Stage = async function* ({ recipe, keywords }, task, lines) {
  const { type } = recipe.sources[0].model.keywords!;
  const sums = new Map(task.counts);
  const counts = Uint32Array.from(keywords, (_, keyword) => sums.get(keyword) ?? 0);
  const totals = { counts, documents: sums.get(DOCUMENTS)!, pairTotal: sums.get(PAIRS)! };
  const row = new SummedRow(keywordNodes(keywords, type), totals, recipe.view.pairs);
  function* edgesOf(keyword: number) {
    for (const { node, weight } of partners(row, keyword, row.options.top)) {
      const [src, dst] = [keyword, node].map((end) => `${type}:${keywords[end]}`);
      yield { src, dst, relation: KEYWORD_RELATION, directed: false, weight };
      yield* [keyword, node].map((end) => ({
        ref: `${type}:${keywords[end]}`,
        type,
        label: keywords[end],
        isKept: true,
      }));
    }
  }
  let current = -1;
  for await (const line of lines) {
    const [keyword, packed] = line.split("\t");
    if (Number(keyword) !== current) yield* edgesOf(current);
    current = Number(keyword);
    unpackPairs(packed, row.add);
  }
  yield* edgesOf(current);
};
