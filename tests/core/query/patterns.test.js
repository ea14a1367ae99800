import fc from "fast-check";
import { expect, test } from "vitest";
import { csvOf, open } from "../support";

const graphOf = (edges) =>
  open(csvOf([["Source", "Target", "Relation", "Directed"], ...edges.map((edge) => edge.map(String))]));
const ring = await graphOf([
  [1, 2, "r", true],
  [2, 10, "s", true],
  [10, 1, "r", true],
  [1, "x", "it's", true],
]);
const find = async (graph, question) => (await graph.list("find", question)).map((row) => Object.values(row).join(" "));

const NAMES = ["a", "b", "c"];
const CONDITIONS = {
  "": () => true,
  "a.label < b.label": ({ a, b }) => a < b,
  "a.label = '1'": ({ a }) => a === 1,
  "NOT (b.label in (0, 2) or c.label = a.label) and c.label != 3": ({ a, b, c }) =>
    !(b === 0 || b === 2 || c === a) && c !== 3,
};

/** Tries every node for every name, and counts the ways in which each term then holds. */
function slowFind(edges, terms, holds) {
  const nodes = [...new Set(edges.flatMap(([from, to]) => [from, to]))];
  const ways = (from, to, term, hops) =>
    hops > 1
      ? nodes.reduce((sum, stop) => sum + ways(from, stop, term, 1) * ways(stop, to, term, hops - 1), 0)
      : edges.filter(
          ([x, y, relation, directed]) =>
            (!term.relation || relation === term.relation) &&
            ((x === from && y === to) || ((term.either || !directed) && x === to && y === from)),
        ).length;
  const bindings = nodes.flatMap((a) => nodes.flatMap((b) => nodes.map((c) => ({ a, b, c }))));
  return bindings.filter(holds).flatMap((binding) => {
    const ends = (name) => (name ? [binding[name]] : nodes);
    const count = terms.reduce((product, term) => {
      const each = ends(term.to).map(
        (to) => ways(binding[term.from], to, term, 1) + (term.isPath ? ways(binding[term.from], to, term, 2) : 0),
      );
      const found = each.reduce((sum, number) => sum + number);
      return product * (term.negated ? Number(found === 0) : found);
    }, 1);
    return Array(count).fill(Object.values(binding).join(" "));
  });
}

test("the search agrees with trying everything, on random small graphs", async () => {
  const edge = fc.tuple(fc.nat(4), fc.nat(4), fc.constantFrom("r", "s"), fc.boolean());
  const edges = fc.uniqueArray(edge, {
    minLength: 1,
    maxLength: 9,
    selector: ([x, y, relation, directed]) => `${directed ? [x, y] : [x, y].sort()}${relation}${directed}`,
  });
  const term = fc
    .record({
      from: fc.constantFrom(...NAMES),
      to: fc.constantFrom(...NAMES, ""),
      either: fc.boolean(),
      kind: fc.constantFrom("plain", "plain", "r", "path", "not", "not path"),
    })
    .map(({ kind, ...ends }) => ({
      ...ends,
      relation: kind === "r" ? kind : undefined,
      isPath: kind.includes("path"),
      negated: kind.includes("not"),
    }));
  const question = fc.tuple(
    fc.array(term, { minLength: 1, maxLength: 3 }),
    fc.constantFrom(...Object.keys(CONDITIONS)),
  );
  await fc.assert(
    fc.asyncProperty(edges, fc.array(question, { minLength: 5, maxLength: 5 }), async (given, questions) => {
      const graph = await graphOf(given);
      for (const [terms, condition] of questions) {
        const texts = terms.map(
          ({ from, to, either, relation, isPath, negated }, at) =>
            `${negated ? "!" : ""}(${from})-[${relation ? `e${at}` : isPath ? "*1..2" : ""}]-${either ? "" : ">"}(${to})`,
        );
        const where = [condition, ...terms.map(({ relation }, at) => relation && `e${at}.relation = '${relation}'`)]
          .filter(Boolean)
          .join(" and ");
        const found = await find(graph, {
          pattern: ["(a); (b); (c)", ...texts].join("; "),
          where,
          select: "a.label,b.label,c.label",
        });
        expect(found.sort()).toEqual(slowFind(given, terms, CONDITIONS[condition]).sort());
      }
    }),
    { numRuns: 80 },
  );
});

test.each([
  [{ pattern: "(b)<-[]-(a)", where: "b.id > 2" }, ["10 2"]],
  [{ pattern: "(a)", where: "not a.label > 2" }, ["1", "2"]],
  [{ pattern: "(a)-[]->()-[e]->(c)", where: "e.relation = 'it''s'", select: "a.key, e.weight" }, ["Node:10 1"]],
  [{ pattern: "(a)", where: String.raw`a.label RLIKE '^\d$' Or a.label contains "x"` }, ["1", "2", "x"]],
  [{ pattern: "()-[e]->()", count: true }, ["r 2", "it's 1", "s 1"]],
])("%j finds %j", async (question, rows) => {
  expect(await find(ring, question)).toEqual(rows);
});

test.each([
  [{ pattern: "(a)-[e]->" }, "pattern", 9, /expected a node/],
  [{ pattern: "(a)-[a]->(b)" }, "pattern", 5, /both a node and an edge/],
  [{ pattern: "!(a)-[e]->(b)" }, "pattern", 6, /cannot have a name/],
  [{ pattern: "(a)", where: "process.exit(0)" }, "condition", 0, /"process" is not a name/],
  [{ pattern: "(a)", where: "a.constructor = 1" }, "condition", 2, /No node has an attribute/],
  [{ pattern: "(a)", where: "a.label = 'x" }, "condition", 10, /never closes/],
  [{ pattern: "(a)", select: "a.label b" }, "selection", 8, /expected ","/],
])("the mistake in %j is pointed at", async (question, part, position, reason) => {
  expect(await ring.ask("mistake", question)).toMatchObject({ part, position, reason: expect.stringMatching(reason) });
});

test("a runaway question stops at the limit, with advice", async () => {
  await expect(find(ring, { pattern: [..."abcdefghijk"].map((name) => `(${name})`).join(";") })).rejects.toThrow(
    /1,000,000 matches.*Narrow/,
  );
});

test("shortest paths ignore direction, and all of them are drawn", async () => {
  const square = await graphOf(
    [
      ["a", "b"],
      ["b", "d"],
      ["c", "a"],
      ["c", "d"],
      ["a", "e"],
      ["e", "f"],
      ["f", "d"],
    ].map((ends) => [...ends, "r", true]),
  );
  expect(await square.ask("paths", { source: "Node:a", target: "Node:d", limit: 9 })).toMatchObject({
    length: 2,
    count: 2,
  });
  expect(await square.labels(undefined, { paths: ["Node:a", "Node:d"] })).toEqual(["a", "b", "c", "d"]);
});

test("communities part two triangles that one edge joins", async () => {
  const graph = await graphOf(["ab", "bc", "ca", "xy", "yz", "zx", "ax"].map((ends) => [...ends, "r", false]));
  const { nodes } = await graph.picture({}, { colourBy: "community" });
  const colours = new Map(nodes.map(({ label, colour }) => [label, colour]));
  expect([..."abcxyz"].map((label) => colours.get(label) === colours.get("a"))).toEqual([
    true,
    true,
    true,
    false,
    false,
    false,
  ]);
});
