import { expect, test } from "vitest";
import { open } from "./support.js";

const libraryOf = (keywords) => ({
  "library.ris": keywords.map((keyword, at) => `TY  - JOUR\nTI  - Paper ${at}\nKW  - ${keyword}\nER  - \n`).join("\n"),
});
const labelsIn = async (engine) => (await engine.list("nodes", { of: "Keyword" })).map(({ label }) => label).sort();

test.each([
  ["Petri nets", "petri net", "PETRI NETS", "Petri Nets (PNs)"],
  ["bit-patterned media", "Bit-patterned media (BPM)", "bit patterned medium"],
  ["case study", "Case studies"],
  ["CNN", "CNNs"],
  ["parity-check codes", "parity check (PC) code"],
])("the forms of %s are one keyword, under the commonest", async (commonest, ...others) => {
  expect(await labelsIn(await open(libraryOf([...others, commonest, commonest])))).toEqual([commonest]);
});

test("keywords that only look like forms of each other stay apart", async () => {
  const apart = ["Mercury", "Mercury (planet)", "iridium", "iridium (III)", "aid", "AIDS", "GP", "GPS", "new", "news"];
  expect(await labelsIn(await open(libraryOf(apart)))).toEqual(apart.toSorted());
});

test("an older recipe keeps its keywords", async () => {
  const files = libraryOf(["Petri net", "Petri nets"]);
  const { recipe } = await open(files);
  for (const step of recipe.sources[0].steps) delete step.foldForms;
  expect(await labelsIn(await open(files, { recipe }))).toHaveLength(2);
});
