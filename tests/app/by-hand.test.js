// Writing in the graph and in the table, by keyboard.
import { expect, test } from "vitest";
import { openPage, PAINTINGS } from "./page.js";

const LETTERS = { "letters.csv": "Sender,Recipient,Date\nAda,Ben,1633\nBen,Cy,1634\nCyy,Ada,1634\nAda,Cy,1635\n" };

async function addEdge(page, fields) {
  await page.press("l");
  for (const [label, text] of Object.entries(fields)) await page.fill(label, text);
  await page.press("{Enter}");
}

async function sketch() {
  const page = await openPage();
  await page.click("Start a blank project");
  await page.click("Add a node");
  await page.type("Name", "Ada");
  await addEdge(page, { From: "ada", To: "Ben", Date: "1901", Source: "Diary" });
  return page;
}

test("a sketch stays still as it grows, and survives undo and a reload", async () => {
  const page = await sketch();
  const before = page.places;
  await addEdge(page, { From: "Cy", To: "Di" });
  expect(page.status).toContain("4 of 4 nodes · 2 edges");
  expect(page.places).toMatchObject(before);
  await page.click("Undo");
  expect(page.places).toEqual(before);
  await page.reload();
  expect(page.places).toEqual(before);
  for (const tab of ["Data", "Model"]) await page.tab(tab);
  expect(page.error).toBe("");
});

test("a date with no year is refused in the dialog", async () => {
  const page = await sketch();
  await addEdge(page, { From: "Ada", To: "Cy", Date: "spring" });
  expect(page.dialog()).toHaveTextContent("“spring” has no year");
  expect(page.recipe.sources[0].rows).toHaveLength(2);
});

test("a node of the user's own is renamed in its rows, and deleted without its neighbour", async () => {
  const page = await sketch();
  await page.click(page.node("Ada", "Person"));
  await page.press("r");
  await page.type("Name", "Ida");
  expect(page.recipe.sources[0].rows.map(({ from }) => from)).toEqual(["Ida", "Ida"]);
  await page.press("{Delete}");
  expect(page.recipe.sources[0].rows).toEqual([{ from: "Ben", fromType: "Person" }]);
  expect(page.notice).toContain("Undo");
});

test("a spreadsheet that is added later joins the sketch, and can be connected anew", async () => {
  const page = await sketch();
  await page.open(LETTERS);
  await page.click("Add");
  expect(page.status).toContain("4 of 4 nodes");
  await page.press("w");
  expect(page.get("group", "Edges of letters")).toBeInTheDocument();
  await page.reload();
  expect(page.status).toContain("4 of 4 nodes");
});

test("a row of the file is deleted, and the notice goes with the undo", async () => {
  const page = await openPage(LETTERS);
  await page.click("Table");
  await page.click("Rows");
  await page.click(page.get("rowheader", "4"));
  await page.click("Delete the row");
  expect(page.status).toContain("3 of 3 nodes");
  expect(page.notice).toContain("Undo");
  await page.click("Undo");
  expect(page.status).toContain("4 of 4 nodes");
  expect(page.notice).toBeFalsy();
});

test("a cell is edited and a row is added in the table, and the corrected table is saved", async () => {
  const page = await openPage(LETTERS);
  await page.click("Table");
  await page.click("Rows");
  page.get("grid", "Rows of letters.csv").focus();
  await page.press("{ArrowDown}{ArrowDown}{Enter}");
  await page.type("Sender of row 4", "Cy");
  expect(page.status).toContain("3 of 3 nodes");
  await page.click("Add a row");
  await page.fill("Sender", "Di");
  await page.type("Recipient", "Ben");
  const { text } = await page.download(async () => {
    await page.click("Save the table");
    await page.click(page.get("menuitem", "As CSV"));
  });
  expect(text.trim().split(/\r?\n/).slice(3)).toEqual(["Cy,Ada,1634", "Ada,Cy,1635", "Di,Ben,"]);
});

test("a row that is added to a large table is drawn, and a snapshot shows what was drawn after it", async () => {
  const page = await openPage(PAINTINGS);
  await page.click("Keep this view");
  await page.press("{Enter}");
  await page.click("Draw by hand");
  await page.click("Add a row");
  await page.fill("Artist", "Ada Lind");
  await page.type("Title", "Quay");
  expect(page.node("Ada Lind", "Artist")).toBeInTheDocument();
  await addEdge(page, { To: "Ben Roe", "To type": "Artist" });
  expect(page.node("Ben Roe", "Artist")).toBeInTheDocument();
  expect(page.recipe.snapshots.map(({ model }) => model)).toEqual([undefined]);
});
