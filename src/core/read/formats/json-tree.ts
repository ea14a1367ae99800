// JSON in which each record holds its children, as D3's hierarchies do. Each record is a row that points to its parent.
import { wholeText } from "../lines";
import { isFields, objectBatches, type Fields } from "../objects";
import type { Reader } from "../types";
import { readJson } from "./json";
import { parseDocuments, withoutFrame } from "./json-syntax";

const recordsIn = (value: unknown): Fields[] => [value].flat().filter(isFields);

const childrenOf = (record: Fields, field: string) => (Array.isArray(record[field]) ? recordsIn(record[field]) : []);

/** The field under which the records hold others that hold others in turn. */
export function branchingField(root: unknown): string | undefined {
  const roots = recordsIn(root);
  return Object.keys(roots[0] ?? {}).find((field) =>
    roots.some((record) => childrenOf(record, field).some((child) => childrenOf(child, field).length > 0)),
  );
}

/** Names recur in a tree, so each row gets a number. */
function rowsOf(root: unknown, field: string): Fields[] {
  const rows: Fields[] = [];
  const add = (record: Fields, parent: number | null) => {
    const own = Object.entries(record).filter(([name]) => name !== field);
    const number = rows.push({ ...Object.fromEntries(own), "node id": rows.length + 1, "parent node id": parent });
    for (const child of childrenOf(record, field)) add(child, number);
  };
  for (const record of recordsIn(root)) add(record, null);
  return rows;
}

export const readJsonTree: Reader = async (input, options) => {
  const file = input.file.name;
  const root = parseDocuments(file, withoutFrame(await wholeText(input))).flat();
  const field = branchingField(root);
  if (field === undefined) return readJson(input, options);
  return { options, batches: () => objectBatches(file, rowsOf(root, field), options) };
};
