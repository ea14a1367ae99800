import { expect, test } from "vitest";
import { fileOf, open } from "../support";
import { fakeWorkers } from "../workers";

const ROWS = Array.from({ length: 2500 }, (_, at) => `P${at % 7},Q${at % 10},${"x".repeat(1000)}\n`);
const TABLE = `Source,Target,Note\n${ROWS.join("")}`;

async function edgesWith(workers) {
  // The file only claims to be large, which is enough to start the pool.
  const graph = await open([{ ...fileOf("edges.csv", TABLE), size: 2 ** 26 }], { workers });
  return graph.list("edges");
}

test("a large table gives the same graph with workers, without them, and when they fail", async () => {
  const alone = await edgesWith(undefined);
  expect(alone).toHaveLength(70);
  for (const workers of [fakeWorkers(3), fakeWorkers(3, { diesAfter: 0 })]) {
    expect(await edgesWith(workers)).toEqual(alone);
    expect(workers.answers).toBeGreaterThan(0);
    expect(workers.running).toBe(0);
  }
  const cannotStart = () => ({
    api: { plan: () => new Promise(() => {}) },
    failure: Promise.reject(new Error("No such script")),
    end() {},
  });
  expect(await edgesWith({ cores: 2, start: cannotStart })).toEqual(alone);
});

test("a small table starts no worker", async () => {
  const graph = await open(TABLE, { workers: { cores: 8, start: () => expect.unreachable() } });
  expect(graph.summary.rows).toBe(ROWS.length);
});
