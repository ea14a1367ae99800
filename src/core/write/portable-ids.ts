import { unusedName } from "../util/strings";
import type { ExportNode } from "./export-graph";

/** What XML forbids or turns to a space in an attribute, which covers what DOT cannot hold. */
const UNWRITABLE = /[^ -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

const codeOf = (mark: string) => `U+${mark.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;

/** Gives each node an id of its own that XML and DOT can hold: the one it has, wherever that will do. */
export function portableIds(nodes: readonly ExportNode[]): (node: ExportNode) => string {
  const given = new Set(nodes.map(({ id }) => id));
  const used = new Set<string>();
  const changed = new Map<ExportNode, string>();
  for (const node of nodes) {
    const spelled = node.id.replace(UNWRITABLE, codeOf);
    const id = unusedName(spelled, (other) => used.has(other) || (other !== node.id && given.has(other)));
    used.add(id);
    if (id !== node.id) changed.set(node, id);
  }
  return (node) => changed.get(node) ?? node.id;
}
