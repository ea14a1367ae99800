// JSON whose keys are names, not fields: {"Ada": ["Ben"]}, {"Ada": {"Ben": 2}} or {"17": "Ada"}. Each key is a cell.
import { share, unique } from "../../util/arrays";
import { wholeText } from "../lines";
import { isFields, objectBatches, type Fields } from "../objects";
import { chosenOrLargest } from "../sheets";
import type { Reader } from "../types";
import { ownValue } from "../../util/objects";
import { listsIn, readJson } from "./json";
import { parseDocuments, withoutFrame } from "./json-syntax";

/** An object with fewer keys is taken for a record, or for a table's columns. */
const FEWEST_KEYS = 12;

const isScalar = (value: unknown) => typeof value !== "object" || value === null;

const isPlainList = (value: unknown): value is unknown[] => Array.isArray(value) && value.every(isScalar);

/** Records share their fields. Maps have keys of their own, and values that are all of one sort. */
function areMaps(values: readonly unknown[]): boolean {
  if (!values.every(isFields)) return false;
  const keys = values.flatMap((value) => Object.keys(value));
  const inner = values.flatMap((value) => Object.values(value));
  const distinct = unique(keys).length;
  return (
    distinct > 2 &&
    keys.length < 0.5 * distinct * values.length &&
    (inner.every(isFields) || inner.every((value) => typeof value === "number"))
  );
}

/** The rows of an object, if it is a map of lists, of maps, of texts, or of records that each hold a map. */
function rowsOf(object: Fields, heading: string): Fields[] | undefined {
  const entries = Object.entries(object);
  const values = Object.values(object);
  const pairs = (mapOf: (value: Fields) => unknown, name: string) =>
    entries.flatMap(([key, value]) =>
      Object.entries(mapOf(value as Fields) ?? {}).map(([inner, about]) => ({
        [heading]: key,
        [name]: inner,
        ...(isFields(about) ? about : { value: about as unknown }),
      })),
    );
  if (values.every(isPlainList)) {
    // Lists of one length are a table's columns.
    const areColumns = values.every(({ length }) => length === values[0].length);
    const namesKeys = share(values.flat(), (item) => Object.hasOwn(object, String(item))) > 0.5;
    const isMap = namesKeys || (!areColumns && entries.length >= FEWEST_KEYS);
    return isMap ? entries.map(([key, items]) => ({ [heading]: key, items })) : undefined;
  }
  if (entries.length < FEWEST_KEYS) return undefined;
  if (values.every((value) => typeof value === "string")) return entries.map(([key, name]) => ({ key, name }));
  if (!values.every(isFields)) return undefined;
  if (areMaps(values)) return pairs((map) => map, "item");
  const field = Object.keys(values[0]).find((name) => areMaps(values.map((record) => ownValue(record, name) ?? {})));
  const isAllOfIt =
    field !== undefined &&
    values.every((record) =>
      Object.values(record).every((value) => value === ownValue(record, field) || typeof value === "number"),
    );
  return isAllOfIt ? pairs((record) => ownValue(record, field), field) : undefined;
}

/** The rows of an object under a heading. There, records keyed by id also count as a map. */
function rowsUnder(heading: string, part: Fields): Fields[] | undefined {
  const values = Object.values(part);
  if (values.length < FEWEST_KEYS || values.some(isScalar)) return undefined;
  const records = () => Object.entries(part).map(([key, record]) => ({ key, ...(record as Fields) }));
  return rowsOf(part, heading) ?? (values.every(isFields) ? records() : undefined);
}

/** The rows of the document itself, or of each map under a heading where it holds no list of records. */
export function mapsIn(root: unknown): Map<string, Fields[]> {
  const maps = new Map<string, Fields[]>();
  if (!isFields(root)) return maps;
  const parts = Object.entries(root);
  if (parts.length >= FEWEST_KEYS || parts.some(([, part]) => Array.isArray(part))) {
    const rows = rowsOf(root, "key");
    return rows ? maps.set("", rows) : maps;
  }
  for (const [heading, part] of parts) {
    const rows = isFields(part) && rowsUnder(heading, part);
    if (rows) maps.set(heading, rows);
    else if (isFields(part) && listsIn(part).length > 0) return new Map();
  }
  return maps;
}

export const readJsonMap: Reader = async (input, options) => {
  const file = input.file.name;
  const [root, ...others] = parseDocuments(file, withoutFrame(await wholeText(input)));
  const maps = mapsIn(root);
  // The start of the file may have suggested the wrong format.
  if (maps.size === 0 || others.length > 0) return readJson(input, options);
  const sheets = [...maps.keys()];
  const sheet = chosenOrLargest(file, sheets, options.sheet, (name) => maps.get(name)!.length);
  const batches = () => objectBatches(file, maps.get(sheet)!, options);
  return sheets.length > 1 ? { batches, sheets, options: { ...options, sheet } } : { batches, options };
};
