// Pajek's networks (.net) and projects (.paj), and the partitions (.clu) and vectors (.vec) beside a network.
import { decodeHTMLStrict } from "entities/decode";
import { VIZ } from "../../model/attribute";
import { PAJEK_COMPANION, TRUE_LABEL } from "../../model/formats";
import { parseColour } from "../../text/colours";
import { indices } from "../../util/arrays";
import { givenOf } from "../../util/objects";
import { unusedName } from "../../util/strings";
import { counted } from "../../util/wording";
import { attributeColumn, brokenAt, checkEdgeCount, graphTable, type GraphRecords } from "../graph-table";
import { eachLine } from "../lines";
import { objectBatches, type Fields } from "../objects";
import type { Reader } from "../types";

/** Positions are fractions of a window, from its top left corner. */
const WINDOW = 1000;
const SHAPES = /^(ellipse|box|diamond|triangle|cross|empty|house|man|woman)$/;

/** The keys that say how a vertex or a line is drawn. Any other is an attribute, as NetworkX and igraph write them. */
const DRAWING = {
  vertex: /^([xy]_fact|s_size|sh|phi|r|q|ic|bc|bw|lc|la|lr|lphi|fos|font)$/i,
  line: /^([wcpsal]|ap|lp|lr|lphi|lc|la|fos|font|[hak][12])$/i,
};
const TIMES = /^\[[\d\s,*-]*\]$/;
/** Pajek's marks for a missing value. */
const MISSING = /^(9999998|99999999[789])(\.0*)?$/;
/** These sections have a line `*Vertices` of their own, which starts no network. */
const LISTS = ["partition", "vector", "permutation", "cluster", "hierarchy"];

const wordsOf = (line: string) =>
  Array.from(line.matchAll(/"([^"]*)"|\[[\d\s,*-]*\]|\S+/g), ([word, quoted = word]) =>
    quoted.includes("&") ? decodeHTMLStrict(quoted) : quoted,
  );

const isNumeric = (word: string | undefined) => word !== undefined && word !== "" && !Number.isNaN(Number(word));

/** What follows a vertex or a line: a shape, keys with values, and its times in brackets. */
function extrasOf(words: readonly string[], kind: keyof typeof DRAWING): Fields {
  const named = new Map<string, string>();
  let times: string | undefined;
  const last = words.length - Number(TIMES.test(words.at(-1)!));
  for (let at = 0; at < words.length; at++) {
    const [word, isUnpaired] = [words[at], (last - at) % 2 === 1];
    // NetworkX writes any word as the shape, and always first.
    const isShape = SHAPES.test(word) ? at === 0 || isUnpaired : at === 0 && isUnpaired && !DRAWING.vertex.test(word);
    if (TIMES.test(word)) times = word;
    else if (!(kind === "vertex" && isShape) && at + 1 < words.length) named.set(word, words[++at]);
  }
  const others = [...named]
    .filter(([key]) => !DRAWING[kind].test(key))
    .map(([key, value]) => [key === TRUE_LABEL ? "label" : attributeColumn(key), value] as const);
  const colour = parseColour(named.get(kind === "vertex" ? "ic" : "c") ?? "", true);
  return {
    ...Object.fromEntries(others),
    ...givenOf({ label: kind === "line" ? named.get("l") : undefined, [VIZ.colour]: colour, times }),
  };
}

function describe(node: Fields, [label, ...rest]: readonly string[]): void {
  const extrasAt = rest.findIndex((word) => !isNumeric(word));
  const place = isNumeric(rest[0]) &&
    isNumeric(rest[1]) && { [VIZ.x]: WINDOW * Number(rest[0]), [VIZ.y]: -WINDOW * Number(rest[1]) };
  Object.assign(node, givenOf({ label }), extrasAt < 0 ? {} : extrasOf(rest.slice(extrasAt), "vertex"), place);
}

/** NetworkX puts every vertex at 0, 0 if it has no places. */
function dropEqualPlaces(nodes: readonly Fields[]): void {
  if (nodes.some((node) => node[VIZ.x] !== nodes[0][VIZ.x] || node[VIZ.y] !== nodes[0][VIZ.y])) return;
  for (const node of nodes) for (const axis of [VIZ.x, VIZ.y]) delete node[axis];
}

const valueOf = (word: string) => (MISSING.test(word) ? "" : word);

/** A partition or a vector in a file of its own is a table of nodes, under the numbers that its network gives them. */
const readCompanion: Reader = async (input, options) => {
  const { name: file } = input.file;
  const [, stem, extension] = PAJEK_COMPANION.exec(file)!;
  // A partition and a vector often both have their network's name.
  const column = /vec/i.test(extension)
    ? `${stem} vector`
    : /^(label|name|type)$/i.test(stem)
      ? `${stem} partition`
      : attributeColumn(stem);
  const nodes: Fields[] = [];
  await eachLine(input, (line, number) => {
    for (const word of /^[%*]/.test(line) ? [] : wordsOf(line)) {
      if (!isNumeric(word)) throw brokenAt(file, "Pajek partition or vector", number, `"${word}" is not a number`);
      nodes.push({ id: String(nodes.length + 1), [column]: valueOf(word) });
    }
  });
  return { options: { ...options, sheet: "nodes" }, batches: () => objectBatches(file, nodes, options) };
};

export const readPajek: Reader = async (input, options) => {
  const { name: file } = input.file;
  if (PAJEK_COMPANION.test(file)) return readCompanion(input, options);
  const graph: Required<GraphRecords> = { nodes: [], edges: [], notices: [] };
  const { nodes, edges } = graph;
  let [section, sectionRelation, firstMode, position] = ["", undefined as string | undefined, 0, 0];
  let isOtherNetwork = false;
  /** Partitions and vectors, which may come before their network. */
  const columns: { name: string; values: string[] }[] = [];
  /** A heading such as `*Arcs :2 "owes"` names a relation, and other headings and lines may then give only its number. */
  const relationNames = new Map<unknown, string>();

  function start([heading, ...words]: string[]): void {
    const [, name, attached] = /^\*([^:]*)(.*)/.exec(heading.toLowerCase())!;
    position = 0;
    if (name === "vertices" && LISTS.includes(section)) return;
    if (name === "vertices" && nodes.length > 0 && !isOtherNetwork) {
      isOtherNetwork = true;
      graph.notices.push("The project holds several networks, and only the first is read.");
    }
    const [, number, title] = /^\s*:\s*(\S+)\s*(.*)/.exec([attached, ...words].join(" ")) ?? [];
    [section, sectionRelation] = [name, number];
    if (title && !isOtherNetwork) relationNames.set(number, title);
    if (name === "partition" || name === "vector") {
      const own = attributeColumn(words.join(" ").replace(/\.(clu|vec)$/i, "") || name);
      columns.push({ name: unusedName(own, (taken) => columns.some((other) => other.name === taken)), values: [] });
    }
    if (name !== "vertices" || isOtherNetwork) return;
    checkEdgeCount(file, Number(words[0]));
    firstMode = Number(words[1] ?? 0);
    for (const at of indices(Number(words[0]) || 0))
      nodes.push({ id: String(at + 1), ...(firstMode > 0 && { type: at < firstMode ? "First mode" : "Second mode" }) });
  }

  await eachLine(input, (line, number) => {
    if (line.startsWith("%")) return;
    if (line.startsWith("*")) return start(wordsOf(line));
    const [prefix = "", relation = sectionRelation] = (/^(arcs|edges)/.test(section) && /^(\d+)\s*:/.exec(line)) || [];
    const words = wordsOf(line.slice(prefix.length));
    const nodeAt = (word: string | undefined) => {
      const node =
        nodes[Math.abs(Number(word)) - 1] ?? (isNumeric(word) ? undefined : nodes.find(({ label }) => label === word));
      if (!node) throw brokenAt(file, "Pajek network", number, `there is no vertex ${word ?? "at one end"}`);
      return node;
    };
    const join = (from: string, to: string, more?: Fields) =>
      edges.push({
        source: nodeAt(from).id,
        target: nodeAt(to).id,
        directed: section.startsWith("arcs") || (section === "matrix" && firstMode === 0),
        ...givenOf({ relation }),
        ...more,
      });
    if (section === "partition" || section === "vector") columns.at(-1)!.values.push(...words.map(valueOf));
    else if (isOtherNetwork) return;
    else if (section === "vertices") describe(nodeAt(words[0]), words.slice(1));
    else if (section === "arcslist" || section === "edgeslist") for (const to of words.slice(1)) join(words[0], to);
    else if (section === "arcs" || section === "edges") {
      const [from, to, ...rest] = words;
      const weight = isNumeric(rest[0]) ? rest.shift() : "1";
      join(from, to, { weight, ...(rest.length > 0 && extrasOf(rest, "line")) });
    } else if (section === "matrix")
      for (const weight of words) {
        const [width, at] = [nodes.length - firstMode, position++];
        if (Number(weight) !== 0)
          join(String(Math.floor(at / width) + 1), String(firstMode + (at % width) + 1), { weight });
      }
  });
  for (const { name, values } of columns)
    if (values.length === nodes.length) values.forEach((value, at) => (nodes[at][name] = value));
    else if (!isOtherNetwork)
      graph.notices.push(
        `“${name}” is left out: it has ${counted(values.length, "value")} for ${counted(nodes.length, "vertex", "vertices")}.`,
      );
  for (const edge of edges) if (relationNames.has(edge.relation)) edge.relation = relationNames.get(edge.relation);
  dropEqualPlaces(nodes);
  return graphTable(file, graph, options);
};
