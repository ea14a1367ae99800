import type { SchemaTree } from "hyparquet";
import { isListLike, isMapLike } from "hyparquet/src/schema.js";
import type { Fields } from "../objects";
import { converterOf, type Convert } from "./parquet-values";

type Mend = (value: unknown) => unknown;

/** Any level of a column may be missing or repeated. */
function throughLists(convert: Convert): Mend {
  const mend: Mend = (value) =>
    value === null || value === undefined ? value : Array.isArray(value) ? value.map(mend) : convert(value as never);
  return mend;
}

/**
 * Strips from the schema the types that hyparquet reads badly, so that it hands over their physical values.
 * Returns what then mends a row, or nothing where no column needs it.
 */
export function takeOverTypes(node: SchemaTree, onBinary: (column: string) => void): Mend | undefined {
  const { element, children, path } = node;
  if (element.logical_type?.type === "VARIANT") return undefined;
  if (children.length === 0) {
    const convert = converterOf(element, () => onBinary(path[0]));
    if (convert) element.converted_type = element.logical_type = undefined;
    return convert && throughLists(convert);
  }
  if (isListLike(node)) return takeOverTypes(children[0].children[0] ?? children[0], onBinary);
  if (isMapLike(node)) {
    const [key, value] = children[0].children;
    // A key becomes a column's name, so it has to be text.
    if (key.element.type === "BYTE_ARRAY") key.element.converted_type ??= "UTF8";
    const mend = takeOverTypes(value, onBinary);
    return (
      mend &&
      throughLists((map: Fields) => Object.fromEntries(Object.entries(map).map(([name, each]) => [name, mend(each)])))
    );
  }
  const fields = children.flatMap((child) => {
    const mend = takeOverTypes(child, onBinary);
    return mend ? [{ name: child.element.name, mend }] : [];
  });
  if (fields.length === 0) return undefined;
  return throughLists((struct: Fields) => {
    for (const { name, mend } of fields) struct[name] = mend(struct[name]);
    return struct;
  });
}
