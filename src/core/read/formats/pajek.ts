// Pajek's networks (.net) and projects (.paj).
import { VIZ } from "../../model/attribute";
import { parseColour } from "../../text/colours";
import { indices } from "../../util/arrays";
import { givenOf } from "../../util/objects";
import { attributeColumn, brokenAt, checkEdgeCount, graphTable, type GraphRecords } from "../graph-table";
import { eachLine } from "../lines";
import type { Fields } from "../objects";
import type { Reader } from "../types";

/** Positions are fractions of a window, from its top left corner. */
const WINDOW = 1000;
const SHAPES = /^(ellipse|box|diamond|triangle|cross|empty|house|man|woman)$/;

const wordsOf = (line: string) =>
  Array.from(line.matchAll(/"([^"]*)"|\[[^\]]*\]|\S+/g), ([word, quoted]) => quoted ?? word);

const isNumeric = (word: string | undefined) => word !== undefined && word !== "" && !Number.isNaN(Number(word));

/** What follows a vertex or a line: keys with values, and its times in brackets. */
function extrasOf(given: readonly string[]): Fields {
  const words = given.filter((word) => !SHAPES.test(word) && !word.startsWith("["));
  const named = new Map(
    words.flatMap((key, at) => (at % 2 === 0 && at + 1 < words.length ? [[key, words[at + 1]]] : [])),
  );
  const others = [...named]
    .filter(([key]) => key.length > 3 && !/_|^fos|^font/.test(key))
    .map(([key, value]) => [attributeColumn(key), value] as const);
  const colour = parseColour(named.get("ic") ?? named.get("c") ?? "", true);
  return givenOf({
    ...Object.fromEntries(others),
    label: named.get("l"),
    [VIZ.colour]: colour,
    times: given.find((word) => word.startsWith("[")),
  });
}

function describe(node: Fields, [label, ...rest]: readonly string[]): void {
  const extrasAt = rest.findIndex((word) => !isNumeric(word));
  const place = isNumeric(rest[0]) &&
    isNumeric(rest[1]) && { [VIZ.x]: WINDOW * Number(rest[0]), [VIZ.y]: -WINDOW * Number(rest[1]) };
  Object.assign(node, extrasAt < 0 ? {} : extrasOf(rest.slice(extrasAt)), givenOf({ label }), place);
}

export const readPajek: Reader = async (input, options) => {
  const { name: file } = input.file;
  const graph: Required<GraphRecords> = { nodes: [], edges: [], notices: [] };
  const { nodes, edges } = graph;
  let [section, title, firstMode, position] = ["", undefined as string | undefined, 0, 0];
  let isOtherNetwork = false;
  /** Partitions and vectors, which may come before their network. */
  const columns: { name: string; values: string[] }[] = [];

  function start([heading, ...words]: string[]): void {
    const name = heading.slice(1).toLowerCase();
    const describesNodes = section === "partition" || section === "vector";
    position = 0;
    if (name === "vertices" && describesNodes) return;
    if (name === "vertices" && nodes.length > 0 && !isOtherNetwork) {
      isOtherNetwork = true;
      graph.notices.push("The project holds several networks, and only the first is read.");
    }
    [section, title] = [
      name,
      name === "partition" || name === "vector"
        ? words.join(" ").replace(/\.(clu|vec)$/, "")
        : words[0]?.startsWith(":")
          ? (words[1] ?? words[0].slice(1))
          : undefined,
    ];
    if (name === "partition" || name === "vector") columns.push({ name: attributeColumn(title || name), values: [] });
    if (name !== "vertices" || isOtherNetwork) return;
    checkEdgeCount(file, Number(words[0]));
    firstMode = Number(words[1] ?? 0);
    for (const at of indices(Number(words[0]) || 0))
      nodes.push({ id: String(at + 1), ...(firstMode > 0 && { type: at < firstMode ? "First mode" : "Second mode" }) });
  }

  await eachLine(input, (line, number) => {
    if (line.startsWith("%")) return;
    const words = wordsOf(line);
    if (line.startsWith("*")) return start(words);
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
        ...givenOf({ relation: title }),
        ...more,
      });
    if (section === "partition" || section === "vector") columns.at(-1)!.values.push(...words);
    else if (isOtherNetwork) return;
    else if (section === "vertices") describe(nodeAt(words[0]), words.slice(1));
    else if (section === "arcslist" || section === "edgeslist") for (const to of words.slice(1)) join(words[0], to);
    else if (section === "arcs" || section === "edges") {
      const [relation, from, to, ...rest] = words[0].endsWith(":") ? words : [undefined, ...words];
      const weight = isNumeric(rest[0]) ? rest.shift() : "1";
      join(from!, to!, { weight, ...givenOf({ relation: relation?.slice(0, -1) }), ...extrasOf(rest as string[]) });
    } else if (section === "matrix")
      for (const weight of words) {
        const [width, at] = [nodes.length - firstMode, position++];
        if (Number(weight) !== 0)
          join(String(Math.floor(at / width) + 1), String(firstMode + (at % width) + 1), { weight });
      }
  });
  for (const { name, values } of columns)
    if (values.length === nodes.length) values.forEach((value, at) => (nodes[at][name] = value));
  return graphTable(file, graph, options);
};
