// From a file to the first picture in Chromium, the first click, and what the empty page loads.
import { gzipSync } from "node:zlib";
import { openIn, withPage } from "../browser.js";
import { runGraphloom } from "../processes.js";
import { artworksIn, report } from "../support.js";

const RUNS = 3;
/** A user looks at the map for at least so long before choosing a node. */
const LOOKING_MS = 1500;

/** Runs in the page: notes long tasks, and the time from choosing a file to a picture that has been drawn. */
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
        if (document.querySelector('.canvas[aria-busy="false"]')) seen.ms ??= performance.now() - start;
      }).observe(document.body, { subtree: true, attributeFilter: ["aria-busy"] });
    },
    { capture: true, once: true },
  );
}

/** Runs in the page: clicks a node, and resolves to the time until its attributes, likenesses and rows are shown. */
function timeClick() {
  const parts = ['[aria-label="Attributes"]', ".source-rows"];
  const busy = '[aria-busy="true"]';
  const start = performance.now();
  return new Promise((resolve) => {
    new MutationObserver(() => {
      const details = document.querySelector('[aria-label="Selection"]');
      const links = document.querySelector(".links-sentence")?.closest("section");
      const isBusy = [details, links].some((own) => !own || own.matches(busy) || own.querySelector(busy));
      if (parts.every((part) => details.querySelector(part)) && !isBusy) resolve(performance.now() - start);
    }).observe(document.body, { subtree: true, childList: true, attributeFilter: ["aria-busy"] });
    document.querySelector('[aria-label="Nodes in the picture"] button').click();
  });
}

async function visit(page, path, lookingMs) {
  const { megabytes } = await openIn(page, [path]);
  await page.waitForTimeout(lookingMs);
  const click = await page.evaluate(timeClick);
  await page.locator('.save-status[aria-busy="false"]').waitFor();
  return { ...(await page.evaluate(() => window.seen)), megabytes, click };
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
      visits.push(await withPage((page) => visit(page, path, LOOKING_MS), { before: watch, args }));
      commands.push(runGraphloom("info", path));
    }
    report(`File to first picture, ${name}`, middle(visits, "ms"), "graphloom info", middle(commands, "ms"));
    const hasty = await withPage((page) => visit(page, path, 0), { before: watch, args });
    report(
      "First click to full details",
      { ms: middle(visits, "click").click },
      "graphloom info",
      middle(commands, "ms"),
    );
    report("The same, the instant that the map appears", { ms: hasty.click }, "graphloom info", middle(commands, "ms"));
    console.log(
      `  Longest task on the main thread, from the drop to the details, in each run (0 if under 50 ms): ${visits.map(({ longest }) => longest).join(", ")} ms`,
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
