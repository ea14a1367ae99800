import { expect, test } from "vitest";
import { recipeSchema, VIEW_OPTIONS } from "../../../src/core/engine";
import {
  activeFilters,
  afterReset,
  fittedTo,
  WHOLE_VIEW,
  withViewKeys,
  withViewTypes,
} from "../../../src/core/model/view-spec";
import { adjusted, asPrepared } from "../../../src/core/query/prepared-view";
import { open } from "../support";

const graph = await open("Title,Artist,Date,Room\nBlue sea,Ida,1931,A\nRed sea,Ola,1931,B\nPier,Ola,1940,\n");

const EVERY_FILTER = {
  years: [[1931, 1940]],
  only: [{ column: "Room", values: ["A", ""] }],
  keep: "degree > 1",
  having: [{ attribute: "degree", range: [1, 9] }],
  picked: ["Artist:Ida"],
  measuring: { exact: true },
  sources: ["test"],
  types: ["Artist", "Year"],
  relation: "a",
  relations: ["made"],
  relationsOff: ["in"],
  like: "sea",
  minWeight: 2,
  pairs: { top: 5 },
  topics: { minSize: 2 },
  topic: "Artist:Ida",
  map: ["Artist:Ida"],
  colours: ["blue"],
  around: ["Artist:Ida", "Artist:Ola"],
  between: true,
  shared: true,
  matches: { pattern: "(a)-[]-(b)" },
  paths: ["Artist:Ida", "Artist:Ola"],
  followArrows: true,
  links: { of: "Artist", via: "Year", minShared: 2, drawn: true },
  maxNodes: 9,
  allEdges: true,
  expanded: [{ node: "Artist:Ida", type: "Year", count: 3 }],
  hidden: ["Artist:Ida"],
  pinned: [{ node: "Artist:Ida", x: 0, y: 0 }],
};

const parsed = (view) => recipeSchema.parse({ ...graph.recipe, view }).view;

test("a recipe stores every filter, and one with none has the whole view", () => {
  expect(parsed(EVERY_FILTER)).toEqual(EVERY_FILTER);
  expect(parsed({})).toStrictEqual(WHOLE_VIEW);
  expect(activeFilters(WHOLE_VIEW)).toEqual([]);
});

test("each chip removes itself and no other", () => {
  const labelsOf = (view) => activeFilters(view).map(({ label }) => label);
  const labels = labelsOf(EVERY_FILTER);
  expect(labels).toEqual([
    "Artist links through Year, at least 2 shared",
    "1931–1940",
    "Room: A or (empty)",
    "degree: 1 to 9",
    "Where degree > 1",
    "Only Ida",
    "From test",
    "Only Artist and Year",
    "Relations with “a”",
    "Only made",
    "Without in",
    "Relations like “sea” and its neighbours",
    "Weight at least 2",
    "Colours: blue",
    "Shared by Ida and Ola, with edges between",
    "Matches of (a)-[]-(b)",
    "The topic of Ida",
    "Map of keywords, by principal components",
    "Shortest paths from Ida to Ola, following arrows",
  ]);
  for (const [at, { off }] of activeFilters(EVERY_FILTER).entries())
    expect(labelsOf({ ...EVERY_FILTER, ...off })).toEqual(labels.toSpliced(at, 1));
});

test("the options keep their order in the help", () => {
  expect(Object.keys(VIEW_OPTIONS).join(" ")).toBe(
    "snapshot years dates only containing keep groupBy openGroup types relation like minWeight colours around between shared upstream downstream steps directed weighted exact maxNodes",
  );
});

test("filters follow a node or a type that is renamed", () => {
  const replaced = (from, to) => JSON.parse(JSON.stringify(EVERY_FILTER).replaceAll(from, to));
  expect(withViewKeys(EVERY_FILTER, (key) => key.replace("Ida", "Eva"))).toEqual(replaced("Ida", "Eva"));
  expect(withViewTypes(EVERY_FILTER, (type) => type.replace("Year", "Date"))).toEqual(replaced("Year", "Date"));
});

test("a filter goes with its type or its column, and a reset keeps only the settings", () => {
  const fitted = fittedTo(EVERY_FILTER, { hasType: (type) => type !== "Year", hasColumn: () => false });
  expect(fitted).toEqual({ ...EVERY_FILTER, links: undefined, types: [], only: [] });
  const { pairs, topics, measuring, maxNodes } = EVERY_FILTER;
  const links = { of: "Artist", via: "Year", minShared: 2 };
  expect(afterReset(EVERY_FILTER)).toEqual({ ...WHOLE_VIEW, pairs, topics, measuring, maxNodes, links });
});

test("a prepared view refuses a change that would need loading", () => {
  const view = asPrepared({ ...WHOLE_VIEW, keep: "degree > 1" });
  const { only, matches, picked } = EVERY_FILTER;
  for (const change of [{ keep: undefined }, { keep: "degree > 2" }, { only }, { matches }, { picked }])
    expect(() => adjusted(view, change)).toThrow(/prepared again/);
  expect(adjusted(view, { minWeight: 2 })).toMatchObject({ keep: "degree > 1", minWeight: 2 });
});
