// WebGL, the map's canvases, and the pointer on both.
import { CLANS_CSV } from "./clans.js";
import { countContexts } from "./contexts.js";
import { expect, expectAccessible, PAINTINGS, pixelsOf, test } from "./explorer.js";

const BROKER = "Katharina Eschenroth";

test("from a dropped file, through a click and a hub, to a PNG of the size asked for", async ({ explorer, page }) => {
  await explorer.open(PAINTINGS);
  expect(pixelsOf(await explorer.graph.screenshot(), "#c4561a")).toBeGreaterThan(100);
  const still = await explorer.placeOf("Henri Matisse", "Artist");
  await explorer.clickOnCanvas("Pablo Picasso", "Artist");
  await expect(explorer.status).toContainText("175 of 403 nodes");
  await explorer.button("Collapse").click();
  await explorer.button("Fit").click();
  await expect.poll(() => explorer.placeOf("Henri Matisse", "Artist")).toEqual(still);

  await page.getByLabel("Include Piet Mondrian").check();
  await explorer.button("All colours").click();
  await explorer.settled();
  const png = await explorer.export("PNG", "Save PNG");
  expect(png.name).toBe("paintings.png");
  for (const colour of ["#c4561a", "#2456c9", "#d22b2b", "#f2c618"])
    expect(pixelsOf(png.bytes, colour)).toBeGreaterThan(200);

  await explorer.startExport("PNG");
  await page.getByLabel("Title", { exact: true }).fill("Six colours");
  await page.getByLabel("Longer side").fill("8000");
  const { name, bytes } = await explorer.download(() => explorer.button("Save PNG").click());
  // The width and height in a PNG's header.
  expect([name, Math.max(bytes.readUInt32BE(16), bytes.readUInt32BE(20))]).toEqual(["six-colours.png", 8000]);
});

test("the pointer picks an edge, drags a node and brushes periods", async ({ explorer, page }) => {
  await explorer.open(PAINTINGS);
  await page.getByRole("combobox", { name: "Search" }).fill("Cézanne");
  await page.getByRole("option", { name: /Paul Cézanne/ }).click();
  await explorer.button("Only this").click();
  await expect(explorer.button("Remove Around Paul Cézanne")).toBeVisible();

  const [from, to] = [await explorer.placeOf("Paul Cézanne", "Artist"), await explorer.placeOf("bather", "Word")];
  await page.mouse.click(from.x + 0.8 * (to.x - from.x), from.y + 0.8 * (to.y - from.y) + 1);
  await expect(explorer.details.locator("mark").first()).toHaveText("Bather");
  await expect(explorer.details).toContainText("Edge · weight");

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

  await explorer.button("Reset view").click();
  const chart = page.getByRole("img", { name: /Rows by year/ });
  for (const start of [0.3, 0.7]) {
    await explorer.settled();
    await chart.hover();
    const { x, y, width } = await chart.boundingBox();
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

test("nodes are selected by a lasso, a Shift-click and a right click", async ({ explorer, page }) => {
  await explorer.open("public/samples/letters.csv", "public/samples/people.csv");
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

  await explorer.clickOnCanvas("Josias Thornclif", "Person");
  const other = await explorer.placeOf("Josiah Thorncliffe", "Person");
  await page.keyboard.down("Shift");
  await page.mouse.click(other.x, other.y);
  await page.keyboard.up("Shift");
  await expect(explorer.details.getByRole("heading", { name: "Josias Thornclif Josiah Thorncliffe" })).toBeVisible();

  const broker = await explorer.placeOf(BROKER, "Person");
  await page.mouse.click(broker.x, broker.y, { button: "right" });
  await page.getByRole("menuitem", { name: "Rename…" }).click();
  await expect(page.getByRole("dialog").getByLabel("Name")).toHaveValue(BROKER);
});

test("on the map, search flies to a node, a click picks one, and a double click opens its close-up", async ({
  explorer,
  page,
}) => {
  await explorer.start({ "clans.csv": CLANS_CSV });
  await expectAccessible(page);
  await explorer.clickOnCanvas("Elm 0", "Node");
  await expect(explorer.details).toContainText("In the region Elm 0");

  await page.getByRole("combobox", { name: /^Search/ }).fill("Yew 0");
  await page.getByRole("option", { name: /^Yew 0/ }).click();
  const frame = await explorer.graph.boundingBox();
  await expect
    .poll(async () => Math.abs((await explorer.placeOf("Yew 0", "Node")).x - frame.x - frame.width / 2))
    .toBeLessThan(3);
  const { x, y } = await explorer.placeOf("Yew 0", "Node");
  await page.mouse.dblclick(x, y);
  await expect(explorer.button("Close-up")).toHaveAttribute("aria-pressed", "true");
  await expect(explorer.button("Remove Around Yew 0")).toBeVisible();
});

test("with reduced motion, nodes jump to their places", async ({ explorer, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  // With the clock stopped, a glide would never end.
  await page.addInitScript(() => (performance.now = () => 0));
  await explorer.open(PAINTINGS);
  const before = await explorer.places();
  await explorer.button("Lay out again").click();
  await expect.poll(() => explorer.places()).not.toEqual(before);
});

async function expectDrawn(explorer) {
  for (const [label, type, colour] of [
    ["Pablo Picasso", "Artist", "#c4561a"],
    ["blue", "Word", "#2456c9"],
  ]) {
    const dot = async () => {
      const { x, y } = await explorer.placeOf(label, type);
      return explorer.page.screenshot({ clip: { x: x - 8, y: y - 8, width: 16, height: 16 } });
    };
    await expect.poll(async () => pixelsOf(await dot(), colour)).toBeGreaterThan(10);
  }
  await explorer.clickOnCanvas("Piet Mondrian", "Artist");
}

test("without WebGL the close-up is drawn all the same", async ({ explorer, page }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind.startsWith("webgl") ? null : getContext.call(this, kind, ...rest);
    };
  });
  await explorer.open(PAINTINGS);
  await expectDrawn(explorer);
});

test("and so it is once WebGL is taken away", async ({ explorer, page }) => {
  await explorer.open(PAINTINGS);
  await page
    .locator(".stage > div canvas")
    .first()
    .evaluate((canvas) => canvas.getContext("webgl2").getExtension("WEBGL_lose_context").loseContext());
  await expect(page.locator(".stage > div canvas")).toHaveCount(0);
  await expectDrawn(explorer);
});

test("file after file leaves no worker or WebGL context behind", async ({ explorer, page }) => {
  await page.addInitScript(countContexts);
  await explorer.open(PAINTINGS);
  const held = async () => [page.workers().length, await page.evaluate(() => window.contexts)];
  const atFirst = await held();
  for (const name of ["Ada", "Ben", "Cleo", "Dag"]) {
    await explorer.pick({ [`${name}.csv`]: `Source,Target\n${name},Eve\n` }, "Replace");
    await explorer.clickOnCanvas(name, "Node");
  }
  await expect.poll(held).toEqual(atFirst);
  expect(atFirst[1]).toBeGreaterThan(0);
});

test("in a blank project a click adds a node, and a drag an edge, where the pointer was", async ({
  explorer,
  page,
}) => {
  await page.goto("/");
  await explorer.button("Start a blank project").click();
  await explorer.settled();
  await page.mouse.click(600, 300);
  await page.getByLabel("Name", { exact: true }).fill("Ada");
  await page.keyboard.press("Enter");
  await expect(explorer.node("Ada", "Person")).toBeVisible();
  await page.mouse.down();
  await page.mouse.move(720, 380, { steps: 2 });
  await page.mouse.up();
  await page.getByLabel("To", { exact: true }).fill("Ben");
  await expectAccessible(page);
  await page.keyboard.press("Enter");
  await expect(explorer.status).toContainText("2 of 2 nodes · 1 edge");
  await explorer.settled();
  for (const [name, x, y] of [
    ["Ada", 600, 300],
    ["Ben", 720, 380],
  ]) {
    const at = await explorer.placeOf(name, "Person");
    expect(Math.hypot(at.x - x, at.y - y)).toBeLessThan(3);
  }
});
