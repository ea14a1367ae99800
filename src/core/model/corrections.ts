import { asLabel } from "../util/strings";
import { listed, shorten } from "../util/wording";
import { NOTE } from "./attribute";
import type { Correction } from "./recipe";
import { labelOfKey } from "./view-spec";

/** The key that a node has once it is renamed. */
const renamedKey = (key: string, label: string) => key.slice(0, key.indexOf(":") + 1) + asLabel(label);

export function describeCorrection(correction: Correction): string {
  const names = (keys: readonly string[]) => listed(keys.map(labelOfKey), { most: 3 });
  if (correction.do === "rename") return `Rename ${labelOfKey(correction.node)} to ${correction.to}`;
  if (correction.do === "retype") return `Change the type of ${labelOfKey(correction.node)} to ${correction.to}`;
  if (correction.do === "merge") return `Merge ${names(correction.nodes)} into ${labelOfKey(correction.into)}`;
  if (correction.do === "tag") return `Tag ${names(correction.nodes)} as ${correction.tag}`;
  const { node, attribute, values } = correction;
  const text = `“${shorten(values.join("; "), 60)}”`;
  if (values.length === 0) return `Empty ${attribute} of ${labelOfKey(node)}`;
  return attribute === NOTE
    ? `Note on ${labelOfKey(node)}: ${text}`
    : `Set ${attribute} of ${labelOfKey(node)} to ${text}`;
}

export function withKeysChanged(correction: Correction, change: (key: string) => string): Correction {
  if ("node" in correction) return { ...correction, node: change(correction.node) };
  return {
    ...correction,
    nodes: correction.nodes.map(change),
    ...(correction.do === "merge" && { into: change(correction.into) }),
  };
}

export const lapseWording = (labels: readonly string[]): string =>
  `This correction no longer applies to ${listed(labels, { most: 3 })}, which the files do not have.`;

export function keyAfter(correction: Correction, key: string): string {
  if (correction.do === "rename" && key === correction.node) return renamedKey(key, correction.to);
  if (correction.do === "retype" && key === correction.node) return correction.to + key.slice(key.indexOf(":"));
  return correction.do === "merge" && correction.nodes.includes(key) ? correction.into : key;
}
