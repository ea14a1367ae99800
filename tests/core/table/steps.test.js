import { expect, test } from "vitest";
import { cellAt, columnOf, valuesOf } from "../../../src/core/model/table";
import { previewStep } from "../../../src/core/engine";
import { columnsOfRows } from "../../../src/core/read/column-builder";
import { applyStep } from "../../../src/core/table/apply";

const tableOf = (cells) => ({
  name: "test",
  rowCount: cells.length,
  columns: columnsOfRows(
    ["A"],
    cells.map((cell) => [cell]),
  ),
});

function run(step, ...cells) {
  const column = columnOf(applyStep(tableOf(cells), { from: "A", ...step }), "A");
  return cells.map((_, row) => valuesOf(cellAt(column, row)));
}

test.each([
  [{ step: "year" }, "1911-13", ["1913"]],
  [{ step: "year", pick: "earliest" }, "1911-13", ["1911"]],
  [{ step: "year", pick: "every" }, "50 BC, 1911-13", ["50 BC", "1911", "1913"]],
  [{ step: "words" }, "The Still Été of Ån Übung, 2 छवि", ["still", "été", "übung", "छवि"]],
  [{ step: "words", letters: "ascii" }, "Félix", ["lix"]],
  [
    { step: "words", languages: ["French"], stopWords: ["Mer"], keepWords: ["avec"] },
    "the mer avec les vagues",
    ["the", "avec", "vagues"],
  ],
  [{ step: "names" }, '["Brandt, Ida","Noor Aziz"]', ["Brandt, Ida", "Noor Aziz"]],
  [{ step: "names" }, "Various Artists, Ida  Brandt", ["Ida Brandt"]],
  [{ step: "split", separator: "/" }, "oil / tempera/", ["oil", "tempera"]],
  [{ step: "stripBrackets" }, "(Danish) () (French (by marriage))", ["Danish", "French (by marriage)"]],
  [{ step: "dropRemarks" }, "Ida (the elder, of Ayr), Noor [sic]", ["Ida, Noor"]],
  [{ step: "extract", pattern: "on (\\w+)" }, "Oil ON canvas on board", ["canvas"]],
  [{ step: "extract", pattern: "\\d+", all: true }, "3 by 40", ["3", "40"]],
  [{ step: "replace", find: ".", with: "$&" }, "a.b", ["a$&b"]],
  [{ step: "replace", find: "(\\w+), (\\w+)", with: "$2 $1", isPattern: true }, "Brandt, Ida", ["Ida Brandt"]],
  [{ step: "lookup", table: [["Koln", "Cologne"]] }, "KÖLN", ["Cologne"]],
  [{ step: "lookup", table: [], others: "empty" }, "constructor", []],
])("%j on %s gives %j", (step, cell, values) => {
  expect(run(step, cell)).toEqual([values]);
});

test("a column of years and months has no ranges", () => {
  expect(run({ step: "year" }, "2001-09", "2003-11")).toEqual([["2001"], ["2003"]]);
  expect(run({ step: "year" }, "2001-09", "2003-15")).toEqual([["2009"], ["2015"]]);
  expect(run({ step: "year" }, "1976-07", "1840-02-10", "about 1800")).toEqual([["1976"], ["1840"], ["1800"]]);
  expect(run({ step: "year" }, "1905-07", "1840-02-10", "c. 1911-14")).toEqual([["1907"], ["1840"], ["1914"]]);
});

test("commas belong to the names where four in five are written last name first", () => {
  const inverted = ["Brandt, Ida", "van Berg, Ola", "Aziz, Noor Jahan", "Moss, Ann"];
  expect(run({ step: "names" }, ...inverted, "Loft Design, Old Town").every((people) => people.length === 1)).toBe(
    true,
  );
});

test.each([
  ["is filled", "", [1, 1, 0]],
  ["is not", "OIL", [0, 1, 1]],
  ["contains", "2", [0, 1, 0]],
  ["matches", "^o", [1, 0, 0]],
  ["is at least", "9", [0, 1, 0]],
])("keep rows where the cell %s %s", (kind, value, kept) => {
  expect([...applyStep(tableOf(["oil", "12", ""]), { step: "keep", from: "A", test: kind, value }).kept]).toEqual(kept);
});

test("a bad pattern is the user's to mend", () => {
  expect(() => run({ step: "extract", pattern: "(" }, "x")).toThrow('"(" is not a valid pattern');
});

test("a preview shows changed cells first, and the cells with no year", () => {
  const preview = previewStep(tableOf(["1931", "1931", "c. 1950", "n.d.", "n.d."]), { step: "year", from: "A" });
  expect(preview.examples.map(({ before }) => before)).toEqual(["c. 1950", "1931"]);
  expect(preview.emptied).toMatchObject([{ before: "n.d.", after: [], rows: 2 }]);
});
