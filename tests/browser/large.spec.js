import { writeFileSync } from "node:fs";
import { answer } from "../cli/run.js";
import { expect, test } from "./explorer.js";

test.use({ serviceWorkers: "block" });

test("a second thread shares the reading of a large table, in the page and the command", async ({ explorer, page }) => {
  const rows = Array.from(
    { length: 70_000 },
    (_, at) => `P${at % 7},Q${at % 10},"${"a,b,c\n".repeat(at % 2)}${"x".repeat(1000)}"\n`,
  );
  const file = test.info().outputPath("large.csv");
  writeFileSync(file, `Source,Target,Note\n${rows.join("")}`);
  await page.goto("/");
  await explorer.button("Open files").waitFor();
  const helper = page.context().waitForEvent("request", (request) => request.url().includes("helper.worker"));
  await explorer.drop(file);
  await helper;
  await explorer.settled();
  const edges = answer(["edges", file]);
  expect(edges.map(({ weight }) => weight)).toEqual(Array(70).fill(1000));
  const exported = String((await explorer.exportGraph("CSV", "The view")).bytes);
  expect(exported.match(/,1000\b/g)).toHaveLength(70);
});
