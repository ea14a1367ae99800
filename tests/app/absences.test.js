import { expect, test } from "vitest";
import { open } from "../core/support.js";
import { openPage, WORKS } from "./page.js";

test("the page says which pins and decisions name nodes that have gone", async () => {
  const { recipe } = await open(WORKS);
  const [a, b] = ["Ada Lind", "A. Lind"].map((label) => ({ source: "works", type: "Artist", label }));
  const stored = {
    ...recipe,
    merge: { decisions: [{ a, b, same: true }] },
    view: { ...recipe.view, pinned: [{ node: "Artist:Cy Moor", x: 0, y: 0 }] },
  };
  const page = await openPage({ ...WORKS, "works.recipe.json": JSON.stringify(stored) });
  expect(page.element).toHaveTextContent("Pinning no longer applies to Cy Moor");
  expect(page.element).toHaveTextContent("1 decision on names no longer applies");

  await page.click("Model");
  await page.click("Name matches");
  await page.choose("Which pairs", "Your decisions (1)");
  expect(page.panel("Name matches")).toHaveTextContent("This decision no longer applies to A. Lind");
});
