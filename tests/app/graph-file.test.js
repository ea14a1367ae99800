// The dialog for graph files, and such files opened again.
import { within } from "@testing-library/dom";
import { expect, test } from "vitest";
import { openPage, textsIn } from "./page.js";

const TIES = { "ties.csv": "Source,Target,Weight,Inferred\n@ada,Ben,2,false\nBen,Cy,1,true\nCy,Dora,1,false\n" };

test("the dialog says what the chosen format would lose of this graph", async () => {
  const page = await openPage(TIES);
  await page.startExport("Graph file");
  const told = () => within(page.dialog()).getByRole("status");
  expect(told().textContent).toContain("GEXF holds all");

  await page.click(page.get("radio", /^Turtle/));
  expect(told().textContent).toContain("What Turtle cannot hold");
  expect(textsIn(told(), "listitem").slice(0, 2)).toEqual([
    "Inferred edges are not marked, so they will read as facts.",
    "The edges lose their weights.",
  ]);
  expect(told().textContent).not.toContain("dates");
});

test("while it checks a format, the dialog does not show what was true of the last", async () => {
  const page = await openPage(TIES);
  await page.startExport("Graph file");
  await page.whileBusy(async () => {
    await page.user.click(page.get("radio", /^CSV/));
    expect(within(page.dialog()).getByRole("status").textContent).toBe("Checking what CSV can hold…");
  });
});

test("a saved CSV opens without its apostrophes, and the Data tab can keep them", async () => {
  const page = await openPage(TIES);
  const { bytes, text } = await page.exportGraph("CSV", "The view");
  expect(text).toContain("'@ada");
  await page.open({ "back.csv": bytes });
  await page.click("Replace");
  expect(Object.keys(page.places)).toContain("@ada, Node");

  await page.tab("Data");
  await page.click(page.get("checkbox", /^Remove apostrophes/));
  expect(Object.keys(page.places)).toContain("'@ada, Node");
});
