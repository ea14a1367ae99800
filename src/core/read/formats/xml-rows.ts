// XML elements as rows.
import { groupBy, unique } from "../../util/arrays";
import type { Fields } from "../objects";
import { childrenOf, textOf, type XmlElement } from "./xml-tree";

/** Attributes that say which field an element is, as in <field name="year"> and <tag k="name">. */
const NAMING = ["name", "k", "key"];
const NO_DATA = /^(xmlns|xsi:|xml:|authority|valueURI|encoding|usage|keyDate|version$)/;

export const hasMixedText = (element: XmlElement) =>
  element.content.some((child) => typeof child === "string" && child.trim() !== "");

/** MODS gives a name in parts, and dates are no part of what one is called. */
function modsName(name: XmlElement): string {
  const parts = groupBy(childrenOf(name, "namePart"), ({ attributes }) => attributes.type);
  return ["family", "given", undefined]
    .flatMap((type) => parts.get(type)?.map(textOf).join(" ") ?? [])
    .join(", ")
    .replace(/,$/, "");
}

function collect(element: XmlElement, path: string[], add: (path: string[], value: string) => void): void {
  const children = childrenOf(element);
  if (childrenOf(element, "namePart").length > 0) return add(path, modsName(element));
  if (element.name === "titleInfo" && !element.attributes.type)
    return add(
      [...path, "title"],
      ["nonSort", "title"].flatMap((name) => childrenOf(element, name).map(textOf)).join(" "),
    );
  const attributes = Object.entries(element.attributes).filter(([name]) => !NO_DATA.test(name));
  const isLeaf = children.length === 0 || hasMixedText(element) || children.every(({ name }) => name === "style");
  const naming = isLeaf && path.length > 0 ? attributes.find(([name]) => NAMING.includes(name)) : undefined;
  const value = isLeaf ? textOf(element) || (naming && (element.attributes.v ?? element.attributes.value)) : "";
  if (naming && value) return add([...path.slice(0, -1), naming[1]!], value);
  for (const [name, own] of attributes) add([...path, `@${name.replace(/.*:/, "")}`], own!);
  if (value) add(path, value);
  if (!isLeaf)
    for (const child of children)
      collect(
        child,
        [
          ...path,
          child.name + (child.name === "titleInfo" && child.attributes.type ? ` ${child.attributes.type}` : ""),
        ],
        add,
      );
}

/** Each column is named by the shortest part of its path that is unique. */
export function rowsOf(records: readonly XmlElement[]): Fields[] {
  const rows = records.map((record) => {
    const fields = new Map<string, string[]>();
    collect(record, [], (path, value) =>
      (fields.get(path.join("/")) ?? fields.set(path.join("/"), []).get(path.join("/"))!).push(value),
    );
    return fields;
  });
  const paths = unique(rows.flatMap((fields) => [...fields.keys()])).sort(
    (a, b) => a.split("/").length - b.split("/").length,
  );
  const [names, taken] = [new Map<string, string>(), new Set<string>()];
  for (const path of paths) {
    const steps = path.replaceAll("@", "").split("/");
    const endings = steps.map((_, at) => steps.slice(-at - 1).join(" ")).slice(path.includes("/@") ? 1 : 0);
    names.set(path, endings.find((ending) => !taken.has(ending)) ?? path);
    taken.add(names.get(path)!);
  }
  return rows.map((fields) =>
    Object.fromEntries(
      Array.from(fields, ([path, values]) => [
        names.get(path)! || "Value",
        unique(values).length > 1 ? unique(values) : values[0],
      ]),
    ),
  );
}
