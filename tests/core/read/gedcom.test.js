import fc from "fast-check";
import { expect, test } from "vitest";
import { readGedcomDate } from "../../../src/core/read/formats/gedcom-dates";
import { open, read, rowsOf } from "../support";

const fileOf = (lines) => ({ "tree.ged": `0 HEAD|${lines}|0 TRLR`.replaceAll("|", "\n") });

/** Ola and Ilse are the couple of the family @F@. The lines are added to the child Ren, and to the family. */
const familyOf = (child, family = "") =>
  fileOf(
    `0 @O@ INDI|1 NAME Ola|0 @I@ INDI|1 NAME Ilse|0 @R@ INDI|1 NAME Ren|${child}|0 @F@ FAM|1 HUSB @O@|1 WIFE @I@|${family}`,
  );

const BY_HUSBAND = "1 ADOP|2 FAMC @F@|3 ADOP HUSB";

test.each([
  ["1 FAMC @F@", "", "parent of", "parent of"],
  ["1 FAMC @F@|2 PEDI FOSTER", "", "foster parent of", "foster parent of"],
  ["1 FAMC @F@|2 PEDI OTHER|3 PHRASE Stepchild", "", "step-parent of", "step-parent of"],
  ["1 ADOP|2 FAMC @F@|3 ADOP BOTH", "", "adoptive parent of", "adoptive parent of"],
  [`${BY_HUSBAND}|1 FAMC @F@|2 PEDI adopted`, "", "adoptive parent of", "parent of"],
  [`${BY_HUSBAND}|1 FAMC @F@|2 _FREL Adopted|2 _MREL Foster`, "", "adoptive parent of", "foster parent of"],
  [`${BY_HUSBAND}|0 @M@ INDI|0 @G@ FAM|1 WIFE @M@|1 CHIL @R@`, "", "adoptive parent of", "step-parent of"],
  ["", "1 CHIL @R@|2 _FREL Step|2 _MREL Natural", "step-parent of", "parent of"],
  ["1 FAMC @F@|2 STAT disproven", "1 CHIL @R@", undefined, undefined],
  ["1 FAMC @F@|2 _FPROOF disproven", "1 CHIL @R@", undefined, "parent of"],
])("each parent has their own relation to a child (%s%s)", async (child, family, ...relations) => {
  const rows = await rowsOf(familyOf(child, family), { sheet: "edges" });
  const relationOf = (parent) => rows.find(({ source, target }) => source === parent && target === "@R@")?.relation;
  expect(["@O@", "@I@"].map(relationOf)).toEqual(relations);
});

test.each([
  ["1 FAMC @F@|2 STAT DISPROVEN", /2 edges .* disproven/],
  ["1 FAMC @F@|2 STAT challenged", /2 edges .* challenged/],
  ["1 BIRT|2 DATE @#DFRENCH R@ 1 VEND 10", /1 date was converted/],
])("what is left out, doubted or converted has a notice (%s)", async (child, notice) =>
  expect((await read(familyOf(child), { sheet: "edges" })).notices).toMatch(notice),
);

test("an adoptive parent is an ancestor, and a step-parent is not", async () => {
  const graph = await open(familyOf("", "1 CHIL @R@|2 _FREL Step|2 _MREL Adopted"));
  expect(await graph.labels("Person", { upstream: "Person:Ren" })).toEqual(["Ilse", "Ren"]);
});

test("every occupation is kept, and a continued line keeps its space", async () => {
  const rows = await rowsOf(familyOf("1 OCCU Smith|1 OCCU Town |2 CONC clerk"), { sheet: "nodes" });
  expect(rows.at(-1).occupation).toBe('["Smith","Town clerk"]');
});

test.each([
  ["@#DFRENCH R@ 18 BRUM 8", "1799-11-09"],
  ["FRENCH_R 9 THER 2", "1794-07-27"],
  ["@#DHEBREW@ 5 IYR 5708", "1948-05-14"],
  ["@#DJULIAN@ 25 OCT 1917", "1917-11-07"],
  ["JULIAN 14 OCT 1066", "1066-10-14"],
  ["@#DJULIAN@ 11 FEB 1731/32", "1732-02-22"],
  ["ABT @#DHEBREW@ 5600", "about 1840"],
  ["BET @#DFRENCH R@ 1 VEND 1 AND 1800", "BET 22 SEP 1792 AND 1800"],
  ["INT 1850 (two years after 1848)", "about 1850"],
  ["in the great frost", "in the great frost"],
])("%s is %s", (given, text) => expect(readGedcomDate(given).text).toBe(text));

test("a Hebrew date is the day that Intl gives it", () => {
  const hebrew = new Intl.DateTimeFormat("en-u-ca-hebrew", { dateStyle: "long", timeZone: "UTC" });
  const names = "Tishri,Heshvan,Kislev,Tevet,Shevat,Adar I,Adar II,Nisan,Iyar,Sivan,Tamuz,Av,Elul,Adar".split(",");
  const codes = "TSH CSH KSL TVT SHV ADR ADS NSN IYR SVN TMZ AAV ELL ADR".split(" ");
  const dates = fc.date({ min: new Date("1600-01-01"), max: new Date("2030-01-01"), noInvalidDate: true });
  fc.assert(
    fc.property(dates, (date) => {
      const { day, month, year } = Object.fromEntries(
        hebrew.formatToParts(date).map(({ type, value }) => [type, value]),
      );
      expect(readGedcomDate(`@#DHEBREW@ ${day} ${codes[names.indexOf(month)]} ${year}`).text).toBe(
        date.toISOString().slice(0, 10),
      );
    }),
    { numRuns: 500 },
  );
});

test("a family is the same whether it names its members, they name it, or both", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.constantFrom("family", "member", "both"), { minLength: 3, maxLength: 6 }),
      async (ways) => {
        const people = ways.map(
          (way, at) => `0 @${at}@ INDI|${way === "family" ? "" : `1 FAM${at < 2 ? "S" : "C"} @F@`}`,
        );
        const members = ways.map((way, at) => (way === "member" ? "" : `1 ${["HUSB", "WIFE"][at] ?? "CHIL"} @${at}@`));
        const rows = await rowsOf(fileOf([...people, "0 @F@ FAM", ...members].join("|")), { sheet: "edges" });
        const births = ways.slice(2).flatMap((_, at) => [0, 1].map((parent) => `@${parent}@,@${at + 2}@`));
        expect(rows.map(({ source, target }) => [source, target].sort().join()).sort()).toEqual(
          ["@0@,@1@", ...births].sort(),
        );
      },
    ),
    { numRuns: 25 },
  ));
