import { expect, PAINTINGS, test } from "./explorer.js";

const ARTISTS = "public/samples/artists.csv";

test("a ready question is answered, drawn, exported and kept", async ({ explorer, page }) => {
  await explorer.open(ARTISTS);
  await expect(page.getByRole("group", { name: "Types" })).toContainText("inferred");
  await page.getByLabel("Use the states of the time").click();
  await expect(explorer.node("Russian Empire", "Country")).toBeAttached();
  await explorer.button("Who changed nationality?").click();
  const results = explorer.panel("Results");
  await expect(results.getByRole("row")).toHaveText([
    "FromToArtistIn all",
    /Marc Chagall/,
    /Vasily Kandinsky/,
    /Paul Klee/,
  ]);
  for (let clicks = 0; clicks < 2; clicks++) await results.getByRole("button", { name: "Artist" }).click();
  await expect(results.getByRole("row").nth(1)).toContainText("Kandinsky");
  await explorer.button("Show on graph").click();
  await expect(explorer.status).toContainText("6 edges");

  expect((await explorer.download(() => explorer.button("CSV").click())).bytes.toString()).toContain(
    "Swiss,German,Paul Klee",
  );
  await explorer.button("Keep").click();
  await explorer.type("Name of the question", "Movers");
  expect(JSON.parse((await explorer.export("Recipe")).bytes).questions[0].title).toBe("Movers");

  await explorer.button("Reset view").click();
  await explorer
    .panel("Relations")
    .getByRole("button", { name: /^nationality \d/ })
    .click();
  await expect(explorer.status).toContainText(/^27 of \d+ nodes · 20 edges/);
});

test("a question is built, then edited as text, with its mistakes pointed at", async ({ explorer, page }) => {
  await explorer.open(ARTISTS);
  await explorer.button("Build your own").click();
  await explorer.choose("Start from", "Artist");
  await explorer.choose("Add a tie", "Artist a —born in→ any Country");
  await page.getByLabel("Label of b").fill("Austria");
  await explorer.button("Ask").click();
  await expect(explorer.panel("Results").getByRole("row")).toHaveText([/label/, /Egon Schiele/, /Oskar Kokoschka/]);
  await page.getByRole("textbox", { name: "Pattern" }).fill("(a)-[e1]>(b)");
  await expect(explorer.alert).toContainText("At character 9");
});

test("a runaway question can be cancelled, or stops at the limit", async ({ explorer, page }) => {
  await explorer.open(PAINTINGS);
  await explorer.button("Patterns").click();
  await explorer.button("Edit as text").click();
  await page.getByRole("textbox", { name: "Pattern" }).fill("(a); (b); (c); (d); (e)");
  await page
    .getByRole("textbox", { name: "Where" })
    .fill("a.key = b.key and c.key = a.key or d.key = 'none' or e.key = 'none'");
  await explorer.button("Ask").click();
  await expect(explorer.panel("Results").getByRole("row").nth(1)).toBeVisible();
  await explorer.panel("Results").getByRole("button", { name: "Cancel" }).click();
  await expect(explorer.panel("Results")).toContainText("before you stopped it");
  await page.getByRole("textbox", { name: "Where" }).fill("");
  await explorer.button("Ask").click();
  await expect(explorer.panel("Results")).toContainText("Narrow it");
});

test("two nodes give their shortest paths, and communities give colours", async ({ explorer, page }) => {
  await explorer.open(ARTISTS);
  await explorer.clickOnCanvas("Paul Klee", "Artist");
  const { x, y } = await explorer.placeOf("Natalia Goncharova", "Artist");
  await page.keyboard.down("Shift");
  await page.mouse.click(x, y);
  await page.keyboard.up("Shift");
  await expect(explorer.panel("Shortest paths")).toContainText("of 4 edges");
  await explorer.button("Draw the paths").click();
  await expect(explorer.node("Claude Monet", "Artist")).not.toBeAttached();
  await explorer.dress({ "Colour by": "Circles (community)" });
  await expect(explorer.scale("Colour: Circles (community)")).toContainText("With ");
});
