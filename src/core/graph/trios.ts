import type { TriosRule } from "../model/recipe";
import { cellAt, columnOf, valuesOf, type Table } from "../model/table";
import { cosine, rowsByWord, type Vectors } from "../text/vectors/vectors";
import type { Assembly } from "./assembly";
import { rowByRow, type Fill } from "./build";

/** Each three neighbouring words that all differ: an edge from the first to the third, named by the second. */
export function trioJoiner(table: Table, rule: TriosRule, vectors: Vectors, assembly: Assembly): Fill {
  const { nodes, edges } = assembly;
  const column = columnOf(table, rule.words);
  const type = nodes.typeNumber(rule.type, "words");
  const vectorRows = rowsByWord(vectors);
  return rowByRow(assembly, table, (row) => {
    const words = valuesOf(cellAt(column, row));
    for (const word of words) if (vectorRows.has(word)) assembly.mention(nodes.labelled(type, word));
    for (let at = 2; at < words.length; at++) {
      const [first, second, third] = [words[at - 2], words[at - 1], words[at]];
      const [from, to] = [vectorRows.get(first), vectorRows.get(third)];
      if (from === undefined || to === undefined || first === second || second === third || first === third) continue;
      edges.join(nodes.labelled(type, first), nodes.labelled(type, third), edges.relationNumber(second), true);
      edges.fixWeight(cosine(vectors, from, to));
    }
  });
}
