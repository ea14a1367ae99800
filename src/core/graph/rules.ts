import { InputError } from "../util/errors";
import type { EdgeRule, Model } from "../model/recipe";
import { cellCounts, cellText, columnOf, type Table } from "../model/table";
import { counted, shorten } from "../util/wording";
import { saysUndirected } from "../text/directions";
import { parseWithMarks, provenDecimalMarks, readsEitherWay, type DecimalMarks } from "../text/numbers";
import { byCell } from "./by-cell";
import { kindOf } from "./edge-index";
import { countAt, nodeColumn, type NodeColumn } from "./node-columns";
import type { NodeIndex } from "./node-index";
import type { RowEdges } from "./row-edges";

/** An edge rule with its columns looked up, and their cells worked out once each. */
export interface Joiner {
  from: NodeColumn;
  to: NodeColumn;
  /** The kind of edge, if every row gives the same kind as a stated edge of weight 1. */
  plainKind?: number;
  relationAt(row: number): number;
  isDirectedAt(row: number): boolean;
  weightAt(row: number): number;
  /** The number of pairs that share a row's weight. Absent where each has it in full. */
  sharersAt?(row: number): number;
  isInferredAt?(row: number): boolean;
}

function inferenceOf(table: Table, rule: EdgeRule): Joiner["isInferredAt"] {
  const marked = [rule.from, rule.to].map((name) => columnOf(table, name)).filter(({ inferred }) => inferred);
  if (!rule.inferred && rule.inferredColumn === undefined && marked.length === 0) return undefined;
  const saysSo = byCell(table, rule.inferredColumn, rule.inferred === true, (text) => /^(true|yes|1)$/i.test(text));
  return (row) => saysSo(row) || marked.some(({ codes, inferred }) => inferred![codes[row]]);
}

export function decimalMarksOf(table: Table, { weightColumn, decimalMarks }: EdgeRule): DecimalMarks {
  if (decimalMarks) return decimalMarks;
  const texts = columnOf(table, weightColumn!).cells.map(cellText);
  return provenDecimalMarks(texts) ?? (table.decimalComma ? "," : ".");
}

function weightsOf(table: Table, rule: EdgeRule, notice: (message: string) => void): (row: number) => number {
  if (rule.weightColumn === undefined) return () => 1;
  const column = columnOf(table, rule.weightColumn);
  const texts = column.cells.map(cellText);
  const marks = decimalMarksOf(table, rule);
  const weights = texts.map((text) => parseWithMarks(text, marks));
  const counts = cellCounts(column, table.kept);
  const unsure = texts.findIndex((text, code) => counts[code] > 0 && readsEitherWay(text));
  if (unsure >= 0 && !rule.decimalMarks && (marks === ".," || !provenDecimalMarks(texts)))
    notice(
      `${column.name} does not show which mark is its decimal one, so "${shorten(texts[unsure], 30)}" is read as ${weights[unsure]}. The edge's "decimalMarks" can say otherwise.`,
    );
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
  edges: RowEdges,
  notice: (message: string) => void,
) {
  const columns = model.nodes.map((rule) => nodeColumn(table, rule, nodes, notice));
  const endOf = (name: string) => {
    const column = columnOf(table, name);
    const at = model.nodes.findIndex((rule) => columnOf(table, rule.column) === column);
    if (at < 0)
      throw new InputError(
        `An edge of ${table.name} ends in the column "${name}", which the model does not list as nodes.`,
      );
    return columns[at];
  };
  const joinerOf = (rule: EdgeRule): Joiner => {
    const [from, to] = [endOf(rule.from), endOf(rule.to)];
    const relation = edges.relationNumber(rule.relation);
    const isInferredAt = inferenceOf(table, rule);
    const isPlain = (isInferredAt ?? rule.relationColumn ?? rule.directedColumn ?? rule.weightColumn) === undefined;
    return {
      from,
      to,
      plainKind: isPlain ? kindOf(relation, rule.directed) : undefined,
      relationAt: byCell(table, rule.relationColumn, relation, (name) => edges.relationNumber(name)),
      isDirectedAt: byCell(table, rule.directedColumn, rule.directed, (text) => !saysUndirected(text)),
      isInferredAt,
      weightAt: weightsOf(table, rule, notice),
      sharersAt:
        rule.shares && rule.weightColumn !== undefined
          ? (row) => countAt(from, row) * (countAt(to, row) - Number(from === to))
          : undefined,
    };
  };
  return { columns, joiners: model.edges.map(joinerOf) };
}
