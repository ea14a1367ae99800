// What the page holds after many files and many expansions. A leak would show as steady growth.
import { readFileSync } from "node:fs";
import { countContexts } from "../../tests/browser/contexts.js";
import { openIn, rendererMegabytes, settled, withPage } from "../browser.js";

const FILES = 20;
const EXPANSIONS = 100;

async function holdings(page, when) {
  const session = await page.context().newCDPSession(page);
  for (let pass = 0; pass < 3; pass++) await session.send("HeapProfiler.collectGarbage");
  const { usedSize } = await session.send("Runtime.getHeapUsage");
  const { nodes, jsEventListeners } = await session.send("Memory.getDOMCounters");
  const contexts = await page.evaluate(() => window.contexts);
  console.log(
    `  ${when}: heap ${(usedSize / 2 ** 20).toFixed(1)} MB, process ${Math.round(await rendererMegabytes(page, "VmRSS"))} MB, ` +
      `${nodes} DOM nodes, ${jsEventListeners} listeners, ${page.workers().length} workers, ${contexts} WebGL contexts made`,
  );
}

// Playwright's own selectors keep elements alive, so the page is driven from inside.
const press = (page, selector, text, at = 0) =>
  page.evaluate(
    async ([selector, text, at]) => {
      const find = () =>
        [...document.querySelectorAll(selector)].filter(({ textContent }) => textContent.includes(text))[at];
      while (!find()) await new Promise((resume) => setTimeout(resume, 10));
      find().click();
    },
    [selector, text, at],
  );

export default function (data) {
  const buffer = readFileSync(data("moma/paintings.csv"));
  const fileOf = (number) => [{ name: `paintings ${number}.csv`, mimeType: "text/csv", buffer }];
  return withPage(
    async (page) => {
      await openIn(page, fileOf(1));
      for (let number = 2; number <= 2 * FILES; number++) {
        await page.locator("input[type=file]").setInputFiles(fileOf(number));
        await press(page, "button", "Replace");
        await page.waitForFunction((title) => document.title.startsWith(title), `paintings ${number} `);
        await settled(page);
        if (number % (FILES / 2) === 0) await holdings(page, `After ${number} files`);
      }
      await press(page, "button", "Close-up");
      await settled(page);
      // Each is collapsed again, so that the picture keeps its size.
      for (let count = 1; count <= EXPANSIONS; count++) {
        await press(page, ".node-targets button", "", count % 150);
        await settled(page);
        await press(page, "button", "Collapse");
        await settled(page);
        if (count % (EXPANSIONS / 4) === 0) await holdings(page, `After ${count} expansions`);
      }
    },
    { before: countContexts },
  );
}
