// Hive, Spark and Arrow take a column out of a table's files and write it in their folders' names: `Year=1920/`.
import { fold, unusedName } from "../util/strings";
import type { Batch, OpenTable } from "./types";

const TABLE_FORMATS: readonly (string | undefined)[] = ["csv", "json", "jsonl", "parquet", "xlsx"];
const NO_VALUE = "__HIVE_DEFAULT_PARTITION__";

function unescaped(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (run) => {
    try {
      return decodeURIComponent(run);
    } catch {
      return run;
    }
  });
}

function partitionsOf(path: string): Map<string, string> {
  const found = new Map<string, string>();
  for (const folder of path.split("/").slice(0, -1)) {
    const match = /\.zip$/i.test(folder) ? null : /^([^=]+)=(.*)$/.exec(folder);
    if (match) found.set(unescaped(match[1]), match[2] === NO_VALUE ? "" : unescaped(match[2]));
  }
  return found;
}

async function* batchesWith(table: OpenTable, partitions: Map<string, string>): AsyncGenerator<Batch> {
  // These columns follow the first batch's columns, since a later batch may only add to the end.
  let place: number | undefined;
  let names: string[] = [];
  for await (const batch of table.batches()) {
    if (batch.columns.length === 0) continue;
    if (place === undefined)
      names = [...partitions.keys()].filter((name) => !batch.columns.some((own) => fold(own) === fold(name)));
    const at = (place ??= batch.columns.length);
    const values = names.map((name) => partitions.get(name)!);
    const columns = [...batch.columns.slice(0, at), ...names];
    for (const late of batch.columns.slice(at)) columns.push(unusedName(late, (name) => columns.includes(name)));
    const rows = batch.rows.map((row) =>
      Array.from({ length: at }, (_, column) => row[column] ?? "").concat(values, row.slice(at)),
    );
    yield { ...batch, columns, rows };
  }
}

/** The table with a column for each `name=value` folder in its path, unless it has that column itself. */
export function withPartitions(path: string, table: OpenTable): OpenTable {
  const partitions = partitionsOf(path);
  if (partitions.size === 0 || !TABLE_FORMATS.includes(table.options.format)) return table;
  return { ...table, skim: undefined, batches: () => batchesWith(table, partitions) };
}
