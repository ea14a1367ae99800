import fc from "fast-check";
import { expect, test } from "vitest";
import { renameType } from "../../../src/core/model/edit-source";
import { open, tables } from "../support";

async function afterChoice(files, graph, choosing) {
  const { sources, hint, notices } = await graph.ask("withChoice", { sources: graph.recipe.sources, choosing });
  return hint
    ? { ...graph, hint }
    : { ...(await open(files, { recipe: { ...graph.recipe, sources } })), told: notices };
}

const giving = (column, is, as) => ({ do: "give role", table: 0, column, role: { is, as } });
const connecting = (...names) => ({ do: "connect", columns: names.map((column) => ({ table: 0, column })) });

/** The graph after each column in turn has been given its role. */
async function afterRoles(files, ...changes) {
  let graph = await open(files);
  for (const change of changes) graph = await afterChoice(files, graph, giving(...change));
  return graph;
}

/** The guess, with its only source edited. */
async function edited(files, edit, options) {
  const { recipe } = await open(files, options);
  return open(files, { recipe: { ...recipe, sources: [edit(recipe.sources[0])] } });
}

const checkedIn = async (graph) =>
  (await graph.ask("columns")).connected.flatMap(({ columns }) => columns.map(({ column }) => column));
const titlesOf = async (graph) => (await graph.ask("roles", { source: 0 })).map(({ title }) => title);
const typesOf = ({ summary }) => summary.types.map(({ name }) => name);

test("each column shows its role", async () => {
  expect(await titlesOf(await open(tables("films")))).toEqual([
    "Main node",
    "Node",
    "Same kind as director, a list",
    "Date",
  ]);
  expect(await titlesOf(await open(tables("trade")))).toEqual([
    "Start of the edge",
    "End of the edge",
    "Date",
    "Weight",
  ]);
});

test("dropping a column keeps a list's split and the date, and takes its own steps along", async () => {
  const graph = await afterRoles(tables("films"), ["director", "unused"]);
  const ends = (await graph.edges({ years: [[2011, 2011]] })).map((edge) => edge.split(/-| (?=\d)/).sort());
  expect(ends).toEqual([
    ["1", "Nuno Halvik", "Paper Comet"],
    ["1", "Paper Comet", "Pia Durant"],
  ]);
  expect(graph.recipe.sources[0].steps.map(({ from }) => from)).toEqual(["release_year", "cast"]);
});

test.each([
  ["letters-to-one", ["Source City", "Destination City"]],
  ["films", ["cast"]],
  ["films", ["director", "cast"]],
  ["letters", ["sender", "recipient", "topics"]],
])("checking columns of %s gives what naming them gives: %j", async (name, connect) => {
  const files = tables(name);
  const [checked, named] = [
    await afterChoice(files, await open(files), connecting(...connect)),
    await open(files, { connect }),
  ];
  expect([typesOf(checked), await checked.edges(), checked.told]).toEqual([typesOf(named), await named.edges(), []]);
  expect((await checkedIn(checked)).sort()).toEqual(connect.toSorted());
});

test("one column that holds no lists gives a hint", async () => {
  const graph = await afterRoles(tables("trade"), ["recipient", "unused"]);
  expect(graph.hint).toContain("Choose another column");
});

const GIFTS =
  "Donor,Recipient,Town,Amount,Hours,Sent,Paid\nAda Moss,Oak Trust,Koln,$5,2,1901,1911\nBen Ruiz,Oak Trust,Ayr,$7,3,1902,1912\nAda Moss,Elm Fund,Ayr,$9,4,1903,1913\n";

test("a type's name, the direction, the weight, the date and a step outlast other columns coming and going", async () => {
  const lookup = { step: "lookup", from: "Recipient", table: [["Elm Fund", "Elm"]] };
  let graph = await edited(
    GIFTS,
    ({ steps, model, ...rest }) => {
      const edges = [{ ...model.edges[0], from: "Recipient", to: "Donor", directed: true }];
      return renameType(
        { ...rest, steps: [lookup, ...steps], model: { ...model, edges } },
        model.nodes[0].type,
        "Patron",
      );
    },
    { connect: ["Donor", "Recipient"] },
  );
  for (const choosing of [giving("Hours", "weight"), giving("Paid", "date"), connecting("Donor", "Recipient", "Town")])
    graph = await afterChoice(GIFTS, graph, choosing);
  expect(await graph.labels()).toContain("Koln");
  graph = await afterChoice(GIFTS, graph, connecting("Donor", "Recipient"));
  expect(await graph.edges({ years: [[1913, 1913]] })).toEqual(["Elm-Ada Moss 4"]);
  expect([typesOf(graph).includes("Patron"), graph.told]).toEqual([true, []]);
  const without = await afterChoice(GIFTS, graph, connecting("Donor", "Town"));
  expect(without.told).toEqual(['This leaves no use for the step "Look up: Recipient".']);
});

test("the words of titles stay words when another column is checked", async () => {
  const text = "Title,Artist,Date,Medium\nBlue harbour,Ida,1931,oil\nBlue field,Ola,1940,ink\n";
  const before = await open(text, { preset: "titles" });
  const after = await afterChoice(text, before, giving("Medium", "node"));
  expect((await after.labels()).sort()).toEqual([...(await before.labels()), "oil", "ink"].sort());
  expect(await after.edges()).toEqual(expect.arrayContaining(await before.edges()));
});

test.each([
  [["topics", "list"], "Each row joins sender to recipient and topics, dated by date"],
  [
    ["sent from", "relation"],
    "Each row is a letter from sender to recipient, with “sent from” saying how they are related, dated by date",
  ],
  [["date", "unused"], "Each row is a letter from sender to recipient"],
])("%j: %s", async (change, understood) => {
  expect((await afterRoles(tables("letters"), change)).summary.sources[0].understood).toBe(understood);
});

test.each([
  ["date the rows", "Sender,Recipient,Sent,Received\nAnn,Bob,1650-03-01,1651-01-09\nBob,Cy,1660-12-30,1661-02-01\n"],
  ["are nodes", "Title,Artist,Date,Acquired\nSea,Ida,1650,1651\nPier,Ola,1660,1661\n"],
])("where years %s, the Date role can go to another column and come back", async (_, text) => {
  const [, , first, second] = text.split(/[,\n]/);
  const moved = await afterRoles(text, [second, "date"]);
  expect((await titlesOf(moved)).slice(2)).toEqual(["Unused", "Date"]);
  expect(await moved.edges({ years: [[1650, 1650]] })).toEqual([]);
  const back = await afterRoles(text, [second, "date"], [first, "date"]);
  expect((await back.edges()).sort()).toEqual((await (await open(text)).edges()).sort());
});

test("a column that only a step reads can be given a role, and keeps its step", async () => {
  const text = "Source,Target,Town\nAnn,Bob,Koln\nBob,Cy,Ayr\n";
  const { recipe } = await open(text, { preset: "edges" });
  const steps = [{ step: "lookup", from: "Town", table: [["Koln", "Cologne"]] }];
  const cleaned = { ...recipe.sources[0], steps };
  const graph = await open(text, { recipe: { ...recipe, sources: [cleaned] } });
  expect((await graph.ask("roles", { source: 0 }))[2].choices).toContainEqual({ is: "node" });
  expect(await (await afterChoice(text, graph, giving("Town", "node"))).labels()).toContain("Cologne");
});

test("any run of the roles on offer leaves a recipe that builds", async () => {
  const names = fc.constantFrom("films", "donations", "countries", "laureates", "connections", "curators");
  const property = fc.asyncProperty(
    names,
    fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 6 }),
    async (name, picks) => {
      let graph = await open(tables(name));
      for (const [column, choice] of picks) {
        const [roles, { headers }] = [await graph.ask("roles", { source: 0 }), graph.summary.sources[0]];
        const [header, { choices }] = [headers, roles].map((each) => each[column % headers.length]);
        if (choices.length === 0) continue;
        const role = choices[choice % choices.length];
        const next = await afterChoice(tables(name), graph, giving(header, role.is, role.as));
        if (next.hint) continue;
        graph = next;
        expect(graph.summary.sources[0].unused.includes(header)).toBe(role.is === "unused");
      }
    },
  );
  await fc.assert(property, { numRuns: 150 });
});

const CATALOGUE = `Title,Artist,BeginDate,Date,Medium
Untitled,Ada Roos,1880,1910,Oil
Untitled,Ada Roos,1880,1912,Oil
Untitled,Ben Kuyper,1890,1912,Oil
Harbour; evening,Ben Kuyper,1890,1920,Ink
Dunes,Ada Roos,1880,1921,Ink
`;

test.each([
  ["by their makers and dates", CATALOGUE],
  ["by their ids", CATALOGUE.replace(/^(?=.)/gm, (_, at) => (at ? `N${at},` : "Object ID,")).replace("1910", "1912")],
])("works of one title are told apart %s, however their titles became nodes", async (_, text) => {
  const connected = await open(text, { connect: ["Artist", "Title"] });
  const whole = await afterChoice(text, await open(text), { do: "keep whole", table: 0, column: "Title" });
  const unchecked = await afterChoice(text, whole, connecting("Title", "Artist"));
  for (const graph of [connected, whole, unchecked]) {
    const works = (await graph.list("nodes")).filter(({ type }) => !["Artist", "Year"].includes(type));
    expect(works).toHaveLength(5);
    expect(works.filter(({ label }) => label === "Untitled")).toHaveLength(3);
    expect(graph.recipe.sources[0].steps.find(({ step }) => step === "year").from).toBe("Date");
  }
});
