import { cpSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { examples, install, pack, run, scratch, tool } from "../library/consumer.js";
import { expect, expectAccessible, test } from "./explorer.js";

test("the manual's page, bundled by Vite from the packed package, draws, answers and tidies up", async ({
  explorer,
  page,
}) => {
  const folder = scratch();
  install(folder, pack(folder));
  writeFileSync(
    join(folder, "index.html"),
    `<!doctype html><html lang="en"><title>Mine</title><main><h1>Mine</h1>${examples("html")}</main></html>`,
  );
  run(folder, tool("vite"), "build", "--base", "./");
  cpSync(join(folder, "paintings.csv"), join(folder, "dist/paintings.csv"));
  await page.route("/mine/**", (route) =>
    route.fulfill({ path: join(folder, "dist", new URL(route.request().url()).pathname.slice(5)) }),
  );
  await page.goto("/mine/index.html");

  const { x, y, width } = await explorer.node("blue", "Word").boundingBox();
  await page.mouse.click(x + width / 2, y + width / 2);
  await expect(page.getByRole("status")).toHaveText("blue");
  await explorer.node("Piet Mondrian", "Artist").press("Enter");
  await expect(page.getByRole("status")).toHaveText("Piet Mondrian");
  await expectAccessible(page);
  await explorer.button("Show Klee").click();
  await expect(explorer.node("Paul Klee", "Artist")).toBeVisible();
  await expect(explorer.node("Piet Mondrian", "Artist")).not.toBeAttached();
  await explorer.button("Close").click();
  await expect(page.locator("#picture > *")).toHaveCount(0);
  rmSync(folder, { recursive: true });
});
