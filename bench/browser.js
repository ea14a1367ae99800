import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { launchOptions } from "../scripts/find-browser.js";
import { timed } from "./support.js";

/** The memory of the process that draws the page and runs its workers: `VmHWM` at its peak, or `VmRSS` now. Linux only. */
export async function rendererMegabytes(page, figure = "VmHWM") {
  if (process.platform !== "linux") return undefined;
  const { processInfo } = await (
    await page.context().browser().newBrowserCDPSession()
  ).send("SystemInfo.getProcessInfo");
  return Math.max(
    ...processInfo
      .filter(({ type }) => type === "renderer")
      .map(({ id }) => new RegExp(`${figure}:\\s*(\\d+)`).exec(readFileSync(`/proc/${id}/status`, "utf8"))[1] / 1024),
  );
}

/** Hands over the built app's first page, in a new browser. `before` is a script to run ahead of the page's own. */
export async function withPage(use, { before, args = [] } = {}) {
  const server = spawn(process.execPath, ["dist/cli/main.js", "--no-open", "--port", "0"]);
  const [line] = await once(server.stdout, "data");
  const usual = launchOptions();
  const browser = await chromium.launch({ ...usual, args: [...usual.args, ...args] });
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, reducedMotion: "reduce" });
    page.setDefaultTimeout(1_200_000);
    if (before) await page.addInitScript(before);
    await page.goto(/http\S+/.exec(line)[0]);
    // A visitor takes a moment to find a file, and by then the app has been kept for offline use.
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    return await use(page);
  } finally {
    await browser.close();
    server.kill();
  }
}

export const settled = (page) => page.locator('.canvas[aria-busy="false"]').waitFor();

/** What it takes to reach the first picture of some files. */
export async function openIn(page, files) {
  const open = () =>
    page
      .locator("input[type=file]")
      .setInputFiles(files)
      .then(() => settled(page));
  return { ...(await timed(open, { runs: 1 })), megabytes: await rendererMegabytes(page) };
}
