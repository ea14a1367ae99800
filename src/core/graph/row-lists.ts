import { IntList, type Lists } from "../util/arrays";

/** The items of some rows. Those of `rows[i]` end before `items[ends[i]]`. */
export interface ListedRows {
  rows: Uint32Array;
  ends: Uint32Array;
  items: Uint32Array;
}

/** Collects one list for each row. Rows must arrive in order. */
export class RowLists {
  private starts = new IntList();
  private items = new IntList();

  /** Reserves room for more items. */
  expect(rows: number, items: number): void {
    this.starts.reserve(this.starts.length + rows + 1);
    this.items.reserve(this.items.length + items);
  }

  add(row: number, item: number): void {
    this.startUpTo(row, this.items.length);
    this.items.push(item);
  }

  addAll({ rows, ends, items }: ListedRows): void {
    const before = this.items.length;
    for (let at = 0; at < rows.length; at++) this.startUpTo(rows[at], at === 0 ? before : before + ends[at - 1]);
    this.items.pushAll(items);
  }

  finish(rowCount: number): Lists {
    this.startUpTo(rowCount, this.items.length);
    return { starts: this.starts.handOver(), items: this.items.handOver() };
  }

  private startUpTo(row: number, start: number): void {
    while (this.starts.length <= row) this.starts.push(start);
  }
}
