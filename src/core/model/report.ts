import { batchesOf } from "../util/arrays";

export type ReportRow = readonly (string | number | boolean | null)[];

/** A list with named columns, made a batch at a time, so that one of millions of rows is never held whole. */
export interface Report {
  columns: readonly string[];
  batches: Iterable<ReportRow[]> | AsyncIterable<ReportRow[]>;
  notice?: string;
}

const BATCH_ROWS = 4096;

export function* inBatches<Item>(items: Iterable<Item>, rowOf: (item: Item) => ReportRow): Generator<ReportRow[]> {
  for (const batch of batchesOf(items, BATCH_ROWS)) yield batch.map(rowOf);
}
