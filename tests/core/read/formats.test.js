import { gzipSync, strToU8, zipSync } from "fflate";
import { parquetWriteBuffer } from "hyparquet-writer";
import { expect, test } from "vitest";
import writeWorkbook from "write-excel-file/node";
import { open, read, rowsOf } from "../support";

const ROWS = [
  { a: "x", b: "1" },
  { a: "y", b: "2" },
];
const CSV = "a,b\nx,1\ny,2\n";
const parquetOf = (columns) =>
  parquetWriteBuffer({ columnData: Object.entries(columns).map(([name, data]) => ({ name, data })) });

test.each([
  ["an array", '[{"a":"x","b":1},{"a":"y","b":2}]'],
  ["an object that holds one", '{"meta":{"n":2},"result":{"items":[{"a":"x","b":1},{"a":"y","b":2}]}}'],
  ["lines", '{"a":"x","b":1}\r\n\r\n{"a":"y","b":2}'],
  ["documents one after another", '{\n"a":"x",\n"b":1\n}\n{\n"a":"y",\n"b":2\n}'],
  ["arrays", '[["a","b"],["x",1],["y",2]]'],
  ["pandas columns", '{"a":{"0":"x","1":"y"},"b":{"0":1,"1":2}}'],
  ["pandas split", '{"columns":["a","b"],"index":[0,1],"data":[["x",1],["y",2]]}'],
  ["a fence, a comment and a trailing comma", '```json\n// export\n[{"a":"x","b":1},{"a":"y","b":2},]\n```\n'],
])("JSON as %s, whatever the file is called", async (_, text) => {
  expect(await rowsOf({ "data.csv": text })).toEqual(ROWS);
});

test("many like lists under keys are one table, unless a sheet is named", async () => {
  const years = Array.from({ length: 8 }, (_, at) => String(1900 + at));
  const given = { "letters.json": JSON.stringify(Object.fromEntries(years.map((year) => [year, [{ to: "Ida" }]]))) };
  expect(await rowsOf(given)).toEqual(years.map((key) => ({ key, to: "Ida" })));
  expect(await rowsOf(given, { sheet: "1903" })).toEqual([{ to: "Ida" }]);
});

test("nested JSON gives dotted columns from all rows, with numbers as typed", async () => {
  const rows = await rowsOf({
    "a.json": '[{"id":12345678901234567890,"n":null,"d":{"m":"oil"}},{"id":1.50,"by":[{"name":"Ida"},{"name":"Ola"}]}]',
  });
  expect(rows).toEqual([
    { id: "12345678901234567890", n: "", "d.m": "oil", "by.name": "" },
    { id: "1.50", n: "", "d.m": "", "by.name": '["Ida","Ola"]' },
  ]);
});

test("a workbook gives its fullest sheet or the chosen one, with dates as ISO", async () => {
  const day = { value: new Date("1931-03-27T00:00:00Z"), type: Date, format: "dd/mm/yyyy" };
  const book = await writeWorkbook([
    {
      sheet: "Notes",
      data: [
        ["About", "By"],
        ["loans", "Ida"],
      ],
    },
    { sheet: "Works", data: [["Loans"], [], ["Title", "Made", "Price"], ["Pier", day, 0.1]] },
  ]).toBuffer();
  const { rows, notices } = await read({ "book.xlsx": book });
  expect(rows).toEqual([{ Title: "Pier", Made: "1931-03-27", Price: "0.1" }]);
  expect(notices).toMatch(/sheet "Works"/);
  expect(await rowsOf({ "misnamed.bin": book }, { sheet: "notes" })).toEqual([{ About: "loans", By: "Ida" }]);
  await expect(rowsOf({ "book.xlsx": book }, { sheet: "Wroks" })).rejects.toThrow(/Did you mean "Works"/);
});

test("Parquet parts are one table, with typed cells as text", async () => {
  const files = {
    "t/part-0.parquet": parquetOf({ a: ["x"], b: [1n] }),
    "t/part-1.parquet": parquetOf({ a: ["y"], b: [2n] }),
  };
  expect(await rowsOf(files)).toEqual(ROWS);
  expect(await rowsOf({ "t.parquet": parquetOf({ on: [new Date("2020-02-03T04:05:06Z")] }) })).toEqual([
    { on: "2020-02-03T04:05:06" },
  ]);
});

test("gzip of one member or several, and zip with its clutter", async () => {
  const members = Buffer.concat([gzipSync(strToU8("a,b\nx,1\n")), gzipSync(strToU8("y,2\n"))]);
  const zip = zipSync({
    "d/t.csv": strToU8(CSV),
    "__MACOSX/._t.csv": strToU8("\0\0"),
    "README.txt": strToU8("Some words."),
  });
  for (const bytes of [gzipSync(strToU8(CSV)), members, zip]) expect(await rowsOf({ packed: bytes })).toEqual(ROWS);
});

test("records repeat every few lines, or are parted by blank ones", async () => {
  const expected = [
    { "Line 1": "Dada", Town: "Zürich", "Line 3": "Note: odd" },
    { "Line 1": "Stijl", Town: "Leiden", "Line 3": "plain" },
  ];
  expect(await rowsOf({ "r.txt": "Dada\nTown: Zürich\nNote: odd\nStijl\nTown: Leiden\nplain\n" })).toEqual(expected);
  expect(await rowsOf({ "r.txt": "Dada\nTown: Zürich\nNote: odd\n\n\nStijl\nTown: Leiden\nplain\n" })).toEqual(
    expected,
  );
  expect(await rowsOf({ "r.txt": "a\nb\nc\nd\n" }, { recordLines: "2" })).toHaveLength(2);
});

const GRAPHS = {
  tables: {
    "e.csv": "Source,Target,Type,Weight,Label\n1,2,Undirected,2,knows\n2,1,Undirected,1,knows\n",
    "n.csv": "Id,Label,Type\n1,Ida,Person\n2,Ola,Person\n3,Lone,Person\n",
  },
  GEXF: {
    "g.xml": `<gexf><graph defaultedgetype="undirected"><attributes class="node"><attribute id="0" title="type"><default>Person</default></attribute></attributes>
      <nodes><node id="1" label="Ida"/><node id="2" label="Ola"/><node id="3" label="Lone"/></nodes><edges><edge source="1" target="2" weight="3" label="knows"/></edges></graph></gexf>`,
  },
  GraphML: {
    g: `<?xml version="1.0"?><graphml><key id="a" for="node" attr.name="name"/><key id="t" for="node" attr.name="type"><default>Person</default></key>
      <key id="w" for="edge" attr.name="weight"/><key id="r" for="edge" attr.name="relation"/><graph edgedefault="undirected">
      <node id="1"><data key="a">Ida</data></node><node id="2"><data key="a"><![CDATA[Ola]]></data></node><node id="Lone"/>
      <edge source="2" target="1"><data key="w">3</data><data key="r">knows</data></edge></graph></graphml>`,
  },
  DOT: {
    "g.txt":
      '/* who */ graph { node [type=Person]; a [label="I" + "da"]; Lone; subgraph { a -- { Ola } [weight=3, label=knows] } }',
  },
  "D3 by position": {
    "g.json": JSON.stringify({
      directed: false,
      nodes: ["Ida", "Ola", "Lone"].map((name) => ({ name, type: "Person" })),
      links: [{ source: 0, target: 1, value: 3, label: "knows" }],
    }),
  },
  graphology: {
    "g.json": JSON.stringify({
      nodes: ["Ida", "Ola", "Lone"].map((label, key) => ({ key: `n${key}`, attributes: { label, type: "Person" } })),
      edges: [{ source: "n1", target: "n0", undirected: true, attributes: { weight: 3, relation: "knows" } }],
    }),
  },
};

test.each(Object.entries(GRAPHS))("a graph as %s keeps its labels, types, weights and lone nodes", async (_, files) => {
  const graph = await open(files);
  expect(await graph.list("edges")).toEqual([
    { source: "Ida", sourceType: "Person", target: "Ola", targetType: "Person", relation: "knows", weight: 3 },
  ]);
  expect(await graph.labels()).toEqual(["Ida", "Lone", "Ola"]);
});

test("a recipe of version 1 still finds, in its numbered line, a label that one record lacks", async () => {
  const text = "Name: Ida\nTown: Ulm\n\nName: Ola\nTown: Bonn\n\nName: Pia\nGraz\n";
  const nodes = [
    { column: "Name", type: "Person" },
    { column: "Line 2", type: "Town" },
  ];
  const model = { nodes, edges: [{ from: "Name", to: "Line 2", relation: "in" }] };
  const recipe = JSON.stringify({ version: 1, sources: [{ files: ["people.txt"], model }] });
  const graph = await open({ "people.txt": text, "r.recipe.json": recipe });
  expect(await graph.labels("Town")).toEqual(["Graz", "Town: Bonn", "Town: Ulm"]);
});
