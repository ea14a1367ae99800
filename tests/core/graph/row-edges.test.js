import { expect, test } from "vitest";
import { RowEdges } from "../../../src/core/graph/row-edges";
import { listAt } from "../../../src/core/util/arrays";

test("edges are numbered as they first come, once for each row, through many batches and a growing table", () => {
  const collected = new RowEdges(true);
  const [known, rows, amounts] = [new Map(), [], []];
  for (let row = 0, seed = 1; row < 6000; row++) {
    const below = (most) => (seed = (seed * 48_271) % 2_147_483_647) % most;
    collected.row = row;
    const own = new Set();
    for (let pair = 0; pair < row % 13; pair++) {
      const [from, to, relation, directed] = [below(row % 2 ? 3 : 200), below(row % 2 ? 3 : 200), below(2), below(2)];
      const isStated = below(2) === 0;
      collected.join(from, to, relation, directed === 1, pair, isStated);
      const key = [...(directed ? [from, to] : [from, to].sort((a, b) => a - b)), relation, directed].join();
      const edge = known.get(key) ?? known.set(key, { number: known.size, inferred: 1 }).get(key);
      if (isStated) edge.inferred = 0;
      if (relation === 1) collected.fixWeight((edge.weight = row));
      if (!own.has(edge.number)) amounts.push(pair);
      own.add(edge.number);
    }
    rows.push([...own]);
  }
  const { edges, evidence } = collected.finish(rows.length);
  const { sources, targets, edgeRelations, directed, inferred } = edges;
  expect(known.size).toBeGreaterThan(10_000);
  expect(Array.from(sources, (_, at) => [sources[at], targets[at], edgeRelations[at], directed[at]].join())).toEqual([
    ...known.keys(),
  ]);
  expect(Array.from(inferred, (own, at) => [own, evidence.fixedWeights.get(at)])).toEqual(
    Array.from(known.values(), (edge) => [edge.inferred, edge.weight]),
  );
  expect(rows.map((_, row) => [...listAt(evidence.rowEdges, row)])).toEqual(rows);
  expect([...evidence.amounts]).toEqual(amounts);
});
