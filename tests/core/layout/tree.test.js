import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { drawForest } from "../../../src/core/placement/tree/forest";
import { open } from "../support";

const FAMILY = readFileSync("public/samples/family.csv", "utf8");
const turned = (relation) => FAMILY.replace(/^(.*),parent of,(.*)$/gm, `$2,${relation},$1`);

test.each([
  ["parent of", FAMILY],
  ["child of", turned("child of")],
  ["has parent", turned("has parent")],
])("“%s” leads down from parents, and a marriage leads nowhere", async (_, text) => {
  const { list, labels, askWithStyle } = await open({ "family.csv": text });
  const { nodes } = await askWithStyle("scene", { layout: "tree" });
  const at = (label) => nodes.label.indexOf(label);
  expect(await list("nodes")).toHaveLength(9);
  expect(nodes.y[at("Anna Aalders")]).toBe(nodes.y[at("Willem Kuyper")]);
  expect(nodes.y[at("Anna Aalders")]).toBeLessThan(nodes.y[at("Clara Kuyper")]);
  const key = nodes.key[at("Anna Aalders")];
  expect(await labels(undefined, { downstream: key, steps: 1 })).toEqual(["Anna Aalders", "Clara Kuyper"]);
  expect(await labels(undefined, { upstream: key })).toEqual(["Anna Aalders", "Hendrik Aalders", "Maria Roos"]);
});

test("whatever the cycles and marriages, every routed link runs down and no two nodes share a place", () => {
  let seed = 1;
  const next = (count) => (seed = (seed * 48271) % 2147483647) % count;
  const size = { width: 50, height: 13 };
  for (const count of [2, 9, 30, 120]) {
    const pairs = (length) =>
      [...new Set(Array.from({ length }, () => `${next(count)} ${next(count)}`))]
        .map((pair) => pair.split(" ").map(Number))
        .filter(([a, b]) => a !== b);
    const [links, couples] = [pairs(Math.round(1.3 * count)), pairs(count >> 2)];
    const members = Array.from({ length: count }, () => ({ reach: 5, beneath: size, beside: size }));
    const { places, ...drawn } = drawForest({ members, links, couples, pairsParents: true, isCurved: false });
    expect(links.filter(([a, b], link) => drawn.links[link] && !(places[a].y < places[b].y))).toEqual([]);
    expect(new Set(places.map(({ x, y }) => `${Math.round(x)} ${Math.round(y)}`)).size).toBe(count);
  }
});

test("a family tree has the years of each life, no surer than the file", async () => {
  const person = (id, name, ...events) => `0 @${id}@ INDI\n1 NAME ${name}\n${events.join("")}`;
  const [born, died] = ["BIRT", "DEAT"].map((tag) => (date) => `1 ${tag}\n2 DATE ${date}\n2 PLAC 1066 High Street\n`);
  const { askWithStyle } = await open({
    "roos.ged": [
      "0 HEAD\n",
      person("A", "Ada", born("3 NOV 1820"), died("1891")),
      person("B", "Ben", born("ABT 1815"), died("BEF 1870")),
      person("C", "Cy", born("1850")),
      person("D", "Di", died("1930")),
      person("E", "Eve"),
      "0 @F@ FAM\n1 HUSB @B@\n1 WIFE @A@\n1 CHIL @C@\n1 CHIL @D@\n1 CHIL @E@\n0 TRLR\n",
    ].join(""),
  });
  const { nodes } = await askWithStyle("scene", { layout: "tree" });
  expect(nodes.text.toSorted()).toEqual([
    "Ada\n1820–1891",
    "Ben\nc. 1815–bef. 1870",
    "Cy\nb. 1850",
    "Di\nd. 1930",
    "Eve",
  ]);
});
