import { within } from "@testing-library/dom";
import { expect, test } from "vitest";
import { LECTURES } from "../browser/lectures.js";
import { openPage } from "./page.js";

const RECIPE = {
  version: 3,
  sources: [
    {
      files: ["lectures.txt"],
      read: { format: "text" },
      model: { prose: { for: "terms", text: "Text", type: "Term" } },
    },
  ],
  style: { layout: "map" },
};

const openLectures = () =>
  openPage({ "lectures.txt": LECTURES.join("\n\n"), "lectures.recipe.json": JSON.stringify(RECIPE) });

const termsOf = (page) =>
  within(page.panel("Terms"))
    .queryAllByRole("listitem")
    .map((item) => item.querySelector("button").title);

async function find(page, text) {
  await page.fill("Find or add a term", text);
  return termsOf(page);
}

test("terms are counted, struck out, joined and added in their list, and each change can be taken back", async () => {
  const page = await openLectures();
  await page.type("How many", "6");
  expect(termsOf(page)).toHaveLength(5);
  expect(page.element.textContent).toMatch(/No other term shares a passage with “[^”]+”, which/);
  await page.click("Undo");

  expect(await find(page, "ego")).toEqual(["ego: 13 passages"]);
  await page.click("Strike out ego");
  expect(termsOf(page)).toEqual([]);
  await page.click("Bring back ego");
  await page.click(page.get("checkbox", "Choose ego to join"));
  await find(page, "dream");
  await page.click(page.get("checkbox", "Choose dream to join"));
  await page.click("Join");
  expect(termsOf(page)).toEqual([]);
  await page.reload();
  expect(await find(page, "ego")).toEqual(["ego: 26 passages"]);
  await page.click("Separate ego and dream");
  expect(termsOf(page)).toEqual(["ego: 13 passages"]);

  await find(page, "without");
  await page.click("Add “without” as a term");
  expect(termsOf(page)).toEqual(["without: 21 passages"]);
});

test("a term that was renamed is still struck out", async () => {
  const page = await openLectures();
  const { addCorrection } = await page.module("state/corrections");
  await addCorrection({ do: "rename", node: "Term:ego", to: "das Ich" });
  await page.settled();
  await find(page, "das Ich");
  await page.click("Strike out das Ich");
  expect(termsOf(page)).toEqual([]);
  expect(await find(page, "ego")).toEqual([]);
});
