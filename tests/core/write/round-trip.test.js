// Each format declares what it loses. Whatever it does not say of a graph must come back, and what it says must be so.
import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { GRAPH_FORMATS } from "../../../src/core/write/graph-formats";
import { open } from "../support";
import { graphs, openMade, YEARS } from "./made-graphs";

const PROBED = YEARS.flatMap((year) => [year - 1, year, year + 10, year + 100, year + 101]).filter(Boolean);

/** What the engine says of a graph, with no help from a writer. */
async function observe(opened) {
  const { graph } = opened.built.dataset;
  const listed = await opened.ask("attributes");
  const columnsOf = (owner) =>
    Promise.all(
      listed[owner]
        .filter(({ tells }) => !tells)
        .map(async ({ name }) => ({ name, rows: await opened.list(`${owner}s`, { with: [name] }) })),
    );
  const isDated = opened.recipe.sources.some(({ model }) => model.yearColumn);
  return {
    nodes: await opened.list("nodes"),
    edges: await opened.list("edges"),
    marks: Array.from(graph.sources, (source, edge) => ({
      ends: [graph.labels[source], graph.labels[graph.targets[edge]]],
      relation: graph.relations[graph.edgeRelations[edge]],
      directed: graph.directed[edge] === 1,
      inferred: graph.inferred?.[edge] === 1,
    })),
    years: await Promise.all(
      PROBED.map((year) => (isDated ? opened.list("edges", {}, { years: [[year, year]] }) : [])),
    ),
    columns: { node: await columnsOf("node"), edge: await columnsOf("edge") },
  };
}

/** The two graphs in a form that is equal if only `losses` were lost. */
function comparable(before, after, losses) {
  const has = (...some) => some.some((loss) => losses.includes(loss));
  const name = (text) => (has("quotes") ? text.replaceAll('"', "”") : text);
  const sorted = (items) => items.map((item) => JSON.stringify(item)).sort();
  // Edges that can no longer be told apart become one, and their weights add up.
  const joins = has("namesakes", "directions");
  const all = (items) => (joins ? [...new Set(sorted(items))] : sorted(items));
  const node = (label, type) => [name(label), has("types", "rareTypes") || type];
  const edge = (row) => [
    sorted([node(row.source, row.sourceType), node(row.target, row.targetType)]),
    name(row.relation),
  ];
  const weighed = (rows, isLost) => all(rows.map((row) => [edge(row), isLost || has("weights") || row.weight]));
  const cell = (value) => {
    const text = has("lineBreaks") ? String(value).replaceAll("\n", " ") : String(value);
    return (has("controlCharacters") ? text.replaceAll("\u0007", "") : text).split("; ").sort();
  };
  const cells = (owner, column) =>
    sorted(
      column.rows
        .filter((row) => row[column.name] !== null)
        .map((row) => [owner === "node" ? node(row.label, row.type) : edge(row), cell(row[column.name])]),
    );
  const attributes = (graph, owner) =>
    (has(`${owner}Attributes`) ? [] : before.columns[owner]).map((wanted) => {
      const named = graph.columns[owner].filter((other) => has("attributeNames") || other.name === wanted.name);
      const found = named.map((column) => cells(owner, column));
      return [wanted.name, found.find((own) => isDeepStrictEqual(own, cells(owner, wanted))) ?? "lost"];
    });
  const isDated = before.years.some((rows) => rows.some(({ relation }) => relation !== "always"));
  const mayJoin = has("namesakes") || (has("directions") && before.marks.length !== after.marks.length);
  return [before, after].map((graph) => ({
    nodes: graph.nodes
      .filter(({ neighbours }) => !has("loners") || neighbours > 0)
      .map(({ label, type }) => JSON.stringify(node(label, type)))
      .filter((key, at, keys) => !has("namesakes") || keys.indexOf(key) === at)
      .sort(),
    edges: weighed(graph.edges, mayJoin),
    marks: all(
      graph.marks.map(({ ends, relation, directed, inferred }) => [
        has("directions") ? ends.map(name).sort() : [directed, directed ? ends.map(name) : ends.map(name).sort()],
        name(relation),
        has("inferred") || inferred,
      ]),
    ),
    years: (isDated && !has("dates") ? graph.years : []).map((rows) =>
      weighed(
        rows.filter(({ relation }) => !has("timelessEdges") || relation !== "always"),
        has("yearlyWeights"),
      ),
    ),
    nodeAttributes: attributes(graph, "node"),
    edgeAttributes: attributes(graph, "edge"),
  }));
}

const observed = new Map();
afterAll(() => observed.clear());

/** Every format is tried on the same graphs, so each is opened and observed once. */
async function originalOf(made) {
  const key = JSON.stringify(made);
  if (!observed.has(key)) {
    const graph = await openMade(made);
    observed.set(key, { graph, before: await observe(graph) });
  }
  return observed.get(key);
}

const lossesOf = async (graph, format) =>
  (await graph.ask("losses", { format, scope: "view" })).map(({ loss }) => loss);

describe.each([...GRAPH_FORMATS].filter(([extension]) => extension !== "gv"))("%s", (format, { loses }) => {
  test("gives back all but what it says that it loses, and does lose each of those", { timeout: 120_000 }, async () => {
    const seen = new Set(["colours", "places"]);
    const comesBack = async (made) => {
      const { graph, before } = await originalOf(made);
      const losses = await lossesOf(graph, format);
      const after = await observe(await open(await graph.files(format)));
      const [wanted, found] = comparable(before, after, losses);
      expect(found).toEqual(wanted);
      for (const loss of losses.filter((each) => !seen.has(each))) {
        const others = losses.filter((other) => other !== loss);
        if (!isDeepStrictEqual(...comparable(before, after, others))) seen.add(loss);
      }
    };
    await fc.assert(fc.asyncProperty(graphs, comesBack), { numRuns: 40 });
    expect(loses.filter((loss) => !seen.has(loss))).toEqual([]);
  });

  test("keeps colours and places unless it says otherwise", async () => {
    const graph = await open("Artist,Medium\nAda,Oil\nBen,Oil\nBen,Ink\nCy,Ink\nCy,Clay\n");
    const back = await open(await graph.files(format));
    const { placeBy, types, colourBy } = back.recipe.style;
    const losses = await lossesOf(graph, format);
    expect(losses.includes("places")).toBe(placeBy === undefined);
    expect(losses.includes("colours")).toBe(types.length === 0 && colourBy === undefined);
  });
});

const LETTERS = `Sender,Recipient,Date
Ada Moss,Bruno Lund,1640-01-01
Ada Moss,Bruno Lund,1660-01-01
Ada Moss,Bruno Lund,1661-01-01
Carla Berg,Bruno Lund,1650-01-01
`;

test("GEXF has an edge's years as spells, of the view's rows only", async () => {
  const graph = await open(LETTERS);
  const spellsIn = async (...asked) => (await graph.text("gexf", ...asked)).match(/<spells>.*?<\/spells>/)[0];
  const late = '<spell start="1660" end="1661"/>';
  for (const scope of ["view", "picture"]) {
    expect(await spellsIn({ scope })).toBe(`<spells><spell start="1640" end="1640"/>${late}</spells>`);
    expect(await spellsIn({ scope }, { years: [[1655, 1665]] })).toBe(`<spells>${late}</spells>`);
  }
});

test.each(["gexf", "json"])("%s gains no column by being opened and saved again", async (format) => {
  const again = await open(await (await open(LETTERS)).files(format));
  expect(await again.text(format)).not.toContain("timeset attribute");
});

test("only the losses of what is exported are told", async () => {
  const graph = await open(LETTERS);
  const ask = (scope) => graph.ask("losses", { format: "gexf", scope }, { years: [[1640, 1650]] });
  expect(await ask("view")).toEqual([]);
  expect(await ask("graph")).toMatchObject([{ loss: "yearlyWeights" }]);
});
