// Small graphs with all that a graph file may fail to hold.
import fc from "fast-check";
import { csvOf, open } from "../support";

export const AWKWARD = [
  "@alice",
  "'@alice",
  "-M-",
  "+44 group",
  "=1+1",
  "constructor",
  "__proto__",
  "toString",
  "007",
  "node",
];
const word = fc
  .string({ unit: fc.constantFrom(..."aé1\"'\\<>&;#:,=-[]{}/%東🎨"), maxLength: 4 })
  .map((rest) => `x${rest}`);
const name = fc.oneof(fc.constantFrom(...AWKWARD), word, fc.constant("x y"));

/** Names that some format needs for itself, or that a plain object already has. */
const HEADERS = [
  ...[
    "Note",
    "Année de fin",
    "Demographics",
    "constructor",
    "__proto__",
    "toString",
    "source",
    "pos",
    "shape",
    "style",
  ],
  ...["key", "r", "x", "size", "color", "undirected", "data", "kind", "years", "classes", "from", "name"],
];
export const YEARS = [-500, -1, 1, 79, 1640, 1641, 1660, 2001];

const sometimes = (usual, others) =>
  fc.oneof({ arbitrary: fc.constant(usual), weight: 2 }, { arbitrary: others, weight: 1 });
const headers = fc.uniqueArray(fc.constantFrom(...HEADERS), { maxLength: 3 });
const value = fc.oneof(
  { arbitrary: name, weight: 8 },
  { arbitrary: fc.constantFrom("", "2.5", "-3", "two\nlines", "bell\u0007", '["a","b"]'), weight: 4 },
);
const values = fc.array(value, { minLength: 3, maxLength: 3 });
const place = fc.nat(4);

export const graphs = fc.record({
  nodeHeaders: headers,
  // In a list of edges, an attribute called "source" would hide the column that tells edges apart.
  edgeHeaders: headers.map((all) => all.map((header) => (header === "source" ? "id" : header))),
  nodes: fc.array(fc.record({ label: name, type: sometimes("Node", name), values }), { minLength: 2, maxLength: 5 }),
  edges: fc.array(
    fc.record({
      ends: fc.tuple(place, place),
      relation: sometimes("knows", name),
      directed: sometimes(true, fc.boolean()),
      inferred: sometimes(false, fc.boolean()),
      rows: fc.array(
        fc.record({
          weight: sometimes("1", fc.constantFrom("0", "-2.5", "1e21")),
          year: fc.option(fc.constantFrom(...YEARS)),
          lasts: fc.option(fc.nat(30)),
          values,
        }),
        { minLength: 1, maxLength: 3 },
      ),
    }),
    { minLength: 1, maxLength: 5 },
  ),
  dating: fc.constantFrom("none", "years", "lives"),
  hasUndatedSource: sometimes(false, fc.boolean()),
  extraTypes: fc.constantFrom(0, 0, 0, 0, 0, 17),
});

const yearText = (year) => (year < 0 ? `${-year} BC` : `${year || 1} AD`);

export function openMade({ nodeHeaders, edgeHeaders, nodes, edges, dating, hasUndatedSource, extraTypes }) {
  const extra = Array.from({ length: extraTypes }, (_, at) => ({
    label: `y${at}`,
    type: `T${at}`,
    values: ["", "", ""],
  }));
  const files = {
    "nodes.csv": csvOf([
      ["ID", "Called", "Sort", ...nodeHeaders],
      ...[...nodes, ...extra].map(({ label, type, values }, at) => [
        `n${at}`,
        label,
        type,
        ...values.slice(0, nodeHeaders.length),
      ]),
    ]),
    "ties.csv": csvOf([
      ["A", "B", "How", "Arrow", "Guess", "Amount", "First", "Last", ...edgeHeaders],
      ...edges.flatMap(({ ends, relation, directed, inferred, rows }) =>
        rows.map(({ weight, year, lasts, values }) => [
          ...ends.map((end) => `n${end % nodes.length}`),
          ...[relation, String(directed), String(inferred), weight],
          year === null ? "" : yearText(year),
          year === null || lasts === null ? "" : yearText(year + lasts),
          ...values.slice(0, edgeHeaders.length),
        ]),
      ),
    ]),
    ...(hasUndatedSource && { "always.csv": "A,B\nn0,n1\n" }),
  };
  const ends = ["A", "B"].map((column) => ({ column, type: "Node", byId: true }));
  const rule = { from: "A", to: "B", relation: "always", directed: true };
  const columns = { relationColumn: "How", directedColumn: "Arrow", inferredColumn: "Guess", weightColumn: "Amount" };
  const source = (file, model, steps = []) => ({
    files: [file],
    read: { headerRow: 1, separator: "," },
    preset: "edges",
    steps,
    model,
  });
  const dates = { none: {}, years: { yearColumn: "First" }, lives: { yearColumn: "First", untilColumn: "Last" } }[
    dating
  ];
  const steps = ["First", "Last"].map((from) => ({ step: "year", from }));
  const sources = [
    source("ties.csv", { nodes: ends, edges: [{ ...rule, ...columns }], ...dates }, steps),
    ...(hasUndatedSource ? [source("always.csv", { nodes: ends, edges: [rule] })] : []),
    source("nodes.csv", { nodeTable: { idColumn: "ID", labelColumn: "Called", type: "Node", typeColumn: "Sort" } }),
  ];
  return open({ ...files, "made.recipe.json": JSON.stringify({ version: 3, sources }) });
}
