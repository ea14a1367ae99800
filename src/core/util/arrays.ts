/** A list of whole numbers that grows by doubling. */
export class IntList {
  items = new Uint32Array(256);
  length = 0;

  push(value: number): void {
    if (this.length === this.items.length) this.reserve(2 * this.length);
    this.items[this.length++] = value;
  }

  pushAll(values: ArrayLike<number>): void {
    if (this.length + values.length > this.items.length) this.reserve(2 * (this.length + values.length));
    this.items.set(values, this.length);
    this.length += values.length;
  }

  /** Sets the item at any index, treating unset items as 0. Returns whether that changed anything. */
  mark(place: number, value: number): boolean {
    if (place >= this.items.length) this.reserve(2 * place);
    if (this.items[place] === value) return false;
    this.items[place] = value;
    return true;
  }

  /** Reserves capacity with a single resize. Memory that is never written to costs nothing. */
  reserve(length: number): void {
    if (length <= this.items.length) return;
    const larger = new Uint32Array(length);
    larger.set(this.items);
    this.items = larger;
  }

  toArray(): Uint32Array {
    return this.items.slice(0, this.length);
  }

  /** Returns the items of a finished list. It copies them only if that frees a lot of memory. */
  handOver(): Uint32Array {
    return this.length > 0.8 * this.items.length ? this.items.subarray(0, this.length) : this.toArray();
  }
}

/** Many lists in two arrays (compressed sparse rows): list `i` is `items[starts[i]..starts[i + 1])`. */
export interface Lists {
  starts: Uint32Array;
  items: Uint32Array;
}

export const listAt = ({ starts, items }: Lists, index: number): Uint32Array =>
  items.subarray(starts[index], starts[index + 1]);

/** The same as a plain array. For a short list, this is many times quicker than spreading `listAt`. */
export function arrayAt({ starts, items }: Lists, index: number): number[] {
  const own = [];
  for (let at = starts[index]; at < starts[index + 1]; at++) own.push(items[at]);
  return own;
}

/** Turns counts held at `i + 1` into the start of each list `i`. */
export function accumulate(starts: Uint32Array): Uint32Array {
  for (let at = 1; at < starts.length; at++) starts[at] += starts[at - 1];
  return starts;
}

/**
 * Renumbers the items, in place or `into` another array. The new numbers are below `count`. An item is dropped if it gets
 * -1 or is already in its list.
 */
export function renumberLists({ starts, items }: Lists, numbers: Int32Array, count: number, into = items): Lists {
  const keptStarts = new Uint32Array(starts.length);
  const lastListOf = new Uint32Array(count);
  let length = 0;
  for (let list = 1; list < starts.length; list++) {
    for (let at = starts[list - 1]; at < starts[list]; at++) {
      const item = numbers[items[at]];
      if (item < 0 || lastListOf[item] === list) continue;
      lastListOf[item] = list;
      into[length++] = item;
    }
    keptStarts[list] = length;
  }
  return { starts: keptStarts, items: into.subarray(0, length) };
}

/** For each item below `itemCount`, the lists that hold it, in rising order. */
export function transpose(lists: Lists, itemCount: number): Lists {
  const starts = new Uint32Array(itemCount + 1);
  for (let at = 0; at < lists.items.length; at++) starts[lists.items[at] + 1]++;
  const next = accumulate(starts).slice();
  const items = new Uint32Array(lists.items.length);
  for (let list = 0; list + 1 < lists.starts.length; list++) {
    for (let at = lists.starts[list]; at < lists.starts[list + 1]; at++) items[next[lists.items[at]]++] = list;
  }
  return { starts, items };
}

export function indices(count: number): Uint32Array {
  const all = new Uint32Array(count);
  for (let at = 0; at < count; at++) all[at] = at;
  return all;
}

export function shifted(values: Uint32Array, by: number): Uint32Array {
  const moved = new Uint32Array(values.length);
  for (let at = 0; at < values.length; at++) moved[at] = values[at] + by;
  return moved;
}

export function indicesWhere(count: number, test: (index: number) => unknown): Uint32Array {
  const found = new IntList();
  for (let at = 0; at < count; at++) if (test(at)) found.push(at);
  return found.toArray();
}

/** `values[place]` for each place. A plain loop is several times as fast as a typed array's own `map`. */
export function pick(values: ArrayLike<number>, places: Uint32Array): Uint32Array {
  const picked = new Uint32Array(places.length);
  for (let at = 0; at < places.length; at++) picked[at] = values[places[at]];
  return picked;
}

/** For each number below `count`, its index among the members, or -1. */
export function placesAmong(members: ArrayLike<number>, count: number): Int32Array {
  const places = new Int32Array(count).fill(-1);
  for (let at = 0; at < members.length; at++) places[members[at]] = at;
  return places;
}

export function maskOf(count: number, members: ArrayLike<number>): Uint8Array {
  const mask = new Uint8Array(count);
  for (let at = 0; at < members.length; at++) mask[members[at]] = 1;
  return mask;
}

export function total(values: ArrayLike<number>): number {
  let sum = 0;
  for (let at = 0; at < values.length; at++) sum += values[at];
  return sum;
}

/** A stable counting sort by a whole-number key below `keyCount`. */
export function sortByKey(order: Uint32Array, keyOf: (item: number) => number, keyCount: number): Uint32Array {
  const starts = new Uint32Array(keyCount + 1);
  for (let at = 0; at < order.length; at++) starts[keyOf(order[at]) + 1]++;
  accumulate(starts);
  const sorted = new Uint32Array(order.length);
  for (let at = 0; at < order.length; at++) sorted[starts[keyOf(order[at])]++] = order[at];
  return sorted;
}

/** The first `limit` items in sorted order, without sorting the rest. */
export function firstSorted<T>(items: Iterable<T>, compare: (a: T, b: T) => number, limit = Infinity): T[] {
  if (limit === 0) return [];
  const kept: T[] = [];
  let worst: T | undefined;
  for (const item of items) {
    if (worst !== undefined && compare(item, worst) >= 0) continue;
    if (kept.push(item) < 2 * limit + 64) continue;
    kept.sort(compare).length = limit;
    worst = kept[limit - 1];
  }
  return kept.sort(compare).slice(0, limit);
}

/** As `flatMap`, which is several times as slow. */
export function flatMapped<T, Made>(items: ArrayLike<T>, make: (item: T) => readonly Made[]): Made[] {
  const all = [];
  for (let at = 0; at < items.length; at++) {
    const made = make(items[at]);
    for (let place = 0; place < made.length; place++) all.push(made[place]);
  }
  return all;
}

export const unique = <T>(items: Iterable<T>): T[] => [...new Set(items)];

export const toggled = <T>(items: readonly T[], item: T): T[] =>
  items.includes(item) ? items.filter((other) => other !== item) : [...items, item];

/** The item with the highest score; the first of them if several tie. */
export function best<T>(items: Iterable<T>, scoreOf: (item: T) => number): T | undefined {
  let winner: T | undefined;
  let highest = -Infinity;
  for (const item of items) {
    const score = scoreOf(item);
    if (score > highest) [winner, highest] = [item, score];
  }
  return winner;
}

export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** The fraction of the items that pass; 0 if there are none. */
export const share = <T>(items: readonly T[], test: (item: T) => unknown): number =>
  items.length && items.filter(test).length / items.length;

export const clamp = (value: number, least: number, most: number): number => Math.min(Math.max(value, least), most);

/** Splits items into batches of `size`. There is always at least one batch, which may be empty. */
export function* batchesOf<T>(items: Iterable<T>, size: number): Generator<T[]> {
  let batch: T[] = [];
  for (const item of items) {
    if (batch.length === size) {
      yield batch;
      batch = [];
    }
    batch.push(item);
  }
  yield batch;
}
