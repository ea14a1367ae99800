import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { unzipSync } from "fflate";
import Papa from "papaparse";
import { PNG } from "pngjs";
import { answer } from "../cli/run.js";
import { expect, expectAccessible, PAINTINGS, test } from "./explorer.js";

const rowsIn = ({ bytes }) => Papa.parse(bytes.toString(), { header: true, skipEmptyLines: true }).data;

async function visit(context, { name, bytes }) {
  const path = test.info().outputPath(name);
  writeFileSync(path, bytes);
  const page = await context.browser().newPage();
  const faults = [];
  page.on("dialog", (dialog) => (faults.push(dialog.message()), dialog.dismiss()));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => /^(file|data):/.test(request.url()) || faults.push(request.url()));
  await page.goto(pathToFileURL(path).href);
  return { page, faults };
}

test("a figure is previewed, titled and sized", async ({ explorer, page }) => {
  await explorer.open(PAINTINGS);
  await explorer.startExport("PNG");
  const preview = page.getByRole("img", { name: "Preview" });
  const before = await preview.getAttribute("src");
  await page.getByLabel("Title", { exact: true }).fill("Twenty painters");
  await expect(preview).not.toHaveAttribute("src", before);
  await page.getByLabel("Longer side").fill("8000");
  await expect(page.getByRole("dialog")).toContainText("8,000");
  const { name, bytes } = await explorer.download(() => explorer.button("Save PNG").click());
  const { width, height } = PNG.sync.read(bytes);
  expect([name, Math.max(width, height)]).toEqual(["twenty-painters.png", 8000]);
});

test("graph files hold the picture, the view or the whole graph", async ({ explorer }) => {
  await explorer.open(PAINTINGS);
  await explorer.type("From year", "1905");
  const edgesIn = async (...choices) =>
    answer(["edges", "-"], { input: (await explorer.exportGraph(...choices)).bytes });
  const drawn = await edgesIn("GraphML", "The picture");
  await expect(explorer.status).toContainText(`${drawn.length} edges`);
  expect(await edgesIn("GEXF", "The view")).toEqual(answer(["edges", PAINTINGS, "--years", "1905-2100"]));
  expect(await edgesIn("Parquet", "The whole graph")).toEqual(answer(["edges", PAINTINGS]));
});

test("every list is saved whole as CSV", async ({ explorer }) => {
  await explorer.open(PAINTINGS);
  const list = async (name) => rowsIn(await explorer.download(() => explorer.button(`Save ${name} as CSV`).click()));
  expect(await list("Links")).toHaveLength(answer(["links", PAINTINGS, "--of", "Artist"]).length);
  await explorer
    .panel("Hubs")
    .getByRole("button", { name: /^Piet Mondrian/ })
    .click();
  expect(await list("Hubs")).toHaveLength(20);
  expect(await list("Neighbours")).toHaveLength(answer(["related", PAINTINGS, "--to", "Piet Mondrian"]).length);
  expect(await list("Source rows")).toEqual(answer(["rows", PAINTINGS, "--mentions", "Piet Mondrian"]));
  expect((await list("Years"))[0]).toEqual({ year: "1903", rows: expect.any(String) });
  expect((await list("Colour words")).map(({ word }) => word)).toContain("blue");
  await explorer.button("Filter").click();
  await explorer.choose("Filter by", "Artist");
  expect(await list("Filter")).toHaveLength(20);
});

test("the exported page stands alone, and can be searched, zoomed and followed", async ({ explorer, context }) => {
  await explorer.open(PAINTINGS);
  const { page, faults } = await visit(context, await explorer.export("Web page", "Save the page"));
  await expect(page.getByRole("heading", { name: "150 nodes" })).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel("Search").fill("miro");
  await page.getByRole("button", { name: /^Joan Miró/ }).click();
  await expect(page.getByRole("heading", { name: "Joan Miró" })).toBeVisible();
  const label = page.locator("text", { hasText: "Pablo Picasso" });
  await label.click();
  await expect(page.getByRole("heading", { name: "Pablo Picasso" })).toBeVisible();
  const { width } = await label.boundingBox();
  await page.getByRole("button", { name: "Zoom in" }).click();
  expect((await label.boundingBox()).width / width).toBeCloseTo(1.5, 0);

  await page.setViewportSize({ width: 390, height: 800 });
  await page.getByRole("button", { name: "Fit" }).click();
  const tiny = await label.boundingBox();
  await page.getByLabel("Search").fill("picasso");
  await page.getByRole("button", { name: /^Pablo Picasso/ }).click();
  expect((await label.boundingBox()).width / tiny.width).toBeGreaterThan(1.5);
  await expect(label).toBeInViewport({ ratio: 1 });
  expect(faults).toEqual([]);
  await page.close();
});

test("markup in labels stays text, in the app and in the exported page", async ({ explorer, page, context }) => {
  const [image, script] = ["<img src=x onerror=alert(1)>", "</script><script>alert(2)</script>"];
  const dialogs = [];
  page.on("dialog", (dialog) => (dialogs.push(dialog.message()), dialog.dismiss()));
  await page.goto("/");
  await explorer.pick({
    [`${image}.csv`]: `Source,Target,Relation\n${image},${script},${image}\n${script},=1+1,<!--\n`,
  });
  await explorer.clickOnCanvas(image, "Node");
  for (const tab of ["Data", "Model", "Explore"]) {
    await explorer.tab(tab);
    await expect(page.getByRole("tabpanel", { name: tab })).toContainText(image);
    await expect(page.locator("img")).toHaveCount(0);
  }
  const exported = await visit(context, await explorer.export("Web page", "Save the page"));
  await exported.page.getByRole("button", { name: script }).click();
  await expect(exported.page.getByRole("heading")).toHaveText([image, script]);
  await expect(exported.page.getByRole("button", { name: image })).toBeVisible();
  await expect(exported.page.locator("img")).toHaveCount(0);
  expect([...dialogs, ...exported.faults]).toEqual([]);
  await exported.page.close();
});

test("a snapshot brings back its filters, colours and picture", async ({ explorer, page }) => {
  await explorer.open(PAINTINGS);
  await explorer.type("From year", "1930");
  await explorer.settled();
  await explorer.dress({ "Colour by": "Circles (community)" });
  await explorer.settled();
  await explorer.button("Lay out again").click();
  const places = await explorer.places();
  await explorer.button("Keep this view").click();
  await explorer.type("Name", "Late work");

  await explorer.button("Lay out again").click();
  await explorer.button("Reset view").click();
  await explorer.dress({ "Colour by": "Type" });
  await explorer.saved();
  await page.reload();
  await explorer.button("Late work").click();
  await explorer.expectPlaces(places);
  await expect(explorer.scale("Colour: Circles (community)")).toBeVisible();
  await explorer.button("Delete Late work").click();
  await expect(explorer.button("Late work")).toHaveCount(0);
});

test("around a hub, Compare cuts that hub's own years in half", async ({ explorer, page }) => {
  await page.goto("/");
  const works = [
    "Ada Lind,Sea,1901",
    "Ada Lind,Sky,1905",
    "Ben Roe,Tower,1950",
    "Ben Roe,Gate,1960",
    "Ben Roe,Wall,1970",
  ];
  await explorer.pick({ "works.csv": ["Artist,Title,Date", ...works].join("\n") });
  await page.getByLabel("Include Ada Lind").check();
  await explorer.settled();
  await explorer.button("Compare").click();
  await expect(explorer.panel("Years").getByRole("group", { name: "More in 1902–1905" })).toContainText("sky");
});

test("a Spark job is exported as a zip, or refused by name", async ({ explorer }) => {
  await explorer.open(PAINTINGS);
  const { name, bytes } = await explorer.export("Spark job");
  expect(name).toBe("paintings.spark-job.zip");
  expect(Object.keys(unzipSync(bytes))).toEqual(expect.arrayContaining(["job.py", "graphloom.mjs", "recipe.json"]));
  await explorer.pick({ "graph.dot": "digraph { a -> b }" }, "Replace");
  await expect(explorer.node("a", "Node")).toBeAttached();
  await explorer.startExport("Spark job");
  await expect(explorer.alert).toContainText("cannot run graph.dot");
});
