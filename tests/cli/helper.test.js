import { Worker } from "node:worker_threads";
import { wrap } from "comlink";
import nodeEndpoint from "comlink/dist/esm/node-adapter.mjs";
import { expect, onTestFinished, test } from "vitest";

// The command does without a helper that fails, so none of its answers would show a broken one.
test("the built helper starts, and runs a step", async () => {
  const worker = new Worker("./dist/cli/helper.js");
  onTestFinished(() => worker.terminate());
  const columns = [{ name: "Date", codes: Uint32Array.of(1), cells: ["", "c. 1911–12"] }];
  const { result } = await wrap(nodeEndpoint(worker)).derive({
    step: "year",
    table: { name: "works.csv", rowCount: 1, columns },
    from: "Date",
    options: { pick: "every", shortEnds: "guess", infer: [] },
  });
  expect(result.cells).toEqual([[], ["1911", "1912"]]);
});
