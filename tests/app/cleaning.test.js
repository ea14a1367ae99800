import { within } from "@testing-library/dom";
import { expect, test } from "vitest";
import { openPage, textsIn } from "./page.js";

const GIFTS = {
  "gifts.csv": [
    "Donor,Donor gender,Recipient,Amount",
    ...["Ada Lind,Female", "Cy Ash,female", "Dee Rao,Female", "Ben Roe,Male", "Eve Moss,W"].flatMap((donor, at) => [
      `${donor},${at % 2 ? "RIVER FUND" : "River Fund"},${10 + at}`,
      `${donor},${at % 2 ? "Harbour Society" : "Harbour Societys"},${20 + at}`,
    ]),
  ].join("\n"),
};

const nodeCount = (page) => page.store.getState().engine.summary.nodes;

test("Explore says that names look alike, and settles them in one step that a filter follows", async () => {
  const page = await openPage(GIFTS);
  const before = nodeCount(page);
  (await page.module("state/view-actions")).lookAround(["Recipient:RIVER FUND"]);
  await page.settled();
  expect(page.panel("Names that look alike")).toHaveTextContent("2 pairs of names look alike, such as “RIVER FUND”");
  await page.click("Join the sure pair");
  expect([nodeCount(page), page.recipe.view.around]).toEqual([before - 1, ["Recipient:River Fund"]]);
  await page.click("Undo");
  expect(nodeCount(page)).toBe(before);

  await page.click("Review the names");
  await page.click("Accept all");
  await page.click("Accept all");
  await page.click("Close");
  expect(nodeCount(page)).toBe(before - 2);
  expect(page.details).not.toHaveTextContent("alike");
});

test("values are joined in the legend and the filter, and Corrections takes a join back", async () => {
  const page = await openPage(GIFTS);
  await page.click("Close-up");
  await page.setAppearance({ "Colour by": "Donor gender" });
  const legend = () => page.get("group", "Colour: Donor gender");
  await page.click("Join 2 spellings of Donor gender");
  await page.click("Join");
  expect(legend()).toHaveTextContent("Female 3");

  await page.click("Filter");
  expect(textsIn(page.get("combobox", "Filter by"), "option").filter((name) => name === "Donor gender")).toHaveLength(
    1,
  );
  await page.choose("Filter by", "Donor gender");
  await page.click(within(page.panel("Filter")).getByRole("button", { name: "Join values of Donor gender" }));
  for (const name of [/^Female/, /^W/]) await page.click(page.get("checkbox", name));
  await page.type("Name for the chosen values", "Women");
  await page.reload();
  expect(legend()).toHaveTextContent("Women 4");

  await page.click("Corrections");
  await page.click("Take back: In Donor gender, read “Female” and “W” as “Women”");
  expect(legend()).toHaveTextContent("Female 3");
});

test("a long menu is folded, and gives a format's tags their names", async () => {
  const record = (at) =>
    [
      `PT ${at % 2 ? "J" : "B"}\nAU Lind, ${"ABC"[at % 3]}\nTI On harbour number ${at}\nSO Ports\nDT Article\nPY 2001`,
      ..."PU PI PA SN EI J9 JI PD WC SC GA DA OA WE".split(" ").map((tag) => `${tag} same`),
      "ER",
    ].join("\n");
  const records = Array.from({ length: 12 }, (_, at) => record(at));
  const page = await openPage({ "savedrecs.txt": ["FN Web of Science\nVR 1.0", ...records].join("\n") });
  await page.click("Appearance");
  const entries = () => textsIn(page.get("combobox", "Colour by"), "option");
  expect(entries().length).toBeLessThan(15);
  expect(entries()).not.toContain("Publisher city");
  await page.choose("Colour by", "Publication type");
  expect(page.recipe.style.colourBy).toBe("PT");
  await page.choose("Colour by", /^Show \d+ more/);
  expect(entries()).toContain("Publisher city");
  expect(page.details).toHaveTextContent("Publication type");
  expect(page.recipe.style.colourBy).toBe("PT");
});
