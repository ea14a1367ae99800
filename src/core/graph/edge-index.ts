import { InputError } from "../util/errors";
import { LIMITS } from "../util/limits";

export const tooManyEdges = (): InputError =>
  new InputError(
    `This graph would have over ${LIMITS.edges / 1e6} million edges, which is the limit. ` +
      "Join fewer columns, or keep fewer rows or words.",
  );

/** In 28 bits. */
export function edgeHash(source: number, target: number, kind: number): number {
  const mixed = Math.imul(source, 0x9e3779b1) ^ Math.imul(target + 1, 0x85ebca6b) ^ Math.imul(kind + 1, 0xc2b2ae35);
  return Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d) >>> 4;
}

/** Source, target, kind, and the edge's number plus one: a probe reads them together, and 0 marks a free slot. */
const SLOT = 4;
const FULLEST = 0.7;

/** Gives each edge its number while a graph is built: an open-addressed hash table in one typed array. */
export class EdgeIndex {
  count = 0;
  readonly relations: string[] = [];
  private relationNumbers = new Map<string, number>();
  private slots = new Int32Array(SLOT * 1024);

  relationNumber(name: string): number {
    if (!this.relationNumbers.has(name)) this.relationNumbers.set(name, this.relations.push(name) - 1);
    return this.relationNumbers.get(name)!;
  }

  edge(from: number, to: number, relation: number, directed: boolean): number {
    const source = directed || from < to ? from : to;
    const target = from + to - source;
    const kind = 2 * relation + (directed ? 1 : 0);
    const known = this.slots[this.slotOf(source, target, kind) + 3];
    if (known > 0) return known - 1;
    if (this.count === LIMITS.edges) throw tooManyEdges();
    if (++this.count * SLOT > FULLEST * this.slots.length) this.grow();
    this.put(source, target, kind, this.count);
    return this.count - 1;
  }

  finish() {
    const { slots, count } = this;
    const [sources, targets, edgeRelations] = [new Uint32Array(count), new Uint32Array(count), new Uint32Array(count)];
    const directed = new Uint8Array(count);
    for (let at = 0; at < slots.length; at += SLOT) {
      const edge = slots[at + 3] - 1;
      if (edge < 0) continue;
      sources[edge] = slots[at];
      targets[edge] = slots[at + 1];
      edgeRelations[edge] = slots[at + 2] >> 1;
      directed[edge] = slots[at + 2] & 1;
    }
    return { relations: this.relations, sources, targets, edgeRelations, directed };
  }

  private slotOf(source: number, target: number, kind: number): number {
    const { slots } = this;
    const mask = slots.length - 1;
    let at = (edgeHash(source, target, kind) * SLOT) & mask;
    while (slots[at + 3] > 0 && (slots[at] !== source || slots[at + 1] !== target || slots[at + 2] !== kind))
      at = (at + SLOT) & mask;
    return at;
  }

  private put(source: number, target: number, kind: number, number: number): void {
    const { slots } = this;
    const at = this.slotOf(source, target, kind);
    slots[at] = source;
    slots[at + 1] = target;
    slots[at + 2] = kind;
    slots[at + 3] = number;
  }

  private grow(): void {
    const old = this.slots;
    // Each move costs as much as the edges so far, so a small table grows in long strides.
    this.slots = new Int32Array(old.length * (old.length < 2 ** 21 ? 8 : 2));
    for (let at = 0; at < old.length; at += SLOT)
      if (old[at + 3] > 0) this.put(old[at], old[at + 1], old[at + 2], old[at + 3]);
  }
}
