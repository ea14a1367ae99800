import { expect, test } from "vitest";
import { isPlaceholder } from "../../../src/core/text/placeholders";
import { open } from "../support";
import { nameAt, numbered, wordAt } from "./made-rows";

const csv = (header, rows) => [header, ...rows.map((row) => row.join(","))].join("\n");
const modelOf = (graph) => graph.recipe.sources[0].model;
const labelsOf = async (graph) => (await graph.list("nodes")).map(({ label }) => label);
const pairsOf = async (graph) => (await graph.list("edges")).map(({ source, target }) => `${source}>${target}`).sort();

const TOWNS = ["Boston", "Salem", "Lisbon", "Bristol", "Cadiz", "Havana"];
const square = (names) =>
  csv(
    `,${TOWNS}`,
    names.map((name, row) => [name, ...TOWNS.map((_, at) => (at === row ? 0 : 10 + ((7 * row + 3 * at) % 11)))]),
  );

test.each([0, 2, 5])("a matrix whose row %i is misspelt gives the graph of the right one", async (at) => {
  const misspelt = await open(square(TOWNS.with(at, `${TOWNS[at]}s`)));
  expect(await misspelt.list("edges")).toEqual(await (await open(square(TOWNS))).list("edges"));
});

test("a matrix keeps a column whose row has quite another name", async () => {
  const pairs = await pairsOf(await open(square(TOWNS.with(5, "La Habana Vieja"))));
  expect(pairs).toEqual(expect.arrayContaining(["Boston>Havana", "La Habana Vieja>Boston"]));
});

test("a body is one node though its ends are described in unlike words", async () => {
  const rows = numbered(40, (at) => [
    wordAt(at % 8),
    ["museum", "archive"][at % 2],
    wordAt((at + 1 + (at >> 3)) % 8),
    ["charity", "public body"][(at + 1 + (at >> 3)) % 2],
  ]);
  expect((await open(csv("sender_name,sender_type,recipient_name,recipient_type", rows))).summary.nodes).toBe(8);
});

test.each([
  ["Object ID,Title,Maker", (at) => ["Saucer", "Cup", "Jug"][at % 3], "Saucer", 20],
  ["Accession Number,Object Name,Maker", (at) => ["Saucer", "Cup", "Jug"][at % 3], "Saucer", 20],
  ["id,title,maker", (at) => (at % 3 ? wordAt(at) : "Saucer"), "Saucer", 20],
  ["id,name,office", (at) => (at < 3 ? "Anna Berg" : `Paul ${wordAt(at)}`), "Anna Berg", 3],
  ["employee_id,name,office", (at) => nameAt(at), "Anna Berg", 3],
  // These ids number loans and credits.
  ["loan_id,title,borrower", (at) => ["Emma", "Ulysses", "Beloved"][at % 3], "Emma", 1],
  ["id,title,actor", (at) => wordAt(100 + (at % 12)), wordAt(100), 1],
])("namesakes under %s", async (header, labelAt, label, count) => {
  const rows = numbered(60, (at) => [7001 + at, labelAt(at), wordAt(200 + (at % 7))]);
  const graph = await open(csv(header, rows), { connect: header.split(",").slice(1) });
  expect((await labelsOf(graph)).filter((each) => each === label)).toHaveLength(count);
});

test("databases' words for nothing are placeholders, and hashtags are not", () => {
  const nothings = [
    "#NULO",
    "#NULO#",
    "#NE#",
    "#N/D",
    "#DIV/0!",
    "#¡VALOR!",
    "<null>",
    "[NULL]",
    "(vide)",
    "(not set)",
  ];
  expect(nothings.filter((value) => !isPlaceholder(value))).toEqual([]);
  expect(["#null", "#NAME", "#NEWS", "Nulo", "vide"].filter(isPlaceholder)).toEqual([]);
});

test.each([
  ["Job", (at) => `T-${1000 + at}`],
  ["Job", (at) => `#${1900 + at}`],
  ["Job", (at) => `MARKET-${1900 + at}`],
  ["Ticket", (at) => 1700 + 7 * (at >> 1)],
])("numbers under %s are no years (%#)", async (header, numberAt) => {
  const rows = numbered(40, (at) => [numberAt(at), nameAt(at), wordAt(at % 7)]);
  const graph = await open(csv(`${header},Consultant,Client`, rows), { connect: ["Consultant", "Client"] });
  expect(modelOf(graph).yearColumn).toBeUndefined();
});

test.each([60, 390])("a mail to %i people leaves a log of mails what it is", async (most) => {
  const person = (at) => `Anna ${wordAt(at % 400)}`;
  const to = (row) => Array.from({ length: row < 2 ? most : 2 }, (_, at) => person(3 * row + at + 1)).join("; ");
  const rows = numbered(most > 100 ? 20 : 120, (at) => [person(at), to(at), `${2019 + (at % 3)}-05-03`]);
  const graph = await open(csv("From,To,Date", rows));
  expect(graph.summary.types.map(({ name }) => name)).toEqual(["Person"]);
  expect(await pairsOf(graph)).toContain(`${person(0)}>${person(most)}`);
});

test.each([
  ["Ada Moss -> Ben Ruiz\nBen Ruiz -> Cy Holt", ["Ada Moss>Ben Ruiz", "Ben Ruiz>Cy Holt"]],
  ["From → To\nAda Moss→Ben Ruiz → Cy Holt", ["Ada Moss>Ben Ruiz", "Ben Ruiz>Cy Holt"]],
  ["Who wrote\nRuiz, Ben <- Ada Moss\n- Ada Moss --> Cy Holt: 3", ["Ada Moss>Cy Holt", "Ada Moss>Ruiz, Ben"]],
])("typed arrows: %j", async (text, pairs) => {
  expect(await pairsOf(await open({ "typed.txt": text }))).toEqual(pairs);
});

test("arrows within the cells of a table do not make it a list of arrows", async () => {
  const graph = await open("Driver,Route\nAda Moss,Leeds -> York\nBen Ruiz,York -> Hull\nAda Moss,Hull -> York");
  expect(graph.recipe.sources[0].read.format).toBeUndefined();
});

test.each([
  ["3-1,Boston,2\n4.2,Salem,3", ["3-1>Boston", "4.2>Salem"]],
  ["3.1,4.2,2\n4.2,5.1,3", ["3.1>4.2", "4.2>5.1"]],
])("From and To are ends though they look like numbers: %j", async (rows, pairs) => {
  expect(await pairsOf(await open(`From,To,Weight\n${rows}`))).toEqual(pairs);
});
