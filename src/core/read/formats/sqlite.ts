// A database's tables as sheets, with the foreign keys that it declares.
import type { Database, SqlValue } from "sql.js";
import startSqlite from "sql.js/dist/sql-wasm-browser.js";
import wasm from "sql.js/dist/sql-wasm-browser.wasm?url&inline";
import { best, groupBy, unique } from "../../util/arrays";
import { InputError, isUserError, reasonOf } from "../../util/errors";
import { lazy } from "../../util/memo";
import { resolveName } from "../../util/suggest";
import { bytesOfDataUrl } from "../../util/files";
import { hexOf, wholeBytes } from "../bytes";
import { Headers } from "../columns";
import { numbersFrom, scalarText } from "../objects";
import { chooseSheet } from "../sheets";
import { keepsLog, markWhole } from "../sqlite-log";
import type { Batch, DeclaredKey, Reader } from "../types";
import { searchIndexOf } from "./sqlite-indexes";

const BATCH_ROWS = 2000;
/** Up to this many bytes may be an id or a hash. More are a picture or the like, unless they are a declared key. */
const LONGEST_ID = 64;

const sqlite = lazy(() => startSqlite({ wasmBinary: bytesOfDataUrl(wasm).buffer }));

const quoted = (name: string) => `"${name.replaceAll('"', '""')}"`;

const rowsOf = (database: Database, query: string) =>
  database
    .exec(query)
    .at(0)
    ?.values.map((row) => row.map(String)) ?? [];

function textOf(value: SqlValue, isKey: boolean): string {
  if (!(value instanceof Uint8Array)) return scalarText(value);
  const text = scalarText(value);
  if (!/[^\P{Cc}\t\n\r]|\ufffd/u.test(text) && (text.trim() !== "" || text === "")) return text;
  return isKey || value.length <= LONGEST_ID ? hexOf(value) : `(${value.length} bytes)`;
}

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

/** The tables that have rows. The text that a search index holds is one too, under the index's name. */
function tablesIn(database: Database) {
  const declared = rowsOf(
    database,
    "select name, sql, rootpage from sqlite_master where type = 'table' and name not like 'sqlite!_%' escape '!'",
  );
  const names = declared.filter(([, , page]) => Number(page) > 0).map(([name]) => name);
  const indexes = declared.flatMap(([name, sql]) => (names.includes(name) ? [] : searchIndexOf(name, sql, names)));
  const sizeOf = (name: string) => Number(rowsOf(database, `select count(*) from ${quoted(name)}`)[0]);
  const stored = names.map((name) => ({
    name,
    kind: indexes.some(({ shadowTables }) => shadowTables.includes(name)) ? "shadow" : "own",
    select: `select * from ${quoted(name)}`,
    keys: keysOf(database, name, names),
    rows: sizeOf(name),
  }));
  const indexed = indexes.flatMap(({ name, text }) => {
    if (!text) return [];
    const inner = rowsOf(database, `pragma table_info(${quoted(text.table)})`).slice(1, 1 + text.columns.length);
    const columns = inner.map(([, column], at) => `${quoted(column)} as ${quoted(text.columns[at])}`);
    const select = `select ${columns.join()} from ${quoted(text.table)}`;
    return { name, kind: "indexed", select, keys: [], rows: sizeOf(text.table) };
  });
  return [...stored, ...indexed].filter(({ rows }) => rows > 0);
}

export const readSqlite: Reader = async ({ file }, options) => {
  const [{ Database }, bytes] = [await sqlite(), await wholeBytes(file)];
  const notices =
    keepsLog(bytes) && !file.comesWithLogs
      ? [`If ${file.name}-wal lies beside this database, open the two together, since the newest rows may be there.`]
      : [];
  markWhole(bytes);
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
  const all = [...using(tablesIn)];
  // An index mostly repeats the other tables, so it is read only when it is named, or is all that there is.
  const kind = all.some((table) => table.kind === "own") ? "own" : "indexed";
  const tables = all.filter((table) => table.kind === kind);
  if (tables.length === 0) throw new InputError([`${file.name} is a database with no rows.`, ...notices].join(" "));
  const sheets = tables.map(({ name }) => name);
  const longest = best(
    tables,
    ({ name, rows, keys }) =>
      Math.log(rows) + (keys.some(({ sheet }) => sheet !== name && sheets.includes(sheet)) ? 100 : 0),
  )!;
  const sheet = chooseSheet(
    file.name,
    unique([...sheets, ...all.map(({ name }) => name)]),
    options.sheet,
    longest.name,
  );
  const { select, keys } = all.find(({ name }) => name === sheet)!;
  const keyColumns = [
    ...keys.map(({ column }) => column),
    ...all.flatMap((table) => table.keys.filter((key) => key.sheet === sheet).map(({ key }) => key)),
  ];

  function* batchesIn(database: Database): Generator<Batch> {
    const [query, headers] = [database.prepare(select), new Headers(file.name, options)];
    for (const name of query.getColumnNames()) headers.add(name);
    const isKey = query.getColumnNames().map((name) => keyColumns.includes(name));
    for (let first = 1, rows = []; first === 1 || rows.length === BATCH_ROWS; first += BATCH_ROWS) {
      rows = [];
      // Ids may be too long for a float.
      while (rows.length < BATCH_ROWS && query.step())
        rows.push(
          (query.get as (...asked: unknown[]) => SqlValue[])(null, { useBigInt: true }).map((value, at) =>
            textOf(value, isKey[at]),
          ),
        );
      yield { columns: headers.names, rows, numbers: numbersFrom(first, rows) };
    }
  }
  return {
    options: { ...options, sheet },
    sheets: unique([...sheets, sheet]),
    keys,
    notices,
    batches: () => using(batchesIn),
  };
};
