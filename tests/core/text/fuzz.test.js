import fc from "fast-check";
import { expect, test } from "vitest";
import { SUFFIXES } from "../../../src/core/table/steps/names";
import { splitNames, suffixTest } from "../../../src/core/text/names";
import { parseNumber } from "../../../src/core/text/numbers";
import { wordFinder } from "../../../src/core/text/words";
import { INFERENCES, readDate, yearsIn } from "../../../src/core/text/years";
import "../support";

const PIECES =
  "1|17|1950|,000|٣|-|/|.|,|, | |(|)|;|、|،|:| and | & |BC|v. Chr.|AH|BP|th century|XV|十|世纪|c. |inv. |R.|Jr.|van |Moor|Pia Moor|山水|の|ß|İ|\ud83d|e9".split(
    "|",
  );
const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 12 }).map((pieces) => pieces.join(""));
const holds = (check) => fc.assert(fc.property(texts, check), { numRuns: 1500 });

test("any text gives whole years in order, and never year 0", () => {
  holds((text) => {
    const years = yearsIn(text, { infer: INFERENCES });
    expect(years.every((year, at) => Number.isInteger(year) && year !== 0 && !(year <= years[at - 1]))).toBe(true);
  });
});

test("a simple date reads as it does by the long way, which a space after it calls for", () => {
  const part = fc.tuple(
    fc.constantFrom("", "", "(", "printed "),
    fc.constantFrom("", "c. ", "c.", "May ", "March 3, ", "November 30, "),
    fc.constantFrom("1000", "1398", "1898", "1950", "2001", "2099"),
    fc.constantFrom("", "-2", "-09", "–51", "/00", "-1949", "/2003"),
    fc.constantFrom("", "", ")"),
  );
  const dates = fc.tuple(fc.array(part, { minLength: 1, maxLength: 3 }), fc.constantFrom(" ", ", "));
  fc.assert(
    fc.property(dates, fc.boolean(), ([parts, gap], shortRanges) => {
      const [date, how] = [parts.map((own) => own.join("")).join(gap), { shortRanges, infer: INFERENCES }];
      expect(readDate(date, how)).toEqual(readDate(`${date} `, how));
    }),
    { numRuns: 1500 },
  );
});

test("any text gives a finite number or none", () => {
  holds((text) => Math.abs(parseNumber(text)) !== Infinity);
});

test("parting names loses no capital letter, and makes no empty name", () => {
  const capitals = (text) => text.replace(/\P{Lu}/gu, "");
  const options = { isSuffix: suffixTest(SUFFIXES), commas: true, mayInvert: true, partAtAnd: true };
  holds((text) => {
    const names = splitNames(text, options);
    expect(capitals(names.join())).toBe(capitals(text));
    expect(names).not.toContain("");
  });
});

test("segmenting loses no letter", () => {
  const [whole, parted] = ["any", "segmented"].map((letters) =>
    wordFinder({ letters, minLength: 0, stopWords: new Set() }),
  );
  holds((text) => parted(text).join("") === whole(text).join(""));
});
