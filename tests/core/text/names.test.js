import { expect, test } from "vitest";
import { SUFFIXES } from "../../../src/core/table/steps/names";
import { splitNames, suffixTest } from "../../../src/core/text/names";
import { parseNumber } from "../../../src/core/text/numbers";

const split = (cell, count) => splitNames(cell, { isSuffix: suffixTest(SUFFIXES), commas: true, count });

test.each([
  ["Ida Brandt, Noor Aziz", 2],
  ["Ida Brandt; Noor Aziz | Ola Berg", 3],
  ["Brandt, Ida; Aziz, Noor", 2],
  ["Ida Brandt, Jr.", 1],
  ["Ida Brandt, Jr., Noor Aziz", 2],
  ["Ida Brandt OM, CH", 1],
  ["Brandt, Aziz & Berg", 1],
  ["Ida & Noor", 1],
  ["The Loft (Ida Brandt, Noor Aziz; Ola Berg)", 1],
  ["Brandt Textiles, Fall River, MA, Noor Aziz", 2],
  ["Ida Brandt, Second Countess of Ayr", 1],
])("%s names %i", (cell, count) => {
  expect(split(cell)).toHaveLength(count);
});

test("brackets elsewhere settle the count", () => {
  expect(split("Loft Design, New York, Ida Brandt", 2)).toEqual(["Loft Design, New York", "Ida Brandt"]);
  expect(split("Brandt, Ida, Aziz, Noor", 2)).toEqual(["Brandt, Ida", "Aziz, Noor"]);
  expect(split("Ida Brandt and Noor Aziz", 2)).toEqual(["Ida Brandt", "Noor Aziz"]);
});

test("a missing bracket does not join two full names", () => {
  expect(split("Ida Brandt, Noor Aziz, Ola Berg", 2)).toHaveLength(3);
});

test.each([
  ["1,250.5", false, 1250.5],
  ["1.250,5", false, 1250.5],
  ["1,250", false, 1250],
  ["1,250", true, 1.25],
  ["1.5", true, 1.5],
  ["$ 40", false, 40],
  ["-2e3", false, -2000],
  ["many", false, NaN],
  ["", false, NaN],
])("the number %s, with decimal commas %s, is %d", (text, decimalComma, value) => {
  expect(parseNumber(text, decimalComma)).toBe(value);
});
