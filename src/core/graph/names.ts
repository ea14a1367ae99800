import { listAt, unique } from "../util/arrays";
import { NAME_KINDS } from "../model/name-types";
import type { Model } from "../model/recipe";
import { columnOf, type Table } from "../model/table";
import type { FoundNames, Name } from "../text/named-entities/find-names";
import { rowByRow, type Filler } from "./build";
import { byCell } from "./by-cell";
import { describedNode } from "./node-tables";

/** In a row longer than any passage, names further apart than this many characters are not named together. */
const REACH = 2000;

/**
 * Joins the names of each row to each other, and to the nodes that the model's columns give in that row. `typeOf`
 * gives no type for a name that is left out.
 */
export const nameFiller =
  (found: FoundNames, table: Table, { prose, nodeTable }: Model, typeOf: (name: Name) => string | undefined): Filler =>
  (assembly) => {
    const { nodes, edges, foundNames } = assembly;
    const { codes } = columnOf(table, prose!.text);
    const columns = [...assembly.columns];
    const idAt = byCell(table, nodeTable?.idColumn, "", (id) => id);
    const numbers = new Map<number, number>();
    // People come first, so that they have the same colour in every text.
    for (const kind of NAME_KINDS) {
      const name = found.names.find((each) => each.type === kind && typeOf(each) !== undefined);
      if (name) nodes.typeNumber(typeOf(name)!, kind === "Person" ? "names" : undefined);
    }
    const passages = unique(codes.filter((_, row) => table.kept?.[row] !== 0));
    for (const number of new Set(passages.flatMap((code) => found.inPassages[code].map(({ name }) => name)))) {
      const type = typeOf(found.names[number]);
      if (type !== undefined) numbers.set(number, nodes.labelled(nodes.typeNumber(type), found.names[number].label));
    }
    for (const node of numbers.values()) foundNames.set(node, []);
    for (const [a, b] of found.doubts)
      if (numbers.has(a) && numbers.has(b)) foundNames.get(numbers.get(a)!)!.push(numbers.get(b)!);

    return rowByRow(assembly, table, (row) => {
      /** Where each name was last seen, while it is within reach. */
      const near = new Map<number, number>();
      const all = new Set<number>();
      for (const { name, at } of found.inPassages[codes[row]]) {
        const node = numbers.get(name);
        if (node === undefined) continue;
        for (const [other, seen] of near) {
          if (at - seen > REACH) near.delete(other);
          else if (other !== node) edges.join(other, node, edges.relationNumber("named with"), false);
        }
        near.set(node, at);
        all.add(node);
      }
      const own = columns.flatMap((column) => [...listAt(column, column.codes[row])]);
      const described = nodeTable && describedNode(idAt(row), nodeTable, nodes);
      if (described !== undefined) own.push(described);
      for (const node of all) {
        assembly.mention(node);
        for (const other of own) if (other !== node) edges.join(other, node, edges.relationNumber("mentions"), false);
      }
    });
  };
