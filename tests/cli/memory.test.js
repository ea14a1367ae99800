import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { messageOf } from "../../src/core/util/errors";
import { folderWith } from "./folder";
import { COMMAND } from "./run";

test("running out of heap is said in a sentence, with what to try", () => {
  const rows = Array.from({ length: 400_000 }, (_, at) => ({ source: `a${at}`, target: `b${at}` }));
  const path = join(folderWith({ "a.json": JSON.stringify(rows) }), "a.json");
  const { status, stderr } = spawnSync(process.execPath, ["--max-old-space-size=32", COMMAND, "info", path], {
    encoding: "utf8",
  });
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/^Graphloom ran out of memory\. Try .*max-old-space-size.*\n$/),
  ]);
});

test("so is an allocation that fails", async () => {
  const error = await Promise.resolve(2 ** 40)
    .then((length) => "x".repeat(length))
    .catch((thrown) => thrown);
  expect(messageOf(error)).toMatch(/ran out of memory/);
});
