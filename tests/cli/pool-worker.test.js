import { Worker } from "node:worker_threads";
import { wrap } from "comlink";
import nodeEndpoint from "comlink/dist/esm/node-adapter.mjs";
import { expect, onTestFinished, test } from "vitest";

// The command does without a worker that fails, so none of its answers would show a broken one.
test("the built worker starts, and finds keywords", async () => {
  const worker = new Worker("./dist/cli/pool-worker.js");
  onTestFinished(() => worker.terminate());
  const api = wrap(nodeEndpoint(worker));
  await api.learn(["neural network", "graph"]);
  const { starts, items } = await api.find(["A graph of works", "Nothing here"]);
  expect([...starts]).toEqual([0, 1, 1]);
  expect(items).toHaveLength(1);
});
