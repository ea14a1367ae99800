// Exported pages, opened as their reader opens them.
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { CLANS_CSV } from "./clans.js";
import { expect, expectAccessible, PAINTINGS, test } from "./explorer.js";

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

test("the exported page stands alone, and can be searched, zoomed and followed", async ({ explorer, context }) => {
  await explorer.open(PAINTINGS);
  const { page, faults } = await visit(context, await explorer.export("Web page", "Save the page"));
  await expect(page.getByRole("heading", { name: "150 nodes" })).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel("Search").fill("miro");
  await page.getByRole("button", { name: /^Joan Miró/ }).click();
  await expect(page.getByRole("heading", { name: "Joan Miró" })).toBeVisible();
  const placeOf = (label) =>
    page.locator(`[aria-label="${label}, Artist"]`).evaluate(({ style, parentNode: { parentNode } }) => {
      const { left, top } = parentNode.getBoundingClientRect();
      return [left + parseFloat(style.left), top + parseFloat(style.top)];
    });
  const apart = async () => (await placeOf("Pablo Picasso"))[0] - (await placeOf("Henri Matisse"))[0];
  await page.mouse.click(...(await placeOf("Pablo Picasso")));
  await expect(page.getByRole("heading", { name: "Pablo Picasso" })).toBeVisible();
  const before = await apart();
  await page.getByRole("button", { name: "Zoom in" }).click();
  await expect.poll(apart).toBeCloseTo(1.5 * before, 0);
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

test("a map exports as a PDF, and as a page whose regions open", async ({ explorer, context }) => {
  await explorer.start({ "clans.csv": CLANS_CSV });
  expect((await explorer.export("PDF", "Save PDF")).bytes.subarray(0, 5).toString()).toBe("%PDF-");
  const { page, faults } = await visit(context, await explorer.export("Web page", "Save the page"));
  await page.getByRole("button", { name: /^Ash 0/ }).click();
  await expect(page.getByText("90 members, the best known first")).toBeVisible();
  expect(faults).toEqual([]);
  await page.close();
});

test("countries offer Places, and snapshots of any kind of picture are told as a story", async ({ explorer, page }) => {
  await explorer.start({ "trade.csv": "Source,Target\nFrance,Japan\nBrazil,France\nKenya,Japan\nBrazil,Ruritania\n" });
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
  await explorer.clickOnCanvas("Kenya", "Country");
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
