import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { activeFilters } from "../../../src/core/model/view-spec";
import { csvOf, open } from "../support";

const SECTORS = ["Mining", "Farming", ""];

const recipeOf = (weightColumn, directed) => ({
  version: 3,
  style: { types: [] },
  view: { years: [], only: [], types: [], colours: [], around: [], expanded: [], hidden: [], pinned: [] },
  sources: [
    {
      files: ["people.csv"],
      name: "gifts",
      read: {},
      steps: [],
      model: { nodes: [], edges: [], nodeTable: { idColumn: "Name", type: "Person" } },
    },
    {
      files: ["gifts.csv"],
      read: {},
      steps: [{ step: "year", from: "Date", as: "Year" }],
      model: {
        nodes: ["From", "To"].map((column) => ({ column, type: "Person", byId: true })),
        edges: [{ from: "From", to: "To", relation: "gave", directed, weightColumn }],
        yearColumn: "Year",
      },
    },
  ],
});

/** A gift is `[givers, receiver, amount, year]`, and a person `[sector, gender]`. */
const giftsOf = (people, gifts, { isWeighted = true, directed = true } = {}) =>
  open(
    {
      "people.csv": csvOf([["Name", "Sector", "Gender"], ...people.map((own, at) => [`P${at}`, ...own])]),
      "gifts.csv": csvOf([
        ["From", "To", "Amount", "Date"],
        ...gifts.map(([from, to, ...rest]) => [
          JSON.stringify(from.map((at) => `P${at}`)),
          `P${to}`,
          ...rest.map(String),
        ]),
      ]),
    },
    { recipe: recipeOf(isWeighted ? "Amount" : undefined, directed), bound: {} },
  );

test("a relation is listed once, though it joins both groups and nodes that have none", async () => {
  const recipe = recipeOf(undefined, true);
  recipe.sources[0].model.nodeTable.typeColumn = "Kind";
  const files = {
    "people.csv": "Name,Kind,Sector\nA,Firm,Mining\nB,Person,Mining\nC,Person,\nD,Party,\n",
    "gifts.csv": "From,To,Date\nA,D,1990\nB,D,1990\nC,D,1991\n",
  };
  const graph = await open(files, { recipe, bound: {} });
  const { relations } = await graph.ask("relations", { by: "edges", limit: 5 }, { groupBy: "Sector" });
  expect(relations).toMatchObject([{ relation: "gave", edges: 2, sum: 3 }]);
});

test("a group's edges and members are those of an independent count, under any filters", async () => {
  const person = fc.tuple(fc.constantFrom(...SECTORS), fc.constantFrom("F", "M"));
  const givers = fc.uniqueArray(fc.nat(5), { minLength: 1, maxLength: 2 });
  const gift = fc.tuple(givers, fc.nat(5), fc.integer({ min: 1, max: 99 }), fc.integer({ min: 1990, max: 1993 }));
  const flags = ["isWeighted", "directed", "isEarly", "isOfWomen", "isOpen"];
  const property = fc.asyncProperty(
    fc.array(person, { minLength: 5, maxLength: 5 }).map((others) => [["Mining", "F"], ...others]),
    fc.array(gift, { minLength: 1, maxLength: 15 }).map((all) => all.filter(([from, to]) => !from.includes(to))),
    fc.record(Object.fromEntries(flags.map((flag) => [flag, fc.boolean()]))),
    async (people, gifts, { isEarly, isOfWomen, isOpen, ...model }) => {
      fc.pre(gifts.length > 0);
      const graph = await giftsOf(people, gifts, model);
      const nameOf = (at) => (isOpen && people[at][0] === "Mining" ? "" : people[at][0]) || `P${at}`;
      const pairOf = (a, b) => (model.directed ? [a, b] : [a, b].sort()).join(" ");
      const expected = {};
      for (const [givers, to, amount, year] of gifts)
        for (const from of givers) {
          if ((isEarly && year > 1991) || (isOfWomen && [from, to].some((at) => people[at][1] !== "F"))) continue;
          const pair = pairOf(nameOf(from), nameOf(to));
          expected[pair] = (expected[pair] ?? 0) + (model.isWeighted ? amount : 1);
        }
      const view = {
        groupBy: "Sector",
        years: isEarly && gifts.some((own) => own[3] > 1991) ? [[1990, 1991]] : [],
        keep: isOfWomen ? "Gender = 'F'" : undefined,
        openGroups: isOpen ? ["Mining"] : undefined,
      };
      const edges = await graph.list("edges", {}, view);
      expect(edges.map(({ source, target, weight }) => [pairOf(source, target), weight]).sort()).toEqual(
        Object.entries(expected).sort(),
      );
      const filters = { ...view, groupBy: undefined, openGroups: undefined };
      const names = (await graph.labels(undefined, filters)).map((label) => nameOf(Number(label.slice(1))));
      const nodes = await graph.list("nodes", { with: ["members"] }, view);
      expect(nodes.flatMap(({ label, members }) => Array(members).fill(label)).sort()).toEqual(names.sort());
    },
  );
  await fc.assert(property);
});

const small = await giftsOf(
  [
    ["Mining", "F"],
    ["mining", "M"],
    ['["Mining","Farming"]', "F"],
    ["", "M"],
  ],
  [
    [[0], 1, 5, 1989],
    [[0], 3, 10, 1990],
    [[1], 3, 20, 1991],
    [[2], 3, 40, 2001],
  ],
);
const BY_SECTOR = { groupBy: "Sector" };
const MINING = "Person:Mining#group";

test("a node with several values is in one group, and an edge keeps its rows", async () => {
  expect(await small.edges(BY_SECTOR)).toEqual(["Farming; Mining-P3 40", "Mining-P3 30", "Mining-Mining 5"]);
  const selection = { kind: "edge", source: MINING, target: "Person:P3", relation: "gave" };
  const rows = await small.list("sourceRows", { selection }, BY_SECTOR);
  expect(rows.map(({ Amount }) => Amount)).toEqual(["10", "20"]);
});

test("the least weight is that of the groups' edges, and a group has only the values that its members share", async () => {
  expect(await small.edges({ ...BY_SECTOR, minWeight: 25 })).toEqual(["Farming; Mining-P3 40", "Mining-P3 30"]);
  const nodes = await small.list("nodes", { with: ["Gender"] }, BY_SECTOR);
  expect(Object.fromEntries(nodes.map(({ label, Gender }) => [label, Gender]))).toEqual({
    Mining: null,
    "Farming; Mining": "F",
    P3: "M",
  });
});

test("options name groups, and a member that Around names stays itself", async () => {
  const edgesOf = async (options) => small.edges((await small.focus({ ...BY_SECTOR, ...options })).view);
  expect(await edgesOf({ around: ["mining"] })).toEqual(["Mining-P3 30", "Mining-Mining 5"]);
  expect(await edgesOf({ around: ["P0"] })).toEqual(["P0-P3 10", "P0-Mining 5"]);
  await expect(edgesOf({ openGroup: ["Minning"] })).rejects.toThrow('no group "Minning". Did you mean "Mining"');
  await expect(edgesOf({ groupBy: "Sectr" })).rejects.toThrow('Did you mean "Sector"');
  await expect(small.list("related", { to: "P0" }, BY_SECTOR)).rejects.toThrow('is in the group "Mining"');
});

test("taking the chip off also drops whatever named a group", () => {
  const [{ off }] = activeFilters({ ...small.recipe.view, ...BY_SECTOR, around: [MINING, "Person:P3"] });
  expect(off).toMatchObject({ groupBy: undefined, around: ["Person:P3"] });
});

test("communities mix types, and lose no weight", async () => {
  const graph = await open(readFileSync("public/samples/paintings.csv", "utf8"));
  const weightOf = async (view) => (await graph.list("edges", {}, view)).reduce((sum, { weight }) => sum + weight, 0);
  for (const view of [{}, { types: ["Artist", "Word"] }])
    expect(await weightOf({ ...view, groupBy: "community" })).toBe(await weightOf(view));
  const { nodes, layout } = await graph.picture({ groupBy: "community" }, { layout: "map" });
  expect([layout, nodes[0].type]).toEqual(["close-up", "Mixed group"]);
  expect(nodes[0].label).toMatch(/^With .+ \(\d+\)$/);
});

test("a cross-tabulation counts nodes if both sides describe them, and otherwise rows", async () => {
  const tableOf = async (...asked) => (await small.list("crosstab", ...asked)).map((row) => Object.values(row).join());
  const ofNodes = ["Mining,2,1,3", "Farming,1,0,1", "(none),0,1,1", "Total,2,2,4"];
  expect(await tableOf({ rows: "Sector", columns: "Gender" })).toEqual(ofNodes);
  expect(await tableOf({ rows: "Sector", columns: "Gender" }, BY_SECTOR)).toEqual(ofNodes);
  expect(await tableOf({ rows: "To", columns: "decade" }, { minWeight: 10 })).toEqual(["P3,2,1,3", "Total,2,1,3"]);
  expect(await tableOf({ rows: "decade(Date)", columns: "Sector", sum: "Amount" })).toEqual([
    "1980s,5,0,5",
    "1990s,30,0,30",
    "2000s,20,20,40",
    "Total,55,20,75",
  ]);
  await expect(tableOf({ rows: "To", columns: "Gendr" })).rejects.toThrow('Did you mean "Gender"');
  await expect(tableOf({ rows: "To", columns: "Gender", sum: "From" })).rejects.toThrow("holds no numbers");
});
