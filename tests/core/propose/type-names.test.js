import { expect, test } from "vitest";
import { typeOfHeader } from "../../../src/core/propose/naming";
import { findType } from "../../../src/core/query/lookup";
import { typeWordsOf } from "../../../src/core/propose/type-words";
import { open } from "../support";
import { nameAt, numbered, wordAt } from "./made-rows";

const csv = (header, rows) => [header, ...rows.map((row) => row.join(","))].join("\n");
const typesOf = (graph) => graph.summary.types.map(({ name }) => name);
const ring = (header, valueAt) =>
  csv(
    header,
    numbered(12, (at) => [valueAt(at % 6), valueAt((at + 1 + (at > 5)) % 6)]),
  );

test.each([
  ["pers_name", "Person"],
  ["Nom de l'artiste", "Artiste"],
  ["author_last_name", "Author"],
  ["author-short", "Author"],
  ["screen_name", "Screen name"],
  ["Autores", "Autor"],
  ["Stores", "Store"],
  ["heroes", "Hero"],
  ["Family", "Family"],
  ["Nom et prénom", undefined],
  ["name-english", undefined],
])("the header %s gives the type %s", (header, type) => expect(typeOfHeader(header)).toBe(type));

test.each([
  ["Source,Target", "Person", nameAt],
  ["Source,Target", "Country", (at) => ["France", "Spain", "Peru", "Chile", "Japan", "Kenya"][at]],
  ["Source,Target", "Academy", (at) => `${nameAt(at)} Academy`],
  ["Source,Target", "Node", wordAt],
  ["Home,Away", "Team", wordAt],
  ["team1,team2", "Team", (at) => ["France", "Spain", "Peru", "Chile", "Japan", "Kenya"][at]],
  ["origin,dest", "Airport", (at) => ["JFK", "LAX", "ORD", "DFW", "SFO", "ATL"][at], "flights.csv"],
])("%s are of the type %s", async (header, type, valueAt, name = "test.csv") => {
  expect(typesOf(await open({ [name]: ring(header, valueAt) }, { connect: header.split(",") }))).toEqual([type]);
});

test.each([
  ["artistes.csv", "Nom Prénom", nameAt, "Artiste"],
  ["test.csv", "Nom Prénom", nameAt, "Person"],
  ["academies.csv", "Name", (at) => (at % 3 ? `${wordAt(at)} Green` : nameAt(at)), "Academy"],
])("in %s, %s names the rows", async (name, header, valueAt, type) => {
  const text = csv(
    `${header},Ville`,
    numbered(18, (at) => [valueAt(at), wordAt(at % 4)]),
  );
  expect(typesOf(await open({ [name]: text }, { connect: [header, "Ville"] }))).toEqual([type, "Ville"]);
});

test("the named preset leaves its ends untyped", async () => {
  expect(typesOf(await open(ring("Source,Target", nameAt), { preset: "edges" }))).toEqual(["Node"]);
});

test("Node still names the ends of an edge table, in options, keys and conditions", async () => {
  const graph = await open(ring("Source,Target", nameAt), { types: ["Node"] });
  expect(typesOf(graph)).toEqual(["Person"]);
  expect(await graph.list("nodes", { of: "Node" })).toHaveLength(6);
  expect(await graph.list("neighbours", { key: "Node:Anna Berg" })).toHaveLength(4);
  expect(await graph.list("find", { pattern: "(a)-[]->(b)", where: "a.type = 'Node'" })).toHaveLength(12);
});

test("the words of a type's header find it, unless another type has them too", () => {
  const nodes = [
    { column: "pers_name", type: "Person" },
    { column: "inst_name", type: "Institution" },
  ];
  const typeWords = typeWordsOf([{ files: ["test.csv"], read: {}, steps: [], model: { nodes, edges: [] } }]);
  const graph = { types: nodes.map(({ type }) => ({ name: type })), typeWords };
  expect(["Per", "Inst"].map((name) => findType(graph, name))).toEqual([0, 1]);
  for (const name of ["Name", "Node"]) expect(() => findType(graph, name)).toThrow("There is no type");
});
