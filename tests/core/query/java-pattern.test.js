import { expect, test } from "vitest";
import { javaPattern } from "../../../src/core/query/pattern/java-pattern";

test.each([
  [String.raw`\AAnn\z`, "Ann", "Anna"],
  [String.raw`\Qa.b-(\E+`, "a.b-((", "axb-("],
  [String.raw`^\p{Lu}\w+\-?$`, "Éva-", "éva"],
  [String.raw`^\p{Alpha}+\h\pN$`, "ab 1", "éb 1"],
  [String.raw`^[\p{Punct}\d-]+$`, "1-[`", "a"],
  [String.raw`\p{IsCyrillic}`, "Ю", "U"],
  [String.raw`(?is)a.\x{42}`, "A\nb", "ab"],
  [String.raw`^[]a]{2}}$`, "]a}", "]b}"],
  [String.raw`[*+]\ \0101`, "+ A", "+A"],
])("%s finds %j and not %j", (pattern, found, other) => {
  expect([found, other].map((text) => javaPattern(pattern).test(text))).toEqual([true, false]);
});

test.each(["a*+", "(?>a)", "a(?i)b", "[a-z&&[^b]]", String.raw`\p{InGreek}`, String.raw`\G`])(
  "%s is refused",
  (pattern) => {
    expect(() => javaPattern(pattern)).toThrow("is not supported in rlike");
  },
);
