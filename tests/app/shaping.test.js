import { fireEvent, screen, waitFor } from "@testing-library/dom";
import writeWorkbook from "write-excel-file/node";
import { expect, test, vi } from "vitest";
import { openPage } from "./page.js";

const WORKS = {
  "works.csv": "Title,Artist,Date,Medium\nLa mer,Ida,1931,oil\nPier,Ola,n.d.,\nMer bleue,Ola,1940,\n",
};

async function openData(files) {
  const page = await openPage(files);
  await page.tab("Data");
  return page;
}

const sourceOf = (page) => page.recipe.sources[0];
const stepsOf = (page) => sourceOf(page).steps.map(({ step, from }) => `${step} ${from}`);

async function giveRole(page, header, role) {
  const actions = await page.module("connect/actions");
  await actions.giveRole(0, header, { is: role });
  await page.settled();
}

test("a filter on empty cells previews the rows that it keeps", async () => {
  const page = await openData(WORKS);
  await page.choose("Add a step", "Keep rows where");
  await page.choose("Column", "Medium");
  await page.choose("The cell", "is empty");
  expect(page.panel("Preview")).toHaveTextContent("Keeps 2 of 3 rows");
  await page.click("Add step");
  expect(page.panel("Steps")).toHaveTextContent("leaves out 1 row");
});

test("a half-typed step outlasts another tab, another step and a change to the source", async () => {
  const page = await openData(WORKS);
  await page.choose("Add a step", "Extract by pattern");
  await page.fill("Pattern", "m\\w+");
  await page.tab("Explore");
  await page.tab("Data");
  expect(page.get("textbox", "Pattern")).toHaveValue("m\\w+");
  await page.click("Edit Words: Title");
  await page.fill("More stop words", "bleue");
  await page.click("Remove Year: Date");
  await page.click("Apply");
  expect(sourceOf(page).steps.filter(({ step }) => step === "words")).toMatchObject([{ stopWords: ["bleue"] }]);
  await page.click("Finish Extract by pattern: Title");
  await page.click("Add step");
  expect(sourceOf(page).steps).toContainEqual({ step: "extract", from: "Title", pattern: "m\\w+" });
  expect(page.panel("Steps")).not.toHaveTextContent("not yet applied");
});

test("an error goes when its field is cleared", async () => {
  const page = await openData(WORKS);
  await page.choose("Add a step", "Keep rows where");
  await page.choose("The cell", "matches");
  await page.fill("Value", "(");
  expect(screen.getByRole("alert")).toHaveTextContent("not a valid pattern");
  await page.fill("Value", "");
  expect(screen.queryByRole("alert")).toBeNull();

  await page.tab("Explore");
  await page.click("Filter");
  for (const field of ["From year", "Keep the nodes where"]) {
    await page.type(field, "(");
    expect(screen.getByRole("alert")).toBeVisible();
    await page.fill(field, "x");
    await page.fill(field, "");
    expect(screen.queryByRole("alert")).toBeNull();
  }
});

test("changes that are made while the engine is busy all count", async () => {
  const page = await openData(WORKS);
  await page.whileBusy(async () => {
    await page.user.click(page.button("Remove Names: Artist"));
    await page.user.click(page.button("Remove Year: Date"));
    await page.user.click(page.button("Remove Year: Date"));
  });
  await waitFor(() => expect(stepsOf(page)).toEqual(["words Title"]));
});

test("a role that takes a type away says so", async () => {
  const page = await openData(WORKS);
  await giveRole(page, "Date", "unused");
  expect(page.notice).toContain("No column gives “Year” any more");
});

test("an arrow or a letter on a closed list opens it, and chooses nothing", async () => {
  const page = await openData(WORKS);
  const list = page.get("combobox", "Add a step");
  list.showPicker = vi.fn();
  // An event that was cancelled gives false.
  expect(fireEvent.keyDown(list, { key: "ArrowDown" })).toBe(false);
  expect(fireEvent.keyPress(list, { key: "y", charCode: 121 })).toBe(false);
  expect(fireEvent.keyDown(list, { key: "Tab" })).toBe(true);
  expect(list.showPicker).toHaveBeenCalledTimes(2);
});

test("equal rows are whole rows, unless the user chooses to ignore the columns that are named", async () => {
  const page = await openData("tests/fixtures/tables/invoices.csv");
  await page.click(page.get("checkbox", "Count equal rows once"));
  expect(page.panel("Steps")).toHaveTextContent("1 repeated row counted once");
  await page.click(page.get("radio", "The columns in use even if they differ in Invoice"));
  expect(page.panel("Steps")).toHaveTextContent("3 repeated rows counted once");
});

test("steps and roles come back with their sheet and header row, even after a reload", async () => {
  const rows = (text) => text.split("\n").map((line) => line.split(","));
  const sheets = [
    { sheet: "Works", data: rows(WORKS["works.csv"].trim()) },
    { sheet: "Pets", data: rows("Owner,Pet\nZoe,cat\nYan,dog") },
  ];
  const page = await openData({ "book.xlsx": await writeWorkbook(sheets).toBuffer() });
  await giveRole(page, "Medium", "node");
  const shaping = () => ({ steps: sourceOf(page).steps, model: sourceOf(page).model });
  const works = shaping();

  await page.type("Header row", "2");
  expect(page.notice).toContain("header row 1 are set aside");
  const lower = shaping();
  expect(lower).not.toEqual(works);
  await page.choose("Sheet", "Pets");
  expect(page.notice).toContain('the sheet "Works" are set aside');
  await page.reload();
  await page.tab("Data");
  await page.choose("Sheet", "Works");
  expect(shaping()).toEqual(lower);
  await page.type("Header row", "1");
  expect(page.notice).toContain("header row 1 are back");
  expect(shaping()).toEqual(works);
});

test("giving a type the name of another asks first", async () => {
  const page = await openPage(WORKS);
  await page.tab("Model");
  const before = page.recipe;
  await page.type("Name of the type Word", "Artist");
  expect(await screen.findByRole("dialog", {}, { timeout: 10_000 })).toHaveTextContent("They become one type");
  expect(page.recipe).toEqual(before);
  await page.click("Apply");
  expect(sourceOf(page).model.nodes.map(({ type }) => type)).not.toContain("Word");
});
