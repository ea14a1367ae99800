import fc from "fast-check";
import { expect, test } from "vitest";
import { profileColumn } from "../../../src/core/propose/profile/column-profile";
import { pairedHeaders } from "../../../src/core/propose/profile/paired-headers";
import { wordsOf } from "../../../src/core/propose/profile/lexicon";
import { columnsOfRows } from "../../../src/core/read/column-builder";
import { literalItems } from "../../../src/core/text/literal-lists";
import "../support";

const judge = (header, cells) =>
  profileColumn(
    columnsOfRows(
      [header],
      cells.split("¦").map((cell) => [cell]),
    )[0],
    0,
  );

test.each([
  ["x", "1901¦1950¦0¦1950", "date"],
  ["x", "c. 1911¦March 1912¦n.d.¦1890s", "date"],
  ["x", "1930 World Cup¦1934 World Cup", "text"],
  ["x", "0¦0¦0¦0¦0¦0¦0¦0¦0¦0¦0¦1", "flag"],
  ["x", "female¦male¦male", "flag"],
  ["x", "£4,000.00¦£750.00¦NA", "amount"],
  ["x", "Enero¦Febrero¦Marzo", "date"],
  ["x", "نعم¦لا", "flag"],
  ["x", "not_stated¦Not_Known", "nothing"],
  ["x", "43.200,00\x80¦712,63\x80", "amount"],
  ["x", "90 min¦2 Seasons", "measurement"],
  ["x", "Q71¦Q9002¦Q15", "code"],
  ["player_id", "1901¦1902¦1907", "code"],
  ["x", "https://example.org/a¦https://example.org/b", "web address"],
  ["x", "48.8266, 2.3765¦48.8797, 2.3884", "coordinates"],
  ["x", "NULL¦\\N¦keine Angabe", "nothing"],
])("%s with %s holds: %s", (header, cells, holds) => expect(judge(header, cells).holds).toBe(holds));

test.each([
  ["flour, sugar¦fish, onion, flour¦onion, leek¦sugar", ","],
  ["EST,WST¦NRV,SUD¦LFH", ","],
  ["Anna Berg, Paul Moss¦Ida Roe¦John Park", ","],
  ["Berg, Ida; Moss, Ola¦Roe, Ben", ";"],
  ["土豆、牛肉¦牛肉、洋葱¦土豆", "、"],
  ["cs.LG stat.ML¦stat.ML cs.CV¦cs.CV cs.LG", " "],
  ["Berg, Ida¦Moss, Ola¦Roe, Ida¦Berg, Ben", undefined],
  ["Ulm, Germany¦Bonn, Germany¦Graz, Austria¦Germany", undefined],
  ["Guard #1¦Guard #2¦Cook #1¦Ida Berg", undefined],
  ["Trinidad and Tobago¦Chad¦Peru", undefined],
  ["Rope and People, I¦Sea¦Pier¦Tide", undefined],
])("%s is parted at %j", (cells, separator) => expect(judge("x", cells).list?.separator).toBe(separator));

test.each([
  ["DE¦NA¦FR", ["DE", "NA", "FR"]],
  ["LHR¦NAN¦NA¦JFK", ["LHR", "NAN", "JFK"]],
  ["actor¦NA¦-1¦not applicable", ["actor"]],
  ["-1¦-3¦2", ["-1", "-3", "2"]],
  ["+¦-¦+", ["+", "-"]],
  ["Nan¦Na¦NaN", ["Nan", "Na"]],
])("of %s, the real values are %j", (cells, values) => expect([...judge("x", cells).counts.keys()]).toEqual(values));

test.each([
  ["home_team", "away_team", "sides"],
  ["Quelle", "Ziel", "ends"],
  ["Acquiring Company", "Acquired Company", "way"],
  ["employer", "employee", "way"],
  ["person_1", "person_2", "numbered"],
  ["Column 1", "Column 2", undefined],
  ["Date de début", "Prix a payer", undefined],
])("%s and %s pair as %s", (a, b, pairing) => expect(pairedHeaders(wordsOf(a), wordsOf(b))?.pairing).toBe(pairing));

test("a list printed as JSON gives back its items, or one field of its objects", () => {
  const item = fc.string({ unit: "grapheme", minLength: 1 }).filter((text) => text === text.trim());
  fc.assert(
    fc.property(fc.array(item), (items) => {
      expect(literalItems(JSON.stringify(items), "name")).toEqual(items);
      expect(literalItems(JSON.stringify(items.map((name, id) => ({ id, name }))), "name")).toEqual(items);
    }),
  );
  expect(literalItems(`['a, b', "c's", None]`, "")).toEqual(["a, b", "c's"]);
});

test("a stock list's names are whole, though their commas have no space", () => {
  const names = ["TRUCK", "SIGHT", "CLAMP", "BAG"].flatMap((noun) =>
    ["UTILITY", "REFLEX", "CARGO", "STEEL", "FIELD", "SPARE", "LIGHT", "HEAVY"].map((kind) => `${noun},${kind}`),
  );
  expect(
    judge("x", [...names, "GOGGLES", "TENT", "ROPE", "LAMP", "WINCH", "STOVE", "COT", "DRUM", "SAW"].join("¦")).list,
  ).toBeUndefined();
});
