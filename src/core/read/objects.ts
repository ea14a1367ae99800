import { InputError } from "../util/errors";
import { LIMITS } from "../util/limits";
import type { ReadOptions } from "../model/recipe";
import { Headers } from "./columns";
import { tooLong } from "./lines";
import type { Batch } from "./types";

export type Fields = Record<string, unknown>;

export const isFields = (value: unknown): value is Fields =>
  typeof value === "object" &&
  value !== null &&
  !Array.isArray(value) &&
  !(value instanceof Date) &&
  !ArrayBuffer.isView(value);

export const tooDeep = (file: string): InputError =>
  new InputError(`${file} is nested more than ${LIMITS.jsonDepth} levels deep, which is the limit. Flatten it first.`);

/** A typed value as a cell's text. A date reads as ISO, without a time of midnight. */
export function scalarText(value: unknown): string {
  if (typeof value === "string") return value;
  if (typeof value === "number") return Number.isNaN(value) ? "" : String(value);
  if (typeof value === "boolean" || typeof value === "bigint") return String(value);
  if (value instanceof Uint8Array) return new TextDecoder().decode(value);
  if (!(value instanceof Date) || Number.isNaN(value.getTime())) return "";
  return value.toISOString().replace(/(T00:00:00)?\.000Z$|Z$/, "");
}

const MANY_NEW_COLUMNS = 500;

interface Path {
  name: string;
  column?: number;
  children: Map<string, Path>;
}

/** Which item of an array is being read. */
interface Place {
  at: number;
  length: number;
}

type Entry = string | Entry[];

/** Puts a value where it stood in the arrays around it. Items that lack the field keep an empty entry. */
function putAt(list: Entry[], [{ at, length }, ...inner]: readonly Place[], text: string): void {
  while (list.length < length) list.push("");
  const known = list[at];
  if (inner.length === 0) list[at] = text;
  else putAt(typeof known === "string" ? (list[at] = []) : known, inner, text);
}

/** Flattens nested objects to rows. Nested fields become dotted columns, and an array a cell of several values. */
export function createFlattener(file: string, options: ReadOptions) {
  const headers = new Headers(file, options);
  const root: Path = { name: "", children: new Map() };

  function flatten(object: unknown, number: number, width = headers.names.length): string[] {
    const row = new Array<string>(width).fill("");
    const lists = new Map<number, Entry[]>();
    const within: Place[] = [];
    const visit = (value: unknown, path: Path, depth: number) => {
      if (depth > LIMITS.jsonDepth) throw tooDeep(file);
      if (Array.isArray(value)) {
        const place = { at: 0, length: value.length };
        within.push(place);
        for (; place.at < value.length; place.at++) visit(value[place.at], path, depth + 1);
        within.pop();
      } else if (isFields(value)) {
        for (const key of Object.keys(value)) {
          let child = path.children.get(key);
          if (!child)
            path.children.set(
              key,
              (child = { name: path === root ? key : `${path.name}.${key}`, children: new Map() }),
            );
          visit(value[key], child, depth + 1);
        }
      } else if (value !== null || path.children.size === 0) {
        const column = (path.column ??= headers.add(path === root ? "Value" : path.name));
        const text = scalarText(value);
        if (text.length > LIMITS.lineLength) throw tooLong(file, number, "Shorten it, or leave that field out.");
        if (within.length === 0) row[column] = text;
        else if (text !== "") {
          const list = lists.get(column) ?? lists.set(column, []).get(column)!;
          if (options.keepsNesting) putAt(list, within, text);
          else list.push(text);
        }
      }
    };
    visit(object, root, 0);
    for (const [column, values] of lists) row[column] = JSON.stringify(values);
    return row;
  }

  return (objects: readonly unknown[], numbers: readonly number[]): Batch => {
    const widthBefore = headers.names.length;
    let isSurveyed = false;
    const rows = objects.map((object, at) => {
      // Where columns keep coming, all are met first, so that too many are refused before their rows fill the memory.
      if (!isSurveyed && headers.names.length > widthBefore + MANY_NEW_COLUMNS) {
        for (let next = at; next < objects.length; next++) flatten(objects[next], numbers[next], 0);
        isSurveyed = true;
      }
      return flatten(object, numbers[at]);
    });
    return { columns: headers.names, rows, numbers };
  };
}

const BATCH_ROWS = 2000;

export const numbersFrom = (first: number, items: readonly unknown[]): number[] => items.map((_, at) => first + at);

export function* objectBatches(file: string, objects: readonly unknown[], options: ReadOptions): Generator<Batch> {
  const toBatch = createFlattener(file, options);
  for (let at = 0; at < objects.length; at += BATCH_ROWS) {
    const some = objects.slice(at, at + BATCH_ROWS);
    yield toBatch(some, numbersFrom(at + 1, some));
  }
}
