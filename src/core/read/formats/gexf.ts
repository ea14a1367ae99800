import { VIZ } from "../../model/attribute";
import { TIMESET, timesetText, type Interval } from "../../model/timeset";
import { parseColour } from "../../text/colours";
import { givenOf } from "../../util/objects";
import { listed } from "../../util/wording";
import { attributeColumn, graphTable, severalGraphs, withDefaults } from "../graph-table";
import type { Fields } from "../objects";
import type { Reader } from "../types";
import { asYears, historyText, intervalsOf, latest, type TimedValue } from "./gexf-time";
import { parseXml, type XmlAttributes } from "./xml";

interface Declarations {
  columns: Map<string, string>;
  defaults: Fields;
}

interface OpenItem {
  declared: Declarations;
  fields: Fields;
  intervals: Interval[];
  values: Map<string, TimedValue[]>;
}

const noDeclarations = (): Declarations => ({ columns: new Map(), defaults: {} });

function lookIn(element: string, { x, y, value, r, g, b, hex }: XmlAttributes): Fields {
  if (element === "position") return { [VIZ.x]: x, [VIZ.y]: y };
  if (element === "color") return { [VIZ.colour]: parseColour(hex ?? `rgb(${r},${g},${b})`) };
  return element === "size" ? { [VIZ.size]: value } : {};
}

/** Completes an item's fields, and notes in `changing` each column that has several values. */
function settle({ declared, fields, intervals, values }: OpenItem, changing: Set<string>): void {
  withDefaults(fields, declared.defaults);
  for (const [column, all] of values) {
    fields[column] = all.length === 1 ? all[0].value : latest(all).value;
    if (all.every(({ value }) => value === all[0].value)) continue;
    fields[`${column} history`] = historyText(all);
    changing.add(column);
  }
  if (intervals.length > 0) fields[TIMESET] = timesetText(intervals);
}

export const readGexf: Reader = async (input, options) => {
  const [nodes, edges]: Fields[][] = [[], []];
  const declared = { node: noDeclarations(), edge: noDeclarations() };
  const changing = new Set<string>();
  // Nodes can hold nodes and edges of their own.
  const open: OpenItem[] = [];
  let declaring = noDeclarations();
  let column = "";
  let weightColumn = "weight";
  let isDynamic = false;
  let isOwn = false;
  let graph: XmlAttributes = {};
  let graphCount = 0;
  let text = "";

  function declare({ id = "", title = id }: XmlAttributes) {
    column = attributeColumn(title);
    // A weight that changes is an attribute with this id, and shares a column with the weights that do not.
    if (isDynamic && declaring === declared.edge && id === "weight")
      column = weightColumn = /^weight$/i.test(title) ? title : "weight";
    declaring.columns.set(id, column);
  }

  function begin(kind: "node" | "edge", fields: Fields, given: XmlAttributes) {
    (kind === "node" ? nodes : edges).push(fields);
    const intervals = intervalsOf(graph.mode === "slice" ? { ...graph, ...given } : given);
    open.push({ declared: declared[kind], fields, intervals, values: new Map() });
  }

  function addValue({ declared, values }: OpenItem, given: XmlAttributes) {
    const id = given.for ?? given.id ?? "";
    const name = declared.columns.get(id) ?? attributeColumn(id);
    const all = values.get(name) ?? values.set(name, []).get(name)!;
    all.push({ ...intervalsOf(given).at(0), value: given.value ?? "" });
  }

  await parseXml(input, {
    open(name, given) {
      const item = open.at(-1);
      text = "";
      if (name === "graph") {
        graph = given;
        graphCount++;
      } else if (name === "attributes") {
        const { class: kind = "node", mode } = given;
        declaring = kind === "node" || kind === "edge" ? declared[kind] : noDeclarations();
        isDynamic = mode === "dynamic";
      } else if (name === "attribute") declare(given);
      else if (name === "node") begin(name, { id: given.id, label: given.label ?? given.id }, given);
      else if (name === "edge") {
        const { source, target, weight, type = graph.defaultedgetype } = given;
        const label = given.kind || given.label;
        const directed = type?.toLowerCase() === "directed";
        const fields = { source, target, directed, ...(weight && { [weightColumn]: weight }), ...(label && { label }) };
        begin(name, fields, given);
      } else if (name === "spell" || name === "slice")
        for (const time of intervalsOf(given)) item?.intervals.push(isOwn ? asYears(time) : time);
      else if (name === "attvalue" && item) addValue(item, given);
      else if (item) Object.assign(item.fields, givenOf(lookIn(name, given)));
    },
    text: (piece) => (text += piece),
    close(name) {
      if (name === "default") declaring.defaults[column] = text;
      else if (name === "creator") isOwn = text === "Graphloom";
      else if (name === "node" || name === "edge") settle(open.pop()!, changing);
    },
  });

  const notices = severalGraphs(graphCount);
  if (changing.size > 0) {
    const names = Array.from(changing, (name) => `"${name}"`);
    notices.push(
      `The values of ${listed(names, { most: 5 })} change over time. The latest is used, whatever years are shown; a column such as "${[...changing][0]} history" holds them all.`,
    );
  }
  return graphTable(input.file.name, { nodes, edges, notices }, options);
};
