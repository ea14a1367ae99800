// From a file to the first picture in Chromium, and what the empty page loads.
import { gzipSync } from "node:zlib";
import { openIn, withPage } from "../browser.js";
import { runGraphloom } from "../processes.js";
import { artworksIn, report } from "../support.js";

const RUNS = 5;

/** Runs in the page: notes long tasks, and the time from choosing a file to a picture that has been laid out. */
function watch() {
  const seen = (window.seen = { longest: 0 });
  addEventListener(
    "change",
    () => {
      const start = performance.now();
      new PerformanceObserver((list) => {
        seen.longest = Math.max(seen.longest, ...list.getEntries().map(({ duration }) => duration));
      }).observe({ type: "longtask" });
      new MutationObserver(() => {
        if (document.querySelector('[aria-label="Picture"]')?.textContent) seen.ms ??= performance.now() - start;
      }).observe(document.body, { subtree: true, childList: true });
    },
    { capture: true, once: true },
  );
}

async function visit(page, path) {
  const { megabytes } = await openIn(page, [path]);
  await page.locator('.save-status[aria-busy="false"]').waitFor();
  return { ...(await page.evaluate(() => window.seen)), megabytes };
}

export default async function (data, scratch) {
  const path = artworksIn(data, scratch);
  const middle = (runs, figure) => runs.toSorted((a, b) => a[figure] - b[figure])[RUNS >> 1];
  // With no GPU, WebGL is drawn in software and competes for the cores, so it is measured both ways.
  for (const [name, args] of [
    ["drawing aside", ["--disable-3d-apis"]],
    ["with WebGL", []],
  ]) {
    const [visits, commands] = [[], []];
    for (let run = 0; run < RUNS; run++) {
      visits.push(await withPage((page) => visit(page, path), { before: watch, args }));
      commands.push(runGraphloom("info", path));
    }
    report(`File to first picture, ${name}`, middle(visits, "ms"), "graphloom info", middle(commands, "ms"));
    console.log(
      `  Longest task on the main thread in each run (0 if under 50 ms): ${visits.map(({ longest }) => longest).join(", ")} ms`,
    );
  }

  await withPage(async (page) => {
    const urls = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
    let bytes = 0;
    for (const url of urls.filter((name) => name.endsWith(".js")))
      bytes += gzipSync(await (await fetch(url)).arrayBuffer()).length;
    console.log(`  Script loaded by the empty page: ${Math.round(bytes / 1000)} kB gzipped`);
  });
}
