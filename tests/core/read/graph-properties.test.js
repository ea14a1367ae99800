import { instance } from "@viz-js/viz";
import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../../src/core/util/errors";
import { rowsOf } from "../support";

const graphviz = await instance();
const numRuns = Number(process.env.FUZZ_RUNS ?? 150);
const oneOf = fc.constantFrom;
const joined = (part, separator, maxLength, minLength = 0) =>
  fc.array(part, { minLength, maxLength }).map((parts) => parts.join(separator));
const inTurn = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part))).map((all) => all.join(" "));

function dotOf(header, arrow, keys) {
  const name = oneOf(
    "a",
    '"a"',
    "b",
    "<h>",
    "é_1",
    "-1.5",
    ".5",
    '"node"',
    '"c"+"d"',
    '"c\\\nd"',
    '"q\\"r"',
    '"C:\\n"',
  );
  const node = inTurn(name, oneOf("", "", ":p", ":p:n"));
  const pair = inTurn(oneOf("u", "v", '"w"', ...keys), "=", oneOf("1", "x", '"y z"'), oneOf("", ",", ";"));
  const list = inTurn("[", joined(pair, " ", 2), "]");
  const { body } = fc.letrec((tie) => ({
    end: fc.oneof(
      { maxDepth: 3 },
      { weight: 2, arbitrary: joined(node, ",", 2, 1) },
      { weight: 1, arbitrary: inTurn(oneOf("", "subgraph", "subgraph s", "SubGraph t"), tie("body")) },
    ),
    statement: fc.oneof(
      { weight: 3, arbitrary: inTurn(joined(tie("end"), ` ${arrow} `, 3, 1), joined(list, "", 2)) },
      { weight: 1, arbitrary: inTurn(oneOf("node", "EDGE"), list) },
    ),
    body: inTurn(
      "{",
      joined(inTurn(tie("statement"), oneOf(";", "\n", "/* } */", "// }\n", "; k=1\n#}\n")), "", 4),
      "}",
    ),
  }));
  return inTurn(
    header,
    `{ y ${arrow} z;`,
    body.map((text) => text.slice(1)),
  );
}

test("DOT gives the nodes, edges and attributes that Graphviz finds", async () => {
  const dots = fc.oneof(
    dotOf("digraph", "->", ["key"]),
    dotOf('graph "g"', "--", ["key"]),
    // With keys, Graphviz lets a subgraph of a strict graph repeat an edge.
    dotOf("strict digraph g", "->", []),
    dotOf("strict graph", "--", []),
  );
  const lines = (items, namesOf) =>
    items.map((item) => [...namesOf(item), item.u, item.v, item.w].map((part) => part ?? "").join("|")).sort();
  await fc.assert(
    fc.asyncProperty(dots, async (dot) => {
      // This engine wants a place for each node, and then lays nothing out.
      const options = { format: "dot_json", engine: "nop2", nodeAttributes: { pos: "0,0" } };
      const { output } = graphviz.render(dot, { ...options, graphAttributes: { splines: "none" } });
      const { objects, edges, _subgraph_cnt: subgraphs } = JSON.parse(output);
      const files = { "g.dot": dot };
      expect(lines(await rowsOf(files, { sheet: "nodes" }), ({ id }) => [id])).toEqual(
        lines(objects.slice(subgraphs), ({ name }) => [name]),
      );
      expect(lines(await rowsOf(files), ({ source, target }) => [source, target])).toEqual(
        lines(edges, ({ tail, head }) => [objects[tail].name, objects[head].name]),
      );
    }),
    { numRuns },
  );
});

function xmlOf(root, names, attributes) {
  const values = oneOf("", "a", "weight", "edge", "node", "dynamic", "slice", "1", "__proto__", "constructor", "[1,;");
  const { element } = fc.letrec((tie) => ({
    element: fc
      .tuple(
        oneOf(...names.split(" ")),
        fc.dictionary(oneOf(...attributes.split(" ")), values, { maxKeys: 4 }),
        joined(fc.oneof({ maxDepth: 3 }, values, tie("element")), "", 3),
      )
      .map(([name, given, content]) => {
        const pairs = Object.entries(given).map(([key, value]) => ` ${key}="${value}"`);
        return `<${name}${pairs.join("")}>${content}</${name}>`;
      }),
  }));
  return inTurn(`<${root}>`, joined(element, "", 5), `<edge source="a" target="b"/></${root}>`);
}

const jsonKey = oneOf(..."id key name source target from to data attributes directed toString".split(" "));
const { item } = fc.letrec((tie) => ({
  item: fc.dictionary(jsonKey, tie("value"), { maxKeys: 4 }),
  value: fc.oneof({ maxDepth: 2 }, oneOf(0, 1, "", "a", null), fc.array(tie("value"), { maxLength: 2 }), tie("item")),
}));
const dotPiece = oneOf(...'{ } [ ] -> -- a 1. " \\ < > + = , ; : /* */ # \n node subgraph label &#0; é'.split(" "));

test.each(
  Object.entries({
    dot: inTurn("digraph { a -> b", joined(dotPiece, "", 12), "}"),
    gexf: xmlOf(
      "gexf",
      "graph attributes attribute default node edge attvalue spell",
      "id for title class mode value start end timestamps intervals source target",
    ),
    graphml: xmlOf(
      "graphml",
      "graph key default data node edge hyperedge port NodeLabel Label Realizers",
      "id key for attr.name edgedefault source target active Text",
    ),
    json: fc
      .record({ nodes: fc.array(item), links: fc.array(item.map((link) => ({ source: 0, target: 1, ...link }))) })
      .map((document) => JSON.stringify(document)),
  }),
)("any jumble of %s's parts is read, or refused by name", (format, texts) =>
  fc.assert(
    fc.asyncProperty(texts, oneOf("edges", "nodes"), async (text, sheet) => {
      const outcome = await rowsOf({ [`g.${format}`]: text }, { format, sheet }).catch((error) => error);
      if (!Array.isArray(outcome)) expect(outcome).toBeInstanceOf(InputError);
    }),
    { numRuns },
  ),
);
