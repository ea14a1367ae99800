// The abstracts repeated to the size of arXiv's snapshot, on the command line and in Chromium.
import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { openIn, withPage } from "../browser.js";
import { runGraphloom } from "../processes.js";
import { report, timed } from "../support.js";

const COPIES = 23;

export default async function (data, scratch) {
  const [one, many, list] = [join(scratch, "one.jsonl"), join(scratch, "many.jsonl"), data("arxiv/keywords.csv")];
  const text = gunzipSync(readFileSync(data("arxiv/abstracts-75k.jsonl.gz")));
  appendFileSync(one, text);
  for (let copy = 0; copy < COPIES; copy++) appendFileSync(many, text);
  report(
    `${COPIES} copies, command line`,
    runGraphloom("info", many, "--keywords", list),
    "one copy",
    runGraphloom("info", one, "--keywords", list),
  );

  await withPage(async (page) => {
    const opening = await openIn(page, [many, list]);
    await page.getByRole("combobox", { name: "Keyword" }).fill("point cloud");
    const option = page.getByRole("option", { name: /^point cloud/ }).first();
    await option.waitFor();
    const related = await timed(
      async () => {
        await option.click();
        await page.locator(".links-sentence", { hasText: "point cloud" }).waitFor();
        await page.waitForFunction(() => {
          const links = document.querySelector(".links-sentence").closest("section");
          return !links.matches('[aria-busy="true"], :has([aria-busy="true"])');
        });
      },
      { runs: 1 },
    );
    report("A keyword's links, in Chromium", related, "files to first picture", opening);
  });
}
