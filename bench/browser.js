import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { launchOptions } from "../scripts/find-browser.js";
import { timed } from "./support.js";

/** The peak memory of the process that draws the page and runs its workers. Linux only. */
async function rendererMegabytes(browser) {
  if (process.platform !== "linux") return undefined;
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  return Math.max(
    ...processInfo
      .filter(({ type }) => type === "renderer")
      .map(({ id }) => /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))[1] / 1024),
  );
}

/** Opens files in the built app, and hands over the page with what it took to reach the first picture. */
export async function withApp(files, use) {
  const server = spawn(process.execPath, ["dist/cli/main.js", "--no-open", "--port", "0"]);
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, reducedMotion: "reduce" });
    page.setDefaultTimeout(1_200_000);
    await page.goto(/http\S+/.exec((await once(server.stdout, "data"))[0])[0]);
    const opening = await timed(
      async () => {
        await page.locator("input[type=file]").setInputFiles(files);
        await page.locator('.canvas[aria-busy="false"]').waitFor();
      },
      { runs: 1 },
    );
    return await use(page, { ...opening, megabytes: await rendererMegabytes(browser) });
  } finally {
    await browser.close();
    server.kill();
  }
}
