import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { answer, startServer } from "../cli/run.js";
import { expect, Explorer, PAINTINGS, pixelsOf, test } from "./explorer.js";

const OTHERS = "Artist,Title,Date\nAda Lind,Blue harbour,1901\nBen Roe,Blue field,1902\n";

const chip = (explorer, label) => explorer.button(`Remove ${label}`);
const recent = (page) => page.getByRole("region", { name: "Recent projects" }).getByRole("listitem");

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

test("recent projects are opened, renamed and deleted from the first page", async ({ explorer, page }) => {
  await explorer.open(PAINTINGS);
  await expect(page.getByText("a private window forgets it")).toBeVisible();
  await explorer.pick({ "others.csv": OTHERS }, "Replace");
  await expect(explorer.node("Ada Lind", "Artist")).toBeAttached();
  await explorer.type("Project name", "Two harbours");
  await page.getByLabel("Include Ada Lind").check();
  await page.getByRole("link", { name: "Graphloom" }).click();
  await expect(recent(page)).toHaveText([/^Two harbours.*others\.csv.*Around Ada Lind/, /^paintings/]);

  await explorer.button("Rename paintings").click();
  await explorer.type("Name", "Moderns");
  await explorer.button("Delete Two harbours").click();
  await explorer.button("Delete").click();
  await expect(recent(page)).toHaveText([/^Moderns/]);
  await page.getByRole("button", { name: /^Moderns/ }).click();
  await expect(explorer.node("Piet Mondrian", "Artist")).toBeAttached();
  await expect(page).toHaveTitle("Moderns · Graphloom");
});

test("a page closed in the middle of a save leaves the last good one", async ({ explorer, page, context }) => {
  await explorer.open(PAINTINGS);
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
  await explorer.open(PAINTINGS);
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
  await explorer.open(PAINTINGS);
  await expect(explorer.alert).toContainText("private window");
  const warning = page.waitForEvent("dialog");
  await page.close({ runBeforeUnload: true });
  expect((await warning).type()).toBe("beforeunload");
  await (await warning).accept();
});

test("a file that there is no room for is asked for again by name", async ({ explorer, page }) => {
  await page.goto("/");
  await breakWrites(page, "parts", fullDisk);
  await explorer.drop(PAINTINGS);
  await expect(page.getByText("This browser has no room for paintings.csv")).toBeVisible();
  await explorer.type("From year", "1930");
  await explorer.saved();
  const places = await explorer.places();

  await page.reload();
  await expect(page.getByRole("dialog")).toContainText(/paintings\.csv \(\d+ kB\)/);
  await explorer.drop(PAINTINGS);
  await explorer.expectPlaces(places);
});

test("two tabs that change one project both keep their work", async ({ explorer, page, context }) => {
  await explorer.open(PAINTINGS);
  await explorer.saved();
  const other = await secondTab(context, page.url());
  await other.type("From year", "1930");
  await other.saved();

  await page.bringToFront();
  await explorer.button("Zoom in").click();
  await explorer.saved();
  expect(page.url()).toBe(other.page.url());
  await explorer.type("From year", "1910");
  await expect(page.getByText(/Another tab has changed this project.*paintings \(copy\)/)).toBeVisible();
  await explorer.saved();

  for (const [tab, year] of [
    [page, "1910"],
    [other.page, "1930"],
  ]) {
    await tab.reload();
    await expect(tab.getByRole("textbox", { name: "From year" })).toHaveValue(year);
  }
});

test("a tab hears that its project was renamed or deleted in another", async ({ explorer, page, context }) => {
  await explorer.open(PAINTINGS);
  await explorer.saved();
  const other = await secondTab(context, "/");
  await other.button("Rename paintings").click();
  await other.type("Name", "Spring show");
  await expect(page).toHaveTitle(/^Spring show/);
  await explorer.saved();
  await other.button("Delete Spring show").click();
  await other.button("Delete").click();
  await expect(explorer.alert).toContainText("deleted in another tab");
  await explorer.button("Try again").click();
  await explorer.saved();
  await other.page.reload();
  await expect(recent(other.page)).toHaveText([/^Spring show/]);
});

test("after one visit the app opens, reads and exports with its server gone", async ({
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
  await page.getByRole("button", { name: /Workshop notes/ }).click();
  await explorer.saved();
  await page.reload();
  expect((await explorer.exportGraph("Parquet", "The view")).name).toBe("workshop-notes.parquet.zip");
  await expect(fetch(server.url)).rejects.toThrow();
});

test("a project file carries the picture to another browser and to the command", async ({
  explorer,
  browser,
  baseURL,
}) => {
  await explorer.open("public/samples/workshop-notes.txt");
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

/** Writes a store as that version of Graphloom left it. */
async function plantStore(page, { version, projects, parts }) {
  await page.goto("/icon.svg");
  await page.evaluate(
    ([version, projects, parts]) =>
      new Promise((resolve) => {
        const opening = indexedDB.open("graphloom", version);
        opening.onupgradeneeded = ({ target: { result: database } }) => {
          const stores = [
            database.createObjectStore("projects", { keyPath: "id" }),
            database.createObjectStore("parts"),
          ];
          for (const project of projects) stores[0].put(project);
          for (const { key, text, vectors } of parts)
            stores[1].put(vectors ? { ...vectors, values: Float32Array.from(vectors.values) } : new Blob([text]), key);
        };
        opening.onsuccess = () => resolve(opening.result.close());
      }),
    [version, projects, parts],
  );
  await page.goto("/");
}

test("a browser store of version 1 opens whole", async ({ explorer, page }) => {
  const store = JSON.parse(readFileSync("tests/fixtures/version-1/browser-store.json", "utf8"));
  await plantStore(page, store);
  await page.getByRole("button", { name: /^Harbours/ }).click();
  await expect(chip(explorer, "1900–1910")).toBeVisible();
  await expect(explorer.details.getByRole("heading", { name: "Ada Lind" })).toBeVisible();
  await expect(explorer.panel("Snapshots").getByRole("button", { name: "Blue", exact: true })).toBeVisible();
  const { nodes, links } = JSON.parse((await explorer.exportGraph("JSON", "The picture")).bytes);
  const { places } = store.projects.find(({ recipe }) => recipe.title === "Harbours").arrangement;
  expect(nodes.map(({ id, x, y }) => [id, x, y])).toEqual(
    places.map(([id, x, y]) => [id, expect.closeTo(x, 0), expect.closeTo(y, 0)]),
  );
  expect(links.filter(({ relation }) => relation === "shelter").map(({ weight }) => weight)).toEqual([
    expect.closeTo(1),
  ]);
});

test("a browser store with a recipe of version 2 opens whole", async ({ explorer, page }) => {
  await plantStore(page, JSON.parse(readFileSync("tests/fixtures/version-2/browser-store.json", "utf8")));
  await page.getByRole("button", { name: /^Ports/ }).click();
  await expect(page.getByText("25 rows gave 21 nodes and 30 edges.")).toBeVisible();
  await expect(explorer.panel("Hubs")).toContainText("Ada Lind");
});

test("a store of a newer version is refused, and left alone", async ({ page }) => {
  await plantStore(page, { version: 99, projects: [], parts: [] });
  await expect(page.getByText("saved by a newer Graphloom")).toBeVisible();
  expect(await page.evaluate(() => indexedDB.databases())).toEqual([{ name: "graphloom", version: 99 }]);
});
