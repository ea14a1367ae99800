// Cytoscape's simple interaction format: a node, a relation, and any number of other nodes.
import { graphTable } from "../graph-table";
import { eachLine } from "../lines";
import type { Fields } from "../objects";
import type { Reader } from "../types";

export const readSif: Reader = async (input, options) => {
  // With any tab in the file, names may have spaces.
  const separator = input.head.includes("\t") ? /\s*\t\s*/ : /\s+/;
  const [ids, edges] = [new Set<string>(), [] as Fields[]];
  await eachLine(input, (line) => {
    const [source, relation, ...targets] = line.split(separator);
    for (const id of [source, ...targets]) ids.add(id);
    for (const target of targets) edges.push({ source, target, relation, directed: true });
  });
  return graphTable(input.file.name, { nodes: Array.from(ids, (id) => ({ id })), edges }, options);
};
