import { within } from "@testing-library/dom";
import { expect, test } from "vitest";
import { openPage } from "./page.js";

const SECTORS = { Ash: "Mining", Birch: "Mining", Cedar: "Farming", Elm: "Farming" };
const rows = Object.entries(SECTORS).flatMap(([donor, sector], at) =>
  ["River Union", "Upland League", "River Union"].map(
    (party, turn) => `${donor} Ltd,${sector},${party},${100 * (at + 1) + turn},${2018 + turn}-03-0${at + 1}`,
  ),
);
const GIFTS = { "gifts.csv": ["Donor,Sector,Recipient,Amount,Date", ...rows].join("\n") };

test("nodes are grouped, a group is opened in place and closed, and a cross-tabulation is saved", async () => {
  const page = await openPage(GIFTS);
  await page.click("Close-up");
  await page.click("Groups");
  await page.choose("Group by", "Sector");
  await page.click(page.node("Mining (2)", "Donor"));
  expect(page.details.textContent).toContain("A group of 2 members, by Sector.");
  await page.press("r");
  expect(page.dialog()).toBeNull();

  const before = page.doc.arrangement.places.find(([key]) => key.includes("Farming"));
  await page.click("Open the group");
  expect(page.doc.arrangement.places).toContainEqual(before);
  await page.click(page.node("Ash Ltd", "Donor"));
  await page.click("Close the group");
  expect(page.node("Ash Ltd", "Donor")).toBeNull();

  await page.press("d");
  await page.click("Cross-tabulation");
  await page.choose("Down the side", "Sector");
  await page.choose("Along the top", "Date, by decade");
  await page.choose("In each cell", "Sum Amount");
  expect(page.recipe.lists.crosstab).toEqual({ rows: "Sector", columns: "decade(Date)", sum: "Amount" });
  expect(within(page.panel("Table")).getByRole("row", { name: /^Total/ }).textContent).toBe("Total2,0041,0083,012");
  const { text } = await page.download(async () => {
    await page.click("Save the table");
    await page.click(page.get("menuitem", "As CSV"));
  });
  expect(text).toContain("Farming,1402,704,2106");

  await page.click("Remove Grouped by Sector");
  expect(page.node("Ash Ltd", "Donor")).not.toBeNull();
  expect(page.error).toBe("");
});
