// What DOT's statements do to a graph, by Graphviz's rules.
import { InputError } from "../../util/errors";
import { LIMITS } from "../../util/limits";
import { formatNumber } from "../../util/wording";
import type { Token } from "./dot-tokens";

export type Attributes = ReadonlyMap<string, Token>;

/** Items share their lists of attributes. A later list overrides an earlier one. */
interface Item {
  defaults: Attributes;
  lists: Attributes[];
}

export interface DotNode extends Item {
  name: Token;
  number: number;
}

export interface DotEdge extends Item {
  tail: DotNode;
  head: DotNode;
  key?: string;
}

export const NO_ATTRIBUTES: Attributes = new Map();

const merged = (under: Attributes, over: Attributes): Attributes =>
  over.size === 0 ? under : under.size === 0 ? over : new Map([...under, ...over]);

export const attributesOf = ({ defaults, lists }: Item): Attributes =>
  lists.length === 1 ? merged(defaults, lists[0]) : new Map([defaults, ...lists].flatMap((list) => [...list]));

/** A graph or subgraph. A named one that is opened again still has its nodes and its own defaults. */
export class Scope {
  readonly nodes = new Set<DotNode>();
  readonly depth: number;
  private children = new Map<string, Scope>();
  private own = { node: new Map<string, Token>(), edge: new Map<string, Token>() };
  private inForce: { node?: Attributes; edge?: Attributes } = {};

  constructor(private parent?: Scope) {
    this.depth = parent ? parent.depth + 1 : 0;
  }

  open(name?: string): Scope {
    if (name === undefined) return new Scope(this);
    const child = this.children.get(name) ?? new Scope(this);
    this.children.set(name, child);
    child.inForce = {};
    return child;
  }

  defaults(kind: "node" | "edge"): Attributes {
    return (this.inForce[kind] ??= merged(this.parent?.defaults(kind) ?? NO_ATTRIBUTES, new Map(this.own[kind])));
  }

  setDefaults(kind: "node" | "edge", given: Attributes): void {
    for (const [name, value] of given) if (kind === "node" || name !== "key") this.own[kind].set(name, value);
    this.inForce[kind] = undefined;
  }

  add(node: DotNode): void {
    if (!this.parent || this.nodes.has(node)) return;
    this.nodes.add(node);
    this.parent.add(node);
  }
}

export class DotGraph {
  readonly nodes = new Map<string, DotNode>();
  readonly edges: DotEdge[] = [];
  private known = new Map<string, DotEdge>();
  private pairs = 0;

  constructor(
    private file: string,
    readonly name: string,
    readonly isDirected: boolean,
    private isStrict: boolean,
  ) {}

  /** Defaults apply to a node only where it is first named. */
  node(scope: Scope, name: Token): DotNode {
    let node = this.nodes.get(name.text);
    if (!node) {
      node = { name, number: this.nodes.size, defaults: scope.defaults("node"), lists: [] };
      this.nodes.set(name.text, node);
    }
    scope.add(node);
    return node;
  }

  join(scope: Scope, from: DotNode[] | Scope, to: DotNode[] | Scope, given: Attributes): void {
    const [tailCount, headCount] = [from, to].map((end) => (end instanceof Scope ? end.nodes.size : end.length));
    if (tailCount * headCount === 0) return;
    if ((this.pairs += tailCount * headCount) > LIMITS.edges) {
      throw new InputError(
        `${this.file} makes more than ${formatNumber(LIMITS.edges)} edges, which is the limit. Look for an edge between two large subgraphs.`,
      );
    }
    const [tails, heads] = [from, to].map((end) =>
      end instanceof Scope ? [...end.nodes].sort((a, b) => a.number - b.number) : end,
    );
    const [defaults, key] = [scope.defaults("edge"), given.get("key")?.text];
    for (const tail of tails) for (const head of heads) this.add({ tail, head, key, defaults, lists: [given] });
  }

  /** A repeated edge is recognised by its key, or in a strict graph by its ends alone. */
  private add(edge: DotEdge): void {
    const { tail, head, key } = edge;
    if (this.isStrict || key !== undefined) {
      const [first, second] = this.isDirected || tail.number < head.number ? [tail, head] : [head, tail];
      const identity = `${first.number} ${second.number} ${this.isStrict ? "" : key}`;
      const earlier = this.known.get(identity);
      if (earlier) {
        if (key === undefined || key === earlier.key) earlier.lists.push(edge.lists[0]);
        return;
      }
      this.known.set(identity, edge);
    }
    this.edges.push(edge);
  }
}
