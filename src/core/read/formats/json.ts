import { share, unique } from "../../util/arrays";
import { InputError } from "../../util/errors";
import { checkColumnCount } from "../columns";
import { graphTable } from "../graph-table";
import { wholeGridTable } from "../grid";
import { wholeText } from "../lines";
import { isFields, objectBatches, scalarText, type Fields } from "../objects";
import { chosenOrLargest } from "../sheets";
import type { Reader } from "../types";
import { parseDocuments, withoutFrame } from "./json-syntax";
import { nodeLinkGraph } from "./node-link";

const isRowList = (value: unknown): value is unknown[] =>
  Array.isArray(value) && share(value, (item) => isFields(item) || Array.isArray(item)) > 0.5;

/** Every list of rows that an object holds, by its dotted path. */
export function listsIn(object: Fields, prefix = ""): [string, unknown[]][] {
  return Object.entries(object).flatMap<[string, unknown[]]>(([key, value]) => {
    if (isRowList(value)) return [[prefix + key, value]];
    return isFields(value) ? listsIn(value, `${prefix}${key}.`) : [];
  });
}

/** Rows from an object of columns, as pandas writes it, or from an object of rows by id. */
function keyedRows(file: string, object: Fields): Fields[] | undefined {
  const entries = Object.entries(object);
  if (entries.length < 2 || !entries.every(([, value]) => isFields(value) || Array.isArray(value))) return undefined;
  const parts = entries as [string, Fields][];
  const innerKeys = unique(parts.flatMap(([, part]) => Object.keys(part)));
  if (innerKeys.every((key) => /^\d+$/.test(key))) {
    checkColumnCount(file, parts.length);
    return innerKeys.map((key) => Object.fromEntries(parts.map(([column, part]) => [column, part[key] ?? null])));
  }
  const isAlike = share(parts, ([, part]) => Object.hasOwn(part, innerKeys[0])) > 0.7;
  return isAlike ? parts.map(([key, part]) => ({ key, ...part })) : undefined;
}

/** Fewer lists than this are read as separate tables, even if they are alike. */
const LEAST_GROUPS = 8;

/** Rows that were grouped under keys, as letters under their years. */
function groupedRows(object: Fields): Fields[] | undefined {
  const groups = Object.entries(object);
  const areLists = groups.every(([, rows]) => Array.isArray(rows) && rows.every(isFields));
  if (groups.length < LEAST_GROUPS || !areLists) return undefined;
  const filled = (groups as [string, Fields[]][]).filter(([, rows]) => rows.length > 0);
  const fields = Object.keys(filled[0]?.[1][0] ?? {});
  const isAlike = share(filled, ([, [row]]) => share(fields, (field) => Object.hasOwn(row, field)) > 0.5) > 0.9;
  return isAlike ? filled.flatMap(([key, rows]) => rows.map((row) => ({ key, ...row }))) : undefined;
}

export const readJson: Reader = async (input, options) => {
  const file = input.file.name;
  const documents = parseDocuments(file, withoutFrame(await wholeText(input)));
  const root = documents.length === 1 ? documents[0] : documents.flat();
  const tableOf = (rows: unknown[], header?: unknown) => {
    if (rows.length === 0 || !rows.every(Array.isArray))
      return { options, batches: () => objectBatches(file, rows, options) };
    const grid = (Array.isArray(header) ? [header, ...rows] : rows).map((row) => row.map(scalarText));
    return wholeGridTable(file, grid, options);
  };

  const document = Array.isArray(root) ? { elements: root } : isFields(root) ? root : {};
  const graph = nodeLinkGraph(document);
  // A recipe may have been made on the lists of Cytoscape or VOSviewer as plain tables, and still reads them so.
  const hiddenSheets =
    graph && (Array.isArray(document.elements) || isFields(document.network))
      ? listsIn(document).map(([path]) => path)
      : [];
  if (graph && !hiddenSheets.includes(options.sheet!)) return { ...graphTable(file, graph, options), hiddenSheets };
  if (Array.isArray(root)) return tableOf(root);
  if (!isFields(root)) throw new InputError(`${file} holds no rows. Graphloom reads JSON that is a list of objects.`);
  const grouped = options.sheet === undefined && groupedRows(root);
  if (grouped) return tableOf(grouped);
  const keyed = keyedRows(file, root);
  const lists = new Map(listsIn(root));
  if (keyed && !Object.values(root).some(isRowList)) return tableOf(keyed);
  if (lists.size === 0)
    return tableOf(Object.values(root).some((value) => Array.isArray(value) && !value.length) ? [] : [root]);

  const sheets = [...lists.keys()];
  const sheet = chosenOrLargest(file, sheets, options.sheet, (path) => lists.get(path)!.length);
  const table = tableOf(lists.get(sheet)!, root.columns);
  return sheets.length > 1 ? { ...table, sheets, options: { ...table.options, sheet } } : table;
};
