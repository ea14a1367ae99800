import { InputError } from "../base/errors";
import type { ReadOptions } from "../base/recipe";
import { resolveName, suggestion } from "../base/suggest";
import { objectBatches, type Fields } from "./objects";
import type { OpenTable } from "./types";

/** The sheet that the user asked for, or else the guess. */
export function chooseSheet(
  file: string,
  sheets: readonly string[],
  chosen: string | undefined,
  guess: string,
): string {
  if (chosen === undefined) return guess;
  const found = resolveName(chosen, sheets) ?? (/^\d+$/.test(chosen) ? sheets[Number(chosen) - 1] : undefined);
  if (found === undefined) throw new InputError(`${file} has no sheet "${chosen}".${suggestion(chosen, sheets)}`);
  return found;
}

export interface GraphRecords {
  /** Each with an `id`, and any attributes. */
  nodes: Fields[];
  /** Each with a `source` and a `target`, and any attributes. */
  edges: Fields[];
}

/** A graph file is read as two sheets, so that it goes the way of any edge table with its node table. */
export function graphTable(file: string, graph: GraphRecords, options: ReadOptions): OpenTable {
  if (graph.edges.length === 0)
    throw new InputError(`${file} is a graph with no edges, so there is nothing to explore.`);
  const sheets = graph.nodes.length > 0 ? ["edges", "nodes"] : ["edges"];
  const sheet = chooseSheet(file, sheets, options.sheet, "edges");
  return {
    options: { ...options, sheet },
    sheets,
    batches: () => objectBatches(file, sheet === "edges" ? graph.edges : graph.nodes, options),
  };
}
