// Nothing that the user made is replaced without a question or a notice.
import { fireEvent, screen, within } from "@testing-library/dom";
import { describe, expect, test } from "vitest";
import { openPage, WORKS } from "./page.js";

const SAMPLES = "public/samples";
const NEWER_WORKS = { "works.csv": `${WORKS["works.csv"]}Cy Ash,Red hill,1931\n` };
const FRIENDS = { "friends.csv": "Artist,Title,Year\nA. Lind,Sea,1905\nB. Roe,Sky,1935\n" };

async function openMatches() {
  const page = await openPage(WORKS);
  await page.open(FRIENDS);
  await page.click("Add");
  await page.tab("Model");
  await page.click("Name matches");
  return page;
}

describe("opening files over a project", () => {
  test("a recipe becomes a project of its own, once the user agrees", async () => {
    const page = await openPage(WORKS);
    const recipe = { "r.json": (await page.export("Recipe")).text };
    await page.type("Project name", "Harbours");
    const [{ doc }, address] = [page, location.href];
    await page.open(recipe);
    await page.click("Close");
    expect(page.doc).toBe(doc);

    await page.open(recipe);
    await page.click("Open as a new project");
    expect(page.recipe.title).not.toBe("Harbours");
    history.replaceState(null, "", address);
    await page.reload();
    expect(page.recipe).toEqual(doc.recipe);
  });

  test("a keyword list does not replace a bibliography's graph unasked", async () => {
    const page = await openPage(`${SAMPLES}/library.ris`);
    const { recipe } = page;
    await page.open({ "keywords.csv": "keyword\nsea level\nharbours\nguilds\nrecords\n" });
    await page.click("Add");
    expect(page.dialog()).toHaveTextContent("keywords.csv cannot be joined to this graph");
    await page.click("Close");
    expect(page.recipe).toEqual(recipe);
  });

  test("a newer version of a file can take the old one's place, and that can be undone", async () => {
    const page = await openPage(WORKS);
    await page.type("From year", "1930");
    await page.open(NEWER_WORKS);
    await page.click("Update");
    expect([page.node("Cy Ash", "Artist"), page.node("Ada Lind", "Artist")].map(Boolean)).toEqual([true, false]);
    await page.click("Undo");
    await page.reload();
    expect(page.node("Cy Ash", "Artist")).toBeNull();
  });

  test("a project file offers to use other data that came with it", async () => {
    const page = await openPage(WORKS);
    const project = { "p.graphloom": (await page.export("Project")).bytes };
    await page.open(project, WORKS);
    expect(page.dialog()).toBeNull();
    await page.open(project, { "june.csv": NEWER_WORKS["works.csv"] });
    await page.click("Use the new data");
    expect(page.node("Cy Ash", "Artist")).toBeInTheDocument();
    await page.reload();
    expect(page.status).toContain("11 of 11 nodes");
  });

  test("the focus goes to what was opened, and Back leads to the first page", async () => {
    const page = await openPage(WORKS);
    expect(page.element).toContainElement(document.activeElement);
    const left = new Promise((resolve) => addEventListener("popstate", resolve));
    await page.close();
    history.back();
    await left;
    expect(location.hash).toBe("#projects");
  });
});

describe("names", () => {
  test("decisions wait while their source is away, and hold again when it is back", async () => {
    const page = await openMatches();
    await page.click(screen.getAllByRole("button", { name: "Accept" })[0]);
    const nodeCount = () => page.store.getState().engine.summary.nodes;
    const merged = nodeCount();

    await page.click("Remove the source friends");
    await page.choose("Which pairs", /^Your decisions/);
    expect(page.panel("Name matches")).toHaveTextContent("1 decision has no effect until you add friends again");
    await page.open(FRIENDS);
    await page.click("Add");
    expect(nodeCount()).toBe(merged);
  });

  test("a double click on Accept decides one pair", async () => {
    const page = await openMatches();
    for (const detail of [1, 2]) {
      fireEvent.click(screen.getAllByRole("button", { name: "Accept" })[0], { detail });
      await page.settled();
    }
    expect(page.recipe.merge.decisions).toHaveLength(1);
  });

  test("renaming a node to another's name asks before the two are merged", async () => {
    const page = await openPage(WORKS);
    await page.click(page.node("Ada Lind", "Artist"));
    await page.press("r");
    await page.type("Name", "Ben Roe");
    expect(page.dialog()).toHaveTextContent("There is already a node called Ben Roe");
    expect(page.recipe.corrections).toBeUndefined();
    await page.click("Merge");
    expect(page.node("Ada Lind", "Artist")).toBeNull();
  });

  test("after “Pair with another node”, typing searches for that node", async () => {
    const page = await openPage(WORKS);
    await page.click(page.node("Ada Lind", "Artist"));
    await page.click("Pair with another node");
    await page.press("field");
    await page.click(within(screen.getByRole("listbox")).getByRole("option", { name: /field/ }));
    expect(page.store.getState().selection).toMatchObject({ source: "Artist:Ada Lind", target: "Word:field" });
  });
});
