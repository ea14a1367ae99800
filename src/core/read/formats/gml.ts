// Himsolt's Graph Modelling Language: lists of keys and values.
import { decodeHTMLStrict } from "entities/decode";
import { VIZ } from "../../model/attribute";
import { TRUE_LABEL } from "../../model/formats";
import { LIMITS } from "../../util/limits";
import { givenOf } from "../../util/objects";
import { attributeColumn, brokenAt, graphTable, severalGraphs } from "../graph-table";
import { wholeText } from "../lines";
import { tooDeep, type Fields } from "../objects";
import type { Reader } from "../types";

type List = [key: string, value: string | List][];

function parseGml(file: string, text: string): List {
  const tokens = /"([^"]*)"|#.*|[[\]]|[^\s[\]"]+|"/g;
  const broken = (cause: string, at: number) => brokenAt(file, "GML", text.slice(0, at).split("\n").length, cause);
  const open: List[] = [[]];
  let key: string | undefined;
  for (const { 0: token, 1: quoted, index } of text.matchAll(tokens)) {
    if (token.startsWith("#") && key === undefined) continue;
    if (token === '"') throw broken("a quotation mark is never closed", index);
    if (token === "]") {
      if (key !== undefined || open.length === 1)
        throw broken(key ? `"${key}" has no value` : "a ] closes nothing", index);
      open.pop();
    } else if (key === undefined) {
      if (token === "[" || quoted !== undefined) throw broken("a value has no key", index);
      key = token;
    } else {
      const value = token === "[" ? [] : quoted === undefined ? token : decodeHTMLStrict(quoted);
      open.at(-1)!.push([key, value]);
      if (typeof value !== "string" && open.push(value) > LIMITS.jsonDepth) throw tooDeep(file);
      key = undefined;
    }
  }
  if (open.length > 1) throw broken("a [ is never closed", text.length);
  return open[0];
}

const listsIn = (list: List, wanted: string) =>
  list.flatMap(([key, value]) => (key === wanted && typeof value !== "string" ? [value] : []));

const valueIn = (list: List | undefined, wanted: string) =>
  list?.find(([key, value]) => key === wanted && typeof value === "string")?.[1];

/** A key that repeats is a list. `own` are the keys that define the graph's structure. */
function fieldsOf(list: List, own: readonly string[] = []): Fields {
  const fields: Fields = {};
  for (const [key, value] of list) {
    if ((/^(label)?graphics$/i.test(key) && typeof value !== "string") || value === "_networkx_list_start") continue;
    const [column, item] = [
      own.includes(key) ? key : attributeColumn(key),
      typeof value === "string" ? value : fieldsOf(value),
    ];
    fields[column] = Object.hasOwn(fields, column) ? [fields[column], item].flat() : item;
  }
  return fields;
}

/** yEd counts y downward, and the others upward. */
function styleOf(item: List, isDownward: boolean): Fields {
  const [[graphics], [labelling]] = [listsIn(item, "graphics"), listsIn(item, "LabelGraphics")];
  const [x, y, size, fill] = ["x", "y", "w", "fill"].map((key) => valueIn(graphics, key));
  const place = x && y && { [VIZ.x]: x, [VIZ.y]: isDownward ? -Number(y) : y, [VIZ.size]: size };
  return givenOf({ label: valueIn(labelling, "text"), ...place, [VIZ.colour]: fill });
}

export const readGml: Reader = async (input, options) => {
  const root = parseGml(input.file.name, await wholeText(input));
  const isDownward = /yfiles/i.test(String(valueIn(root, "Creator")));
  const graphs = listsIn(root, "graph");
  const nodes = graphs
    .flatMap((graph) => listsIn(graph, "node"))
    .map((node) => {
      const { [TRUE_LABEL]: label, ...fields } = fieldsOf(node, ["id"]);
      return { ...styleOf(node, isDownward), ...fields, ...givenOf({ label }) };
    });
  const edges = graphs.flatMap((graph) => {
    const directed = valueIn(graph, "directed") === "1";
    return listsIn(graph, "edge").map((edge) => ({
      directed,
      ...givenOf({ label: styleOf(edge, false).label }),
      ...fieldsOf(edge, ["source", "target"]),
    }));
  });
  return graphTable(input.file.name, { nodes, edges, notices: severalGraphs(graphs.length) }, options);
};
