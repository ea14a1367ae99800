import { placesAmong } from "../util/arrays";
import { LIKENESS_RELATION } from "../model/graph";
import type { NodeTableRule } from "../model/recipe";
import type { Table } from "../model/table";
import type { TermWeights, Weighted } from "../text/documents/term-weights";
import { rowByRow, type Filler } from "./build";
import { describedNode } from "./node-tables";

/** A table's documents, each of which is the rows with one id. */
export interface Documents {
  ids: readonly string[];
  firstRows: Uint32Array;
  terms: TermWeights;
  alike: Weighted;
}

/** The vectors are good to about four digits. */
const PRECISION = 1e4;

/** A document's first row gives its edges. Its node is already there, since its table is a node table. */
export const documentFiller =
  (table: Table, rule: NodeTableRule, { ids, firstRows, alike }: Documents): Filler =>
  (assembly) => {
    const { edges } = assembly;
    const relation = edges.relationNumber(LIKENESS_RELATION);
    const nodes = Uint32Array.from(ids, (id) => describedNode(id, rule, assembly.nodes)!);
    const documentAt = placesAmong(firstRows, table.rowCount);
    return rowByRow(assembly, table, (row) => {
      const own = documentAt[row];
      if (own < 0) return;
      for (let at = alike.starts[own]; at < alike.starts[own + 1]; at++) {
        edges.join(nodes[own], nodes[alike.items[at]], relation, false);
        edges.fixWeight(Math.ceil(PRECISION * Math.min(1, alike.weights[at])) / PRECISION);
      }
    });
  };
