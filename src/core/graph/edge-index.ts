import { IntList } from "../base/arrays";
import { InputError } from "../base/errors";
import { LIMITS } from "../base/limits";

export const tooManyEdges = (): InputError =>
  new InputError(
    `This graph would have over ${LIMITS.edges / 1e6} million edges, which is the limit. ` +
      "Join fewer columns, or keep fewer rows or words.",
  );

function hash(source: number, target: number, kind: number): number {
  const mixed = Math.imul(source, 0x9e3779b1) ^ Math.imul(target + 1, 0x85ebca6b) ^ Math.imul(kind + 1, 0xc2b2ae35);
  return Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d) >>> 4;
}

/** Gives each edge its number while a graph is built: an open-addressed hash table over typed arrays. */
export class EdgeIndex {
  readonly sources = new IntList();
  readonly targets = new IntList();
  /** Twice the relation's number, plus 1 if directed. */
  readonly kinds = new IntList();
  /** 1 once any row states the edge. */
  readonly stated = new IntList();
  readonly relations: string[] = [];
  private relationNumbers = new Map<string, number>();
  /** An edge's number plus one; 0 is a free slot. */
  private slots = new Uint32Array(1024);

  relationNumber(name: string): number {
    if (!this.relationNumbers.has(name)) this.relationNumbers.set(name, this.relations.push(name) - 1);
    return this.relationNumbers.get(name)!;
  }

  edge(from: number, to: number, relation: number, directed: boolean): number {
    const source = directed || from < to ? from : to;
    const target = from + to - source;
    const kind = 2 * relation + Number(directed);
    const slot = this.slotOf(source, target, kind);
    if (this.slots[slot] > 0) return this.slots[slot] - 1;

    const edge = this.sources.length;
    if (edge === LIMITS.edges) throw tooManyEdges();
    this.sources.push(source);
    this.targets.push(target);
    this.kinds.push(kind);
    this.stated.push(0);
    this.slots[slot] = edge + 1;
    if (2 * edge > this.slots.length) this.grow();
    return edge;
  }

  private slotOf(source: number, target: number, kind: number): number {
    const { slots } = this;
    const mask = slots.length - 1;
    let slot = hash(source, target, kind) & mask;
    for (; slots[slot] > 0; slot = (slot + 1) & mask) {
      const edge = slots[slot] - 1;
      if (this.sources.items[edge] === source && this.targets.items[edge] === target && this.kinds.items[edge] === kind)
        break;
    }
    return slot;
  }

  private grow(): void {
    const slots = (this.slots = new Uint32Array(this.slots.length * 4));
    const mask = slots.length - 1;
    for (let edge = 0; edge < this.sources.length; edge++) {
      let slot = hash(this.sources.items[edge], this.targets.items[edge], this.kinds.items[edge]) & mask;
      while (slots[slot] > 0) slot = (slot + 1) & mask;
      slots[slot] = edge + 1;
    }
  }
}
