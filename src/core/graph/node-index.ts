import { indicesWhere, IntList, pick, placesAmong } from "../util/arrays";
import type { Graph, NodeType } from "../model/graph";
import type { ColumnKind } from "../model/table";

/** Gives each node its number while a graph is built. */
export class NodeIndex {
  /** Each node's group. Nodes of different groups stay apart until they are merged. */
  readonly groups = new IntList();
  private group = 0;
  private types: NodeType[] = [];
  private byLabel: Map<string, number>[] = [];
  private byGroup: Map<string, number>[][] = [this.byLabel];
  private byId = new Map<string, number>();
  private ids = new Map<number, string>();
  private labels: string[] = [];
  private nodeTypes = new IntList();
  private describedGroups = new Set<number>();
  private namesakes = new Set<number>();

  /** In a partial graph, nodes with the same label may be elsewhere, so every node with an id stays separate and is kept. */
  constructor(private isPartial = false) {}

  get count(): number {
    return this.labels.length;
  }

  /** Sets the group that later calls refer to. */
  within(group: number): this {
    this.group = group;
    this.byLabel = this.byGroup[group] ??= [];
    return this;
  }

  /** Whether this group has a node table. */
  get isDescribed(): boolean {
    return this.describedGroups.has(this.group);
  }

  markDescribed(): void {
    this.describedGroups.add(this.group);
  }

  typeNumber(name: string, kind?: ColumnKind): number {
    let type = this.types.findIndex((known) => known.name === name);
    if (type < 0) type = this.types.push({ name }) - 1;
    this.types[type].kind ??= kind;
    this.byLabel[type] ??= new Map();
    return type;
  }

  labelled(type: number, label: string): number {
    let node = this.byLabel[type].get(label);
    if (node === undefined) this.byLabel[type].set(label, (node = this.create(type, label)));
    return node;
  }

  /** The node with this id. Nodes with different ids stay apart, even where their labels are equal. */
  identified(id: string, type: number, label: string, scope = ""): number {
    const known = this.byId.get(`${this.group} ${scope}${id}`);
    if (known !== undefined) return known;
    const node = this.create(type, label);
    if (!this.isPartial) this.claimLabel(node, type, label);
    this.byId.set(`${this.group} ${scope}${id}`, node);
    // An exported graph has keys for ids, and should get the same keys back.
    const prefix = `${this.types[type].name}:${label}#`;
    this.ids.set(node, id.startsWith(prefix) && !this.isPartial ? id.slice(prefix.length) : id);
    return node;
  }

  typeName(type: number): string {
    return this.types[type].name;
  }

  typeOf(node: number): number {
    return this.nodeTypes.items[node];
  }

  labelOf(node: number): string {
    return this.labels[node];
  }

  withId(id: string, scope = ""): number | undefined {
    return this.byId.get(`${this.group} ${scope}${id}`);
  }

  /** The nodes that `keeps` accepts, and each old number's new one, or -1. */
  finish(keeps: (node: number) => boolean) {
    const kept = indicesWhere(this.count, keeps);
    const renumbered = placesAmong(kept, this.count);
    const namesakes = [...this.ids].filter(
      ([node]) => renumbered[node] >= 0 && (this.isPartial || this.namesakes.has(node)),
    );
    const nodes: Pick<Graph, "types" | "labels" | "nodeTypes" | "namesakeIds"> = {
      types: this.types,
      labels: this.labels.filter((_, node) => renumbered[node] >= 0),
      nodeTypes: pick(this.nodeTypes.items, kept),
      namesakeIds: new Map(namesakes.map(([node, id]) => [renumbered[node], id])),
    };
    return { nodes, renumbered };
  }

  private create(type: number, label: string): number {
    this.nodeTypes.push(type);
    this.groups.push(this.group);
    return this.labels.push(label) - 1;
  }

  private claimLabel(node: number, type: number, label: string): void {
    const namesake = this.byLabel[type].get(label);
    if (namesake === undefined) this.byLabel[type].set(label, node);
    else this.namesakes.add(namesake).add(node);
  }
}
