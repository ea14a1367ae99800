import { expect, test } from "vitest";
import { binYears } from "../../src/app/panels/years/bins";

test("one ancient row does not squeeze the rest, and is still counted and can be brushed", () => {
  const years = [[-3000, 1], ...Array.from({ length: 60 }, (_, at) => [1900 + at, 10])];
  const { bins } = binYears(years);
  expect(bins).toHaveLength(60);
  expect(bins[0]).toEqual({ period: [-3000, 1900], rows: 11 });
});
