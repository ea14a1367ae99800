import { asLabel } from "../util/strings";
import { listed, shorten } from "../util/wording";
import { NOTE } from "./attribute";
import type { Correction, RowCorrection } from "./recipe";
import { sourceName, type Draft } from "./source-name";
import { labelOfKey } from "./view-spec";

type TitleOf = (column: string) => string;

/** The key that a node has once it is renamed. */
const renamedKey = (key: string, label: string) => key.slice(0, key.indexOf(":") + 1) + asLabel(label);

/** Whether it changes a table, and not the graph that is built of it. */
export const isOfRows = (correction: Correction): correction is RowCorrection =>
  correction.do === "edit" || correction.do === "add" || correction.do === "delete";

/** How a correction names a table. */
export const tableOf = (draft: Draft): Pick<RowCorrection, "source" | "sheet"> => ({
  source: sourceName(draft),
  ...(draft.read.sheet !== undefined && { sheet: draft.read.sheet }),
});

export const isOfTable = ({ source, sheet }: RowCorrection, draft: Draft): boolean =>
  source === sourceName(draft) && (sheet === undefined || sheet === (draft.read.sheet ?? sheet));

export const rowWording = (cells: Record<string, string>): string =>
  Object.values(cells)
    .filter(Boolean)
    .slice(0, 3)
    .map((text) => shorten(text, 40))
    .join(", ");

function describeOfRows(correction: RowCorrection, titleOf: TitleOf): string {
  if (correction.do === "add") return `Add a row to ${correction.source}: ${rowWording(correction.cells)}`;
  if (correction.do === "delete") return `Delete a row of ${correction.source}: ${rowWording(correction.where)}`;
  const { column, to, where } = correction;
  const { [column]: old, ...others } = where;
  const row = rowWording(others);
  return `Change ${titleOf(column)}${old ? ` from “${shorten(old, 40)}”` : ""} to “${shorten(to, 40)}”${row && ` in the row of ${row}`}`;
}

export function describeCorrection(correction: Correction, titleOf: TitleOf = (column) => column): string {
  if (isOfRows(correction)) return describeOfRows(correction, titleOf);
  const names = (keys: readonly string[]) => listed(keys.map(labelOfKey), { most: 3 });
  if (correction.do === "rename") return `Rename ${labelOfKey(correction.node)} to ${correction.to}`;
  if (correction.do === "retype") return `Change the type of ${labelOfKey(correction.node)} to ${correction.to}`;
  if (correction.do === "merge") return `Merge ${names(correction.nodes)} into ${labelOfKey(correction.into)}`;
  if (correction.do === "tag") return `Tag ${names(correction.nodes)} as ${correction.tag}`;
  const { node, attribute, values } = correction;
  const text = `“${shorten(values.join("; "), 60)}”`;
  if (values.length === 0) return `Empty ${titleOf(attribute)} of ${labelOfKey(node)}`;
  return attribute === NOTE
    ? `Note on ${labelOfKey(node)}: ${text}`
    : `Set ${titleOf(attribute)} of ${labelOfKey(node)} to ${text}`;
}

export function withKeysChanged(correction: Correction, change: (key: string) => string): Correction {
  if (isOfRows(correction)) return correction;
  if ("node" in correction) return { ...correction, node: change(correction.node) };
  return {
    ...correction,
    nodes: correction.nodes.map(change),
    ...(correction.do === "merge" && { into: change(correction.into) }),
  };
}

/** `lapses` are the labels of the nodes that have gone, or for a correction of rows the reason. */
export const lapseWording = (correction: Correction, lapses: readonly string[]): string =>
  isOfRows(correction)
    ? `This correction no longer applies: ${lapses[0]}.`
    : `This correction no longer applies to ${listed(lapses, { most: 3 })}, which the files do not have.`;

export const lapseNotice = (correction: Correction, lapses: readonly string[]): string =>
  `${describeCorrection(correction)}. ${lapseWording(correction, lapses)}`;

export function keyAfter(correction: Correction, key: string): string {
  if (correction.do === "rename" && key === correction.node) return renamedKey(key, correction.to);
  if (correction.do === "retype" && key === correction.node) return correction.to + key.slice(key.indexOf(":"));
  return correction.do === "merge" && correction.nodes.includes(key) ? correction.into : key;
}
