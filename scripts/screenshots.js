// Takes the pictures in the README and the manual, from the built app and its samples.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chromium } from "@playwright/test";
import { launchOptions } from "./find-browser.js";

const server = spawn(process.execPath, ["dist/cli/main.js", "--no-open", "--port", "0"]);
const browser = await chromium.launch(launchOptions());
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, reducedMotion: "reduce" });
  const settled = () => page.locator('.canvas[aria-busy="false"]').waitFor({ state: "attached" });
  /** @param {string} name */
  const shoot = async (name) => {
    await settled();
    await page.mouse.move(0, 0);
    await page.screenshot({ path: `docs/images/${name}.png` });
  };

  await page.goto(String(await once(server.stdout, "data")).match(/http\S+/)?.[0] ?? "");
  await page.getByRole("button", { name: /Modern paintings/ }).click();
  await shoot("first-picture");
  await page.getByRole("button", { name: "Piet Mondrian" }).first().click();
  await page.getByRole("button", { name: "Compare" }).click();
  await page
    .getByRole("group", { name: /^More in/ })
    .first()
    .waitFor();
  await shoot("compare");
  await page.getByRole("button", { name: "Export", exact: true }).click();
  await page.getByRole("menuitem", { name: "PNG" }).click();
  const first = await page.getByAltText("Preview").getAttribute("src");
  await page.getByLabel("Title", { exact: true }).fill("Mondrian's titles, early and late");
  await page.locator(`.figure-preview img:not([src="${first}"])`).waitFor();
  await shoot("figure");
  await page.keyboard.press("Escape");
  await page.getByRole("tab", { name: "Data" }).click();
  await page.getByRole("button", { name: "Edit Year: Date" }).click();
  await page.getByRole("region", { name: "Preview" }).waitFor();
  await shoot("data");
} finally {
  await browser.close();
  server.kill();
}
