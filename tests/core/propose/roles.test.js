import fc from "fast-check";
import { expect, test } from "vitest";
import { open, tables } from "../support";

/** The graph after each column in turn has been given its role. */
async function afterRoles(files, ...changes) {
  let graph = await open(files);
  for (const [header, is, as] of changes) {
    const source = await graph.ask("withRole", { at: 0, source: graph.recipe.sources[0], header, role: { is, as } });
    graph = await open(files, { recipe: { ...graph.recipe, sources: [source] } });
  }
  return graph;
}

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
  expect(await graph.edges({ years: [[2011, 2011]] })).toEqual([
    "Paper Comet-Nuno Halvik 1",
    "Paper Comet-Pia Durant 1",
  ]);
  expect(graph.recipe.sources[0].steps.map(({ from }) => from)).toEqual(["release_year", "cast"]);
});

test("new ends are typed by what they hold", async () => {
  const files = tables("letters-to-one");
  const toCities = [
    ["Source City", "from"],
    ["Destination City", "to"],
  ];
  expect(typesOf(await afterRoles(files, ...toCities))).toHaveLength(1);
  const back = await afterRoles(files, ...toCities, ["Letter Author", "from"], ["Letter Recipient", "to"]);
  expect([typesOf(back), await back.edges()]).toEqual([["Letter author"], await (await open(files)).edges()]);
});

test("an end that goes and comes back keeps the tie's weight", async () => {
  const graph = await afterRoles(tables("trade"), ["recipient", "unused"], ["recipient", "same", "supplier"]);
  expect(await graph.edges()).toEqual(await (await open(tables("trade"))).edges());
});

test.each([
  [["topics", "list"], "Each row joins sender to recipient and topics, dated by date"],
  [
    ["sent from", "relation"],
    "Each row is a letter from sender to recipient, with “sent from” saying how they are related, dated by date",
  ],
  [["date", "unused"], "Each row is a letter from sender to recipient"],
  [["recipient", "from"], "Each row is a letter from recipient to sender, dated by date"],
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
  const source = await graph.ask("withRole", { at: 0, source: cleaned, header: "Town", role: { is: "node" } });
  expect(await (await open(text, { recipe: { ...recipe, sources: [source] } })).labels()).toContain("Cologne");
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
        const source = await graph.ask("withRole", { at: 0, source: graph.recipe.sources[0], header, role });
        graph = await open(tables(name), { recipe: { ...graph.recipe, sources: [source] } });
        expect(graph.summary.sources[0].unused.includes(header)).toBe(role.is === "unused");
      }
    },
  );
  await fc.assert(property, { numRuns: 150 });
});
