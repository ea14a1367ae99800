import { readFileSync } from "node:fs";
import { open } from "../../dist/lib/node.js";
import { expect, test } from "./explorer.js";

const SAMPLES = "public/samples";

test("from dropped text to a topic, its passage and its vectors", async ({ explorer, page }) => {
  await explorer.open(`${SAMPLES}/workshop-notes.txt`);
  await expect(explorer.details).toContainText("too short for useful word vectors");
  await explorer.button("Find the most topics").click();
  await expect(page.getByRole("button", { name: /^Remove Weight at least/ })).toBeVisible();
  await explorer.settled();
  const card = explorer.panel("Topics").getByRole("listitem").first();
  const [first, , third] = (await card.locator(".name").first().textContent()).split(" ");
  const size = await card.locator(".figure").textContent();
  await card.click();
  await expect(explorer.nodes).toHaveCount(Number(size));

  await explorer.clickOnCanvas(first, "Word");
  await explorer.panel("Neighbours").getByRole("button", { name: /^Word/ }).click();
  await explorer.details.getByRole("button", { name: `Edge to ${third},` }).click();
  await expect(explorer.details).toContainText("Edge · weight");
  await expect.poll(() => explorer.details.locator("mark").count()).toBeGreaterThanOrEqual(3);
  await explorer.choose("Rank hubs by", "Influence (PageRank)");
  await expect(explorer.panel("Hubs").getByRole("listitem").first()).toHaveText(/0\.\d+$/);
  expect((await explorer.export("Word vectors")).bytes.toString()).toMatch(/^\d+ 100\n/);
});

test("from a list and then its documents, to an expanded keyword, a query and a map", async ({ explorer, page }) => {
  await page.goto("/");
  await explorer.button("Open files").waitFor();
  await explorer.drop(`${SAMPLES}/keywords.csv`);
  await expect(page.getByText("Now drop the documents")).toBeVisible();
  await explorer.drop(`${SAMPLES}/abstracts.jsonl`);
  await expect(page.getByRole("list", { name: "Strongest pairs" }).getByRole("listitem")).toHaveCount(6);

  await page.getByRole("combobox", { name: "Keyword" }).fill("parallel");
  await page.getByRole("option", { name: /parallel corpus/ }).click();
  await expect(explorer.button("Remove Around parallel corpus")).toBeVisible();
  await expect(explorer.node("knowledge graph", "Keyword")).not.toBeAttached();
  await explorer
    .panel("Related")
    .getByRole("button", { name: /^question answering/ })
    .click();
  await expect(explorer.node("knowledge graph", "Keyword")).toBeAttached();

  await explorer
    .panel("Related")
    .getByRole("button", { name: /documents with knowledge graph/ })
    .click();
  await expect(explorer.panel("Source rows").locator("mark").first()).toBeVisible();
  await explorer.button("Expand a query").click();
  await expect(page.getByLabel("Search text")).toHaveValue(/^"question answering" OR "/);
  await explorer.button("Close").click();
  await explorer.button("Map these").click();
  await expect(explorer.status).toContainText("0 edges");
  expect((await explorer.export("SVG", "Save SVG")).bytes.toString()).toContain("Map of keywords");
});

test("a list that comes after its documents is added to them", async ({ explorer }) => {
  await explorer.open(`${SAMPLES}/abstracts.jsonl`);
  await explorer.drop(`${SAMPLES}/keywords.csv`);
  await explorer.button("Add").click();
  await expect(explorer.details).toContainText("keywords from keywords.csv");
});

test.describe("with no service worker to fetch every script", () => {
  test.use({ serviceWorkers: "block" });

  test("a second thread shares the search of a long text, and gives what one thread does", async ({
    explorer,
    page,
  }) => {
    const [abstracts, list] = ["abstracts.jsonl", "keywords.csv"].map((name) =>
      readFileSync(`${SAMPLES}/${name}`, "utf8"),
    );
    const files = { "abstracts.jsonl": abstracts.repeat(400), "keywords.csv": list };
    await page.goto("/");
    const helper = page.context().waitForEvent("request", (request) => request.url().includes("helper.worker"));
    await explorer.pick(files);
    await helper;
    await explorer.settled();
    const alone = await open(Object.entries(files).map(([name, text]) => new File([text], name)));
    // The last digit of a logarithm differs between engines.
    const rounded = (csv) =>
      String(csv)
        .trim()
        .replace(/\d\.\d+/g, (weight) => Number(weight).toFixed(9));
    expect(rounded((await explorer.exportGraph("CSV", "The view")).bytes)).toBe(rounded(await alone.export("csv")));
  });
});
