import { accumulate, IntList, type Lists } from "../base/arrays";
import { InputError } from "../base/errors";
import type { EdgeRule, Model, NodeRule, NodeTableRule } from "../base/recipe";
import { asLabel } from "../base/strings";
import { cellCounts, cellText, columnOf, valuesOf, type Column, type Table } from "../base/table";
import { counted, shorten } from "../base/wording";
import { combine } from "../table/combine";
import { parseNumber } from "../text/numbers";
import type { EdgeIndex } from "./edge-index";
import type { NodeIndex } from "./node-index";

/** A column as nodes: row `r` has the nodes of list `codes[r]`. */
export interface NodeColumn extends Lists {
  codes: Uint32Array;
}

/** An edge rule with its columns looked up, and their cells worked out once each. */
export interface Joiner {
  from: NodeColumn;
  to: NodeColumn;
  relationAt(row: number): number;
  isDirectedAt(row: number): boolean;
  weightAt(row: number): number;
  isInferredAt?(row: number): boolean;
}

/** A function of a row that works once on each distinct cell of a column, or gives `fallback` if there is no column. */
function byCell<T>(
  table: Table,
  name: string | undefined,
  fallback: T,
  convert: (text: string) => T,
): (row: number) => T {
  if (name === undefined) return () => fallback;
  const { codes, cells } = columnOf(table, name);
  const values = cells.map((cell) => asLabel(cellText(cell))).map((text) => (text === "" ? fallback : convert(text)));
  return (row) => values[codes[row]];
}

/** Makes the nodes of a node table. Returns each row's node, or -1. */
export function describeNodes(table: Table, rule: NodeTableRule, nodes: NodeIndex): Int32Array {
  const textOf = (name: string | undefined) => byCell(table, name, "", (text) => text);
  const [idAt, labelAt, typeAt] = [rule.idColumn, rule.labelColumn, rule.typeColumn].map(textOf);
  return Int32Array.from({ length: table.rowCount }, (_, row) =>
    idAt(row) === "" || table.kept?.[row] === 0
      ? -1
      : nodes.identified(idAt(row), nodes.typeNumber(typeAt(row) || rule.type), labelAt(row) || idAt(row)),
  );
}

/** The type for ids that no node table describes: that of the others in their column, if those all agree. */
export function typeOfStrays(
  { name, cells }: Column,
  nodes: NodeIndex,
  notice: (message: string) => void,
): number | undefined {
  const ids = cells.flatMap(valuesOf).map(asLabel);
  const types = new Set(ids.flatMap((id) => nodes.withId(id) ?? []).map((node) => nodes.typeOf(node)));
  const strays = ids.filter((id) => nodes.withId(id) === undefined);
  if (types.size > 0 && strays.length > 0) {
    notice(
      `${counted(strays.length, "id")} in ${name} (such as "${shorten(strays[0], 40)}") not in the node table; each stands as its own label.`,
    );
  }
  return types.size === 1 ? [...types][0] : undefined;
}

function nodeColumn(table: Table, rule: NodeRule, nodes: NodeIndex, notice: (message: string) => void): NodeColumn {
  const column = columnOf(table, rule.column);
  const { codes, cells, kind } = column;
  // Ids that a node table describes have their types from there, so this type may never be needed.
  let type = rule.byId ? typeOfStrays(column, nodes, notice) : nodes.typeNumber(rule.type, kind);
  const starts = new Uint32Array(cells.length + 1);
  const items = new IntList();
  const lastCellOf = new IntList();
  cells.forEach((cell, code) => {
    for (const value of valuesOf(cell)) {
      const label = kind === "words" ? value : asLabel(value);
      const node =
        (rule.byId ? nodes.withId(label) : undefined) ??
        nodes.labelled((type ??= nodes.typeNumber(rule.type, kind)), label);
      if (lastCellOf.mark(node, code + 1)) items.push(node);
    }
    starts[code + 1] = items.length;
  });
  return { codes, starts, items: items.toArray() };
}

/** Nodes by their ids where they have them, so that namesakes stay apart. */
function identifiedColumn(table: Table, rule: NodeRule, nodes: NodeIndex): NodeColumn {
  const [column, ids] = [columnOf(table, rule.column), columnOf(table, rule.idColumn!)];
  const type = nodes.typeNumber(rule.type, column.kind);
  const { codes, results } = combine(column, ids, (code, idCode) => {
    const id = cellText(ids.cells[idCode]);
    const labels = valuesOf(column.cells[code]).map(asLabel);
    return labels.map((label) =>
      id === "" || labels.length > 1 ? nodes.labelled(type, label) : nodes.identified(id, type, label, `${type}\n`),
    );
  });
  return {
    codes,
    starts: accumulate(Uint32Array.from([0, ...results.map(({ length }) => length)])),
    items: Uint32Array.from(results.flat()),
  };
}

function inferenceOf(table: Table, rule: EdgeRule): Joiner["isInferredAt"] {
  const marked = [rule.from, rule.to].map((name) => columnOf(table, name)).filter(({ inferred }) => inferred);
  if (rule.inferred) return () => true;
  return marked.length > 0 ? (row) => marked.some(({ codes, inferred }) => inferred![codes[row]]) : undefined;
}

export function decimalMarksOf(table: Table, { weightColumn, decimalMarks }: EdgeRule): EdgeRule["decimalMarks"] {
  if (decimalMarks) return decimalMarks;
  const texts = columnOf(table, weightColumn!).cells.map(cellText);
  // One cell that can only be a decimal comma (`0,25`) says so for `1,250` beside it.
  if (!table.decimalComma && !texts.some((text) => /^-?\d+,(\d\d?|\d{4,})$|^-?0,\d+$/.test(text))) return ".";
  return texts.some((text) => /\.(\d\d?|\d{4,})$|^-?0\./.test(text)) ? ".," : ",";
}

function weightsOf(table: Table, rule: EdgeRule, notice: (message: string) => void): (row: number) => number {
  if (rule.weightColumn === undefined) return () => 1;
  const column = columnOf(table, rule.weightColumn);
  const texts = column.cells.map(cellText);
  const marks = decimalMarksOf(table, rule);
  const weights = texts.map((text) => parseNumber(text, marks === "," || (marks === ".," && text.includes(","))));
  const counts = cellCounts(column, table.kept);
  const bad = [...texts.keys()].filter((code) => counts[code] > 0 && Number.isNaN(weights[code]));
  if (bad.length > 0) {
    const rows = counted(
      bad.reduce((sum, code) => sum + counts[code], 0),
      "row has",
      "rows have",
    );
    const example = bad.map((code) => texts[code]).find(Boolean);
    notice(`${rows} no number in ${column.name}${example ? ` ("${shorten(example, 30)}")` : ""}; each weighs 1.`);
  }
  for (const code of bad) weights[code] = 1;
  return (row) => weights[column.codes[row]];
}

export function compileModel(
  table: Table,
  model: Model,
  nodes: NodeIndex,
  edges: EdgeIndex,
  notice: (message: string) => void,
) {
  const columns = model.nodes.map((rule) =>
    rule.idColumn ? identifiedColumn(table, rule, nodes) : nodeColumn(table, rule, nodes, notice),
  );
  const endOf = (name: string) => {
    const column = columnOf(table, name);
    const at = model.nodes.findIndex((rule) => columnOf(table, rule.column) === column);
    if (at < 0)
      throw new InputError(
        `An edge of ${table.name} ends in the column "${name}", which the model does not list as nodes.`,
      );
    return columns[at];
  };
  const joinerOf = (rule: EdgeRule): Joiner => ({
    from: endOf(rule.from),
    to: endOf(rule.to),
    relationAt: byCell(table, rule.relationColumn, edges.relationNumber(rule.relation), (name) =>
      edges.relationNumber(name),
    ),
    isDirectedAt: byCell(
      table,
      rule.directedColumn,
      rule.directed,
      (text) => !/^(undirected|mutual|false|no|0)$/i.test(text),
    ),
    isInferredAt: inferenceOf(table, rule),
    weightAt: weightsOf(table, rule, notice),
  });
  return { columns, joiners: model.edges.map(joinerOf) };
}
