import { expect, test } from "./explorer.js";

const SAMPLES = "public/samples";

async function edgesOf(explorer) {
  await explorer.tab("Explore");
  const dot = (await explorer.exportGraph("DOT", "The whole graph")).bytes.toString();
  return dot
    .split("\n")
    .filter((line) => line.includes("->"))
    .sort();
}

test("the merged sample can be built in the interface alone", async ({ explorer, page }) => {
  test.slow();
  await page.goto("/");
  await page.getByRole("button", { name: /Modern art/ }).click();
  const expected = await edgesOf(explorer);
  expect(expected).toHaveLength(224);

  await explorer.open(`${SAMPLES}/artists.csv`);
  await page.getByLabel("Use the states of the time").click();
  await expect(explorer.node("Russian Empire", "Country")).toBeAttached();
  for (const file of ["acquaintances.csv", "movements.txt"]) {
    await explorer.drop(`${SAMPLES}/${file}`);
    await explorer.button("Add").click();
    await expect(explorer.details).toContainText(file);
  }

  await explorer.tab("Model");
  await explorer.choose("Source", "acquaintances.csv");
  await explorer.type("Name of the relation Source → Target", "knows");
  await explorer.button("Weight and direction of knows").click();
  await page.getByLabel("Directed").click();
  await expect(page.getByLabel("Directed")).not.toBeChecked();

  await explorer.choose("Source", "movements.txt");
  await explorer.button("Switch preset").click();
  await explorer.choose("Preset", "Columns as types");
  for (const column of ["Key artists", "Line 2", "Line 1"]) await page.getByRole("checkbox", { name: column }).check();
  await explorer.button("Apply").click();
  await explorer.button("Remove the relation Key artists–Line 1").click();
  await expect(explorer.button("Remove the relation Key artists–Line 1")).toBeHidden();
  for (const [from, to] of [
    ["Key artists", "Artist"],
    ["Line 2", "Movement"],
    ["Line 1", "Period"],
  ])
    await explorer.type(`Name of the type ${from}`, to);
  for (const [between, name] of [
    ["Artist – Movement", "movement"],
    ["Movement – Period", "period"],
  ]) {
    await explorer.type(`Name of the relation ${between}`, name);
    await explorer.button(`Weight and direction of ${name}`).click();
    const directed = page.getByRole("listitem", { name, exact: true }).getByLabel("Directed");
    await directed.click();
    await expect(directed).toBeChecked();
  }

  await explorer.tab("Data");
  await explorer.choose("Source", "movements.txt");
  await explorer.choose("Add a step", "Drop bracketed remarks");
  await explorer.choose("Column", "Key artists");
  await explorer.button("Add step").click();
  await expect(explorer.button("Add step")).toBeHidden();
  expect(await edgesOf(explorer)).toEqual(expected);
});

test("matches are reviewed by keyboard, and the overlap and colours follow", async ({ explorer, page }) => {
  await page.goto("/");
  await page.getByRole("button", { name: /Modern art/ }).click();
  await explorer.tab("Model");
  await explorer.panel("Merging").getByLabel("acquaintances", { exact: true }).click();
  await explorer.choose("Keep", "What all share (overlap)");
  await expect(page.getByRole("listitem", { name: "13 in artists and movements" })).toBeVisible();
  await explorer.button("Name matches").click();
  await expect(page.getByRole("list", { name: "Pairs" }).getByRole("listitem").first()).toContainText(
    /Vasily Kandinsky.*born 1866.*Wassily Kandinsky/,
  );
  await page.getByRole("list", { name: "Pairs" }).press("y");
  await expect(page.getByRole("listitem", { name: "14 in artists and movements" })).toBeVisible();

  await explorer.tab("Explore");
  await explorer.dress({ "Colour by": "source" });
  await expect(explorer.scale("Colour: source")).toContainText("artists + movements 14");
  await explorer.panel("Sources").getByLabel("artists").click();
  await expect(explorer.node("Male", "Gender")).not.toBeAttached();

  await explorer.clickOnCanvas("Fauvism", "Movement");
  await explorer.button("Pair with another node").click();
  await explorer.node("Cubism", "Movement").dispatchEvent("click");
  await explorer.button("Merge these two").click();
  await expect(explorer.node("Cubism", "Movement")).not.toBeAttached();
});
