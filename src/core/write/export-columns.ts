// Attributes as a graph file holds them.
import type { Attribute, AttributeValue } from "../model/attribute";
import { fold, unusedName } from "../util/strings";

export interface ExportColumn {
  name: string;
  /** The attribute's own name, where that was taken. */
  renamed?: string;
  type: "string" | "long" | "double" | "boolean";
}

/** Several values stay a list. */
export type ExportValue = boolean | AttributeValue | readonly AttributeValue[];

export type ExportFields = Record<string, ExportValue>;

/** Readers take a JSON array of strings for a list. */
export const asText = (value: ExportValue): string =>
  typeof value === "object" ? JSON.stringify(value.map(String)) : String(value);

/** An attribute with the name of a style takes its place, even on an item that has no value for it. */
export function withFields<Look>(
  looks: Record<string, Look>,
  columns: readonly ExportColumn[],
  fields: ExportFields,
): Record<string, Look | ExportValue> {
  const all = { ...looks, ...fields };
  for (const { name } of columns) if (Object.hasOwn(all, name) && !Object.hasOwn(fields, name)) delete all[name];
  return all;
}

export interface Described {
  columns: ExportColumn[];
  fieldsOf: (item: number | undefined) => ExportFields;
}

function typeOf(attribute: Attribute, items: ArrayLike<number>): ExportColumn["type"] | undefined {
  let type: ExportColumn["type"] | undefined;
  for (let at = 0; at < items.length; at++) {
    const values = attribute.valuesAt(items[at]);
    if (values.length > 1 || typeof values[0] === "string") return "string";
    if (values.length === 1 && type !== "double") type = Number.isSafeInteger(values[0]) ? "long" : "double";
  }
  return type;
}

/** The attributes that some of the items have. One whose name is `reserved` for the format's own use gets another. */
export function describedBy(
  attributes: readonly Attribute[],
  items: ArrayLike<number>,
  reserved: readonly string[],
): Described {
  const taken = new Set([...reserved, "__proto__"].map(fold));
  const own = attributes.flatMap((attribute) => {
    const type = typeOf(attribute, items);
    if (!type) return [];
    const name = unusedName(taken.has(fold(attribute.name)) ? `${attribute.name} attribute` : attribute.name, (other) =>
      taken.has(fold(other)),
    );
    taken.add(fold(name));
    return { name, type, attribute };
  });
  return {
    columns: own.map(({ name, type, attribute }) => ({
      name,
      type,
      ...(name !== attribute.name && { renamed: attribute.name }),
    })),
    fieldsOf(item) {
      const fields: ExportFields = {};
      for (const { name, attribute } of item === undefined ? [] : own) {
        const values = attribute.valuesAt(item!);
        if (values.length > 0) fields[name] = values.length > 1 ? values : values[0];
      }
      return fields;
    },
  };
}
