import { expect, test } from "vitest";
import { openPage, PAINTINGS } from "./page.js";

test("a change is undone and redone, and outlasts a reload", async () => {
  const page = await openPage(PAINTINGS);
  await page.choose("Nodes to draw", "Draw up to 50");
  expect(page.status).toMatch(/^50 of 403 nodes/);
  await page.click("Undo");
  expect(page.status).toMatch(/^150 of 403 nodes/);
  await page.click("Redo");
  const { places } = page;
  await page.reload();
  expect(page.places).toEqual(places);
});
