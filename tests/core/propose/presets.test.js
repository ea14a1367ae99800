import { expect, test } from "vitest";
import { csvOf, open } from "../support";

const pick = (items, row) => items[(row * 7 + (row >> 2)) % items.length];
const person = (row) => pick(["Ida Brandt", "Noor Aziz", "Ola Berg", "Ann Moss", "Raj Rao"], row);
const CELLS = {
  serial: (row) => String(1900 + row),
  code: (row) => `G-${4000 + row * 3}`,
  phrase: (row) =>
    `${pick(["The long", "A quiet", "Our last"], row)} ${pick(["river", "summer", "road", "night", "house"], row >> 1)} ${"abcdefghij"[row % 10]}${"klmnop"[row % 6]}x`,
  person,
  other: (row) => person(row + 3),
  kind: (row) => pick(["drama", "comedy", "crime"], row),
  town: (row) => pick(["Oslo", "Rome", "Bern", "Graz"], row),
  day: (row) => `${1950 + (row % 9)}-03-14`,
  sum: (row) => String(1000 + ((row * 37) % 900)),
  url: (row) => `https://example.org/${row % 4}`,
};

/** A table whose columns are `Header:kind of cell`. */
function tableOf(spec) {
  const columns = spec.split(",").map((column) => column.split(":"));
  return csvOf([
    columns.map(([header]) => header),
    ...Array.from({ length: 40 }, (_, row) => columns.map(([, kind]) => CELLS[kind](row))),
  ]);
}

test.each([
  ["Titel:phrase,Künstler:person,Datierung:day", "titles", ["Artist", "Year", "Word"]],
  [
    "id:serial,title:phrase,acquisitionYear:serial,all_artists:person,dateText:day",
    "titles",
    ["Artist", "Year", "Word"],
  ],
  ["Title:phrase,Author:person,Published:day", "titles", ["Author", "Year", "Word"]],
  ["x:phrase,y:person,z:day", "titles", ["Person", "Year", "Word"]],
  ["ObjectID:serial,Title:phrase,Artist:person", "titles", ["Artist", "Word"]],
  ["Grant:code,Funder:kind,City:town,Amount:sum,Awarded:day,Site:url", "ties", ["Funder", "City"]],
  ["No:serial,Sender:person,Recipient:other,Place:town,Date:day", "ties", ["Person"]],
  ["DEST_CITY_NAME:town,ORIGIN_CITY_NAME:town,count:sum", "edges", ["City"]],
])("%s is proposed as %s of %j", async (spec, preset, types) => {
  const { recipe, summary } = await open(tableOf(spec));
  expect([recipe.sources[0].preset, summary.types.map(({ name }) => name)]).toEqual([preset, types]);
});

test("the proposal sees a column that is filled only late in the file", async () => {
  const rows = Array.from({ length: 9000 }, (_, row) =>
    JSON.stringify({ title: "Sea and a long tail of words", artist: "Ida", ...(row > 6000 && { date: "1931" }) }),
  );
  expect(await (await open({ "a.jsonl": rows.join("\n") })).labels("Year")).toEqual(["1931"]);
});

test("chosen columns are joined in pairs, or as a star", async () => {
  const text = "Owner,Pet,Town\nIda,cat,Oslo\n";
  expect(await (await open(text, { settings: { columns: "Owner,Pet,Town" } })).edges()).toHaveLength(3);
  const star = await open(text, { preset: "columns", settings: { columns: "pet,owner,town", shape: "star" } });
  expect((await star.list("edges")).map(({ source, relation, target }) => [source, relation, target])).toEqual([
    ["cat", "Owner", "Ida"],
    ["cat", "Town", "Oslo"],
  ]);
});
