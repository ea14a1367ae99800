import fc from "fast-check";
import { expect, test } from "vitest";
import { cellsOf } from "../../../src/core/model/coded-cells";
import { wordListsOf } from "../../../src/core/text/word-lists";
import { LETTERS, wordFinder } from "../../../src/core/text/words";
import "../support";

const UNITS = [..."aAzZ@[`{ .'1\n\0éÉİΣΑ東京の🎨“\u0301\ud800", "the", "Weltanschauungen"];

test("the kernel finds the words that the plain finder does", () =>
  fc.assert(
    fc.property(
      fc.array(fc.string({ unit: fc.constantFrom(...UNITS), maxLength: 20, size: "max" }), { maxLength: 12 }),
      fc.constantFrom(...LETTERS),
      fc.integer({ min: 1, max: 3 }),
      (texts, letters, minLength) => {
        const options = { letters, minLength, stopWords: new Set(["the", "é"]) };
        const lists = wordListsOf(texts, options);
        expect(cellsOf(lists)).toEqual(texts.map(wordFinder(options)));
        // Nodes are numbered in this order.
        expect([...new Set(lists.items)]).toEqual([...lists.values.keys()]);
      },
    ),
    { numRuns: 200 },
  ));

test("so it does with more words than it remembers, and a text longer than it takes at once", () => {
  const wordOf = (number) => number.toString(26).replace(/\d/g, (digit) => "qrstuvwxyz"[digit]);
  const texts = Array.from(
    { length: 150_000 },
    (_, at) => `${wordOf(2 * at)}, ${wordOf(2 * at + 1)} and ${wordOf(at % 999)}`,
  );
  texts[70_000] = "long text ".repeat(10_000);
  const options = { letters: "any", minLength: 2, stopWords: new Set(["and"]) };
  expect(cellsOf(wordListsOf(texts, options)).join("|") === texts.map(wordFinder(options)).join("|")).toBe(true);
});
