import { screen, within } from "@testing-library/dom";
import { expect, test } from "vitest";
import { CLANS_CSV } from "../browser/clans.js";
import { openPage, sourceOf } from "./page.js";

const regionsOf = (page) =>
  within(page.panel("Regions"))
    .getAllByRole("listitem")
    .map((item) => item.textContent.trim());

async function rename(page, region, name) {
  await page.click(within(page.panel("Regions")).getByRole("button", { name: region }));
  await page.click("Rename");
  await screen.findByRole("dialog");
  await page.type("Name", name);
  await page.click("Clear the selection");
}

test("a merge moves no node and no name, and neither do its undo and redo", async () => {
  const page = await openPage({ "clans.csv": CLANS_CSV });
  await rename(page, /^Oak 0/, "The Oaks");
  const { useDrawing } = await page.module("canvas/drawing");
  const placesNow = () => {
    const { nodes, regions, regionOf } = useDrawing.getState().scene;
    return Object.fromEntries(
      nodes.key.map((key, at) => [key, [nodes.x[at], nodes.y[at], regions[regionOf[at]]?.name]]),
    );
  };
  const others = placesNow();
  delete others["Node:Oak 7"];
  const { addCorrection } = await page.module("state/corrections");
  await addCorrection({ do: "merge", nodes: ["Node:Oak 7"], into: "Node:Oak 8" });
  await page.settled();
  expect(placesNow()).toEqual(others);
  await page.click("Undo");
  expect(placesNow()).toMatchObject(others);
  await page.click("Redo");
  await page.reload();
  expect(regionsOf(page)).toContain("The Oaks 89");
});

test("a name that loses its region is announced and kept, and can be given to another or removed", async () => {
  const page = await openPage({ "clans.csv": CLANS_CSV });
  await rename(page, /^Oak 0/, "The Oaks");
  await rename(page, /^Yew 0/, "The Yews");
  await page.type("To year", "1950");
  expect(regionsOf(page).at(-1)).toBe("The Yews 1 of 90");
  await page.click("Lay out again");
  expect(page.notice).toContain("The name “The Yews” has no region on this map.");

  await page.click("Give it to a region");
  await page.choose("Region", "The Oaks");
  await page.click("Give the name");
  expect(regionsOf(page).join()).toContain("The Yews");
  expect(page.notice).toContain("The name “The Oaks” has no region");
  await page.click("Remove the name The Oaks");
  expect([page.recipe.style.map.names.map(({ name }) => name), page.notice]).toEqual([["The Yews"], ""]);
});

test("an older snapshot shows the names that were given since", async () => {
  const page = await openPage({ "clans.csv": CLANS_CSV });
  await page.click("Keep this view");
  await page.type("Name", "At first");
  await rename(page, /^Oak 0/, "The Oaks");
  await page.type("To year", "1950");
  await page.click("At first");
  expect(regionsOf(page)).toContain("The Oaks 90");
});

test("Ctrl+A selects what is lit on the map", async () => {
  const page = await openPage({ "clans.csv": CLANS_CSV });
  await page.press("{Control>}a{/Control}");
  expect(page.store.getState().selection.keys).toHaveLength(360);
});

test("the map keeps its zoom and its region through a close-up and a reload, and a figure can show just that", async () => {
  const page = await openPage({ "clans.csv": CLANS_CSV });
  await page.click(within(page.panel("Regions")).getByRole("button", { name: /^Oak 0/ }));
  await page.click("Go into it");
  const { places, status } = page;
  await page.click("Open close-up");
  await page.reload();
  await page.click("Map");
  expect([page.places, page.status]).toEqual([places, status]);
  expect(page.details).toHaveTextContent("Region of 90 nodes");

  await page.startExport("SVG");
  const dotsIn = (svg) => svg.match(/<circle/g).length;
  expect(dotsIn(await sourceOf(await screen.findByAltText("Preview")))).toBeLessThan(300);
  await page.click(page.get("radio", /^The whole picture/));
  expect(dotsIn((await page.download(() => page.click("Save SVG"))).text)).toBe(360);
});
