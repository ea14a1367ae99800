import { CLANS_CSV } from "./clans.js";
import { expect, expectAccessible, test } from "./explorer.js";

async function openClans(explorer, page) {
  await page.goto("/");
  await explorer.pick({ "clans.csv": CLANS_CSV });
  await explorer.settled();
}

test("a large file opens on its map, whose regions can be entered and renamed, and whose nodes open a close-up", async ({
  explorer,
  page,
}) => {
  await openClans(explorer, page);
  await expect(explorer.button("Map")).toHaveAttribute("aria-pressed", "true");
  await expect(explorer.status).toHaveText("360 nodes on the map");
  await expect(explorer.panel("Regions").getByRole("listitem")).toHaveCount(4);
  await expectAccessible(page);

  const places = await explorer.places();
  await explorer.type("From year", "1955");
  await expect(explorer.status).toHaveText("91 of 360 nodes on the map");
  await explorer.button("Undo").click();
  await explorer.expectPlaces(places);

  await explorer
    .panel("Regions")
    .getByRole("button", { name: /^Oak 0/ })
    .click();
  await expect(explorer.details).toContainText("Region of 90 nodes");
  await explorer.button("Rename").click();
  await explorer.type("Name", "The Oaks");
  await explorer.button("Go into it").click();
  await expect.poll(() => explorer.page.getByRole("button", { name: /^Oak \d+, Node$/ }).count()).toBeGreaterThan(12);
  await explorer.saved();
  await page.reload();
  await explorer.settled();
  await expect(explorer.details).toContainText("The Oaks");

  await explorer.clickOnCanvas("Elm 0", "Node");
  await expect(explorer.details).toContainText("In the region Elm 0");
  const { x, y } = await explorer.placeOf("Elm 0", "Node");
  await page.mouse.dblclick(x, y);
  await expect(explorer.button("Close-up")).toHaveAttribute("aria-pressed", "true");
  await expect(explorer.button("Remove Around Elm 0")).toBeVisible();
});

test.use({ serviceWorkers: "block" });

test("search flies to a node, what is left can be mapped, and the map exports as a PDF and a page", async ({
  explorer,
  page,
}) => {
  await openClans(explorer, page);
  await page.getByRole("combobox", { name: /^Search/ }).fill("Yew 0");
  await page.getByRole("option").first().click();
  const frame = await explorer.graph.boundingBox();
  await expect
    .poll(async () => Math.abs((await explorer.placeOf("Yew 0", "Node")).x - frame.x - frame.width / 2))
    .toBeLessThan(3);

  expect((await explorer.export("PDF", "Save PDF")).bytes.subarray(0, 5).toString()).toBe("%PDF-");
  const { bytes } = await explorer.export("Web page", "Save the page");
  await explorer.type("From year", "1955");
  await explorer.button("Lay out again").click();
  await expect(explorer.status).toHaveText("91 of 91 nodes on the map");

  await page.route("/map.html", (route) => route.fulfill({ body: bytes, contentType: "text/html" }));
  await page.goto("/map.html");
  await page.getByRole("button", { name: /^Ash 0/ }).click();
  await expect(page.getByText("90 members, the best known first")).toBeVisible();
});
