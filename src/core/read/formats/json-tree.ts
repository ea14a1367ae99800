// JSON in which each record holds its children, as D3's hierarchies do. Each record is a row that points to its parent.
import { wholeText } from "../lines";
import { isFields, objectBatches, scalarText, type Fields } from "../objects";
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

/** Names recur in a tree, so each row gets a number unless it has an id. */
function rowsOf(root: unknown, field: string): Fields[] {
  const nodes: { own: Fields; parent?: number }[] = [];
  const add = (record: Fields, parent?: number) => {
    const own = Object.fromEntries(Object.entries(record).filter(([name]) => name !== field));
    const place = nodes.push({ own, parent }) - 1;
    for (const child of childrenOf(record, field)) add(child, place);
  };
  for (const record of recordsIn(root)) add(record);
  const given = nodes.map(({ own }) => scalarText(own.id));
  const hasIds = new Set([...given, ""]).size > nodes.length;
  const [key, ids] = hasIds ? ["id", given] : ["node id", nodes.map((_, at) => String(at + 1))];
  return nodes.map(({ own, parent }, at) => ({ ...own, [key]: ids[at], [`parent ${key}`]: ids[parent ?? -1] ?? null }));
}

export const readJsonTree: Reader = async (input, options) => {
  const file = input.file.name;
  const root = parseDocuments(file, withoutFrame(await wholeText(input))).flat();
  const field = branchingField(root);
  if (field === undefined) return readJson(input, options);
  return { options, batches: () => objectBatches(file, rowsOf(root, field), options) };
};
