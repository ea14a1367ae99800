import fc from "fast-check";
import { expect, test } from "vitest";
import { closedStart } from "../../../src/core/read/formats/json-syntax";
import { open, rowsOf } from "../support";
import { wordAt } from "../propose/made-rows";

const asFile = (value) => ({ "data.json": JSON.stringify(value, undefined, 1) });
const keyed = (valueAt) => Object.fromEntries(Array.from({ length: 12 }, (_, at) => [wordAt(at), valueAt(at)]));
const next = (at) => wordAt((at + 1) % 12);

test.each([
  ["lists of neighbours", { Barbola: ["Darbola", "Farbola"], Darbola: ["Farbola"], Farbola: [] }, "Barbola-Darbola 1"],
  ["maps of weights", keyed((at) => ({ [next(at)]: at + 3, [next(at + 4)]: 1 })), "Barbola-Darbola 3"],
  ["maps of records", keyed((at) => ({ [next(at)]: { weight: at + 4 }, [next(at + 4)]: {} })), "Barbola-Darbola 4"],
  [
    "records that hold a map, under a heading",
    { donors: keyed((at) => ({ count: 1, recipients: { [wordAt(50 + (at % 4))]: { total: 50 + at } } })) },
    "Barbola-Rarfola 50",
  ],
  ["records under a heading", { version: 2, people: keyed((at) => ({ teacher: next(at) })) }, "Barbola-Darbola 1"],
])("an object keyed by names: %s", async (_, value, edge) => {
  const graph = await open(asFile(value));
  expect(graph.recipe.sources[0].read.format).toBe("jsonmap");
  expect(await graph.edges()).toContain(edge);
});

test.each([
  ["lists", keyed((at) => [`a${at}`, `b${at}`])],
  ["maps from row numbers", keyed((at) => ({ 0: `a${at}`, 1: `b${at}` }))],
])("a table's columns as %s stay columns", async (_, value) => {
  expect((await open(asFile(value))).recipe.sources[0].read.format).toBeUndefined();
  expect(await rowsOf(asFile(value), { format: "jsonmap" })).toHaveLength(2);
});

test("nested children are joined to their parents, and namesakes stay apart", async () => {
  const branch = (name, ...children) => ({ name, children });
  const graph = await open(asFile(branch("Oak", branch("North", branch("Twig")), branch("South", branch("Twig")))));
  expect((await graph.edges()).sort()).toEqual(["North-Oak 1", "South-Oak 1", "Twig-North 1", "Twig-South 1"]);
  expect(await graph.labels()).toEqual(["North", "Oak", "South", "Twig", "Twig"]);
});

test("a list that is cut anywhere gives the items before the cut", () => {
  fc.assert(
    fc.property(fc.array(fc.jsonValue({ maxDepth: 3 }), { minLength: 3 }), fc.nat(), (items, cut) => {
      const [text, whole] = [JSON.stringify(items), JSON.stringify(items.slice(0, 2)).length];
      const found = closedStart(text.slice(0, whole + (cut % (text.length - whole + 1))));
      expect(JSON.stringify(found.slice(0, 2))).toBe(JSON.stringify(items.slice(0, 2)));
    }),
  );
});

test("a NaN or a trailing comma does not hide the shape", async () => {
  const graph = await open({
    "a.json": '{"name": "Oak", "size": NaN, "children": [{"name": "Arm", "children": [{"name": "Twig"},]}]}',
  });
  expect(await graph.edges()).toContain("Twig-Arm 1");
});

test("short keys name their own nodes", async () => {
  const graph = await open(asFile({ Ida: ["Ola", "Ann"], Ola: ["Ann"], Ann: [] }));
  expect((await graph.edges()).sort()).toEqual(["Ida-Ann 1", "Ida-Ola 1", "Ola-Ann 1"]);
});
