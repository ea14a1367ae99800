import { readFileSync } from "node:fs";
import { screen, within } from "@testing-library/dom";
import { expect, test } from "vitest";
import { open } from "../core/support";
import { openPage } from "./page.js";

const files = { "abstracts.jsonl": readFileSync("public/samples/abstracts.jsonl", "utf8") };

test("a document is found by its text, and leads to those like it and to what they share", async () => {
  const { recipe } = await open(files, { preset: "documents" });
  const page = await openPage({ ...files, "abstracts.recipe.json": JSON.stringify(recipe) });
  const pick = async (name) => {
    await page.user.click(page.get("combobox", "Search"));
    await page.user.paste("street scenes");
    await page.settled();
    await page.click(within(screen.getByRole("listbox")).getAllByRole("option", { name })[0]);
  };
  await pick(/^Rethinking depth estimation for lidar.*street scenes/);
  await page.click(within(page.panel("Links")).getAllByRole("button", { name: /in common with/ })[0]);
  expect(page.panel("Words that they share")).toHaveTextContent("depth estimation");
  await pick("Show all whose text contains “street scenes”");
  expect(page.recipe.view.containing).toEqual([{ column: "abstract", phrase: "street scenes" }]);
});
