import fc from "fast-check";
import { expect, test } from "vitest";
import { adjacencyFrom } from "../../../src/core/placement/adjacency";
import { vectorsOf } from "../../../src/core/query/likeness";
import { likest } from "../../../src/core/query/likest";
import { leiden, modularityOf } from "../../../src/core/query/measures/leiden";
import { seededRandom } from "../../../src/core/util/random";
import { finished } from "../../../src/core/util/steps";
import { csvOf, open } from "../support";
import { fakeWorkers } from "../workers";

const range = (count) => [...Array(count).keys()];
const arcsOf = (count, pairs) =>
  adjacencyFrom(count, (visit) => pairs.forEach(([a, b, weight]) => visit(a, b, weight)));
const listOf = ({ starts, items, weights }, node) =>
  range(starts[node + 1] - starts[node]).map((at) => [items[starts[node] + at], weights[starts[node] + at]]);

const somePairs = (nodes) =>
  fc.array(fc.tuple(fc.nat(nodes - 1), fc.nat(nodes - 1), fc.integer({ min: 1, max: 9 })), {
    maxLength: 80,
    size: "max",
  });

test("Leiden's communities are connected, and no node would do better in another", () =>
  fc.assert(
    fc.property(somePairs(30), (pairs) => {
      const arcs = arcsOf(30, pairs);
      fc.pre(arcs.items.length > 0);
      const groups = finished(leiden(arcs));
      const modularity = modularityOf(arcs, groups);
      for (const node of range(30)) {
        const reached = new Set([node]);
        for (const from of reached)
          for (const [to] of listOf(arcs, from)) if (groups[to] === groups[node]) reached.add(to);
        expect(reached.size).toBe(groups.filter((group) => group === groups[node]).length);
        for (const [other] of listOf(arcs, node))
          expect(modularityOf(arcs, groups.with(node, groups[other]))).toBeLessThan(modularity + 1e-9);
      }
    }),
    { seed: 1, numRuns: 40 },
  ));

test("each node's likest are those that comparing every pair finds", () =>
  fc.assert(
    fc.property(somePairs(12), (pairs) => {
      const vectors = vectorsOf(arcsOf(12, pairs), 12);
      const isEligible = Uint8Array.from(range(12), (node) => Number(node !== 5));
      const cosine = (a, b) =>
        listOf(vectors, a).reduce(
          (sum, [item, weight]) => sum + weight * (new Map(listOf(vectors, b)).get(item) ?? 0),
          0,
        );
      const found = finished(likest(vectors, 12, isEligible, 3));
      for (const node of range(12)) {
        const others = range(12).filter((other) => other !== node && isEligible[other] && isEligible[node]);
        const best = others
          .map((other) => cosine(node, other))
          .filter((own) => own > 0)
          .sort((a, b) => b - a)
          .slice(0, 3);
        expect(listOf(found, node).map(([other]) => cosine(node, other))).toEqual(
          best.map((own) => expect.closeTo(own, 5)),
        );
      }
    }),
    { seed: 1, numRuns: 40 },
  ));

test("measures are the same to the last digit on any number of cores, and when workers die", async () => {
  const random = seededRandom(3);
  const end = () => `n${Math.floor(2500 * random())}`;
  const edges = csvOf([["Source", "Target"], ...range(9000).map(() => [end(), end()])]);
  const measuredWith = async (workers) =>
    (await open(edges, { workers })).list("nodes", { with: ["betweenness", "closeness"] });
  const alone = await measuredWith();
  for (const workers of [fakeWorkers(3), fakeWorkers(4, { diesAfter: 2 })]) {
    expect(await measuredWith(workers)).toEqual(alone);
    expect(workers.answers).toBeGreaterThan(0);
    expect(workers.running).toBe(0);
  }
});

test("a map is the same on any number of cores", async () => {
  const random = seededRandom(4);
  const rows = range(60_000).map((row) => [`p${row % 10_000}`, `w${(row % 10) * 30 + Math.floor(40 * random())}`]);
  const mapWith = async (workers) =>
    (await open(csvOf([["Person", "Word"], ...rows]), { workers, preset: "columns" })).list("map", { of: "Person" });
  const workers = fakeWorkers(3);
  expect(await mapWith(workers)).toEqual(await mapWith());
  expect(workers.answers).toBeGreaterThan(0);
});
