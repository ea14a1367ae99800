import fc from "fast-check";
import { expect, test } from "vitest";
import { csvOf, open, tables } from "../support";

const letters = await open(tables("two-way"));
const { relation } = letters.recipe.sources[0].model.edges[0];

test("a neighbour has the edges of both directions, and their total", async () => {
  const { groups } = await letters.ask("node", { key: "Person:Ann", limit: 9 });
  expect(groups[0].neighbours[0]).toMatchObject({
    label: "Bob",
    weight: 5,
    edges: [
      { direction: "out", weight: 3 },
      { direction: "in", weight: 2 },
    ],
  });
  const rows = await letters.list("neighbours", { key: "Person:Ann" });
  expect(rows.map(({ label, direction, weight }) => `${direction} ${label} ${weight}`)).toEqual([
    "out Bob 3",
    "in Bob 2",
    "out Eve 1",
  ]);
});

test("an edge tells of the one that runs back, and of being filtered out", async () => {
  const edge = { kind: "edge", source: "Person:Bob", target: "Person:Ann", relation };
  expect(await letters.ask("edge", edge)).toMatchObject({ weight: 2, weightBack: 3, isInView: true });
  expect(await letters.ask("edge", edge, { years: [[1655, 1700]] })).toMatchObject({ weightBack: 2, isInView: false });
});

test.each([
  ["two types", "Animal"],
  ["one type", "Person"],
])("an undirected edge between %s reads as the model words it, from either end", async (_, type) => {
  const model = {
    nodes: [
      { column: "recipient", type },
      { column: "sender", type: "Person" },
    ],
    edges: [{ from: "sender", to: "recipient", relation: "fed", directed: false }],
  };
  const graph = await open(
    { "two-way.csv": "sender,recipient\nZoe,Bo\n" },
    { recipe: { ...letters.recipe, sources: [{ ...letters.recipe.sources[0], steps: [], model }] } },
  );
  const keys = ["Person:Zoe", `${type}:Bo`];
  for (const [source, target] of [keys, keys.toReversed()])
    expect(await graph.ask("edge", { kind: "edge", source, target, relation: "fed" })).toMatchObject({
      source: { label: "Zoe" },
      target: { label: "Bo" },
    });
  expect(await graph.list("table", { owner: "edge", search: "" })).toMatchObject([{ Source: "Zoe", Target: "Bo" }]);
});

test("paths follow arrows when asked, and go round hidden nodes", async () => {
  const way = async (options, view) =>
    (await letters.list("paths", { from: "Ann", to: "Dee", ...options }, view)).map(({ label }) => label).join(" ");
  expect(await way()).toBe("Ann Bob Cy Dee");
  expect(await way({ followArrows: true })).toBe("Ann Eve Fay Gus Dee");
  expect(await way({}, { hidden: ["Person:Cy", "Person:Ann"] })).toBe("Ann Eve Fay Gus Dee");
  expect(await way({ from: "Dee", to: "Ann", followArrows: true })).toBe("");
  const paths = ["Person:Ann", "Person:Dee"];
  expect(await letters.edges({ paths })).toContain("Cy-Dee 1");
  expect(await letters.edges({ paths, hidden: ["Person:Cy"] })).toContain("Gus-Dee 1");
});

test("the paths that are listed and drawn are those that trying every walk finds", async () => {
  const name = fc.constantFrom("Ann", "Bob", "Cy", "Dee", "Eve", "Fay");
  const hiding = fc.subarray(["Cy", "Dee"]);
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(name, name), { minLength: 6 }),
      hiding,
      fc.boolean(),
      async (drawn, hidden, followArrows) => {
        const pairs = [["Ann", "Cy"], ["Eve", "Bob"], ...drawn];
        const rows = [["sender", "recipient", "date"], ...pairs.map((pair) => [...pair, "1650"])];
        const graph = await open({ "two-way.csv": csvOf(rows) }, { recipe: letters.recipe });
        const joins = (a, b) => pairs.some(([x, y]) => (x === a && y === b) || (!followArrows && x === b && y === a));
        const passable = [...new Set(pairs.flat())].filter((node) => !hidden.includes(node));
        let walks = [["Ann"]];
        while (walks.length > 0 && !walks.some((walk) => walk.at(-1) === "Bob"))
          walks = walks.flatMap((walk) =>
            passable.filter((next) => !walk.includes(next) && joins(walk.at(-1), next)).map((next) => [...walk, next]),
          );
        const expected = walks.filter((walk) => walk.at(-1) === "Bob").map((walk) => walk.join(" "));

        const view = { hidden: hidden.map((node) => `Person:${node}`) };
        const [source, target] = ["Person:Ann", "Person:Bob"];
        const { count, paths } = await graph.ask("paths", { source, target, followArrows, limit: 99 }, view);
        expect(count).toBe(expected.length);
        expect(paths.map((path) => path.map(({ label }) => label).join(" "))).toEqual(expected.sort());
        const isOnPath = (a, b) => expected.some((path) => path.includes(`${a} ${b}`));
        const edges = await graph.list("edges", {}, { ...view, paths: [source, target], followArrows });
        expect(new Set(edges.map((edge) => `${edge.source} ${edge.target}`))).toEqual(
          new Set(
            pairs.filter(([a, b]) => isOnPath(a, b) || (!followArrows && isOnPath(b, a))).map((pair) => pair.join(" ")),
          ),
        );
      },
    ),
  );
});
