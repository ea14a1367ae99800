import writeWorkbook from "write-excel-file/node";
import { expect, test } from "vitest";
import { csvOf, open, tables } from "../support";
import { numbered, wordAt } from "./made-rows";

const LIBRARY = {
  "loans.csv": "readerID,bookID\n1,1\n1,2\n2,1\n2,9\n",
  "readers.csv": "readerID,given,family\n1,Ida,Berg\n2,Ola,Moss\n",
  "books.csv": "bookID,title,year\n1,Sea,1931\n2,Pier,1950\n3,Tide,1950\n",
};
const LOANS = ["9-Ola Moss 1", "Pier-Ida Berg 1", "Sea-Ida Berg 1", "Sea-Ola Moss 1"];
const sortedEdges = async (graph, view) => (await graph.edges(view)).sort();

test("keys are followed through a junction table, each table's ids apart, and strays are counted", async () => {
  const graph = await open(LIBRARY);
  expect(await sortedEdges(graph)).toEqual(LOANS);
  expect(graph.notices.join()).toContain('1 id in bookID (such as "9") not in the node table');
  expect(await sortedEdges(graph, { years: [[1940, 1960]] })).toEqual(["Pier-Ida Berg 1"]);
});

test("such a recipe replays on files of other names", async () => {
  const recipe = JSON.stringify((await open(LIBRARY)).recipe);
  const renamed = Object.fromEntries(Object.values(LIBRARY).map((text, at) => [`june-${at}.csv`, text]));
  expect(await sortedEdges(await open({ "r.json": recipe, ...renamed }))).toEqual(LOANS);
});

test("sheets and JSON lists are followed as files are, and an unrelated one is left", async () => {
  const grids = Object.entries({ ...LIBRARY, "notes.csv": "Note,By\nchecked,me\n" }).map(([name, text]) => ({
    sheet: name.replace(".csv", ""),
    data: text
      .trim()
      .split("\n")
      .map((line) => line.split(",")),
  }));
  const lists = grids.map(({ sheet, data: [header, ...rows] }) => [
    sheet,
    rows.map((row) => Object.fromEntries(row.map((cell, at) => [header[at], cell]))),
  ]);
  for (const files of [
    { "a.xlsx": await writeWorkbook(grids).toBuffer() },
    { "a.json": JSON.stringify(Object.fromEntries(lists)) },
  ]) {
    const graph = await open(files);
    expect([await sortedEdges(graph), graph.recipe.sources.length]).toEqual([LOANS, 3]);
  }
});

test("a table with no names of its own only leads on", async () => {
  const graph = await open({
    "lines.csv": "order_id,product_id\n11,1\n11,2\n12,1\n",
    "orders.csv": "order_id,customer_id\n11,1\n12,2\n13,1\n",
    "customers.csv": "customer_id,name\n1,Ida\n2,Ola\n",
    "products.csv": "product_id,name\n1,Ink\n2,Oil\n",
  });
  expect(await sortedEdges(graph)).toEqual(["Ida-Ink 1", "Ida-Oil 1", "Ola-Ink 1"]);
});

test("letters and their people are a network of people, whichever is opened first", async () => {
  const both = tables("people", "letters");
  const people = await open(tables("people"));
  for (const graph of [await open(both), await open(both, { recipe: people.recipe, bound: { addsFrom: 1 } })])
    expect(graph.summary.types.map(({ name, count }) => [name, count])).toEqual([["Person", 24]]);
});

test("ends may lie in several tables", async () => {
  const graph = await open({
    "owns.csv": "from,to\nIda Berg,Tern Ltd\nTern Ltd,Elk Ltd\nOla Moss,Elk Ltd\n",
    "people.csv": "name,town\nIda Berg,Ulm\nOla Moss,Ulm\n",
    "firms.csv": "name,seat\nTern Ltd,Graz\nElk Ltd,Graz\n",
  });
  expect([await graph.labels("Firm"), await graph.labels("Person")]).toEqual([
    ["Elk Ltd", "Tern Ltd"],
    ["Ida Berg", "Ola Moss"],
  ]);
});

test.each([
  ["Source,Target\n1,3\n", "Id,Label\n1,Ida\n1,Ola\n3,Ann\n", '"1" is both "Ida" and "Ola"', "Ida-Ann 1"],
  ["Source,Target\n1.0,2.0\n", "Id,Label\n1,Ida\n2,Ola\n", "were read as whole numbers", "Ida-Ola 1"],
  ["Source,Target\nx,y\n", "Id,Label\n1,Ida\n2,Ola\n", "None of the ids in Source", "x-y 1"],
])("ids that do not meet are told of (%#)", async (edges, nodes, notice, edge) => {
  const graph = await open({ "e.csv": edges, "n.csv": nodes });
  expect([graph.notices.join(), await graph.edges()]).toEqual([expect.stringContaining(notice), [edge]]);
});

test("a large table's keys are matched in full, not on its sample", async () => {
  const filler = "x".repeat(300);
  const nodes = Array.from({ length: 30_000 }, (_, at) => `k${at},Stop ${at},${filler}`);
  const graph = await open({
    "e.csv": "von,nach\nk7,k29001\nk29001,k13\n",
    "stops.csv": `code,name,note\n${nodes.join("\n")}`,
  });
  expect(await sortedEdges(graph)).toEqual(["Stop 29001-Stop 13 1", "Stop 7-Stop 29001 1"]);
});

test("ends that are named by a setting are not sought in the node table", async () => {
  const files = { "e.csv": "who,whom\n1,2\n", "n.csv": "Id,Label\n1,Ida\n2,Ola\n" };
  expect(await (await open(files, { settings: { source: "who", target: "whom" } })).edges()).toEqual(["Ida-Ola 1"]);
});

test("a table that borrows its years from the only node table takes its labels too", async () => {
  const graph = await open({
    "people.csv": "name,letter\nIda Berg,l-1\nIda Berg,l-2\nOla Moss,l-2\nOla Moss,l-3\nPia Lind,l-1\n",
    "letters.csv": "id,title,year\nl-1,On fees,1931\nl-2,On rents,1950\nl-3,On tolls,1950\n",
  });
  expect(await sortedEdges(graph, { years: [[1930, 1940]] })).toEqual(["On fees-Ida Berg 1", "On fees-Pia Lind 1"]);
});

test("scattered numbers are keys whatever their headers, and a key to an event leads to the name that recurs there", async () => {
  const skaters = ["Anna Berg", "Paul Moss", "Clara Holt", "Hugo Lind", "Nina Falk", "Otto Wren"];
  const runs = [...Array(12).keys()].map((at) => [10_000 + 977 * at, skaters[at % 6]]);
  const graph = await open({
    "runs.csv": `id,name\n${runs.join("\n")}\n`,
    "marks.csv": `of,judge\n${runs.flatMap(([id]) => [`${id},Ida Stone`, `${id},Sam Reed`]).join("\n")}\n`,
  });
  expect((await graph.labels()).length).toBe(8);
  expect((await graph.edges()).join()).toMatch(/Anna Berg-Ida Stone 2|Ida Stone-Anna Berg 2/);
});

test("a table of ids and names beside long notes is looked up, and is no keyword list", async () => {
  const note = "a note of more than twenty words that runs on ".repeat(3);
  const graph = await open({
    "jobs.csv": `Printer,Firm_ID,Note\nIda Berg,1,${note}\nOla Moss,2,${note}\nIda Berg,2,${note}\n`,
    "firms.csv": "Firm_ID,Firm\n1,Adams and Son\n2,Larkin Press\n",
  });
  expect(await graph.labels()).toEqual(["Adams and Son", "Ida Berg", "Larkin Press", "Ola Moss"]);
});

test("lookup tables with the same columns stay apart, and numbered parts of one table do not", async () => {
  const graph = await open({
    "genres.csv": "id,name\n1,Jazz\n2,Folk\n",
    "studios.csv": "id,name\n1,Larkin\n2,Harwick\n",
    "albums 1.csv": "title,genre_id,studio_id\nSea,1,2\nPier,2,2\n",
    "albums 2.csv": "title,genre_id,studio_id\nTide,1,1\n",
  });
  expect(graph.recipe.sources).toHaveLength(3);
  expect(await graph.edges()).toEqual(expect.arrayContaining(["Sea-Jazz 1", "Sea-Harwick 1", "Tide-Larkin 1"]));
});

test("a key that only some rows have does not lose the others", async () => {
  const names = ["Anna Berg", "Paul Moss", "Clara Holt", "Hugo Lind", "Nina Falk", "Otto Wren"];
  const bouts = [...Array(12).keys()].map((at) =>
    [at % 6, (at + 1) % 6].flatMap((who) => [who < 3 ? `c${who}` : "", names[who]]),
  );
  const graph = await open({
    "bouts.csv": `home_id,home_name,away_id,away_name\n${bouts.join("\n")}\n`,
    "champions.csv": "id,name\nc0,Anna Berg\nc1,Paul Moss\nc2,Clara Holt\n",
  });
  expect(await graph.labels()).toEqual(names.toSorted());
});

test.each([0, 1])("ends may be the places of rows in a table with no ids, from %d", async (first) => {
  const graph = await open({
    "net.csv": `source,target\n${first},${first + 2}\n${first + 1},${first + 2}\n`,
    "who.csv": "name,size\nIda Berg,4\nOla Moss,2\nAnn Rao,9\n",
  });
  expect(await sortedEdges(graph)).toEqual(["Ida Berg-Ann Rao 1", "Ola Moss-Ann Rao 1"]);
});

test("lists of small numbers are keys where they cover another table's ids", async () => {
  const graph = await open({
    "reports.csv": csvOf([
      ["title", "chain"],
      ...numbered(30, (at) => [`On ${wordAt(100 + at)}`, `1, ${2 + at}, ${40 - at}`]),
    ]),
    "tellers.csv": csvOf([["id", "name"], ...numbered(40, (at) => [at + 1, `Anna ${wordAt(at)}`])]),
  });
  expect(await graph.edges()).toContain("On Barkola-Anna Darbola 1");
});

test("a second list of the same ties is not counted again", async () => {
  const ties = numbered(6, (at) => [wordAt(at % 4), wordAt((at + 1 + (at >> 2)) % 4)]);
  const graph = await open({
    "play.json": JSON.stringify({
      all: ties.map(([from, to]) => ({ from, to })),
      draft: ties.slice(0, 3).map(([sender, recipient]) => ({ sender, recipient })),
      cast: numbered(4, (at) => [wordAt(at)]).map(([name]) => ({ name, note: "" })),
    }),
  });
  expect((await graph.edges()).map((edge) => edge.at(-1)).join("")).toBe("111111");
});

test("where ids are letters and numbers, a few small numbers are no keys", async () => {
  const ids = [..."ABCDEFGHIJKL"].map((letter) => letter + letter);
  const graph = await open({
    "edges.csv": csvOf([["from", "to", "sort"], ...numbered(24, (at) => [ids[at % 12], at + 1, 1 + (at % 3)])]),
    "nodes.csv": csvOf([["id", "name"], ...numbered(36, (at) => [ids[at] ?? at - 11, wordAt(at)])]),
  });
  expect(graph.recipe.sources[0].model.edges).toMatchObject([{ from: "from", to: "to" }]);
});

test("a node table with many measures is no matrix", async () => {
  const graph = await open({
    "edges.csv": csvOf([["Source", "Target"], ...numbered(20, (at) => [`n${at % 7}`, `n${7 + (at % 13)}`])]),
    "people.csv": csvOf([
      ["Id", "Name", ...numbered(14, (at) => [wordAt(100 + at)]).flat()],
      ...numbered(20, (at) => [`n${at}`, wordAt(at), ...numbered(14, (place) => [place === at ? 3 : 0]).flat()]),
    ]),
  });
  expect(await graph.labels()).toHaveLength(20);
  expect(await graph.edges()).toContain("Barbola-Marbola 1");
});

test("ids that are names label their nodes, though a column of towns stands beside them", async () => {
  const graph = await open({
    "edges.csv": "Source,Target\nAda,Ben\nBen,Cleo\n",
    "nodes.csv": "id,city\nAda,Leiden\nBen,Paris\nCleo,Rome\n",
  });
  expect(await graph.labels()).toEqual(["Ada", "Ben", "Cleo"]);
});
