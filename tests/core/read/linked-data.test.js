import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { withoutCollections } from "../../../src/core/read/formats/linked/collections";
import { tsvResults } from "../../../src/core/read/formats/linked/sparql-tsv";
import { localName, RDF } from "../../../src/core/read/formats/linked/terms";
import { csvOf, fileOf, open, rowsOf } from "../support";

const EX = "http://example.org/";
const FOAF = "http://xmlns.com/foaf/0.1/";
const turtle = (text) => open({ "a.ttl": `@prefix : <${EX}> . @prefix f: <${FOAF}> . @prefix r: <${RDF}> .\n${text}` });
const linksOf = async (graph) =>
  (await (await graph).list("edges")).map(({ source, relation, target }) => `${source} ${relation} ${target}`).sort();

describe("statements", () => {
  test.each([
    [":ren", "ren"],
    ["<http://elsewhere.example/people/Ren_Duro>", "Ren Duro"],
    ['[ :label "Ren" ]', "Ren"],
    ["[ a f:Person ; f:age 30 ]", "Unnamed Person"],
  ])("a link to %s is an edge", async (object, label) => {
    expect(await linksOf(turtle(`:a f:knows :b . :b f:knows :a . :a :taught ${object} .`))).toContain(
      `a taught ${label}`,
    );
  });

  test("addresses and values are attributes, with a notice", async () => {
    const graph = await turtle(
      `:a f:knows :b ; f:homepage <${EX}~a> ; f:mbox <mailto:a@example.org> ; :height [ :value 2 ] . :b f:knows :a .`,
    );
    expect(await graph.labels()).toEqual(["a", "b"]);
    expect(graph.notices.join()).toContain("attributes: homepage, mbox and height");
  });

  test.each([
    "[ a r:Seq ; r:_2 :b ; r:_1 :a ]",
    "[ r:_1 (:a [ a r:Bag ; r:li :b ]) ]",
    ":s . :s r:_1 :a ; r:_2 :b, :s",
  ])("the members of %s stand in its place", async (object) =>
    expect(await linksOf(turtle(`:book :by ${object} .`))).toEqual(["book by a", "book by b"]),
  );

  test("a container with a name stays a node", async () => {
    expect(await linksOf(turtle(':s a r:Bag ; :label "Crew" ; r:_1 :a ; r:_2 :b .'))).toEqual([
      "Crew member a",
      "Crew member b",
    ]);
  });

  test("a container keeps the order of its numbers", () => {
    const link = (subject, predicate, object) => ({ subject, predicate, object, isLiteral: false });
    fc.assert(
      fc.property(fc.uniqueArray(fc.integer({ min: 1, max: 200 })), (places) => {
        const given = [
          link("book", "by", "_:s"),
          link("_:s", `${RDF}type`, `${RDF}Seq`),
          ...places.map((place) => link("_:s", `${RDF}_${place}`, `m${place}`)),
        ];
        const ordered = places.toSorted((a, b) => a - b);
        expect(withoutCollections(given)).toEqual(ordered.map((place) => link("book", "by", `m${place}`)));
      }),
    );
  });

  test.each([
    ['f:name "Tor"@nb ; f:title "Dr"', "Tor"],
    ['a f:Person ; f:name "Tor"@nb ; :title "Director"@en', "Tor"],
    ['f:title "Prof. Dr."', "x"],
    [':jobTitle "Smith"', "x"],
    [':title "Salt"', "Salt"],
    [':label "Sel"@fr, "Salz"@mul', "Salz"],
  ])("the label of %s is %s", async (facts, label) => {
    expect(await linksOf(turtle(`:x ${facts} ; :near :y .`))).toEqual([`${label} near y`]);
  });

  test("a statement that is repeated counts once", async () => {
    const graph = await turtle(":a :knows :b ; :taught :b . :a :knows :b .");
    expect(await graph.edges()).toEqual(["a-b 1", "a-b 1"]);
  });

  test("resources with one label stay apart", async () => {
    const graph = await turtle(':a f:name "Jo" ; f:knows :c . :b f:name "Jo" ; f:knows <http://other.example/c> .');
    expect(await graph.labels()).toEqual(["Jo", "Jo", "c", "c"]);
  });

  test.each([
    [`${EX}Marsh:_The_Film`, "Marsh: The Film"],
    ["http://dbpedia.org/resource/AC/DC", "AC/DC"],
    [`${EX}people/ilse#me`, "ilse"],
    [`${EX}item/12/`, "item/12"],
    ["urn:people:ilse", "ilse"],
  ])("%s is called %s", (address, name) => expect(localName(address)).toBe(name));
});

test.each([2, "2", { "@value": "b", "@language": "en" }, { "@value": "b", "@type": `${EX}grade` }])(
  "the JSON-LD value %j is no link",
  async (mark) => {
    const nodes = [
      { "@id": "1", name: "Ilse", mark, knows: "b" },
      { "@id": "2", name: "b", knows: { "@id": "1" } },
      { "@id": "b", name: "Ren" },
    ];
    const text = JSON.stringify({ "@context": { "@vocab": EX }, "@graph": nodes });
    expect(await linksOf(open({ "a.jsonld": text }))).toEqual(["Ilse knows Ren", "b knows Ilse"]);
  },
);

describe("RDF/XML without rdf:RDF", () => {
  const text = `<?xml version="1.0"?>\n<!-- <note> -->\n<f:Person xmlns:r="${RDF}" xmlns:f="${FOAF}" r:about="${EX}i"><f:name>Ilse</f:name>
<f:knows><f:Person><f:name>Ola</f:name><f:knows r:resource="${EX}i"/></f:Person></f:knows></f:Person>`;

  test("keeps its root's address", async () => {
    expect(await linksOf(open({ "a.xml": text }))).toEqual(["Ilse knows Ola", "Ola knows Ilse"]);
  });

  test("is refused if it is cut short", () =>
    expect(open({ "a.xml": text.slice(0, -11) })).rejects.toThrow(/RDF\/XML is broken/));
});

describe("SPARQL results", () => {
  const tsv = (rows) => ({ "a.tsv": rows.map((row) => row.join("\t")).join("\r\n") });

  test("as TSV are read as terms", async () => {
    const rows = [
      ["?who", "?born", "?note"],
      ['"Il\\u00e9 \\"I\\""@en-GB', '"1900"^^<http://www.w3.org/2001/XMLSchema#gYear>', "<urn:x:1>"],
      ["", "1901", '"""Ola""@en"'],
      ["'Ren'"],
    ];
    expect(await rowsOf(tsv(rows), { format: "sparql" })).toEqual([
      { who: 'Ilé "I"', born: "1900", note: "urn:x:1" },
      { who: "", born: "1901", note: "Ola" },
      { who: "Ren", born: "", note: "" },
    ]);
    expect(() => tsvResults("a.tsv", "?a\t?b\n1\t2\t3")).toThrow(/line 2: .* more values/);
  });

  test("any text comes back from TSV", () => {
    const text = fc.string({ unit: fc.constantFrom(..."a\"'\\\t\n\r@^<> ué🎨\u2028") });
    fc.assert(
      fc.property(fc.array(fc.record({ a: text, b: text })), (rows) => {
        const lines = rows.map(({ a, b }) => `${JSON.stringify(a)}@en\t${JSON.stringify(b)}\n`);
        expect(tsvResults("a.tsv", `?a\t?b\n${lines.join("")}`)).toEqual(rows);
      }),
    );
  });

  const NAMES = ["John Moss", "John Moss", "Ren Duro", "Pia Quist", "Tor Lund", "Una Sel"];
  const PAIRS = [
    [0, 2],
    [3, 2],
    [2, 4],
    [5, 4],
    [4, 1],
  ];

  test.each([
    ["person", "personLabel", "teacher", "teacherLabel"],
    ["person", "name", "teacher", "teacherName"],
  ])("namesakes stay apart under %s and %s, even in different columns", async (...headers) => {
    const rows = PAIRS.map((pair) => pair.flatMap((at) => [`${EX}entity/Q${at}`, NAMES[at]]));
    expect(await (await open(csvOf([headers, ...rows]))).labels()).toEqual(NAMES.toSorted());
  });

  test("a resource whose label was not found keeps its links", async () => {
    const rows = PAIRS.map((pair) => pair.flatMap((at) => [`<${EX}Q${at}>`, at === 3 ? "" : `"${NAMES[at]}"`]));
    const graph = await open(tsv([["?pupil", "?pupilLabel", "?teacher", "?teacherLabel"], ...rows]));
    expect(await graph.list("nodes")).toContainEqual(expect.objectContaining({ label: "Q3", neighbours: 1 }));
  });

  test.each([
    ["TSV", (rows) => tsv([["?source", "?target"], ...rows.map((row) => row.map((cell) => `<${cell}>`))])],
    ["CSV", (rows) => csvOf([["source", "target"], ...rows])],
  ])("addresses that end alike are two things in %s", async (_, fileOf) => {
    const rows = [
      ["Ilse", "france/Paris"],
      ["Ola", "texas/Paris"],
      ["Ola", "Oslo"],
      ["Ren", "Oslo"],
    ];
    const graph = await open(fileOf(rows.map((row) => row.map((name) => EX + name))));
    expect(await graph.labels()).toHaveLength(6);
  });
});

test("a correction of a node that an earlier reading gave is reported and kept, and the others still apply", async () => {
  const files = { "a.ttl": `@prefix : <${EX}> . :a :name "Tor"@nb ; :title "Dr" ; :knows :b . :b :name "Pia" .` };
  const corrections = [
    { do: "rename", node: "Resource:Dr", to: "Tor Lund" },
    { do: "rename", node: "Resource:Pia", to: "Pia Quist" },
  ];
  const stored = JSON.stringify({ ...(await open(files)).recipe, corrections });
  const graph = await open({ ...files, "a.recipe.json": stored });
  expect(await graph.labels()).toEqual(["Pia Quist", "Tor"]);
  expect(graph.recipe.corrections).toEqual(corrections);
  expect(graph.summary.lapses).toEqual([["Dr"], []]);
  expect(graph.notices.join("\n")).toContain("Rename Dr to Tor Lund. This correction no longer applies to Dr");
});

test("a file that has been parsed is read anew in another language", async () => {
  const files = [fileOf("a.ttl", `@prefix : <${EX}> . :a :label "Salt"@en, "Sel"@fr ; :near :b .`)];
  const labelsIn = async (language) => (await open(files, { settings: { language } })).labels();
  expect([await labelsIn("en"), await labelsIn("fr")]).toEqual([
    ["Salt", "b"],
    ["Sel", "b"],
  ]);
});
