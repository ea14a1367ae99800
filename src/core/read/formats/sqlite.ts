// A database's tables as sheets, with the foreign keys that it declares.
import type { Database, SqlValue } from "sql.js";
import startSqlite from "sql.js/dist/sql-wasm-browser.js";
import wasm from "sql.js/dist/sql-wasm-browser.wasm?url&inline";
import { best, groupBy } from "../../util/arrays";
import { InputError, isUserError, reasonOf } from "../../util/errors";
import { lazy } from "../../util/memo";
import { resolveName } from "../../util/suggest";
import { bytesOfDataUrl } from "../../util/files";
import { wholeBytes } from "../bytes";
import { Headers } from "../columns";
import { numbersFrom, scalarText } from "../objects";
import { chooseSheet } from "../sheets";
import type { Batch, DeclaredKey, Reader } from "../types";

const BATCH_ROWS = 2000;
/** The header's flag for a write-ahead log beside the file, which a copy in memory cannot have. */
const JOURNAL_MODE = 18;

const sqlite = lazy(() => startSqlite({ wasmBinary: bytesOfDataUrl(wasm).buffer }));

const quoted = (name: string) => `"${name.replaceAll('"', '""')}"`;

const rowsOf = (database: Database, query: string) =>
  database
    .exec(query)
    .at(0)
    ?.values.map((row) => row.map(String)) ?? [];

const textOf = (value: SqlValue) => (value instanceof Uint8Array ? `(${value.length} bytes)` : scalarText(value));

/** Keys of one column. A key that names no column points to the table's primary one. */
function keysOf(database: Database, table: string, tables: readonly string[]): DeclaredKey[] {
  const columnsOf = (name: string) =>
    rowsOf(database, `pragma table_info(${quoted(name)})`).map(([, column, , , , rank]) => ({
      column,
      isPrimary: rank === "1",
    }));
  const single = [
    ...groupBy(rowsOf(database, `pragma foreign_key_list(${quoted(table)})`), ([id]) => id).values(),
  ].filter(({ length }) => length === 1);
  return single.flatMap(([[, , target, column, named]]) => {
    const sheet = resolveName(target, tables);
    const key =
      sheet && columnsOf(sheet).find((each) => (named === "null" ? each.isPrimary : resolveName(named, [each.column])));
    return key ? { column, sheet, key: key.column } : [];
  });
}

export const readSqlite: Reader = async ({ file }, options) => {
  const [{ Database }, bytes] = [await sqlite(), (await wholeBytes(file)).fill(1, JOURNAL_MODE, JOURNAL_MODE + 2)];
  function* using<Item>(use: (database: Database) => Iterable<Item>): Generator<Item> {
    const database = new Database(bytes);
    try {
      yield* use(database);
    } catch (error) {
      throw isUserError(error)
        ? error
        : new InputError(
            `${file.name} is a damaged or incomplete SQLite database (${reasonOf(error)}). Copy it again.`,
          );
    } finally {
      database.close();
    }
  }
  const tables = [
    ...using((database) => {
      const names = rowsOf(
        database,
        "select name from sqlite_master where type = 'table' and name not like 'sqlite%' and sql not like 'create virtual%'",
      ).flat();
      return names.map((name) => ({
        name,
        keys: keysOf(database, name, names),
        rows: Number(rowsOf(database, `select count(*) from ${quoted(name)}`)[0]),
      }));
    }),
  ].filter(({ rows }) => rows > 0);
  if (tables.length === 0) throw new InputError(`${file.name} is a database with no rows.`);
  const sheets = tables.map(({ name }) => name);
  const longest = best(
    tables,
    ({ name, rows, keys }) =>
      Math.log(rows) + (keys.some(({ sheet }) => sheet !== name && sheets.includes(sheet)) ? 100 : 0),
  )!;
  const sheet = chooseSheet(file.name, sheets, options.sheet, longest.name);

  function* batchesIn(database: Database): Generator<Batch> {
    const [query, headers] = [database.prepare(`select * from ${quoted(sheet)}`), new Headers(file.name, options)];
    for (const name of query.getColumnNames()) headers.add(name);
    for (let first = 1, rows = []; first === 1 || rows.length === BATCH_ROWS; first += BATCH_ROWS) {
      rows = [];
      // Ids may be too long for a float.
      while (rows.length < BATCH_ROWS && query.step())
        rows.push((query.get as (...asked: unknown[]) => SqlValue[])(null, { useBigInt: true }).map(textOf));
      yield { columns: headers.names, rows, numbers: numbersFrom(first, rows) };
    }
  }
  return {
    options: { ...options, sheet },
    sheets,
    keys: tables.find(({ name }) => name === sheet)!.keys,
    batches: () => using(batchesIn),
  };
};
