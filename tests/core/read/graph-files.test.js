import { expect, test } from "vitest";
import { open, read, rowsOf } from "../support";

const nodesOf = (files) => rowsOf(files, { sheet: "nodes" });
const labelsOf = async (files) => (await nodesOf(files)).map(({ label }) => label);
const gexf = (body) => ({ "g.gexf": `<gexf><graph>${body}</graph></gexf>` });
const graphml = (keys, body) => ({ "g.graphml": `<graphml>${keys}<graph>${body}</graph></graphml>` });
const json = (document) => ({ "g.json": JSON.stringify(document) });
const EDGE = '<edge source="a" target="b"/>';

test.each([
  ['a [label="H&eacute;lion &#243; &amp;lt; R&D"]', "Hélion ó &lt; R&D"],
  ["a [label=<<b>J</b>oan<br/>Mir&#243; &amp;lt;>]", "Joan Miró &lt;"],
  ['a [label="\\N of \\G\\lnot \\\\N"]', "a of g not \\N"],
  ['a [label="on\\\r\ne\ntwo"]', "one\ntwo"],
  ['a [shape=record][label="<p>x|y\\|z"]', "x y|z"],
  ['"Paul\\nKlee"', "Paul Klee"],
  ['"C:\\new"', "C:\\new"],
])("DOT's %j is labelled %j", async (statement, label) => {
  expect((await labelsOf({ g: `// A note\n# 1\nDiGraph g { ${statement}; x -> y }` }))[0]).toBe(label);
});

test("a DOT edge's label names its ends, and its attributes leave its ends alone", async () => {
  expect(await rowsOf({ g: 'digraph { a -> b [label="\\T to \\H, \\E", target=_top] }' })).toEqual([
    { source: "a", target: "b", directed: "true", label: "a to b, a->b", "target attribute": "_top" },
  ]);
});

test("ids that are blank, or differ only by spaces, stay apart", async () => {
  const graph = await open({ g: 'digraph { "" -> a; "a " -> a; " " -> a }' });
  expect(await graph.labels()).toHaveLength(4);
});

test.each([
  ["digraph { a -> b } graph { b -- c }", /holds 2 graphs/],
  ["digraph { a -> 2b }", /2b is read as two names/],
  ["digraph { a -> b [dir=back] }", /"dir" sets on 1 edge/],
])("%s gives a notice", async (g, notice) => expect((await read({ g })).notices).toMatch(notice));

const many = (prefix) => Array.from({ length: 5000 }, (_, at) => prefix + at).join(" ");

test.each([
  [/line 2.*by ->, not by --/, "digraph {\na -- b }"],
  [/line 2.*quote is never closed/, 'digraph {\na -> "b\n}'],
  [/"-" in it needs quotes/, "digraph { Jean-Paul -> b }"],
  [/200 levels/, `digraph ${"{".repeat(50_000)}`],
  [/20,000,000 edges/, `digraph { {${many("a")}} -> {${many("b")}} }`],
])("DOT is refused with %s", (cause, g) => expect(read({ g })).rejects.toThrow(cause));

test("GEXF is undirected unless it says otherwise", async () => {
  const rows = await rowsOf(gexf(`${EDGE}<edge source="a" target="b" type="directed"/>`));
  expect(rows.map(({ directed }) => directed)).toEqual(["false", "true"]);
});

test("a GEXF node keeps the values that follow its children, and takes no default of the graph's", async () => {
  const files =
    gexf(`<attributes class="graph"><attribute id="0" title="by"><default>me</default></attribute></attributes>
    <node id="a"><nodes><node id="b"/></nodes>${EDGE}<attvalues><attvalue for="size" value="2"/></attvalues></node>`);
  expect(await nodesOf(files)).toEqual([
    { id: "a", label: "a", size: "2" },
    { id: "b", label: "b", size: "" },
  ]);
});

test("a GEXF value that changes is read as its latest, with its history and a notice", async () => {
  const { rows, notices } = await read(
    gexf(`<attributes class="edge" mode="dynamic"><attribute id="weight" title="Weight"/></attributes>
      <edge source="a" target="b"><attvalue for="weight" value="1" start="1995"/><attvalue for="weight" value="9" start="990" end="1995"/></edge>
      <edge source="a" target="c" weight="4" timestamps="&lt;[2001, 2003]>"/>`),
  );
  expect(rows).toMatchObject([
    { Weight: "1", "Weight history": "1 in [1995, Infinity]; 9 in [990, 1995]" },
    { Weight: "4", timeset: "<[2001, 2001]; [2003, 2003]>" },
  ]);
  expect(notices).toMatch(/"Weight" change over time/);
});

test("yEd's labels are read", async () => {
  const drawn = [
    "<y:NodeLabel> </y:NodeLabel><y:NodeLabel>Klee<y:LabelModel><y:Smart/></y:LabelModel></y:NodeLabel>",
    '<y:Realizers active="1"><y:G><y:NodeLabel>Open</y:NodeLabel></y:G><y:G><y:NodeLabel>Shut</y:NodeLabel></y:G></y:Realizers>',
    "<y:NodeLabel>&lt;html>&lt;b>A&lt;/b>rp</y:NodeLabel>",
    "<y:Label><y:Label.Text>Live</y:Label.Text></y:Label>",
  ].map((look, id) => `<node id="${id}"><data key="d">${look}</data></node>`);
  expect(await labelsOf(graphml("", drawn.join("") + EDGE))).toEqual(["Klee", "Shut", "Arp", "Live"]);
});

test("what GraphML says of a nested graph or a port stays there", async () => {
  const files = graphml(
    '<key id="l" attr.name="label"/>',
    `<node id="g"><data key="l">Group <b>A</b></data><port name="p"><data key="l">port</data></port>
      <graph edgedefault="undirected"><data key="l">inner</data>${EDGE}</graph></node>${EDGE}`,
  );
  expect(await labelsOf(files)).toEqual(["Group A"]);
  expect((await rowsOf(files)).map(({ directed }) => directed)).toEqual(["false", "true"]);
});

test("hyperedges are counted, even where there is nothing else", async () => {
  const hyperedge = '<hyperedge><endpoint node="a"/></hyperedge>';
  expect((await read(graphml("", hyperedge + EDGE))).notices).toMatch(/1 hyperedge/);
  await expect(read(graphml("", hyperedge))).rejects.toThrow(/1 hyperedge/);
});

test("a tuple is one id", async () => {
  const [source, target] = [[0, 1], ["0, 1"]];
  const graph = await open(json({ nodes: [{ id: source }, { id: target }], links: [{ source, target }] }));
  expect(await graph.edges()).toEqual(["(0, 1)-('0, 1',) 1"]);
});

test("graphology's key beats an attribute named id", async () => {
  const nodes = [{ key: "a", attributes: { id: "b" } }];
  expect(await nodesOf(json({ nodes, edges: [{ source: "a", target: "a" }] }))).toEqual([
    { id: "a", key: "a", "id attribute": "b" },
  ]);
});

test("Cytoscape JSON keeps its direction, and attributes named from and to", async () => {
  const data = { source: "a", target: "b", from: "1990", to: "1995" };
  expect(await rowsOf(json({ directed: false, elements: { nodes: [], edges: [{ data }] } }))).toEqual([
    { ...data, directed: "false" },
  ]);
});
