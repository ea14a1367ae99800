import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { csvOf, open } from "../support";

const LETTERS = {
  "letters.csv":
    "sender,recipient,date,language\nIda Berg,Ola Moss,1640-02-01,Latin\nIda Berg,Ola Moss,1652-06-01,Dutch\nIda Berg,Pia Holt,1650-01-09,Latin\nOla Moss,Eva Lind,1655-03-03,Latin\nPia Holt,Ida Berg,1660-01-01,Dutch\n",
  "people.csv":
    "name,gender,born,post code,home page\nIda Berg,F,1601,007,https://example.org/ida\nOla Moss,M,1610,010,https://example.org/ola\nPia Holt,F,1590,020,\nEva Lind,F,NA,030,\n",
};

const columnOf = async (graph, name, options, view) =>
  Object.fromEntries(
    (await graph.list("nodes", { with: [name], ...options }, view)).map((row) => [row.label, row[name]]),
  );
const kindsOf = async (graph, owner) =>
  Object.fromEntries(
    (await graph.ask("attributes"))[owner].filter(({ tells }) => !tells).map(({ name, kind }) => [name, kind]),
  );

test("a node table and a tie's other columns give typed attributes", async () => {
  const graph = await open(LETTERS);
  expect(await kindsOf(graph, "node")).toEqual({
    gender: "category",
    born: "date",
    "post code": "category",
    "home page": "web address",
  });
  expect(await kindsOf(graph, "edge")).toEqual({ date: "date", language: "category", weight: "number" });
  expect(await columnOf(graph, "born")).toEqual({
    "Ida Berg": 1601,
    "Ola Moss": 1610,
    "Pia Holt": 1590,
    "Eva Lind": null,
  });
  expect((await columnOf(graph, "post code"))["Ida Berg"]).toBe("007");
  expect((await graph.list("edges", { with: ["language"] }))[0].language).toBe("Latin; Dutch");
  expect((await graph.list("nodes", { rank: "born" })).map(({ rank }) => rank)).toEqual([1610, 1601, 1590, null]);
});

test("a name that is no attribute is refused with its cause", async () => {
  const graph = await open(LETTERS);
  await expect(graph.list("nodes", { with: ["gendr"] })).rejects.toThrow(
    'No node has an attribute "gendr". Did you mean "gender"?',
  );
  await expect(graph.list("nodes", { with: ["language"] })).rejects.toThrow('"language" describes rows');
  await expect(graph.list("nodes", { rank: "gender" })).rejects.toThrow("holds no numbers or dates");
  await expect(graph.labels(undefined, { keep: "born > 1 and bron > 2" })).rejects.toThrow(
    /at character 14: No node has/,
  );
});

const WORKS = csvOf([
  ["Title", "Artist", "Nationality", "BeginDate", "Date", "Medium"],
  ["Blue Sea", "Ida Berg", "(Dutch)", "(1880)", "1920", "Oil"],
  ["Red Sea", "Ida Berg", "(Dutch)", "(1880)", "1921", "Ink"],
  ["Red Pier", "Ida Berg, Ola Moss", "(Dutch) (Danish)", "(1880) (0)", "1922", "Chalk"],
  ["Green Pier", "Ola Moss", "(Danish)", "(0)", "1923", "Oil"],
  ["Green Hill", "Ola Moss", "(Danish)", "(0)", "1924", "Ink"],
]);

test("a column that a node determines describes it, less its brackets, and other types are left alone", async () => {
  const graph = await open(WORKS);
  expect(await kindsOf(graph, "node")).toEqual({ Nationality: "category", BeginDate: "date" });
  expect(await columnOf(graph, "BeginDate", { of: "Artist" })).toEqual({ "Ida Berg": 1880, "Ola Moss": null });
  const keep = "Nationality = 'Danish'";
  expect(await graph.labels("Artist", { keep })).toEqual(["Ola Moss"]);
  expect(await graph.labels("Year", { keep })).toContain("1924");
});

test("columns that pair with the ends are one attribute, and every value keeps its source", async () => {
  const ties =
    "Sender,Recipient,Sender Faith,Recipient Faith\nIda Berg,Ola Moss,Quaker,Baptist\nOla Moss,Pia Holt,Baptist,Quaker\n";
  expect(await columnOf(await open(ties), "Faith")).toEqual({
    "Ida Berg": "Quaker",
    "Ola Moss": "Baptist",
    "Pia Holt": "Quaker",
  });
  const graph = await open({
    "old.csv": WORKS,
    "new.csv": WORKS.replace("Medium", "Technique").replaceAll("Dutch", "Flemish"),
  });
  const facts = await graph.ask("facts", { selection: { kind: "node", key: "Artist:Ida Berg" } });
  expect(facts.find(({ name }) => name === "Nationality").values).toEqual([
    { value: "Dutch", sources: ["old"] },
    { value: "Flemish", sources: ["new"] },
  ]);
});

test("a column that the graph does not need is read only when it is asked for", async () => {
  const graph = await open(WORKS, { preset: "titles" });
  const held = () => graph.built.data[0].table.columns.map(({ name }) => name);
  await graph.picture();
  expect(held()).not.toContain("BeginDate");
  await columnOf(graph, "BeginDate");
  expect([held().includes("BeginDate"), held().includes("Medium")]).toEqual([true, false]);
});

test.each([
  [{ keep: "gender = 'F'" }, ["Eva Lind", "Ida Berg", "Pia Holt"], 2],
  [{ keep: "born >= 1600 and not `post code` = '007'" }, ["Ola Moss"], 0],
  [{ keep: "born is null or label contains 'Ola'" }, ["Eva Lind", "Ola Moss"], 1],
  [{ keep: "degree > 1 and born > 0" }, ["Ida Berg", "Ola Moss"], 1],
  [{ only: [{ column: "gender", values: ["M"] }] }, ["Ola Moss"], 0],
  [{ having: [{ attribute: "born", range: [1590, 1605] }] }, ["Ida Berg", "Pia Holt"], 2],
  [{ having: [{ attribute: "born", values: [""], exclude: true }] }, ["Ida Berg", "Ola Moss", "Pia Holt"], 3],
  [{ having: [{ attribute: "date", ofEdges: true, range: [1655, 1656] }] }, ["Eva Lind", "Ola Moss"], 1],
  [{ picked: ["Person:Ida Berg", "Person:Eva Lind"] }, ["Eva Lind", "Ida Berg"], 0],
])("%j keeps those nodes and the edges among them", async (view, labels, edges) => {
  const graph = await open(LETTERS);
  expect([await graph.labels(undefined, view), (await graph.edges(view)).length]).toEqual([labels, edges]);
});

test("patterns test and select attributes, and a date beside a number is its year", async () => {
  const question = {
    pattern: "(a)-[e]->(b)",
    where: "a.gender != b.gender and e.date = 1652",
    select: "a.label,b.born,e.language",
  };
  expect(await (await open(LETTERS)).list("find", question)).toEqual([
    { "a.label": "Ida Berg", "b.born": 1610, "e.language": "Latin; Dutch" },
  ]);
});

test("the table sorts what is missing last, searches without accents and finds a node's row", async () => {
  const graph = await open(LETTERS);
  const query = { owner: "node", shown: ["born"], sorting: { by: "born", isDescending: true }, search: "" };
  expect((await graph.list("table", query)).map(({ born }) => born)).toEqual([1610, 1601, 1590, null]);
  expect(await graph.ask("gridRow", { ...query, selection: { kind: "node", key: "Person:Pia Holt" } })).toBe(2);
  expect(await graph.ask("gridKeys", { ...query, search: "LÍND", first: 0, count: 9 })).toEqual(["Person:Eva Lind"]);
});

test("a scale suits its attribute, what is missing is grey, and the legend goes into the figure", async () => {
  const { recipe } = await open(LETTERS);
  const style = {
    types: [],
    colourBy: "born",
    shapeBy: "gender",
    sizeBy: "outWeight",
    edgeColourBy: "language",
    labels: 0.25,
  };
  const graph = await open(LETTERS, { recipe: { ...recipe, style } });
  const { nodes, scales } = await graph.picture();
  const [ida, eva] = ["Ida Berg", "Eva Lind"].map((name) => nodes.find(({ label }) => label === name));
  expect(scales.slice(0, 4).map(({ entries }) => entries.map(({ name }) => name))).toEqual([
    ["1590", "1601", "1610", "No value"],
    ["F", "M"],
    ["0", "1", "3"],
    ["Latin", "Dutch"],
  ]);
  expect([eva.colour, ida.radius > 3 * eva.radius]).toEqual([scales[0].entries.at(-1).colour, true]);
  const svg = await graph.text("svg");
  for (const text of [">Colour: born<", ">Dutch (1)<", ">Ida Berg<"]) expect(svg).toContain(text);
  expect(svg).not.toContain(">Eva Lind<");
});

const DRAWN = { "drawn.gexf": readFileSync("tests/fixtures/drawn.gexf") };

test.each(["gexf", "graphml", "json", "dot", "parquet"])(
  "%s gives back a file's attributes, ids, places and colours",
  async (format) => {
    const graph = await open(DRAWN);
    const back = await open(await graph.files(format));
    const lists = async (own) => [
      await own.list("nodes", { with: ["age", "sworn to", "motto"] }),
      await own.list("edges", { with: ["since"] }),
    ];
    expect(await lists(back)).toEqual(await lists(graph));
    const looks = async (own) =>
      JSON.parse(await own.text("json")).nodes.map(({ id, x, y, color }) => [id, x, y, color]);
    expect(await looks(back)).toEqual([
      ["b", 0.125, -20, "#0000ff"],
      ["a", -10, -5, "#ff0000"],
      ["c", 30, 7, "#ff0000"],
    ]);
  },
);

test("a file's own places, colours and sizes are its first picture", async () => {
  const { nodes, coordinates } = await (await open(DRAWN)).picture();
  expect(nodes.map(({ colour }, at) => [colour, coordinates[at].x])).toEqual([
    ["#0000ff", 0.125],
    ["#ff0000", -10],
    ["#ff0000", 30],
  ]);
  expect(nodes[2].radius).toBeGreaterThan(nodes[0].radius);
});

test("several values, and a name that a format has for its own use, survive an export", async () => {
  const graph = await open({ ...LETTERS, "people.csv": LETTERS["people.csv"].replace("gender", "size") });
  const back = await open(await graph.files("gexf"));
  expect((await back.list("edges", { with: ["language"] }))[0].language).toBe("Latin; Dutch");
  expect(await columnOf(back, "size")).toEqual(await columnOf(graph, "size"));
});

test("corrections replay in order on other rows, and one that no longer applies is told", async () => {
  const { recipe } = await open(LETTERS);
  const corrections = [
    { do: "rename", node: "Person:Ida Berg", to: "Ida van den Berg" },
    { do: "set", node: "Person:Eva Lind", attribute: "born", values: ["1620"] },
    { do: "merge", nodes: ["Person:Pia Holt"], into: "Person:Eva Lind" },
    { do: "tag", nodes: ["Person:Ida van den Berg", "Person:Gone Away"], tag: "core" },
    { do: "tag", nodes: ["Person:Ida van den Berg"], tag: "poet" },
  ];
  const graph = await open(LETTERS, { recipe: { ...recipe, corrections } });
  expect(await graph.edges()).toEqual([
    "Ida van den Berg-Ola Moss 2",
    "Eva Lind-Ida van den Berg 1",
    "Ida van den Berg-Eva Lind 1",
    "Ola Moss-Eva Lind 1",
  ]);
  expect(await columnOf(graph, "born")).toEqual({ "Ida van den Berg": 1601, "Ola Moss": 1610, "Eva Lind": 1620 });
  expect((await columnOf(graph, "Tags"))["Ida van den Berg"]).toBe("core; poet");
  expect((await graph.list("rows", { mentions: ["Eva Lind"] })).length).toBe(5);
  expect(graph.notices.at(-1)).toBe(
    "Tag Ida van den Berg and Gone Away as core. This correction no longer applies to Gone Away, which the files do not have.",
  );
});
