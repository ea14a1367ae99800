import { InputError } from "../util/errors";
import { LIMITS } from "../util/limits";
import type { ReadOptions } from "../model/recipe";
import { asLabel, unusedName } from "../util/strings";
import { formatNumber } from "../util/wording";
import { createCleaner } from "./clean";
import { objectBatches, type Fields } from "./objects";
import { chooseSheet } from "./sheets";
import type { OpenTable } from "./types";

export interface GraphRecords {
  /** Each with an `id`, and any attributes. */
  nodes: Fields[];
  /** Each with a `source` and a `target`, and any attributes. */
  edges: Fields[];
  notices?: string[];
}

const RESERVED = new Set(["id", "source", "target", "__proto__"]);

/** The column for an attribute, renamed if it clashes with one that defines the graph's structure. */
export const attributeColumn = (name: string): string => (RESERVED.has(name) ? `${name} attribute` : name);

/** Adds the defaults for any `fields` that are missing. */
export function withDefaults(fields: Fields, defaults: Fields): Fields {
  for (const column in defaults) if (!Object.hasOwn(fields, column)) fields[column] = defaults[column];
  return fields;
}

export const severalGraphs = (count: number): string[] =>
  count > 1
    ? [`The file holds ${formatNumber(count)} graphs. They are read as one, joined where nodes have the same id.`]
    : [];

export const brokenAt = (file: string, format: string, line: number, cause: string): InputError =>
  new InputError(
    `${file}, line ${formatNumber(line)}: the ${format} is broken or incomplete (${cause}). Export it again.`,
  );

export function checkEdgeCount(file: string, count: number): void {
  if (count > LIMITS.edges)
    throw new InputError(`${file} has over ${LIMITS.edges / 1e6} million nodes or edges, which is the limit.`);
}

/** Ids are exact, but cells are cleaned. So an id gets another name if cleaning would empty it or make it another's. */
function keepIdsApart({ nodes, edges }: GraphRecords, options: ReadOptions): void {
  const { clean } = createCleaner(options);
  const ids = new Set(nodes.map(({ id }) => id).filter((id) => typeof id === "string"));
  const changed = [...ids].filter((id) => id === "" || asLabel(clean(id)) !== id);
  const renamed = new Map<unknown, string>();
  for (const [at, id] of changed.entries()) {
    let cell = asLabel(clean(id));
    if (cell === "" || ids.has(cell))
      renamed.set(id, (cell = unusedName(`"${cell}" ${at + 1}`, (other) => ids.has(other))));
    ids.add(cell);
  }
  if (renamed.size === 0) return;
  for (const node of nodes) node.id = renamed.get(node.id) ?? node.id;
  for (const edge of edges) for (const end of ["source", "target"]) edge[end] = renamed.get(edge[end]) ?? edge[end];
}

/** A graph file is read as two sheets, so that it is handled like any edge table with a node table. */
export function graphTable(file: string, graph: GraphRecords, options: ReadOptions): OpenTable {
  const { nodes, edges, notices = [] } = graph;
  if (edges.length === 0)
    throw new InputError([`${file} is a graph with no edges, so there is nothing to explore.`, ...notices].join(" "));
  keepIdsApart(graph, options);
  const sheets = nodes.length > 0 ? ["edges", "nodes"] : ["edges"];
  const sheet = chooseSheet(file, sheets, options.sheet, "edges");
  return {
    options: { ...options, sheet },
    sheets,
    // Both sheets are opened together, and once is enough.
    notices: sheet === "edges" ? notices : [],
    batches: () => objectBatches(file, sheet === "edges" ? edges : nodes, options),
  };
}
