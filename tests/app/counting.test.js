import { expect, test } from "vitest";
import { openPage } from "./page.js";

const GIFTS = `Donor,Recipient,Amount
Ada Moss; Bruno Lund,River Union,$100
Ada Moss,River Union,$30
Carla Berg,Harbour Party,$7
Bruno Lund,Harbour Party,$20`;

test("a pair shows its money first, and a joint gift is shared or counted in full", async () => {
  const page = await openPage({ "gifts.csv": GIFTS });
  const { select } = await page.module("state/store");
  const pair = async () => {
    select({ kind: "link", source: "Donor:Ada Moss", target: "Recipient:River Union" });
    await page.settled();
    return page.get("list", "Edges between them");
  };
  expect(page.details).toHaveTextContent("Amount is shared equally");
  expect(await pair()).toHaveTextContent("Ada Moss → River UnionAmount: $80 in 2 rows");
  expect(page.details).toHaveTextContent(/Source rows.*no neighbour in common.*Shortest paths/);
  await page.click("Clear the selection");
  await page.click("Count it in full for each");
  expect(await pair()).toHaveTextContent("Amount: $130 in 2 rows");
});

test("a bibliography opens on its keywords that recur, one click from their mean year", async () => {
  const page = await openPage("public/samples/library.ris");
  expect(page.status).toContain("13 nodes on the map");
  expect(page.recipe.style.sizeBy).toBe("rows");
  await page.type("Least number of works per keyword", "8");
  expect(page.status).toContain("6 nodes on the map");
  expect(page.panel("Regions")).toHaveTextContent("7 nodes have fewer than 8 neighbours");
  await page.click("Mean year");
  expect(page.recipe.style.colourBy).toBe("mean(Year)");
  expect(page.panel("Regions")).not.toHaveTextContent("No node here has");
});
