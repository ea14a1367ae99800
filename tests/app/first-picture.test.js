import { within } from "@testing-library/dom";
import { expect, test } from "vitest";
import { openPage } from "./page.js";

const csv = (header, rows) => ({ "data.csv": [header, ...rows].join("\n") });
const upTo = (count) => [...Array(count).keys()];

const LETTERS = upTo(12).map((at) => `Writer ${at % 6},Ada Lind,1633-${String(at + 1).padStart(2, "0")}-14`);
const GIFTS = upTo(6).map((at) => `Firm ${at % 3},Party ${at % 2},$${100 * (at + 1)}`);

test.each([
  ["Tree", "a family", "public/samples/family.csv"],
  ["Timeline", "one person's letters", csv("Sender,Recipient,Date", LETTERS)],
  ["Flows", "a table of gifts", csv("Donor,Recipient,Amount", GIFTS)],
])("%s is the first picture of %s", async (layout, _, file) => {
  const page = await openPage(file);
  expect(page.button(layout)).toHaveAttribute("aria-pressed", "true");
});

test("a plain network starts coloured by its communities, and a long legend of them is folded", async () => {
  const ties = upTo(14).flatMap((team) => [
    `t${team} 0,t${(team + 1) % 14} 1`,
    ...upTo(5).flatMap((a) => upTo(a).map((b) => `t${team} ${a},t${team} ${b}`)),
  ]);
  const page = await openPage(csv("Source,Target", ties));
  const entries = () => within(page.get("group", "Colour: community")).getAllByTitle(/^Keep /);
  expect(page.button("Close-up")).toHaveAttribute("aria-pressed", "true");
  expect(entries()).toHaveLength(6);
  await page.click(/^Show \d+ more/);
  expect(entries()).toHaveLength(12);
});
