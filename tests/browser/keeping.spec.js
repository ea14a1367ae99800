// The browser's own storage, with its faults, and the service worker.
import { copyFileSync, rmSync, writeFileSync } from "node:fs";
import { answer, startServer } from "../cli/run.js";
import { expect, expectAccessible, Explorer, PAINTINGS, pixelsOf, test } from "./explorer.js";

const WORKS = "Artist,Title,Date\nCy Ash,Red hill,1903\nCy Ash,Red sea,1940\n";
const OTHERS = "Artist,Title,Date\nAda Lind,Blue harbour,1901\nBen Roe,Blue field,1902\n";

const chip = (explorer, label) => explorer.button(`Remove ${label}`);

async function secondTab(context, address) {
  const other = new Explorer(await context.newPage());
  await other.page.goto(address);
  return other;
}

/** Runs `fault(transaction, store)` in place of each write to one of the stores, until the page is left. */
const breakWrites = (page, storeName, fault) =>
  page.evaluate(`{
    const put = IDBObjectStore.prototype.put;
    window.mend = () => (IDBObjectStore.prototype.put = put);
    IDBObjectStore.prototype.put = function (...given) {
      return this.name === "${storeName}" ? (${fault})(this, () => put.apply(this, given)) : put.apply(this, given);
    };
  }`);

const fullDisk = () => {
  throw new DOMException("No room", "QuotaExceededError");
};

test("a reload comes back to the same picture, though the file has gone", async ({ explorer, page }, { outputDir }) => {
  const file = test.info().outputPath("paintings.csv");
  copyFileSync(PAINTINGS, file);
  await explorer.open(file);
  await explorer
    .panel("Hubs")
    .getByRole("button", { name: /^Piet Mondrian/ })
    .click();
  await explorer.settled();
  await explorer.button("Lay out again").click();
  await explorer.clickOnCanvas("composition", "Word");
  const fitted = await explorer.places();
  await explorer.button("Zoom in").click();
  await expect.poll(() => explorer.places()).not.toEqual(fitted);
  await explorer.saved();
  const places = await explorer.places();
  rmSync(outputDir, { recursive: true });

  await page.reload();
  await explorer.expectPlaces(places);
  await expect(chip(explorer, "Around Piet Mondrian")).toBeVisible();
  await expect(explorer.details.getByRole("heading", { name: "composition" })).toBeVisible();
  await expect(explorer.panel("Source rows")).toContainText("Composition");
});

test("a large project shows its last picture until the graph has caught up", async ({ explorer, page, context }) => {
  const file = test.info().outputPath("works.csv");
  writeFileSync(file, OTHERS + "Cy Ash,Red hill,1903\n".repeat(25_000));
  await explorer.open(file);
  await explorer.saved();
  const partCount = () =>
    new Promise((resolve) => {
      indexedDB.open("graphloom").onsuccess = ({ target: { result } }) =>
        (result.transaction("parts").objectStore("parts").count().onsuccess = ({ target }) => resolve(target.result));
    });
  await expect.poll(() => page.evaluate(partCount)).toBe(2);

  const other = await context.newPage();
  await other.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    const released = new Promise((resolve) => (window.release = resolve));
    Worker.prototype.postMessage = function (...given) {
      released.then(() => postMessage.apply(this, given));
    };
  });
  await other.goto(page.url());
  const picture = other.getByRole("img", { name: "The picture as you left it" });
  expect(pixelsOf(await picture.screenshot(), "#c4561a", 12)).toBeGreaterThan(100);
  await other.evaluate(() => window.release());
  await expect(picture).toBeHidden();
  await expect(new Explorer(other).node("Cy Ash", "Artist")).toBeVisible();
});

test("a page closed in the middle of a save leaves the last good one", async ({ explorer, page, context }) => {
  await explorer.start({ "works.csv": WORKS });
  await explorer.saved();
  const [address, status] = [page.url(), await explorer.status.textContent()];
  // The new file and the new recipe are both written, and the transaction is then held open.
  await breakWrites(page, "projects", (store, put) => {
    const hold = () => (store.count().onsuccess = hold);
    hold();
    window.isHeld = true;
    return put();
  });
  await explorer.pick({ "others.csv": OTHERS }, "Add");
  await page.waitForFunction(() => window.isHeld);
  await expect(explorer.status).not.toHaveText(status);
  await page.close();

  const again = await secondTab(context, address);
  await expect(again.status).toHaveText(status);
  await expect(again.alert).toHaveCount(0);
});

test("a refused write is said aloud, offers the project, and can be tried again", async ({ explorer, page }) => {
  await explorer.start({ "works.csv": WORKS });
  await explorer.saved();
  await breakWrites(page, "projects", fullDisk);
  await explorer.type("From year", "1930");
  await expect(explorer.alert).toContainText(/not saved.*full/);
  await expect(explorer.button("Not saved")).toBeVisible();
  const rescued = await explorer.download(() => explorer.button("Export the project").click());
  expect(answer(["recipe", "-"], { input: rescued.bytes }).view.years[0][0]).toBe(1930);

  await page.evaluate("void mend()");
  await explorer.button("Try again").click();
  await explorer.saved();
  await expect(explorer.alert).toHaveCount(0);
  await page.reload();
  await expect(page.getByRole("textbox", { name: "From year" })).toHaveValue("1930");
});

test("with no storage at all, the app works and says that nothing is saved", async ({ explorer, page }) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException("Denied", "SecurityError");
    };
  });
  await explorer.start({ "works.csv": WORKS });
  await expect(explorer.alert).toContainText("private window");
  const warning = page.waitForEvent("dialog");
  await page.close({ runBeforeUnload: true });
  expect((await warning).type()).toBe("beforeunload");
  await (await warning).accept();
});

test.describe("with the service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("after one visit the app and its manual work with the server gone, and a missing reader is named", async ({
    explorer,
    page,
    allowedOrigins,
  }) => {
    const server = await startServer([]);
    allowedOrigins.push(server.url.origin);
    page.once("close", server.stop);
    await page.goto(server.url.href);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await server.stop();
    await (await page.context().newCDPSession(page)).send("Network.clearBrowserCache");

    await page.reload();
    await page.getByRole("button", { name: /An island/ }).click();
    await explorer.saved();
    await page.reload();
    expect((await explorer.export("SVG", "Save SVG")).name).toMatch(/island\.svg$/);
    await explorer.pick({ "ties.gml": "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]" }, "Replace");
    await expect(explorer.alert).toContainText("The reader for ties.gml could not be downloaded");

    const opened = page.context().waitForEvent("page");
    await explorer.button("Help").click();
    await page.getByRole("menuitem", { name: "Manual" }).click();
    const manual = await opened;
    await manual.getByRole("searchbox", { name: "Search the manual" }).fill("snapshots");
    await manual.getByRole("link", { name: "Keeping work › Snapshots" }).click();
    await expect(manual.getByRole("heading", { name: "Snapshots", exact: true })).toBeInViewport();
    await expectAccessible(manual);
    await expect(fetch(server.url)).rejects.toThrow();
  });

  test("Work offline stores the parts that were never used", async ({ explorer, page, allowedOrigins }) => {
    const server = await startServer([]);
    allowedOrigins.push(server.url.origin);
    page.once("close", server.stop);
    await page.goto(server.url.href);
    await explorer.button("Work offline").click();
    await page.getByRole("button", { name: /^Download everything/ }).click();
    await expect(page.getByRole("dialog")).toContainText("All of Graphloom works offline.");
    await server.stop();
    await (await page.context().newCDPSession(page)).send("Network.clearBrowserCache");

    await page.reload();
    await expect(explorer.button("Ready to work offline")).toBeVisible();
    await page.getByRole("button", { name: /An island/ }).click();
    await explorer.saved();
    expect((await explorer.exportGraph("Parquet", "The view")).name).toMatch(/island\.parquet\.zip$/);
    await expect(fetch(server.url)).rejects.toThrow();
  });
});

test("a project file carries the picture to another browser and to the command", async ({
  explorer,
  browser,
  baseURL,
}) => {
  await explorer.open("public/samples/workshop-notes.txt");
  await explorer.button(/^Words in a row/).click();
  await explorer.settled();
  await explorer.button("Close-up").click();
  await explorer.settled();
  await explorer.button("Lay out again").click();
  await explorer.saved();
  const { name, bytes } = await explorer.export("Project");
  const path = test.info().outputPath(name);
  writeFileSync(path, bytes);
  expect(answer(["edges", path])).toEqual(answer(["edges", "public/samples/workshop-notes.txt"]));

  const server = await startServer([path]);
  const [dropped, served] = [new Explorer(await browser.newPage({ baseURL })), new Explorer(await browser.newPage())];
  await dropped.open(path);
  await served.page.goto(server.url.href);
  for (const other of [dropped, served]) {
    await other.expectPlaces(await explorer.places());
    await other.page.close();
  }
  await server.stop();
});
