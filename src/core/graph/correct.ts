// The user's corrections, replayed in order on a graph that has been built.
import { indices } from "../util/arrays";
import { TAGS } from "../model/attribute";
import { isOfRows, keyAfter } from "../model/corrections";
import { keyOf, type Graph, type NodeType } from "../model/graph";
import type { Correction } from "../model/recipe";
import { labelOfKey } from "../model/view-spec";
import { contract } from "./merge/contract";

/** A change to one node's attribute. */
export interface Edit {
  node: number;
  attribute: string;
  values: readonly string[];
  /** The values are added to the existing ones. */
  adds?: boolean;
}

export interface Corrected {
  graph: Graph;
  /** Each old node's number, if any have changed. */
  renumbered?: Int32Array;
  edits: Edit[];
  /** For each correction, the keys that it names and the graph lacks. */
  missing: string[][];
}

class Replay {
  readonly labels: string[];
  readonly types: NodeType[];
  readonly nodeTypes: Uint32Array;
  readonly namesakeIds: Map<number, string>;
  readonly edits: Edit[] = [];
  private readonly parents: Uint32Array;
  private readonly byKey: Map<string, number>;

  constructor(graph: Graph) {
    this.labels = [...graph.labels];
    this.types = [...graph.types];
    this.nodeTypes = graph.nodeTypes.slice();
    this.namesakeIds = new Map(graph.namesakeIds);
    this.parents = indices(graph.labels.length);
    this.byKey = new Map(graph.labels.map((_, node) => [keyOf(graph, node), node]));
  }

  leaderOf(node: number): number {
    while (this.parents[node] !== node) node = this.parents[node];
    return node;
  }

  /** Returns the keys that were not found. */
  apply(correction: Correction): string[] {
    if (isOfRows(correction)) return [];
    const keys = "node" in correction ? [correction.node] : correction.nodes;
    const missing = keys.filter((key) => !this.byKey.has(key));
    for (const key of keys.filter((each) => this.byKey.has(each))) {
      const node = this.byKey.get(key)!;
      if (correction.do === "rename" || correction.do === "merge") this.moveTo(key, keyAfter(correction, key));
      else if (correction.do === "retype") this.retype(key, keyAfter(correction, key), correction.to);
      else if (correction.do === "tag")
        this.edits.push({ node, attribute: TAGS, values: [correction.tag], adds: true });
      else this.edits.push({ node, attribute: correction.attribute, values: correction.values });
    }
    return missing;
  }

  /** Merges the node into its namesake of that type, if there is one. */
  private retype(key: string, wanted: string, name: string): void {
    const node = this.byKey.get(key)!;
    if (this.byKey.has(wanted)) return this.moveTo(key, wanted);
    const known = this.types.findIndex((type) => type.name === name);
    this.nodeTypes[node] = known >= 0 ? known : this.types.push({ name }) - 1;
    this.byKey.delete(key);
    this.byKey.set(wanted, node);
  }

  /** Merges the node into the one with that key, or renames it if there is none. */
  private moveTo(key: string, wanted: string): void {
    const node = this.byKey.get(key);
    if (node === undefined || key === wanted) return;
    this.byKey.delete(key);
    const other = this.byKey.get(wanted);
    if (other !== undefined) return void (this.parents[node] = other);
    this.byKey.set(wanted, node);
    this.labels[node] = labelOfKey(wanted);
    this.namesakeIds.delete(node);
  }
}

export function correct(graph: Graph, corrections: readonly Correction[] = []): Corrected {
  if (corrections.every(isOfRows)) return { graph, edits: [], missing: corrections.map(() => []) };
  const replay = new Replay(graph);
  const missing = corrections.map((correction) => replay.apply(correction));
  const renamed = {
    ...graph,
    labels: replay.labels,
    types: replay.types,
    nodeTypes: replay.nodeTypes,
    namesakeIds: replay.namesakeIds,
  };
  const leaders = indices(graph.labels.length).map((node) => replay.leaderOf(node));
  // Contracting also drops a type whose last node has gone to another.
  const hasEmptyType =
    new Set(replay.nodeTypes).size < replay.types.length && corrections.some((each) => each.do === "retype");
  if (!hasEmptyType && leaders.every((leader, node) => leader === node))
    return { graph: renamed, edits: replay.edits, missing };
  const { graph: joined, renumbered } = contract(renamed, leaders);
  // Keys stay as the corrections left them, even if another node with the same label has gone.
  const namesakeIds = new Map(
    [...replay.namesakeIds].flatMap(([node, id]) => (leaders[node] === node ? [[renumbered[node], id] as const] : [])),
  );
  const edits = replay.edits.map((edit) => ({ ...edit, node: renumbered[edit.node] }));
  return { graph: { ...joined, namesakeIds }, renumbered, edits, missing };
}
