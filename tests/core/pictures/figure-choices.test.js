import { describe, expect, test } from "vitest";
import { lookOf } from "../../../src/core/model/legend";
import { legendOf } from "../../../src/core/write/legend";
import { open } from "../support";

const GIFTS = "Source,Target,Weight\na,b,2000\na,c,15000000\na,d,900000000\nb,c,40000\nd,e,90000\n";

async function styled(text, style, more) {
  const { recipe } = await open(text);
  return open(text, { recipe: { ...recipe, ...more, style: { types: [], ...style } } });
}

const ends = (lengths) => [Math.min(...lengths), Math.max(...lengths)];

test("a heavy edge looks heavy beside a giant, and the legend's samples are widths that are drawn", async () => {
  const { edges, scales } = await (await styled(GIFTS, {})).picture();
  const widthOf = (wanted) => edges.find(({ weight }) => weight === wanted).width;
  expect(widthOf(15_000_000)).toBeGreaterThan(3 * widthOf(2000));
  const { entries } = scales.find(({ channel }) => channel === "Edge width");
  expect(entries.map(({ width }) => width)).toEqual([2000, 15_000_000, 900_000_000].map(widthOf));
});

test("sizes and widths fill the user's ranges, and a range that runs backward is refused", async () => {
  const { nodes, edges } = await (await styled(GIFTS, { sizeRange: [2, 30], widthRange: [1, 20] })).picture();
  expect([ends(nodes.map(({ radius }) => radius)), ends(edges.map(({ width }) => width))]).toEqual([
    [2, 30],
    [1, 20],
  ]);
  const { recipeSchema } = await import("../../../src/core/model/recipe");
  expect(recipeSchema.shape.style.safeParse({ sizeRange: [9, 2] }).success).toBe(false);
});

describe.each([undefined, "map"])("in the layout %s", (layout) => {
  test("chosen labels, a pinned note and the caption go into the figure", async () => {
    const note = (node, text) => ({ do: "set", node, attribute: "Note", values: [text] });
    const corrections = [note("Node:b", "Gave <twice>"), note("Node:c", "Private")];
    const style = { layout, labels: 0, labelled: ["Node:e"], pinnedNotes: ["Node:b"] };
    const svg = await (await styled(GIFTS, style, { corrections })).text("svg", { caption: "My words" });
    for (const text of [">e<", ">b<", ">Gave &lt;twice&gt;<", ">My words<"]) expect(svg).toContain(text);
    for (const text of [">d<", "Private", "5 nodes"]) expect(svg).not.toContain(text);
    expect(await (await styled(GIFTS, { layout, unlabelled: ["Node:a"] })).text("svg")).not.toContain(">a<");
  });
});

test("a rare value takes the user's colour, and no two entries look alike", async () => {
  const names = [..."abcdefghijklmnop"];
  const chain = `Source,Target\n${names.map((name) => `hub,${name}`).join("\n")}\n`;
  const corrections = names.map((name) => ({ do: "tag", nodes: [`Node:${name}`], tag: name }));
  const style = { colourBy: "Tags", shapeBy: "Tags", colours: [{ attribute: "Tags", value: "p", colour: "#123456" }] };
  const { nodes, scene } = await (await styled(chain, style, { corrections })).picture();
  expect(nodes.find(({ label }) => label === "p").colour).toBe("#123456");
  const entries = legendOf(scene).flatMap(({ entries }) => entries);
  expect(entries.filter(({ text }) => /^(Others|No value)/.test(text))).toHaveLength(4);
  expect(new Set(entries.map(lookOf)).size).toBe(entries.length);
});
