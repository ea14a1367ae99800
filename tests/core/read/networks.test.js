import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { csvOf, open } from "../support";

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
  ["unknown tags", "%X one\n%Y two words\n%Z three\n%X four of them\n%Y five\n", /looks like tagged lines/],
])("broken or unknown %s is refused, and never read as prose", (_, text, cause) =>
  expect(open({ "given.txt": text })).rejects.toThrow(cause),
);
