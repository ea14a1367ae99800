import fc from "fast-check";
import { expect, test } from "vitest";
import { calendarDate, dayNumber } from "../../../src/core/model/days";
import { parseDates, periodAround, periodLabel } from "../../../src/core/model/periods";
import { nextWindow } from "../../../src/core/model/year-window";
import { rowDays } from "../../../src/core/query/row-dates";
import { csvOf, open } from "../support";

/** A table with one edge for each date, from "r0", "r1" and so on. */
function dated(dates, { step, model, ...request } = {}) {
  const rows = dates.map((date, at) => [`r${at}`, "x", ...[date, ""].flat().slice(0, 2), `$${at + 1},000`]);
  const source = {
    files: ["test.csv"],
    read: { format: "csv", separator: ",", headerRow: 1 },
    steps: [
      { step: "year", from: "Date", ...step },
      { step: "year", from: "Until" },
    ],
    model: {
      nodes: ["From", "To"].map((column) => ({ column, type: column })),
      edges: [{ from: "From", to: "To", relation: "paid", weightColumn: "Paid" }],
      yearColumn: "Date",
      ...model,
    },
  };
  const recipe = JSON.stringify({ version: 3, sources: [source] });
  return open(
    { "test.csv": csvOf([["From", "To", "Date", "Until", "Paid"], ...rows]), "r.recipe.json": recipe },
    request,
  );
}

const daysOf = (graph, row = 0) => periodAround(rowDays(graph.built.dataset.parts[0])(row), "day").join("/");

test("days are counted as the platform counts them", () =>
  fc.assert(
    fc.property(fc.integer({ min: -2e6, max: 1e5 }), (number) => {
      const date = new Date(number * 86_400_000);
      const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
      expect([calendarDate(number), dayNumber(year, month, day)]).toEqual([{ year, month, day }, number]);
    }),
    { numRuns: 1000 },
  ));

test.each(
  Object.entries({
    "1633-04-13/1633-04-13": [
      ...["1633-04-13", "1633-04-13T23:30:00-05:00", "16330413", "1633/4/13", "13/04/1633", "4/13/1633 9:05"],
      ...["13. 4. 1633", "13.IV.1633", "Rome, 13th of April 1633", "Apr. 13, 1633", "13 de abril de 1633"],
      ...["13 апреля 1633 г.", "13 kwietnia 1633", "1633. április 13.", "1633年4月13日", "1633 Apr 13", "13-Apr-1633"],
      ...["Wed Apr 13 10:00:00 +0000 1633", "1632-01-01; 1633-02-01; 1633-04-13"],
    ],
    "1633-04-01/1633-04-30": ["1633-04", "avril 1633", "04/1633", "1633-04-00", "1633-04-31", "1633-04-XX"],
    "1633-04-12/1633-05-03": [
      "1633-04-12/1633-05-03",
      "12 April – 3 May 1633",
      "April 12-May 3, 1633",
      "12.4.-3.5.1633",
    ],
    "1633-04-01/1633-06-30": ["April–June 1633", "1633 Apr-Jun", "Q2 1633", "1633-04/1633-06"],
    "1633-01-01/1633-12-31": ["1633", "c. 1631–33", "before 12 April 1633", "April 1630, printed 1633"],
    "1633-01-01/1633-01-10": ["1632-12-20/1633-01-10"],
    "-0044-03-15/-0044-03-15": ["15 March 44 BC", "-0044-03-15"],
    "1985-03-14/1985-03-14": ["14/03/85", "85/03/14", "14-Mar-85", "31120", "479606400", "19850314101500"],
  }),
)("these dates span %s", async (days, dates) => {
  const graph = await dated(dates, { step: { infer: ["two-digit years", "serial numbers", "time stamps"] } });
  expect(dates.map((date, row) => [date, daysOf(graph, row)])).toEqual(dates.map((date) => [date, days]));
});

test.each([
  [["03/04/2020", "25/04/2020"], {}, "2020-04-03", undefined],
  [["03/04/2020", "04/25/2020"], {}, "2020-03-04", undefined],
  [["03/04/2020"], {}, "2020-03-04", "read month first, as 4 Mar 2020"],
  [["03.04.2020"], {}, "2020-04-03", "read day first"],
  [["03/04/2020", "25/04/2020", "26/04/2020", "04/25/2020"], {}, "2020-04-03", "has both"],
  [["03/04/2020"], { dateOrder: "day-first" }, "2020-04-03", undefined],
])("%j with %j starts on %s", async (dates, settings, day, said) => {
  const graph = await dated(dates, { settings });
  expect(daysOf(graph)).toBe(`${day}/${day}`);
  expect(graph.notices.find((notice) => notice.includes("dateOrder"))).toEqual(said && expect.stringContaining(said));
});

test.each([
  ["1633-04/1633-06", "r0 r1 r2", "1 row is"],
  ["1633-04-12", "r0", "2 rows are"],
  ["1633-01/12", "r0 r1 r2 r3 r4", undefined],
  ["../1633-04-30,1634/", "r0 r2 r5", "1 row is"],
])("the dates %s keep %s", async (dates, kept, vague) => {
  const rows = ["1633-04-12", "1633-06-30", "April 1633", "1633", "1633-07-01", "1634", ""];
  const graph = await dated(rows, { view: { dates } });
  expect((await graph.labels("From")).join(" ")).toBe(kept);
  expect(graph.notices.find((notice) => notice.includes("too vague"))).toEqual(vague && expect.stringContaining(vague));
});

test("a life is in a period that it is sure to touch", async () => {
  const lives = [
    ["1600", "1640"],
    ["1600", "1633"],
    ["1600", "1633-03-01"],
    ["1633-04-30", ""],
  ];
  const graph = await dated(lives, { model: { untilColumn: "Until" }, view: { dates: "1633-04" } });
  expect(await graph.labels("From")).toEqual(["r0", "r3"]);
  expect((await graph.ask("years")).vague).toBe(1);
});

test.each([
  ["1633-02-30", "calendar has no"],
  ["1633-06/1633-04", "ends before"],
  ["12/04/1633", "not a date"],
  ["1903-1908", "not a date"],
  ["../..", "not a date"],
])("%s is refused", (text, reason) => expect(() => parseDates(text)).toThrow(reason));

test("a period says once what its ends share", () =>
  expect(parseDates("1633-04/06,1633-04-12/15,1633-12/1634,1633-04/,1633").map(periodLabel)).toEqual([
    "Apr–Jun 1633",
    "12–15 Apr 1633",
    "Dec 1633–1634",
    "Apr 1633 onward",
    "1633",
  ]));

test.each([
  [["1633-04-02", "1633-05-20"], "day", 49],
  [["1633-01-04", "1633-12-20", "1633"], "month", 12],
  [["1633-01-04", "1633", "1634"], "year", 2],
  [["1401-02-03", "1900-02-03"], "decade", 51],
])("%j are charted by %s", async (dates, unit, length) =>
  expect((await (await dated(dates)).ask("years")).chart.whole).toMatchObject({ unit, bins: { length } }),
);

test("a bar adds up each row's amount once", async () => {
  const graph = await dated(["1901, 1902", "1905", "1921"], { step: { pick: "every" } });
  const { chart, amount } = await graph.ask("years", { unit: "decade" });
  expect(amount).toEqual({ name: "Paid", sign: "$" });
  expect(chart.whole.bins.map((bin) => bin.amount)).toEqual([3000, 0, 3000]);
});

test("a window of days steps over the end of a month", () =>
  expect(nextWindow([1600, 1700], "slide", ["1633-04-29", "1633-04-30"], 1)).toEqual(["1633-05-01", "1633-05-02"]));
