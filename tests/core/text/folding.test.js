import fc from "fast-check";
import { expect, test } from "vitest";
import { SUFFIXES } from "../../../src/core/table/steps/names";
import { bare } from "../../../src/core/text/citations";
import { KeywordMatcher } from "../../../src/core/text/keywords/matcher";
import { frequentPhrases } from "../../../src/core/text/keywords/phrases";
import { splitNames, suffixTest } from "../../../src/core/text/names";
import { namesNobody } from "../../../src/core/text/placeholders";
import { wordListsOf } from "../../../src/core/text/word-lists";
import { wordFinder } from "../../../src/core/text/words";
import { fold } from "../../../src/core/util/strings";
import { csvOf, open } from "../support";

test.each([
  ["बाल", "बेल"],
  ["কাল", "কুল"],
  ["படம்", "பாடம்"],
  ["ข่าว", "ข้าว"],
  ["かき", "かぎ"],
  ["バス", "パス"],
  ["바다", "바닥"],
])("%s and %s are different words", (one, other) => {
  expect(bare(one)).not.toBe(bare(other));
  expect(fold(other)).not.toContain(fold(one));
  const matcher = new KeywordMatcher([one, other]);
  expect([...matcher.match(`a ${other}, b`)].map((at) => matcher.labels[at])).toEqual([other]);
});

test.each([
  ["שָׁלוֹם", "שלום"],
  ["كِتَاب", "كتاب"],
  ["ﾊﾟｽ", "パス"],
  ["葛\u{e0100}", "葛"],
  ["T\ufe20s\ufe21ar", "tsar"],
])("%s is a spelling of %s", (one, other) => expect(bare(one)).toBe(bare(other)));

test("Latin, Greek and Cyrillic keep no mark", () => {
  const unit = fc.integer({ min: 0x20, max: 0x52f }).map((code) => String.fromCharCode(code));
  fc.assert(fc.property(fc.string({ unit }), (text) => /^[\p{L}\p{N}+#]*$/u.test(bare(text))));
});

test.each(["any", "segmented"])("Korean words are measured in letters, with %s letters", (letters) => {
  const options = { letters, minLength: 3, stopWords: new Set() };
  const text = "여름 및 바다, où";
  expect(wordFinder(options)(text)).toEqual(["여름", "바다"]);
  expect(wordListsOf([text], options).values).toEqual(["여름", "바다"]);
});

test("a Korean word of two syllables can be a frequent phrase", () => {
  expect(frequentPhrases(["여름 바다", "가을 바다"])).toEqual(["바다"]);
});

const split = (cell, more) => splitNames(cell, { isSuffix: suffixTest(SUFFIXES), commas: true, ...more });

test.each([
  "Anne, duchesse de Brie",
  "Anne, Queen of Great Britain",
  "Otto Berg, Freiherr von Stein",
  "Luis Rey, 3er marqués de Sal",
  "Jean Roux, comte d’Arles",
  "Piet Bol, circle of",
  "Piet Bol, Attributed to",
  "Piet Bol, Werkstatt",
  "Piet Bol, engraver",
  "Luca Neri, il Moro",
])("%s is one person", (name) => expect(split(`${name}, Ada Moss`)).toEqual([name, "Ada Moss"]));

test.each(["workshop of Piet Bol", "Prince", "Regina de Sal", "King Oliver", "La Farge", "herman de wit", "van Loon"])(
  "%s is another person",
  (name) => expect(split(`Ada Moss, ${name}`)).toEqual(["Ada Moss", name]),
);

test("an attribution may follow a name that is written last name first", () => {
  expect(split("Bol, Piet, circle of", { mayInvert: true })).toHaveLength(1);
  expect(split("Bol, Piet, circle of; Moss, Ada")).toHaveLength(2);
});

test("a column whose commas all come before titles is no list", async () => {
  const artists = ["Anne, duchesse de Brie", "Piet Bol, circle of", "Piet Bol", "Ada Moss, circle of", "Ada Moss"];
  const graph = await open(csvOf([["Artist", "Museum"], ...artists.map((name, at) => [name, `Hall ${"AB"[at % 2]}`])]));
  expect(await graph.labels("Artist")).toEqual(artists.toSorted());
});

test("an export's words for no author name nobody", () => {
  const names = ["[No author id available]", "[No authors listed]", "No author", "[Anonymous]", "No Authority"];
  expect(names.filter((name) => !namesNobody(name))).toEqual(["No Authority"]);
});
