import { unique } from "../../util/arrays";
import { cellOf, type Attribute, type Owner } from "../../model/attribute";
import type { Context } from "../../context/context";
import type { Scope } from "../../context/attribute-registry";
import type { ReportRow } from "../../model/report";

export const caveatsOf = (attributes: readonly (Attribute | undefined)[]): string | undefined => {
  const caveats = unique(attributes.flatMap((attribute) => attribute?.caveat ?? []));
  return caveats.length > 0
    ? caveats.join(" ") + (caveats.join().includes("estimated") ? " Add --exact for those." : "")
    : undefined;
};

/** Adds attributes to a list as further columns. An attribute replaces a standard column of the same name. */
export async function addedColumns(
  { registry }: Context,
  owner: Owner,
  scope: Scope,
  usual: readonly string[],
  names: readonly string[] = [],
) {
  const added = new Map<string, Attribute>();
  for (const name of names)
    if (!usual.includes(name) || (await registry.find(owner, name, scope)))
      added.set(name, await registry.get(owner, name, scope));
  const columns = unique([...usual, ...added.keys()]);
  const attributes = columns.map((name) => added.get(name));
  return {
    columns,
    attributes,
    rowOf: (item: number, cells: ReportRow): ReportRow =>
      added.size === 0 ? cells : attributes.map((attribute, at) => (attribute ? cellOf(attribute, item) : cells[at])),
  };
}
