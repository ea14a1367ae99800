import { parquetWriteBuffer } from "hyparquet-writer";
import writeWorkbook from "write-excel-file/node";
import { expect, test } from "./explorer.js";

const WORKS =
  "Title,Artist,Date,Medium,Price\nLa mer,Ida,1931,oil (varnished),5\nPier,Ola,n.d.,ink,2\nMer bleue,Ola,1940,oil,3,extra\n";

test.beforeEach(({ page }) => page.goto("/"));

test("the Data tab scrolls through 100,000 rows, and finds a problem row", async ({ explorer, page }) => {
  const rows = Array.from({ length: 100_000 }, (_, at) => `Sea,Ida,1931,note ${at}${at === 61_234 ? ",stray" : ""}`);
  await explorer.pick({ "long.csv": `Title,Artist,Date,Note\n${rows.join("\n")}` });
  await explorer.tab("Data");
  await expect(page.getByRole("cell", { name: "note 0", exact: true })).toBeVisible();
  await explorer.button("Row 61,236").click();
  await expect(page.getByRole("cell", { name: "stray" })).toBeVisible();
  await page.getByRole("table").evaluate((table) => table.scrollTo(0, table.scrollHeight));
  await expect(page.getByRole("cell", { name: "note 99999" })).toBeVisible();
});

test("steps are added, edited and removed, with a preview", async ({ explorer, page }) => {
  await explorer.pick({ "works.csv": WORKS });
  await explorer.tab("Data");
  await explorer.button("Edit Year: Date").click();
  await expect(explorer.panel("No year found")).toContainText("n.d.");

  await explorer.choose("Add a step", "Extract by pattern");
  await page.getByRole("textbox", { name: "Pattern" }).fill("(");
  await expect(explorer.alert).toContainText("not a valid pattern");
  await explorer.choose("Add a step", "Look up");
  await page.getByLabel("Value, row 1").fill("pier");
  await page.getByLabel("Becomes, row 1").fill("Jetty");
  await expect(explorer.panel("Preview").getByRole("row", { name: "Pier Jetty 1" })).toBeVisible();
  await explorer.button("Add step").click();
  await expect(explorer.button("Edit Look up: Title")).toBeVisible();

  await explorer.button("Edit Words: Title").click();
  await page.getByLabel("More stop words").fill("bleue");
  await explorer.button("Apply").click();
  await expect(explorer.button("Apply")).toBeHidden();
  await explorer.tab("Explore");
  await expect(explorer.node("jetty", "Word")).toBeAttached();
  await expect(explorer.node("bleue", "Word")).not.toBeAttached();

  await explorer.clickOnCanvas("mer", "Word");
  await explorer.button("Make it a stop word").click();
  await expect(explorer.node("mer", "Word")).not.toBeAttached();
  await explorer.tab("Data");
  await explorer.button("Remove Look up: Title").click();
  await explorer.tab("Explore");
  await expect(explorer.node("pier", "Word")).toBeAttached();
});

test("the model is reshaped, filtered, saved and applied to another file", async ({ explorer, page }) => {
  await explorer.pick({ "works.csv": WORKS });
  await explorer.tab("Model");
  await explorer.button("Remove the column Word").click();
  await explorer.choose("Add a column as a type", "Medium");
  await explorer.type("Name of the type Medium", "Material");
  await page.getByLabel("Colour of Material").fill("#123456");
  await explorer.button("Join two types").click();
  await explorer.choose("From", "Year");
  await explorer.type("Relation", "saw");
  await explorer.button("Weight and direction of saw").click();
  await explorer.choose("Weight", "Price");
  await expect(page.getByRole("row", { name: "saw Material – Year 2 3 5 8" })).toBeVisible();

  await explorer.tab("Explore");
  await explorer.button("Filter").click();
  await explorer.choose("Filter by", "Artist");
  await explorer.panel("Filter").getByRole("checkbox", { name: /^Ola/ }).check();
  await expect(explorer.status).toContainText("4 of 7 nodes");
  expect((await explorer.export("SVG", "Save SVG")).bytes.toString()).toContain("#123456");

  const recipe = (await explorer.export("Recipe")).bytes;
  await explorer.pick({ "r.json": recipe, "june.csv": "Artist,Title,Date,Medium,Price\nOla,Sky,1960,chalk,1\n" });
  await expect(explorer.node("chalk", "Material")).toBeAttached();
  await explorer.pick({ "r.json": recipe, "july.csv": "Artist,Title,Date,Price\nOla,Sky,1960,1\n" });
  await expect(explorer.alert).toContainText('july.csv has no column "Medium"');
});

test("nested JSON becomes artists and media by switching preset", async ({ explorer, page }) => {
  const work = (title, medium) => JSON.stringify({ title, all_artists: "Ida", dateText: "1931", about: { medium } });
  await explorer.pick({ "w.jsonl": `${work("Sea", "oil")}\n${work("Pier", "ink")}\n` });
  await explorer.tab("Model");
  await explorer.button("Switch preset").click();
  await explorer.choose("Preset", "Columns as types");
  for (const column of ["all_artists", "about.medium"]) await page.getByRole("checkbox", { name: column }).check();
  await explorer.button("Apply").click();
  await expect(explorer.status).toContainText("3 of 3 nodes · 2 edges");
});

test("a large workbook opens, and another sheet can be chosen", async ({ explorer }) => {
  const works = Array.from({ length: 9000 }, (_, at) => [`Sea ${at}`, "Ida", 1931]);
  const sheets = [
    { sheet: "Works", data: [["Title", "Artist", "Date"], ...works] },
    {
      sheet: "Pets",
      data: [
        ["Owner", "Pet"],
        ["Ida", "cat"],
      ],
    },
  ];
  await explorer.pick({ "book.xlsx": await writeWorkbook(sheets).toBuffer() });
  await expect(explorer.status).toContainText("3 of 3 nodes");
  await explorer.tab("Data");
  await explorer.choose("Sheet", "Pets");
  await expect(explorer.status).toContainText("2 of 2 nodes");
});

test("Parquet flights are weighted by count", async ({ explorer }) => {
  const columnData = Object.entries({ DEST_NAME: ["Oslo", "Rome"], ORIGIN_NAME: ["Bern", "Bern"], count: [7, 2] }).map(
    ([name, data]) => ({ name, data }),
  );
  await explorer.pick({ "flights.parquet": parquetWriteBuffer({ columnData }) });
  await explorer.settled();
  expect((await explorer.export("DOT")).bytes.toString()).toMatch(/"Node:Bern" -> "Node:Oslo".*weight=7/);
});

test("an edge table with its node table gives links between heroes", async ({ explorer }) => {
  await explorer.pick({
    "e.csv": "Source,Target\rh1,c1\rh2,c1\r",
    "n.csv": "ID,Label,type\rc1,Issue 1,comic\rh1,Moth,hero\rh2,Wren,hero\r",
  });
  await expect(explorer.panel("Links").getByRole("listitem")).toHaveText(/Moth · Wren\s*1/);
});

test("a file that was guessed wrongly can be explained", async ({ explorer }) => {
  await explorer.pick({ "list.csv": "Ida\ncat\nOla\ndog\n" });
  await explorer.button("Say how to read it").click();
  await explorer.choose("Format", "Records of lines");
  await explorer.type("Lines to a record", "2");
  await expect(explorer.status).toContainText("4 of 4 nodes");
});
