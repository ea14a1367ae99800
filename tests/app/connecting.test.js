// "What do you want to connect?"
import { within } from "@testing-library/dom";
import { expect, test } from "vitest";
import { openPage, WORKS } from "./page.js";

const table = (name) => `tests/fixtures/tables/${name}.csv`;
const place = (page) => page.panel("What do you want to connect?");
const boxes = (page, options) => within(place(page)).getAllByRole("checkbox", options);
const checked = (page) => boxes(page, { checked: true }).map((box) => box.getAttribute("aria-label"));
const toggle = (page, name) => page.click(boxes(page, { name })[0]);

test("checking columns gives their graph, and the checkboxes follow undo and a reload", async () => {
  const page = await openPage(table("letters-to-one"));
  await page.click("Connect");
  expect(checked(page)).toEqual(["Letter Author", "Letter Recipient"]);
  expect(boxes(page, { name: "Source City" })[0]).toHaveAccessibleDescription(/Alby · Brinn/);

  await page.click("Uncheck all");
  await toggle(page, "Source City");
  expect(place(page)).toHaveTextContent("Choose another column");
  expect(page.node("Hugo Stallmark", "Person")).toBeInTheDocument();
  await toggle(page, "Destination City");
  expect(page.node("Dunmar", "City")).toBeInTheDocument();

  await page.click("Undo");
  expect(checked(page)).toEqual(["Letter Author", "Letter Recipient"]);
  await page.click("Redo");
  await page.reload();
  await page.press("w");
  expect(checked(page)).toEqual(["Destination City", "Source City"]);
  await page.click("Back to the guess");
  expect(page.node("Hugo Stallmark", "Person")).toBeInTheDocument();
});

test("names, direction, weight and date are chosen there, and outlast another column", async () => {
  const page = await openPage({
    "trade.csv":
      "supplier,recipient,item,year,signed,value,units\nNorvia,Eastmark,tin,2001,1991,120,3\nEastmark,Sudland,tea,2002,1992,45,4\nNorvia,Sudland,tin,2003,1993,60,5\n",
  });
  await page.click("Connect");
  await page.type(/^Name for/, "State");
  await page.click("Flip to go from recipient to supplier");
  await page.choose("Weigh edges by", "units");
  await page.choose("Date rows by", "signed");
  await toggle(page, "item");
  const { text } = await page.exportGraph("DOT", "The whole graph");
  expect(text).toMatch(/"State:Eastmark" -> "State:Norvia".*weight=3.*1991/);
  expect(text).toContain("tea");
});

test("a correction follows a type that Graphloom names anew", async () => {
  const page = await openPage(table("films"));
  const { changeRecipe } = await page.module("state/history");
  await changeRecipe((recipe) => ({
    ...recipe,
    corrections: [{ do: "rename", node: "Person:Mira Okonde", to: "Mira O." }],
  }));
  await page.click("Connect");
  await toggle(page, "cast");
  expect(page.node("Mira O.", "Director")).toBeInTheDocument();
});

test("it opens by itself only on a close call, and finds a column among many", async () => {
  const words = ["oak", "elm", "ash", "fir", "yew", "box", "bay"];
  const headers = Array.from(
    { length: 70 },
    (_, at) => `${words[at % 7]} ${words[Math.floor(at / 7) % 7]}${at < 49 ? "" : "wood"}`,
  );
  const rows = Array.from({ length: 30 }, (_, row) =>
    headers.map((header, at) => `${header} ${words[(row * (1 + (at % 6)) + Math.floor(row / 7) * at) % 7]}`),
  );
  const page = await openPage({ "wide.csv": [headers, ...rows].join("\n") });
  expect(boxes(page).length).toBeLessThan(70);
  await page.fill("Find a column", "bay ashwood");
  expect(boxes(page)).toHaveLength(1);

  await page.open(table("trade"));
  await page.click("Replace");
  expect(page.button("What do you want to connect?")).toHaveAttribute("aria-expanded", "false");
});

test("a catalogue's titles can be kept whole, in place of their words", async () => {
  const page = await openPage(WORKS);
  await page.click("Connect");
  await page.click("Keep each Title whole");
  expect(Object.keys(page.places).join()).toContain("Blue harbour");
});
