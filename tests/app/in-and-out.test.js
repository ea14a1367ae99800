// How work comes into the page, stays in the browser, and leaves as a file.
import { screen, waitFor, within } from "@testing-library/dom";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { unzipSync } from "fflate";
import { openDB } from "idb";
import Papa from "papaparse";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { open } from "../core/support.js";
import { openPage, openSample, PAINTINGS, sourceOf, textsIn, WORKS } from "./page.js";

/** The same file as the engine answers for it, with no page between. */
const paintings = () => open({ "paintings.csv": readFileSync(PAINTINGS) });

/** A new tab on the first page. */
function openFirstPage() {
  history.replaceState(null, "", "/#projects");
  return openPage();
}

describe("opening", () => {
  test("a sample, a gzip and a URL each open, and Undo brings back what was replaced", async () => {
    const page = await openSample("Modern paintings");
    expect(page.status).toContain("of 403 nodes");
    await page.open({ "w.jsonl.gz": gzipSync('{"title":"Low tide","artist":"Ola","year":1931}\n') });
    await page.click("Replace");
    expect(page.status).toContain("4 of 4 nodes");

    await page.click("Open from URL");
    await page.type("Address of the file", `${location.origin}/samples/paintings.csv`);
    await page.click("Replace");
    expect(page.status).toContain("of 403 nodes");
    await page.click("Undo");
    expect(page.status).toContain("4 of 4 nodes");
  });

  test("a bad file gets a message, and the graph stays", async () => {
    const page = await openPage(WORKS);
    for (const [name, content, cause] of [
      ["a.csv", "", "is empty"],
      ["b.csv", 'a,b\n"x,y\n', "row 2: a quote opens"],
      ["c.pdf", "%PDF-1.4", "damaged or incomplete PDF"],
    ]) {
      await page.open({ [name]: content });
      await page.click("Replace");
      expect(page.error).toContain(name);
      expect(page.error).toContain(cause);
    }
    await page.click(page.node("Ada Lind", "Artist"));
    expect(page.panel("Source rows")).toHaveTextContent("Blue harbour");
  });
});

describe("keeping", () => {
  const recent = (page) => textsIn(page.panel("Recent projects"), "listitem");

  /** Writes a store as that version of Graphloom left it. */
  async function plantStore({ version, projects, parts }) {
    const database = await openDB("graphloom", version, {
      upgrade(empty) {
        empty.createObjectStore("projects", { keyPath: "id" });
        empty.createObjectStore("parts");
      },
    });
    for (const project of projects) await database.put("projects", project);
    for (const { key, text, vectors } of parts) {
      const part = vectors ? { ...vectors, values: Float32Array.from(vectors.values) } : new Blob([text]);
      await database.put("parts", part, key);
    }
    database.close();
  }

  const storeOf = (version) => JSON.parse(readFileSync(`tests/fixtures/version-${version}/browser-store.json`, "utf8"));

  test("recent projects are opened, renamed and deleted from the first page", async () => {
    const page = await openPage({ "old.csv": "Source,Target\nIda,Ola\n" });
    expect(page.element).toHaveTextContent("a private window forgets it");
    await page.open(WORKS);
    await page.click("Replace");
    await page.type("Project name", "Two harbours");
    await page.choose("Type of hub", "Artist");
    await page.click(screen.getByLabelText("Include Ada Lind"));
    history.replaceState(null, "", page.get("link", "Graphloom").href);
    await page.reload();
    expect(recent(page)).toEqual([
      expect.stringMatching(/^Two harbours.*works\.csv.*Around Ada Lind/),
      expect.stringMatching(/^old/),
    ]);

    await page.click("Rename old");
    await page.type("Name", "Friends");
    await page.click("Delete Two harbours");
    await page.click("Delete");
    await waitFor(() => expect(recent(page)).toEqual([expect.stringMatching(/^Friends/)]));
    await page.click(/^Friends/);
    expect(page.node("Ida", "Node")).toBeInTheDocument();
    expect(document.title).toBe("Friends · Graphloom");
  });

  test("a file that there is no room for is asked for again by name", async () => {
    const { put } = IDBObjectStore.prototype;
    const full = vi.spyOn(IDBObjectStore.prototype, "put").mockImplementation(function (...given) {
      if (this.name === "parts") throw Object.assign(new Error("No room"), { name: "QuotaExceededError" });
      return put.apply(this, given);
    });
    onTestFinished(() => full.mockRestore());
    const page = await openPage(WORKS);
    expect(page.notice).toContain("This browser has no room for works.csv");
    await page.type("From year", "1930");
    const { places } = page;

    await page.reload();
    expect(page.dialog()).toHaveTextContent(/works\.csv \(\d+ \w+\)/);
    await page.open(WORKS);
    expect(page.places).toEqual(places);
  });

  test("two tabs that change one project both keep their work", async () => {
    const page = await openPage(WORKS);
    const original = location.href;
    const other = await openPage();
    await other.type("From year", "1930");
    await page.click("Zoom in");
    expect(location.href).toBe(original);
    expect(page.button("Not saved")).toBeInTheDocument();
    await page.type("From year", "1900");
    expect(page.notice).toMatch(/Another tab has changed this project.*works \(copy\)/);

    for (const [address, year] of [
      [location.href, "1900"],
      [original, "1930"],
    ]) {
      history.replaceState(null, "", address);
      await page.reload();
      expect(page.get("textbox", "From year")).toHaveValue(year);
    }
  });

  test("a tab hears that its project was renamed or deleted in another", async () => {
    const page = await openPage(WORKS);
    await page.type("From year", "1930");
    const other = await openFirstPage();
    await other.click("Rename works");
    await other.type("Name", "Spring show");
    await waitFor(() => expect(page.get("textbox", "Project name")).toHaveValue("Spring show"));
    await page.click("Undo");
    expect(page.recipe.title).toBe("Spring show");
    await other.click("Delete Spring show");
    await other.click("Delete");
    await waitFor(() => expect(page.error).toContain("deleted in another tab"));
    await page.click("Redo");
    expect(await (await other.module("keep/database")).countProjects()).toBe(0);
    await page.click("Save it again");
    expect(recent(await openFirstPage())).toEqual([expect.stringMatching(/^Spring show/)]);
  });

  test("a snapshot brings back its filters, colours and picture", async () => {
    const page = await openPage(PAINTINGS);
    await page.type("From year", "1930");
    await page.setAppearance({ "Colour by": "Circles (community)" });
    await page.click("Lay out again");
    const { places } = page;
    await page.click("Keep this view");
    await page.type("Name", "Late work");

    await page.click("Lay out again");
    await page.click("Reset view");
    await page.setAppearance({ "Colour by": "Type" });
    await page.reload();
    await page.click("Late work");
    expect(page.places).toEqual(places);
    expect(page.get("group", "Colour: community")).toBeInTheDocument();
    await page.click("Delete Late work");
    expect(page.panel("Snapshots")).not.toHaveTextContent("Late work");
  });

  test("a browser store of version 1 opens whole", async () => {
    const store = storeOf(1);
    await plantStore(store);
    const page = await openPage();
    await page.click(await screen.findByRole("button", { name: /^Harbours/ }));
    expect(page.button("Remove 1900–1910")).toBeInTheDocument();
    expect(textsIn(page.details, "heading")).toContain("Ada Lind");
    expect(within(page.panel("Snapshots")).getByRole("button", { name: "Blue" })).toBeInTheDocument();
    const { nodes, links } = JSON.parse((await page.exportGraph("JSON", "The picture")).text);
    const { places } = store.projects.find(({ recipe }) => recipe.title === "Harbours").arrangement;
    expect(nodes.map(({ id, x, y }) => [id, x, y])).toEqual(
      places.map(([id, x, y]) => [id, expect.closeTo(x, 0), expect.closeTo(y, 0)]),
    );
    expect(links.filter(({ relation }) => relation === "shelter").map(({ weight }) => weight)).toEqual([
      expect.closeTo(1),
    ]);
  });

  test("a browser store with a recipe of version 2 opens whole", async () => {
    await plantStore(storeOf(2));
    const page = await openPage();
    await page.click(await screen.findByRole("button", { name: /^Ports/ }));
    expect(page.details).toHaveTextContent("25 rows gave 21 nodes and 30 edges.");
    expect(page.panel("Hubs")).toHaveTextContent("Ada Lind");
  });

  test("a browser store with a recipe of version 3 opens whole", async () => {
    await plantStore(storeOf(3));
    const page = await openPage();
    await page.click(await screen.findByRole("button", { name: /^works/ }));
    expect(page.get("combobox", "Rank hubs by")).toHaveDisplayValue(/^Bridges/);
    await page.click(/^Blue/);
    expect(page.node("blue", "Word")).toBeInTheDocument();
  });

  test("a store of a newer version is refused, and left alone", async () => {
    await plantStore({ version: 99, projects: [], parts: [] });
    await openPage();
    expect(await screen.findByText(/saved by a newer Graphloom/)).toBeInTheDocument();
    expect(await indexedDB.databases()).toEqual([{ name: "graphloom", version: 99 }]);
  });
});

describe("exporting", () => {
  test("a figure's preview follows its title and its size", async () => {
    const page = await openPage(WORKS);
    await page.startExport("PNG");
    await page.fill("Title", "Two painters");
    await waitFor(async () => expect(await sourceOf(page.get("img", "Preview"))).toContain("Two painters"));
    await page.fill(/^Longer side/, "8000");
    await waitFor(() => expect(page.dialog()).toHaveTextContent("8,000"));
  });

  test("graph files hold the picture, the view or the whole graph", async () => {
    const page = await openPage(PAINTINGS);
    await page.type("From year", "1905");
    const edgesIn = async (...choices) => {
      const { name, bytes } = await page.exportGraph(...choices);
      return (await open({ [name]: bytes })).list("edges");
    };
    const { list } = await paintings();
    expect(page.status).toContain(` ${(await edgesIn("GraphML", "The picture")).length} edges`);
    expect(await edgesIn("GEXF", "The view")).toEqual(await list("edges", {}, { years: [[1905, 2100]] }));
    expect(await edgesIn("JSON", "The whole graph")).toEqual(await list("edges"));
  });

  test("every list is saved whole as CSV", async () => {
    const page = await openPage(PAINTINGS);
    const saved = async (name) => {
      const { text } = await page.download(() => page.click(`Save ${name} as CSV`));
      return Papa.parse(text, { header: true, skipEmptyLines: true }).data;
    };
    const { list } = await paintings();
    expect(await saved("Links")).toHaveLength((await list("links", { of: "Artist" })).length);
    await page.click(within(page.panel("Hubs")).getByRole("button", { name: /^Piet Mondrian/ }));
    expect(await saved("Hubs")).toHaveLength(20);
    expect(await saved("Neighbours")).toHaveLength((await list("related", { to: "Piet Mondrian" })).length);
    expect(await saved("Source rows")).toEqual(await list("rows", { mentions: ["Piet Mondrian"] }));
    expect((await saved("Years"))[0]).toEqual({ year: "1903", rows: expect.any(String) });
    expect((await saved("Colour words")).map(({ word }) => word)).toContain("blue");
    await page.click("Filter");
    await page.choose("Filter by", "Artist");
    expect(await saved("Filter")).toHaveLength(20);
  });

  test("a Spark job is exported as a zip, or refused by name", async () => {
    const page = await openPage(WORKS);
    const { name, bytes } = await page.export("Spark job");
    expect(name).toBe("works.spark-job.zip");
    expect(Object.keys(unzipSync(bytes))).toEqual(expect.arrayContaining(["job.py", "graphloom.mjs", "recipe.json"]));
    await page.open({ "graph.dot": "digraph { a -> b }" });
    await page.click("Replace");
    await page.startExport("Spark job");
    await waitFor(() => expect(page.error).toContain("cannot run graph.dot"));
  });
});
