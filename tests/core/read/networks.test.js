import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { csvOf, open, read, rowsOf } from "../support";

const edgesOf = async (files, request) => {
  const { links, nodes } = JSON.parse(await (await open(files, request)).text("json"));
  const labelOf = (wanted) => nodes.find(({ id }) => id === wanted).label;
  return links
    .map(
      ({ source, target, weight, directed }) =>
        `${labelOf(source)} ${directed ? ">" : "-"} ${labelOf(target)} ${weight}`,
    )
    .sort();
};

test.each([
  [
    "a.txt",
    'Creator "x"\n# note\ngraph [ directed 1 node [ id 1 label "A &amp; B" source "web" ] node [ id 2 LabelGraphics [ text "C" ] ] edge [ source 1 target 2 value 2.5 ] ]',
    ["A & B > C 2.5"],
  ],
  [
    "b.txt",
    '% note\n*Vertices 3\n1 "A, Jr." 0.1 0.2 0.5\n2 B\n*Arcs\n1 2 4\n*Edgeslist\n3 1 2\n',
    ["3 - A, Jr. 1", "3 - B 1", "A, Jr. > B 4"],
  ],
  ["c.txt", "*Vertices 3 1\n1 A\n2 X\n3 Y\n*Matrix\n0 2\n", ["A - Y 2"]],
  [
    "d.txt",
    "nodedef>name VARCHAR,label VARCHAR\n1,'O'Neill, A'\n2,B\nedgedef>node1,node2,weight DOUBLE,directed BOOLEAN default true\n1,2,3\n2,2,1,false\n",
    ["B - B 1", "O'Neill, A > B 3"],
  ],
  ["e.sif", "ice cream\tlikes\tjam\tfig\nlone\n", ["ice cream > fig 1", "ice cream > jam 1"]],
  ["f.txt", "%%MatrixMarket matrix coordinate real symmetric\n% note\n3 3 1\n3 1 1.5e1\n", ["1 - 3 15"]],
  ["g.txt", "%%MatrixMarket matrix array integer general\n2 1\n0\n7\n", ["Column 1 - Row 2 7"]],
  ["h.txt", "# Undirected graph\n1 2\n2\t3\n  3   1\n", ["1 - 2 1", "1 - 3 1", "2 - 3 1"]],
  ["years.txt", "# from to year\n1 2 1990\n", ["1 > 2 1"]],
  ["out.clubs", "% bip unweighted\n1 1 2 1000000000\n", ["Left 1 - Right 1 2"]],
  ["i.edgelist", "a b {'weight': 3, 'kind': 'kin'}\n", ["a > b 3"]],
  ["numpy.txt", "a b {'at': (1, 2), 'weight': np.float64(2.5)}\n", ["a > b 2.5"]],
  ["grid.txt", "(0, 1) (1, 1) {'weight': 2}\n(1, 1) (1, 2) {}\n", ["(0, 1) > (1, 1) 2", "(1, 1) > (1, 2) 1"]],
  ["large.edgelist", "1 2 1234567890\n2 3 50\n", ["1 > 2 1234567890", "2 > 3 50"]],
  ["skew.txt", "%%MatrixMarket matrix coordinate real skew-symmetric\n2 2 1\n2 1 3\n", ["1 > 2 -3", "2 > 1 3"]],
  ["tags.txt", "nodedef>name\n# a remark\n#art\n#oil\nedgedef>node1,node2\n#art,#oil\n", ["#art - #oil 1"]],
  ["codes.txt", '*Vertices 2\n1 "A &#34;B&#34;"\n2 "[C]"\n*Arcs\n1 2\n', ['A "B" > [C] 1']],
  [
    "flat.json",
    '[{"data":{"id":"a"}},{"group":"nodes","data":{"id":"b"}},{"data":{"source":"a","target":"b","weight":2}}]',
    ["a > b 2"],
  ],
  [
    "vos.json",
    '{"network":{"items":[{"id":1,"label":"A"},{"id":2,"label":"B"}],"links":[{"source_id":1,"target_id":2,"strength":4}]}}',
    ["A - B 4"],
  ],
])("%s is known by its content, and has its labels, weights and directions", async (name, text, edges) => {
  expect(await edgesOf({ [name]: text })).toEqual(edges);
});

test.each([
  [
    'graph [ node [ id 1 label "A" graphics [ x 1 y 9 ] club "oar" ] node [ id 2 graphics [ x 5 y 1 ] ] node [ id 3 graphics [ x 3 y 2 ] ] edge [ source 1 target 2 ] ]',
    "oar",
  ],
  [
    "*Partition club\n*Vertices 3\n7\n8\n9\n*Network n\n*Vertices 3\n1 A 0.1 0.1\n2 B 0.5 0.9\n3 C 0.3 0.8\n*Edges\n1 2\n",
    7,
  ],
])("places and attributes come along (%#)", async (text, club) => {
  const graph = await open({ "given.txt": text });
  const { nodes, coordinates } = await graph.picture();
  expect(coordinates[nodes.findIndex(({ label }) => label === "A")].y).toBe(Math.min(...coordinates.map(({ y }) => y)));
  expect(await graph.list("nodes", { with: ["club"] })).toContainEqual(expect.objectContaining({ label: "A", club }));
});

test.each(["gml", "net", "ttl"])("what is written as %s reads back", (format) =>
  fc.assert(
    fc.asyncProperty(
      fc.uniqueArray(fc.stringMatching(/^[a-z][a-z&#;<>%*[\]é東\\ ]{0,6}[a-z]$/), { minLength: 3, maxLength: 5 }),
      async (labels) => {
        const edges = csvOf([
          ["Source", "Target", "Weight"],
          ...labels.slice(1).map((label, at) => [labels[at], label, format === "ttl" ? "1" : `${at}.5`]),
        ]);
        const request = { preset: "edges" };
        expect(await edgesOf(await (await open(edges, request)).files(format))).toEqual(await edgesOf(edges, request));
      },
    ),
    { numRuns: 15 },
  ),
);

test.each([
  ["gml", /^ {4}label "(.*)"/gm],
  ["net", /^\d+ "(.*?)"/gm],
])("namesakes have different labels in %s, and come back as they were", async (format, label) => {
  const graph = await open({ "a.net": '*Vertices 3\n1 Ada\n2 Ada\n3 "Ada (2)"\n*Edges\n1 2\n2 3\n' });
  const written = Array.from((await graph.text(format)).matchAll(label), ([, text]) => text);
  expect(written.sort()).toEqual(["Ada", "Ada (2)", "Ada (3)"]);
  expect(await (await open(await graph.files(format))).labels()).toEqual(["Ada", "Ada", "Ada (2)"]);
});

test("for igraph, Pajek has a shape before any key, and a mixed graph ends with arcs", async () => {
  const graph = await open({ "a.net": "*Vertices 3\n1 Ada\n2 Ada\n*Edges\n1 2\n*Arcs\n2 3\n" });
  const text = await graph.text("net");
  expect(text.match(/^\*[AE]\w+/gm)).toEqual(["*Arcs", "*Edges", "*Arcs"]);
  expect(text).toMatch(/^\d "Ada \(2\)" [\d.]+ [\d.]+ ellipse trueLabel "Ada"/m);
});

test("Pajek's relations have the names that headings give their numbers", async () => {
  const text = '*Vertices 2\n*Arcs :1 "likes"\n*Arcs :2 "owes money"\n*Arcs\n2: 1 2\n1: 2 1\n*Edges :2\n1 1\n';
  const rows = await rowsOf({ "a.net": text }, { sheet: "edges" });
  expect(rows.map(({ relation }) => relation)).toEqual(["owes money", "likes", "owes money"]);
});

test.each([
  ["*vertices 2\n1 A 0.0 0.0 ellipse role man age 7\n*edges\n1 2\n", { role: "man", age: "7" }],
  ["graph [ node [ id 1 demographics [ age 7 ] ] edge [ source 1 target 1 ] ]", { "demographics.age": "7" }],
])("an attribute is not taken for a way to draw (%#)", async (text, fields) =>
  expect((await rowsOf({ "a.txt": text }, { sheet: "nodes" }))[0]).toMatchObject(fields),
);

test("a partition and a vector beside a Pajek network are attributes of its nodes", async () => {
  const graph = await open({
    "club.clu": "*Vertices 3\n1\n2\n1\n",
    "club.net": "*Vertices 3\n1 A\n2 B\n3 C\n*Edges\n1 2\n2 3\n",
    "club.vec": "*Vertices 3\n0.5\n1.5\n2.5\n",
  });
  expect(await graph.edges()).toEqual(["A-B 1", "B-C 1"]);
  expect(await graph.list("nodes", { with: ["club", "club vector"] })).toContainEqual(
    expect.objectContaining({ label: "B", club: 2, "club vector": 1.5 }),
  );
});

test("a partition goes with the network of its name, and is refused alone", async () => {
  const network = (a, b) => `*Vertices 2\n1 ${a}\n2 ${b}\n*Edges\n1 2\n`;
  const partition = { "west.clu": "*Vertices 2\n7\n8\n" };
  const graph = await open({ "east.net": network("A", "B"), "west.paj": network("C", "D"), ...partition });
  expect(await graph.list("nodes", { with: ["west"] })).toContainEqual(
    expect.objectContaining({ label: "C", west: 7 }),
  );
  await expect(open(partition)).rejects.toThrow(/lists only nodes/);
});

test("a third column of Unix times is read as dates, with a notice", async () => {
  const { rows, notices } = await read({ "a.edges": "1 2 1082040961\n2 3 1082155839\n" }, { format: "edgelist" });
  expect(rows[0].date).toMatch(/^2004-04-15/);
  expect(notices).toMatch(/read as Unix times/);
});

test("a text in a Python dictionary may hold any punctuation", () =>
  fc.assert(
    fc.asyncProperty(fc.stringMatching(/^x[a-z,:'"{}()[\]\\#]{0,8}y$/), async (note) => {
      const line = `a b {'note': '${note.replace(/['\\]/g, "\\$&")}', 'weight': np.int64(3)}\n`;
      expect(await rowsOf({ "a.edgelist": line }, { format: "edgelist" })).toMatchObject([{ note, weight: "3" }]);
    }),
    { numRuns: 30 },
  ));

describe("linked data", () => {
  const EX = "http://example.org/";
  const LABEL = "http://www.w3.org/2000/01/rdf-schema#label";
  const FILES = {
    "a.ttl": `@prefix : <${EX}> .\n:7 a :Person ; <${LABEL}> "Ada" ; :born 1900 ; :livesIn :8 .\n:8 a :City ; <${LABEL}> "Vienna"@en, "Wien"@de .`,
    "b.json": JSON.stringify({
      "@context": { "@vocab": EX, label: LABEL },
      "@id": `${EX}7`,
      "@type": "Person",
      label: "Ada",
      born: 1900,
      livesIn: {
        "@id": `${EX}8`,
        "@type": "City",
        label: [
          { "@value": "Vienna", "@language": "en" },
          { "@value": "Wien", "@language": "de" },
        ],
      },
    }),
    "c.xml": `<!DOCTYPE r [<!ENTITY ex "${EX}">]><r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:s="http://www.w3.org/2000/01/rdf-schema#" xmlns="${EX}"><Person r:about="&ex;7"><s:label>Ada</s:label><born>1900</born><livesIn><City><s:label xml:lang="en">Vienna</s:label><s:label xml:lang="de">Wien</s:label></City></livesIn></Person></r:RDF>`,
  };

  test.each(Object.entries(FILES))(
    "in %s classes are types, predicates relations and literals attributes",
    async (name, text) => {
      const graph = await open({ [name]: text }, { settings: { language: "de" } });
      expect(await graph.list("edges")).toEqual([
        { source: "Ada", sourceType: "Person", target: "Wien", targetType: "City", relation: "livesIn", weight: 1 },
      ]);
      expect(await graph.list("nodes", { of: "Person", with: ["born"] })).toMatchObject([{ born: 1900 }]);
    },
  );

  test("a context that lies elsewhere is named and not fetched", async () => {
    const document = {
      "@context": "https://context.invalid/",
      "@graph": [
        { id: `${EX}a`, name: "Ada", knows: `${EX}b` },
        { id: `${EX}b`, name: "Ben" },
      ],
    };
    const graph = await open({ "a.json": JSON.stringify(document) });
    expect(await graph.edges()).toEqual(["Ada-Ben 1"]);
    expect(graph.notices.join()).toContain("https://context.invalid/ is missing");
  });

  test("a list's members stand in its place", async () => {
    expect(await (await open({ "a.ttl": `@prefix : <${EX}> . :book :by (:ada :ben) .` })).edges()).toEqual([
      "book-ada 1",
      "book-ben 1",
    ]);
  });

  test.each([
    JSON.stringify({
      head: { vars: ["who", "where"] },
      results: {
        bindings: [{ who: { type: "literal", value: "Ada" }, where: { type: "uri", value: `${EX}New_York` } }],
      },
    }),
    `<sparql><head><variable name="who"/><variable name="where"/></head><results><result><binding name="who"><literal>Ada</literal></binding><binding name="where"><uri>${EX}New_York</uri></binding></result></results></sparql>`,
  ])("SPARQL results are a table (%#)", async (text) => {
    expect(await (await open({ results: text })).labels()).toEqual(["Ada", "New York"]);
  });
});

test.each([
  ["GML", 'graph [\n node [ id 1 label "A ]\n', /line 2: the GML is broken/],
  ["Pajek", "*Vertices 2\n*Arcs\n1 3\n", /line 3: .* no vertex 3/],
  ["Turtle", "@prefix : <a:> .\n:a :b .\n", /line 2: the Turtle is broken/],
  ["vCard", "BEGIN:VCARD\nFN:Ada\nEND:VCARD\n", /looks like a file of vCard/],
  ["UCINET", "DL NR=2, NC=2\nDATA:\n1 0\n0 1\n", /looks like a UCINET DL file/],
  ["unknown tags", "%X one\n%Y two words\n%Z three\n%X four of them\n%Y five\n", /looks like tagged lines/],
])("broken or unknown %s is refused, and never read as prose", (_, text, cause) =>
  expect(open({ "given.txt": text })).rejects.toThrow(cause),
);
