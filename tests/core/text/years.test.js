import { expect, test } from "vitest";
import { parsePeriods } from "../../../src/core/model/years";
import { yearsIn } from "../../../src/core/text/years";

test.each([
  ["Oslo, May 3, 1931", [1931]],
  ["1895-98", [1895, 1898]],
  ["1895–8", [1895, 1898]],
  ["1895/98", [1895, 1898]],
  ["1898-02", [1898, 1902]],
  ["1935-03", [1935]],
  ["2001-09-11", [2001]],
  ["2001-09-11T08:00:00", [2001]],
  ["27/03/1935", [1935]],
  ["1935.0", [1935]],
  ["1966-24 October 1967", [1966, 1967]],
  ["Ulm 1932, Bonn 1933-35", [1932, 1933, 1935]],
  ["1913 (dated 1911)", [1911, 1913]],
  ["c.1950s", [1950]],
  ["AD 79", [79]],
  ["79 C.E.", [79]],
  ["2500 BCE", [-2500]],
  ["c. 500-450 B.C.", [-500, -450]],
  ["30 BC - AD 14", [-30, 14]],
  ["950", [950]],
  ["room 950", []],
  ["0", []],
  ["12345", []],
  ["3rd century C.E.", []],
  ["n.d.", []],
])("%s has the years %j", (text, years) => {
  expect(yearsIn(text)).toEqual(years);
});

test("periods are read as people type them", () => {
  expect(parsePeriods("1903-1908, 1933–38,1950,500 BC-79,500-400 BC")).toEqual([
    [1903, 1908],
    [1933, 1938],
    [1950, 1950],
    [-500, 79],
    [-500, -400],
  ]);
  expect(() => parsePeriods("1920-1910")).toThrow(/ends before it starts/);
});
