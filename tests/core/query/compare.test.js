import { expect, test } from "vitest";
import { open } from "../support";

const WORKS = `Artist,Title,Date
Ada Lind,Blue harbour,1901
Ada Lind,Blue field,1930
Ben Roe,Harbour,1931
Ben Roe,Tower,1960
`;
const years = [
  [1900, 1910],
  [1930, 1939],
];

const sidesOf = async (view) => {
  const rows = await (await open(WORKS)).list("compare", {}, { years, types: ["Artist", "Word"], ...view });
  return Object.fromEntries(rows.map(({ label, period }) => [label, period]));
};

test("a node belongs to the periods whose rows give its edges", async () => {
  expect(await sidesOf()).toEqual({
    "Ada Lind": "Both",
    blue: "Both",
    harbour: "Both",
    field: "Only 1930–1939",
    "Ben Roe": "Only 1930–1939",
  });
});

test("around a node, only its own edges count", async () => {
  expect(await sidesOf({ around: ["Artist:Ada Lind"] })).toMatchObject({ blue: "Both", harbour: "Only 1900–1910" });
});
