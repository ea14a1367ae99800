import { expect, test } from "vitest";
import { binYears, mainSpan } from "../../../src/core/model/year-bins";
import { firstWindow, nextWindow } from "../../../src/core/model/year-window";

const century = (rows) => Array.from({ length: 60 }, (_, at) => [1900 + at, rows]);

test.each([1, 100])("a few ancient rows lie off the axis (%i rows a year)", (rows) => {
  const years = [[-3000, 1], [1200, 1], ...century(rows)];
  expect(mainSpan(years)).toEqual([1900, 1959]);
  expect(binYears(years, mainSpan(years)).bins[0]).toEqual({ period: [1900, 1900], rows });
});

test("a thin but near start stays on the axis", () => {
  expect(mainSpan([[1890, 1], ...century(100)])).toEqual([1890, 1959]);
});

test.each([
  ["slide", [1940, 1941], [1900, 1901], [1998, 1999]],
  ["grow", undefined, [1900, 1903], [1900, 1999]],
])("a window that is to %s goes from the first year to the last, and skips none", (motion, chosen, first, last) => {
  const span = [1900, 1999];
  const windows = [];
  for (let each = firstWindow(span, motion, chosen); each; each = nextWindow(span, motion, each, 1)) windows.push(each);
  expect([windows[0], windows.at(-1)]).toEqual([first, last]);
  expect(windows.slice(1).filter(([from], at) => from > windows[at][1] + 1)).toEqual([]);
  expect(nextWindow(span, motion, windows[1], -1)).toEqual(first);
});
