// Lists the nodes that each row of a table names, and the pairs of them that it joins. Tables are passed by address, and hold u32.

/** The addresses of a column's codes, starts and items. Row `r` has the nodes of list `codes[r]`. */
const COLUMN: usize = 12;
/** The indices of a rule's two columns, and the mark that it puts on its pairs. */
const RULE: usize = 12;
/** Two nodes, their rule's mark and their row. */
const PAIR: usize = 16;

let columns: usize = 0;
let columnCount: usize = 0;
let rules: usize = 0;
let ruleCount: usize = 0;
/** A byte for each row, which is 0 if it is left out. */
let kept: usize = 0;

/** Where `listPairs` stopped: the row, the rule, and how far into each of its two lists. */
let row: usize = 0;
let rule: usize = 0;
let fromDone: usize = 0;
let toDone: usize = 0;

export function setUp(columnTotal: usize, ruleTotal: usize, columnsAt: usize, rulesAt: usize, keptAt: usize): void {
  columnCount = columnTotal;
  ruleCount = ruleTotal;
  columns = columnsAt;
  rules = rulesAt;
  kept = keptAt;
}

/** The address of a row's first node. With `side` 1, the address after its last. */
function boundOf(column: usize, ownRow: usize, side: usize): usize {
  const record = columns + COLUMN * column;
  const code: usize = load<u32>(usize(load<u32>(record)) + 4 * ownRow);
  const start: usize = load<u32>(usize(load<u32>(record, 4)) + 4 * (code + side));
  return usize(load<u32>(record, 8)) + 4 * start;
}

/** Writes the nodes of some rows, and where each row's end among them. Returns how many rows had room. */
export function listNodes(first: usize, end: usize, nodes: usize, room: usize, ends: usize): usize {
  let count: usize = 0;
  for (let own = first; own < end; own++) {
    for (let column: usize = 0; column < columnCount && load<u8>(kept + own) !== 0; column++) {
      const last = boundOf(column, own, 1);
      for (let at = boundOf(column, own, 0); at < last; at += 4) {
        if (count === room) return own - first;
        store<u32>(nodes + 4 * count++, load<u32>(at));
      }
    }
    store<u32>(ends + 4 * (own - first), count);
  }
  return end - first;
}

export function startPairs(first: usize): void {
  row = first;
  rule = fromDone = toDone = 0;
}

/** Writes the next pairs of the rows before `end`, whose first has the number `base` in the graph. Returns how many. */
export function listPairs(end: usize, base: u32, pairs: usize, room: usize): usize {
  let count: usize = 0;
  for (; row < end; row++, rule = 0) {
    for (; rule < ruleCount && load<u8>(kept + row) !== 0; rule++, fromDone = 0) {
      const record = rules + RULE * rule;
      const fromColumn = load<u32>(record);
      const toColumn = load<u32>(record, 4);
      const from = boundOf(fromColumn, row, 0);
      const fromSize = boundOf(fromColumn, row, 1) - from;
      const to = boundOf(toColumn, row, 0);
      const toSize = boundOf(toColumn, row, 1) - to;
      for (; fromDone < fromSize; fromDone += 4, toDone = 0) {
        for (let at = toDone; at < toSize; at += 4) {
          // A column joined to itself pairs its values with each other, as co-authors are paired.
          if (fromColumn === toColumn && at === fromDone) continue;
          if (count === room) {
            toDone = at;
            return count;
          }
          const pair = pairs + PAIR * count++;
          store<u32>(pair, load<u32>(from + fromDone));
          store<u32>(pair, load<u32>(to + at), 4);
          store<u32>(pair, load<u32>(record, 8), 8);
          store<u32>(pair, base + u32(row), 12);
        }
      }
    }
  }
  return count;
}
