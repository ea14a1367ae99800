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

/** Source, target and kind. */
const RECORD = 3;
const FULLEST = 0.7;
/** A slot holds an edge's number plus one, under some bits of its hash that spare most looks at other edges. */
const NUMBER_BITS = 25;
const NUMBER_MASK = 2 ** NUMBER_BITS - 1;

const tagOf = (hash: number) => Math.imul(hash, 0x9e3779b1) & ~NUMBER_MASK;

/** Gives each edge its number while a graph is built: an open-addressed hash table, small enough to stay in the cache. */
export class EdgeIndex {
  count = 0;
  readonly relations: string[] = [];
  private relationNumbers = new Map<string, number>();
  private slots = new Int32Array(1024);
  private records = new Int32Array(RECORD * 1024);

  relationNumber(name: string): number {
    if (!this.relationNumbers.has(name)) this.relationNumbers.set(name, this.relations.push(name) - 1);
    return this.relationNumbers.get(name)!;
  }

  edge(from: number, to: number, relation: number, directed: boolean): number {
    const { slots, records } = this;
    const source = directed || from < to ? from : to;
    const target = from + to - source;
    const kind = 2 * relation + (directed ? 1 : 0);
    const hash = edgeHash(source, target, kind);
    const tag = tagOf(hash);
    let slot = hash & (slots.length - 1);
    for (; slots[slot] !== 0; slot = (slot + 1) & (slots.length - 1)) {
      if ((slots[slot] & ~NUMBER_MASK) !== tag) continue;
      const edge = (slots[slot] & NUMBER_MASK) - 1;
      const at = RECORD * edge;
      if (records[at] === source && records[at + 1] === target && records[at + 2] === kind) return edge;
    }
    if (this.count === LIMITS.edges) throw tooManyEdges();
    records[RECORD * this.count] = source;
    records[RECORD * this.count + 1] = target;
    records[RECORD * this.count + 2] = kind;
    slots[slot] = tag | ++this.count;
    if (this.count > FULLEST * slots.length) this.grow();
    return this.count - 1;
  }

  finish() {
    const { records, count } = this;
    const [sources, targets, edgeRelations] = [new Uint32Array(count), new Uint32Array(count), new Uint32Array(count)];
    const directed = new Uint8Array(count);
    for (let edge = 0; edge < count; edge++) {
      sources[edge] = records[RECORD * edge];
      targets[edge] = records[RECORD * edge + 1];
      edgeRelations[edge] = records[RECORD * edge + 2] >> 1;
      directed[edge] = records[RECORD * edge + 2] & 1;
    }
    return { relations: this.relations, sources, targets, edgeRelations, directed };
  }

  private grow(): void {
    // Each move costs as much as the edges so far, so a small table grows in long strides.
    const slots = new Int32Array(this.slots.length * (this.slots.length < 2 ** 19 ? 8 : 2));
    const records = new Int32Array(RECORD * Math.ceil(FULLEST * slots.length + 1));
    records.set(this.records);
    for (let edge = 0; edge < this.count; edge++) {
      const hash = edgeHash(records[RECORD * edge], records[RECORD * edge + 1], records[RECORD * edge + 2]);
      let slot = hash & (slots.length - 1);
      while (slots[slot] !== 0) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = tagOf(hash) | (edge + 1);
    }
    [this.slots, this.records] = [slots, records];
  }
}
