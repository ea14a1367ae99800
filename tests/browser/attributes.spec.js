import { unzipSync } from "fflate";
import { expect, expectAccessible, test } from "./explorer.js";

const LETTERS = ["public/samples/letters.csv", "public/samples/people.csv"];
const BROKER = "Katharina Eschenroth";

const factsOf = (explorer) => explorer.details.locator("dl.facts");
const rowOf = (page, name) => page.getByRole("grid").getByRole("row", { name });

async function submit(page, field, text, action) {
  await page.getByRole("dialog").getByLabel(field).fill(text);
  await page.getByRole("dialog").getByRole("button", { name: action, exact: true }).click();
}

test("a historian colours, sizes, finds the broker, keeps the women, corrects and annotates", async ({
  explorer,
  page,
}) => {
  await page.goto("/");
  await page.getByRole("button", { name: /^A republic of letters/ }).click();
  await explorer.settled();
  await explorer.dress({ "Colour by": "religion", "Size by": "Sent (weight out)" });
  await expect(explorer.scale("Colour: religion")).toContainText(/Catholic 18.*No value 3/);

  await explorer.choose("Rank hubs by", "Bridges (betweenness)");
  await expect(explorer.panel("Hubs").getByRole("listitem").first()).toContainText(`${BROKER}0.66`);
  await expect(explorer.panel("Hubs")).toContainText("high for a broker");

  await explorer.clickOnCanvas("Josias Thornclif", "Person");
  const other = await explorer.placeOf("Josiah Thorncliffe", "Person");
  await page.keyboard.down("Shift");
  await page.mouse.click(other.x, other.y);
  await page.keyboard.up("Shift");
  await explorer.button("Merge…").click();
  await explorer.button("Merge").click();
  await expect(explorer.status).toContainText("40 of 40 nodes");

  const broker = await explorer.placeOf(BROKER, "Person");
  await page.mouse.click(broker.x, broker.y, { button: "right" });
  await page.getByRole("menuitem", { name: "Rename…" }).click();
  await submit(page, "Name", "Catharina Eschenroth", "Rename");
  await expect(explorer.details.getByRole("heading", { name: "Catharina Eschenroth" })).toBeVisible();
  await page.keyboard.press("n");
  await submit(page, "Note", "Check the <Basel> copies", "Save");
  await expect(factsOf(explorer)).toContainText("Check the <Basel> copies");
  await explorer.button("Edit born").click();
  await submit(page, /^Value/, "1603", "Save");
  await expect(factsOf(explorer)).toContainText("born1603");

  await explorer.button("Filter").click();
  await explorer.choose("Filter by", "gender");
  await explorer.panel("Filter").getByRole("checkbox", { name: /^F / }).check();
  await expect(explorer.status).toContainText("13 of 40 nodes");
  await explorer.settled();
  await expectAccessible(page);
  const figure = (await explorer.export("SVG", "Save SVG")).bytes.toString();
  for (const text of ["gender: F", "Colour: religion", "Catharina Eschenroth"]) expect(figure).toContain(text);

  await explorer.saved();
  await page.reload();
  await explorer.button("Corrections").click();
  await expect(explorer.panel("Corrections").getByRole("listitem")).toHaveCount(4);
  await explorer.button(`Take back: Rename ${BROKER} to Catharina Eschenroth`).click();
  await expect(explorer.panel("Corrections")).toContainText(`Set born of ${BROKER} to “1603”`);
  await expect(explorer.node(BROKER, "Person")).toBeVisible();
  await explorer.button("Undo").click();
  await expect(explorer.node("Catharina Eschenroth", "Person")).toBeVisible();
});

test("the table sorts, searches and saves, and is linked to the picture both ways", async ({ explorer, page }) => {
  await explorer.open(...LETTERS);
  await explorer.button("Table").click();
  await explorer.button("Columns").click();
  await page.getByRole("checkbox", { name: "Bridges (betweenness)" }).check();
  await page.keyboard.press("Escape");
  await page.getByRole("grid").getByRole("button", { name: "Bridges (betweenness)" }).click();
  await expect(page.getByRole("grid").getByRole("row").nth(1)).toContainText(BROKER);
  await rowOf(page, BROKER).getByText(BROKER).click();
  await expect(factsOf(explorer)).toContainText("religionLutheran");
  await explorer.node("Tobias Marchbank", "Person").press("Enter");
  await expect(rowOf(page, "Tobias Marchbank")).toHaveAttribute("aria-selected", "true");
  await explorer.settled();
  await expectAccessible(page);

  await page.getByRole("searchbox", { name: "Search the table" }).fill("padua");
  await expect(page.getByRole("status", { name: "Rows in the table" })).toHaveText("9 nodes");
  const { name, bytes } = await explorer.download(async () => {
    await explorer.button("Save the table").click();
    await page.getByRole("menuitem", { name: "As an Excel workbook" }).click();
  });
  const strings = Buffer.from(unzipSync(bytes)["xl/sharedStrings.xml"]).toString();
  expect([name.endsWith(".xlsx"), strings.includes("Isotta Calvenna"), strings.includes(BROKER)]).toEqual([
    true,
    true,
    false,
  ]);

  await page.getByRole("grid").press("Control+a");
  await explorer.button("Tag…").click();
  await submit(page, "Tag", "Italians", "Tag");
  await explorer.dress({ "Colour by": "Tags" });
  await explorer
    .scale("Colour: Tags")
    .getByRole("button", { name: /^Italians/ })
    .click();
  await expect(explorer.status).toContainText("9 of 41 nodes");
  await explorer.button("Whole network").click();
  await expect(explorer.panel("Table")).toContainText(/Nodes9.*Islands \(components\)1/);
});

test("nodes are kept by a lasso, a range and a condition", async ({ explorer, page }) => {
  await explorer.open(...LETTERS);
  const { x, y, height } = await explorer.graph.boundingBox();
  const middle = (await explorer.placeOf(BROKER, "Person")).x;
  const leftOfHer = (await explorer.places()).filter(({ offsetLeft }) => x + offsetLeft < middle - 20).length;
  await explorer.button("Draw around nodes to select them").click();
  await page.mouse.move(x + 4, y + 4);
  await page.mouse.down();
  for (const corner of [
    [middle - 20, y + 4],
    [middle - 20, y + height - 4],
    [x + 4, y + height - 4],
  ])
    await page.mouse.move(...corner, { steps: 2 });
  await page.mouse.up();
  await expect(explorer.details.getByRole("heading", { name: `${leftOfHer} nodes` })).toBeVisible();
  await page.keyboard.press("k");
  await expect(explorer.status).toContainText(`${leftOfHer} of 41 nodes`);
  await explorer.button("Reset view").click();

  await explorer.button("Filter").click();
  await explorer.choose("Filter by", "born");
  await explorer.type("born from", "1620");
  await expect(explorer.button("Remove born: 1620 to 1622")).toBeVisible();
  await explorer.type("Keep the nodes where", "gendr = 'F'");
  await expect(explorer.alert).toContainText('Did you mean "gender"?');
  await explorer.type("Keep the nodes where", "label contains 'Harbury'");
  await expect(explorer.status).toContainText("1 of 41 nodes");
});

test("a slow measure shows its progress, and can be cancelled", async ({ explorer, page }) => {
  const rows = Array.from(
    { length: 60_000 },
    (_, at) => `n${at % 12_000},n${(at * at + 7 * Math.floor(at / 12_000)) % 11_987}`,
  );
  await page.goto("/");
  await explorer.pick({ "large.csv": `Source,Target\n${rows.join("\n")}\n` });
  await explorer.settled();
  await explorer.choose("Rank hubs by", "Bridges (betweenness)");
  await expect(page.getByRole("status", { name: "Measuring betweenness" })).toBeVisible();
  await explorer.button("Cancel").click();
  await explorer.settled();
  await expect(page.getByRole("combobox", { name: "Rank hubs by" })).toHaveValue("");
  await expect(page.getByRole("progressbar")).toHaveCount(0);
});
