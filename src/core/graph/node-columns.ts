import { accumulate, renumberLists, type Lists } from "../util/arrays";
import { codingOf } from "../model/coded-cells";
import type { NodeRule } from "../model/recipe";
import { asLabel } from "../util/strings";
import { cellText, columnOf, valuesOf, type Column, type Table } from "../model/table";
import { combine } from "../table/combine";
import type { NodeIndex } from "./node-index";
import { describedNode, typeOfUnlisted } from "./node-tables";

/** A column as nodes: row `r` has the nodes of list `codes[r]`. */
export interface NodeColumn extends Lists {
  codes: Uint32Array;
}

/** How many nodes a row names in the column. */
export const countAt = ({ codes, starts }: NodeColumn, row: number): number =>
  starts[codes[row] + 1] - starts[codes[row]];

function plainColumn(column: Column, rule: NodeRule, nodes: NodeIndex, notice: (message: string) => void): NodeColumn {
  const { codes, kind } = column;
  const refers = rule.byId && nodes.isDescribed;
  // Ids that a node table describes have their types from there, so this type may never be needed.
  let type = refers ? typeOfUnlisted(column, rule, nodes, notice) : nodes.typeNumber(rule.type, kind);
  const nodeOf = (value: string) => {
    const label = kind === "words" ? value : asLabel(value);
    return (
      (refers ? describedNode(label, rule, nodes) : undefined) ??
      nodes.labelled((type ??= nodes.typeNumber(rule.type, kind)), label)
    );
  };
  const coding = codingOf(column);
  const numbers = new Int32Array(coding.values.map(nodeOf));
  return { codes, ...renumberLists(coding, numbers, nodes.count, new Uint32Array(coding.items.length)) };
}

/** Nodes whose rows also give a type, or an id that keeps equal labels apart. */
function qualifiedColumn(table: Table, column: Column, rule: NodeRule, nodes: NodeIndex): NodeColumn {
  const [ids, types] = [rule.idColumn, rule.typeColumn].map((name) => (name ? columnOf(table, name) : undefined));
  const textAt = (from: Column | undefined, code: number) => (from ? cellText(from.cells[code]) : "");
  if (!types) nodes.typeNumber(rule.type, column.kind);
  const typed = combine(column, types, (code, typeCode) => ({
    labels: valuesOf(column.cells[code]).map(asLabel),
    typeName: asLabel(textAt(types, typeCode)) || rule.type,
  }));
  const { codes, results } = combine({ codes: typed.codes, cells: typed.results }, ids, (code, idCode) => {
    const { labels, typeName } = typed.results[code];
    const id = textAt(ids, idCode);
    return labels.map((label) => {
      const type = nodes.typeNumber(typeName, column.kind);
      return id === "" || labels.length > 1
        ? nodes.labelled(type, label)
        : nodes.identified(id, type, label, `${type}\n`);
    });
  });
  return {
    codes,
    starts: accumulate(Uint32Array.from([0, ...results.map(({ length }) => length)])),
    items: Uint32Array.from(results.flat()),
  };
}

export function nodeColumn(table: Table, rule: NodeRule, nodes: NodeIndex, notice: (message: string) => void) {
  const column = columnOf(table, rule.column);
  return (rule.idColumn ?? rule.typeColumn)
    ? qualifiedColumn(table, column, rule, nodes)
    : plainColumn(column, rule, nodes, notice);
}
