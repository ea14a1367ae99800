import { instance } from "@viz-js/viz";
import { expect, PAINTINGS, pixelsOf, test } from "./explorer.js";

const countsIn = async (explorer) => (await explorer.status.textContent()).match(/\d+/g).map(Number);

test.beforeEach(({ explorer }) => explorer.open(PAINTINGS));

test("where everyone has the same few facts, the hubs are the facts", async ({ explorer }) => {
  const people = Array.from({ length: 700 }, (_, at) => `Painter ${at},Dutch,${1800 + (at % 90)},${1900 + (at % 70)}`);
  await explorer.pick({ "lives.csv": ["Artist,Nationality,Born,Died", ...people].join("\n") }, "Replace");
  await expect(explorer.panel("Hubs").getByRole("listitem").first()).toHaveText(/Dutch.*700/);
});

test("from a dropped file, through a hub and every panel, to DOT and PNG", async ({ explorer, page }) => {
  await expect(explorer.status).toContainText("150 of 403 nodes");
  await expect(explorer.details).toContainText("Each row joins Artist, the year of Date and the words of Title");
  expect(pixelsOf(await explorer.graph.screenshot(), "#c4561a")).toBeGreaterThan(100);

  const still = await explorer.placeOf("Henri Matisse", "Artist");
  await explorer.clickOnCanvas("Pablo Picasso", "Artist");
  await expect(explorer.status).toContainText("175 of 403 nodes");
  await expect(explorer.panel("Source rows")).toContainText("Girl before a Mirror");
  await explorer.button("Collapse").click();
  await explorer.button("Fit").click();
  await expect.poll(() => explorer.placeOf("Henri Matisse", "Artist")).toEqual(still);

  await explorer
    .panel("Hubs")
    .getByRole("button", { name: /^Piet Mondrian/ })
    .click();
  await explorer.type("From year", "1905");
  await explorer.type("To year", "1925");
  await expect(explorer.panel("Years")).toContainText("8 of 14 rows");
  await expect(explorer.status).toContainText("30 of 403 nodes · 29 edges");
  await expect(explorer.panel("Links").getByRole("listitem").first()).toContainText("Piet Mondrian");
  await explorer.button("All colours").click();
  await expect(explorer.status).toContainText("7 of 403 nodes · 6 edges");

  const { objects, edges } = (await instance()).renderJSON((await explorer.export("DOT")).bytes.toString());
  expect(edges.map(({ tail, head }) => `${objects[tail].label}: ${objects[head].label}`).sort()).toEqual(
    ["black", "blue", "brown", "gray", "red", "yellow"].map((word) => `Piet Mondrian: ${word}`),
  );
  const png = await explorer.export("PNG", "Save PNG");
  expect(png.name).toBe("paintings.png");
  for (const colour of ["#c4561a", "#2456c9", "#d22b2b", "#f2c618"])
    expect(pixelsOf(png.bytes, colour)).toBeGreaterThan(200);
  expect((await explorer.export("SVG", "Save SVG")).bytes.toString()).toMatch(
    /1905–1925[^]*>Piet Mondrian<[^]*>Word 6</,
  );
  await expect(page).toHaveTitle("paintings · Graphloom");
});

test("links as a list, as what a pair shares, and as a weighted graph", async ({ explorer }) => {
  await explorer
    .panel("Links")
    .getByRole("button", { name: /Matisse.*Picasso/ })
    .click();
  await expect(explorer.panel("Shared: Word")).toContainText("woman");
  await explorer.type("Minimum weight", "10");
  await explorer.button("Show as graph").click();
  await expect(explorer.status).toContainText("links");
  const { edges } = (await instance()).renderJSON((await explorer.export("DOT")).bytes.toString());
  expect(edges).toHaveLength((await countsIn(explorer))[2]);
  expect(edges.every(({ label, weight }) => label === weight && weight >= 10)).toBe(true);
  await explorer.button("Draw what they share").click();
  await expect(explorer.button("Remove Shared by Henri Matisse and Pablo Picasso")).toBeVisible();
});

test("several hubs, brushed periods and types, with undo and redo", async ({ explorer, page }) => {
  await page.getByLabel("Include Pablo Picasso").check();
  await page.getByLabel("Include Henri Matisse").check();
  await page.getByLabel("Only what they share").check();
  await page.getByRole("group", { name: "Types" }).getByRole("button", { name: /^Word/ }).click();
  await expect(explorer.nodes.and(page.getByLabel(", Word"))).toHaveCount(0);
  await expect(explorer.node("1909", "Year")).toBeAttached();
  await explorer.button("Undo").click();
  await expect(explorer.node("woman", "Word")).toBeAttached();
  await page.keyboard.press("Control+Shift+z");
  await expect(explorer.node("woman", "Word")).not.toBeAttached();

  await explorer.button("Reset view").click();
  const { x, y, width } = await page.getByRole("img", { name: /Rows by year/ }).boundingBox();
  for (const start of [0.3, 0.7]) {
    await page.mouse.move(x + width * start, y + 20);
    await page.mouse.down();
    await page.mouse.move(x + width * (start + 0.1), y + 20);
    await page.mouse.up();
    await explorer.button("Add period").click();
  }
  await expect(
    page.getByRole("group", { name: "Active filters" }).getByRole("button", { name: /Remove \d{4}–\d{4}/ }),
  ).toHaveCount(2);
});

test("search, the rows behind an edge, drag and hide", async ({ explorer, page }) => {
  await page.getByRole("combobox", { name: "Search" }).fill("CEZANNE");
  await page.getByRole("option", { name: /Paul Cézanne/ }).click();
  await explorer.button("Only this").click();
  await expect(explorer.button("Remove Around Paul Cézanne")).toBeVisible();

  const [from, to] = [await explorer.placeOf("Paul Cézanne", "Artist"), await explorer.placeOf("bather", "Word")];
  await page.mouse.click(from.x + 0.8 * (to.x - from.x), from.y + 0.8 * (to.y - from.y) + 1);
  await expect(explorer.details).toContainText("Edge · weight");
  await expect(explorer.details.locator("mark").first()).toHaveText("Bather");
  await explorer.details
    .getByRole("button", { name: /^All of row/ })
    .first()
    .click();
  await expect(explorer.details).toContainText(/paintings\.csv, row \d+/);

  await page.mouse.move(to.x, to.y);
  await page.mouse.down();
  await page.mouse.move(to.x + 1, to.y);
  await page.mouse.move(420, 160, { steps: 6 });
  await page.mouse.up();
  const distanceTo = async ({ x, y }) =>
    explorer.placeOf("bather", "Word").then((at) => Math.hypot(at.x - x, at.y - y));
  await expect.poll(() => distanceTo({ x: 420, y: 160 })).toBeLessThan(4);
  await explorer.button("Undo").click();
  await expect.poll(() => distanceTo(to)).toBeLessThan(2);

  await explorer.clickOnCanvas("bather", "Word");
  await explorer.button("Hide").click();
  await expect(explorer.node("bather", "Word")).not.toBeAttached();
  await explorer.button("Remove 1 node hidden").click();
  await expect(explorer.node("bather", "Word")).toBeAttached();
});

test("the list of colour words can be edited", async ({ explorer }) => {
  await explorer.button("Edit list").click();
  await explorer.button("Remove blue").click();
  await explorer.type("Words to add", "Night");
  await explorer.button("Done").click();
  await expect(explorer.panel("Colour words").getByRole("button", { name: /^night \d/ })).toBeVisible();
  await expect(explorer.panel("Colour words")).not.toContainText("blue");
});

test("a panel says so while its answer is outdated", async ({ explorer, page }) => {
  const hubs = explorer.panel("Hubs");
  await expect(hubs).toHaveAttribute("aria-busy", "false");
  const before = await hubs.getByRole("listitem").allTextContents();
  const release = await page.evaluateHandle(() => {
    const { postMessage } = Worker.prototype;
    const held = [];
    Worker.prototype.postMessage = function (...message) {
      held.push(() => postMessage.apply(this, message));
    };
    return () => {
      Worker.prototype.postMessage = postMessage;
      for (const send of held) send();
    };
  });
  await explorer.panel("Colour words").getByRole("button", { name: /^blue/ }).click();
  await expect(hubs).toHaveAttribute("aria-busy", "true");
  await expect(hubs.getByRole("listitem")).toHaveText(before);

  await release.evaluate((release) => release());
  await expect(hubs).toHaveAttribute("aria-busy", "false");
  expect(await hubs.getByRole("listitem").allTextContents()).not.toEqual(before);
});
