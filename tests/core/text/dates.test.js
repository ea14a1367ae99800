import { expect, test } from "vitest";
import { INFERENCES, readDate } from "../../../src/core/text/years";
import { csvOf, open } from "../support";

test.each([
  ["١٩٥٠", [1950]],
  ["１９５０年", [1950]],
  ["一九五〇年", [1950]],
  ["१९५०-५२", [1950, 1952]],
  ["1200 v. Chr.", [-1200]],
  ["um 10.000 v.Chr.", [-10000]],
  ["1350-1300 av. J.-C.", [-1350, -1300]],
  ["50 a.C. - 20 d.C.", [-50, 20]],
  ["500 г. до н. э.", [-500]],
  ["1200 eKr.", [-1200]],
  ["1200 e.Kr.", [1200]],
  ["300 p.n.e.", [-300]],
  ["MÖ 1200", [-1200]],
  ["公元前221年", [-221]],
  ["1200 ق.م", [-1200]],
  ["Vancouver, BC 1950", [1950]],
  ["1950 H. Moore", [1950]],
  ["1950 be", [1950]],
  ["1950 vs 1960", [1950, 1960]],
  ["1950 B.S.", [1950]],
  ["Germany, before 1950", [1950]],
  ["-1200-01-01", [-1200], "signed years"],
  ["−0500/−0400", [-500, -400], "signed years"],
  ["1250 AH", [1834], "other calendars"],
  ["1310 هـ", [1893], "other calendars"],
  ["1398/05/12 ه.ش", [2019], "other calendars"],
  ["พ.ศ. ๒๕๐๐", [1957], "other calendars"],
  ["2500 BE", [1957], "other calendars"],
  ["2950 ± 40 BP", [-1001], "other calendars"],
  ["昭和40年", [1965], "other calendars"],
  ["AH 1250/AD 1834", [1834]],
  ["1250 AH / 1834-35", [1834, 1835]],
  ["dated A.H. 1250/1834", [1834]],
  ["1834/1250 AH", [1834]],
  ["2563", [2563], "unmarked calendars"],
  ["۱۳۹۸", [1398], "unmarked calendars"],
  ["1650 (inv. 1845)", [1650]],
  ["Inv.-Nr. 1845, 1650", [1650]],
  ["Nov-1950", [1950]],
  ["pre-1950", [1950]],
  ["1650, SK-A-1845", [1650]],
  ["1650 (2345)", [1650]],
  ["FY2020", [2020]],
  ["Mon, 5 Jan 1004 10:00:00 +1100", [1004]],
  ["5 Jan 1998 10:00:00.2011 GMT-1000", [1998]],
  ["17th century", [1650], "centuries"],
  ["late seventeenth century", [1685], "centuries"],
  ["17th–18th c.", [1650, 1750], "centuries"],
  ["2. Hälfte 17. Jh.", [1675], "centuries"],
  ["XVIIe siècle", [1650], "centuries"],
  ["siglo V a.C.", [-450], "centuries"],
  ["XIX век", [1850], "centuries"],
  ["公元前5世纪", [-450], "centuries"],
  ["1st century BC - 2nd century AD", [-50, 150], "centuries"],
  ["17th century (1642)", [1642]],
  ["ca. 850", [850], "years under 1000"],
  ["c. 950-1050", [950, 1050], "years under 1000"],
  ["0920-03-01", [920], "years under 1000"],
  ["12/03/85", [1985], "two-digit years"],
  ["85-03-12", [1985], "two-digit years"],
  ["3-Mar-05", [2005], "two-digit years"],
  ["May 12", []],
  ["18712.25", [1951], "serial numbers"],
  ["1262304000", [2010], "time stamps"],
  ["1262304000000", [2010], "time stamps"],
])("%s has the years %j", (text, years, doubt) => {
  expect(readDate(text, { infer: INFERENCES })).toEqual({ years, doubt });
});

test("a kind of date that is not asked for is named, and not read", () => {
  expect(readDate("17th century")).toEqual({ years: [], needs: "centuries" });
});

const ties = (header, cells) =>
  csvOf([["Source", "Target", header], ...cells.map((cell, at) => [`N${at}`, `N${at + 1}`, cell])]);

test.each([
  ["Date", ["18712", "22954", "1980"], [1951, 1962, 1980]],
  ["timestamp", ["1262304000", "1293840000", "1325376000"], [2010, 2011, 2012]],
  ["Date", ["85/03/12", "01/03/12", "99/01/01"], [1985, 1999, 2001]],
  ["Year", ["70", "76", "82"], [1970, 1976, 1982]],
  ["Period", ["17th century", "18th century", "19th century"], [1650, 1750, 1850]],
  ["Date", ["١٩٥٠", "١٩٦٢", "١٩٧٠"], [1950, 1962, 1970]],
  ["Time", ["18712", "22954", "29250"], []],
])("%s with %j is proposed as the years %j", async (header, cells, years) => {
  const graph = await open(ties(header, cells));
  const found = graph.recipe.sources[0].model.yearColumn ? await graph.list("years", {}) : [];
  expect(found.filter(({ rows }) => rows > 0).map(({ year }) => Number(year))).toEqual(years);
});
