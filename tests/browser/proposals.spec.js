import { expect, expectAccessible, test } from "./explorer.js";

const table = (name) => `tests/fixtures/tables/${name}.csv`;

test("a drop says what was understood, and another proposal is one click away", async ({ explorer, page }) => {
  await explorer.open(table("letters-to-one"));
  await expect(explorer.details).toContainText(
    "Each row is a letter from Letter Author to Letter Recipient, dated by Date.",
  );
  await expect(explorer.details).toContainText("Not used: Destination City, Source City and Source State.");
  const others = explorer.panel("Other ways to read it");
  const cities = others.getByRole("button", { name: /from Source City to Destination City/ });
  await expect(cities).toContainText("5 nodes · 7 edges");
  await expectAccessible(page);
  await cities.click();
  await expect(explorer.node("Dunmar", "City")).toBeAttached();
  await others.getByRole("button", { name: /from Letter Author to Letter Recipient/ }).click();
  await expect(explorer.node("Hugo Stallmark", "Person")).toBeAttached();
});

test("a column's role is changed under its header, and undone", async ({ explorer, page }) => {
  await explorer.open(table("films"));
  await explorer.button("Change").click();
  const role = page.getByRole("combobox", { name: "Role of director" });
  await explorer.choose("Role of director", "Unused");
  await expect(role.getByRole("option", { selected: true })).toHaveText("Unused");
  await expectAccessible(page);
  await explorer.tab("Explore");
  await expect(explorer.status).toContainText("13 of 13 nodes");
  await explorer.button("Undo").click();
  await expect(explorer.node("Mira Okonde", "Person")).toBeAttached();
});

test("letters with a table of people are a network of people, and a table is joined by a step", async ({
  explorer,
}) => {
  await explorer.open(table("letters"), table("people"));
  await expect(explorer.status).toContainText("24 of 24 nodes");
  await explorer.tab("Data");
  await explorer.choose("Add a step", "Join a table");
  await explorer.choose("Table", "people");
  await explorer.choose("Its column of keys", "name");
  await explorer.choose("Its column to take", "field");
  await expect(explorer.panel("Preview").getByRole("row", { name: /^Piet Venneker Optics/ })).toBeVisible();
});

test("the Model tab's diagram stands clear of a long table of relations", async ({ explorer, page }) => {
  const rows = Array.from({ length: 40 }, (_, at) => `a${at},a${at + 1},kind ${at}`);
  await page.goto("/");
  await explorer.pick({ "ties.csv": `Source,Target,Relation\n${rows.join("\n")}` });
  await explorer.tab("Model");
  const diagram = await page.getByRole("img", { name: /^Diagram/ }).boundingBox();
  const listing = await page.getByRole("table", { name: "Relations in the graph" }).boundingBox();
  expect(diagram.y + diagram.height).toBeLessThanOrEqual(listing.y);
});
