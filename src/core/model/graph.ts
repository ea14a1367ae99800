import type { Lists } from "../util/arrays";
import type { ColumnKind } from "./table";

export const KEYWORD_RELATION = "occurs with";

/** Between two documents that use like words. */
export const LIKENESS_RELATION = "reads like";

export interface NodeType {
  name: string;
  kind?: ColumnKind;
  /** Its nodes are groups whose members are of several types. */
  isMixed?: boolean;
  /** For such groups, the number of the type that most of their members have. */
  mainType?: number;
}

/** For each type's name, other words that find it in options and keys. */
export type TypeWords = ReadonlyMap<string, readonly string[]>;

/** Nodes are numbers below `labels.length`, and edges are numbers below `sources.length`. */
export interface Graph {
  types: readonly NodeType[];
  typeWords?: TypeWords;
  relations: readonly string[];

  labels: readonly string[];
  nodeTypes: Uint32Array;
  /** The ids of the nodes that share their type and label with another. */
  namesakeIds: ReadonlyMap<number, string>;

  sources: Uint32Array;
  targets: Uint32Array;
  edgeRelations: Uint32Array;
  directed: Uint8Array;
  weights: Float64Array;
  /** 1 for each edge that a step inferred and no row states. Absent if there are none. */
  inferred?: Uint8Array;

  /** Each node's edges, in either direction. A loop is listed once. `others` has the far end of each. */
  adjacency: Lists & { others: Uint32Array };
  evidence: Evidence;
}

/** The nodes and edges that each row gave. Rows are numbered consecutively across all sources. */
export interface Evidence {
  rowNodes: Lists;
  rowEdges: Lists;
  /** What each item of `rowEdges` adds to its edge's weight. Absent where weights are counts of rows. */
  amounts?: Float64Array;
  /** 1 for each amount that is a share of its row's. Shares add up where their edges become one. Absent if none is. */
  areShares?: Uint8Array;
  /** The weights that do not depend on the rows, such as the cosines of word trios. */
  fixedWeights?: ReadonlyMap<number, number>;
}

export const typeOf = (graph: Graph, node: number): string => graph.types[graph.nodeTypes[node]].name;

export function keyOf(graph: Graph, node: number): string {
  const id = graph.namesakeIds.get(node);
  return `${typeOf(graph, node)}:${graph.labels[node]}${id === undefined ? "" : `#${id}`}`;
}

export const otherEnd = ({ sources, targets }: Graph, edge: number, node: number): number =>
  sources[edge] === node ? targets[edge] : sources[edge];

/** A group's key ends in this id, which keeps it apart from a node of the same label. */
export const GROUP_ID = "group";

export const MIXED_TYPE = "Mixed group";

export const groupKey = (type: string, label: string): string => `${type}:${label}#${GROUP_ID}`;

export const isGroupKey = (key: string): boolean => key.endsWith(`#${GROUP_ID}`);

export const labelOfKey = (key: string): string =>
  key.slice(key.indexOf(":") + 1, isGroupKey(key) ? key.lastIndexOf("#") : undefined);
