import { expect, expectAccessible, PAINTINGS, test } from "./explorer.js";

test("a selected artist shows the likest, Compare what changed, and the colours a chart to export", async ({
  explorer,
  page,
}) => {
  await explorer.open(PAINTINGS);
  await page.getByRole("combobox", { name: /^Search/ }).fill("picasso");
  await page.getByRole("option").first().click();
  await expect(explorer.panel("Most like this").getByRole("listitem").first()).toContainText("Georges Braque");
  await expect(explorer.panel("Rows by year").getByRole("img")).toBeVisible();
  await explorer.choose("Rank links by", "Most alike");
  await expect(explorer.panel("Links").getByRole("listitem").first()).toContainText(/0\.\d\d/);

  await explorer.button("Compare").click();
  await expect(explorer.panel("Years").getByRole("group", { name: /^More in/ })).toHaveText([/% → /, /% → /]);
  await expect(explorer.scale("Colour: change in share")).toBeVisible();
  const list = await explorer.download(() => explorer.button("Save the comparison as CSV").click());
  expect(list.bytes.toString()).toContain("label,type,first,second,firstShare,secondShare,change");

  await explorer.button("Export this chart").click();
  await explorer.choose("Format", "SVG");
  await page.getByLabel("Source line").fill("From the registry");
  const { bytes } = await explorer.download(() => explorer.button("Save SVG").click());
  expect(bytes.toString()).toMatch(/Colour words through the years[^]*From the registry/);
});

test("a new period leaves the nodes that stay where they are, and a play is one step to undo", async ({
  explorer,
  page,
}) => {
  await explorer.open(PAINTINGS);
  const before = await explorer.places();
  await explorer.type("From year", "1915");
  await expect(page.getByRole("button", { name: /^Remove 1915/ })).toBeVisible();
  const after = new Map((await explorer.places()).map((node) => [node.ariaLabel, node]));
  const staying = before.filter(({ ariaLabel }) => after.has(ariaLabel));
  // The camera may step back for newcomers, so it is the order from left to right that must hold.
  const leftToRight = (nodes) =>
    nodes.toSorted((a, b) => a.offsetLeft - b.offsetLeft).map(({ ariaLabel }) => after.get(ariaLabel).offsetLeft);
  expect(staying.length).toBeGreaterThan(20);
  expect(leftToRight(staying).filter((left, at, all) => left < all[at - 1] - 2)).toEqual([]);

  await explorer.button("Reset view").click();
  const to = page.getByRole("textbox", { name: "To year" });
  await page.keyboard.press("p");
  await expect(to).not.toHaveValue("");
  await expect(to).not.toHaveValue(await to.inputValue());
  await explorer.button("Pause").click();
  const paused = await to.inputValue();
  await page.keyboard.press("]");
  await expect(to).not.toHaveValue(paused);
  await explorer.button("Undo").click();
  await explorer.button("Undo").click();
  await expect(to).toHaveValue("");
});

test("countries offer Places, and snapshots of any kind of picture are told as a story", async ({ explorer, page }) => {
  await page.goto("/");
  await explorer.pick({ "trade.csv": "Source,Target\nFrance,Japan\nBrazil,France\nKenya,Japan\nBrazil,Ruritania\n" });
  for (const [layout, caption] of [
    ["Close-up", "Five traders."],
    ["Places", "</iframe> Where they lie."],
  ]) {
    await explorer.button(layout).click();
    await explorer.settled();
    await explorer.button("Keep this view").click();
    await page.getByLabel("Caption, for a story").fill(caption);
    await explorer.type("Name", `In ${layout}`);
  }
  await expect(explorer.status).toContainText("1 with no place");
  await explorer.clickOnCanvas("Kenya", "Node");
  await expectAccessible(page);

  await explorer.startExport("Web page");
  await page.getByLabel("Tell the snapshots as a story").check();
  const { bytes } = await explorer.download(() => explorer.button("Save the page").click());
  const reader = await page.context().newPage();
  await reader.setContent(bytes.toString());
  await expect(reader.getByText("Five traders.")).toBeVisible();
  await reader.getByRole("button", { name: "Next" }).click();
  await expect(reader.getByText("</iframe> Where they lie.")).toBeVisible();
  const frame = reader.frameLocator('iframe[title="In Places"]');
  await expect(frame.getByRole("searchbox")).toBeHidden();
  await reader.getByRole("button", { name: "Explore this picture" }).click();
  await frame.getByRole("button", { name: /^Japan/ }).click();
  await expect(frame.getByText("with 2 edges in this picture")).toBeVisible();
});
