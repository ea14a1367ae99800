// A recipe names nodes that a newer file, or a mended reading of the same file, may not give. What names them is kept.
import { unique } from "../util/arrays";
import { listed } from "../util/wording";
import { isGroupKey, labelOfKey } from "./graph";
import type { Recipe, Snapshot, ViewSpec } from "./recipe";
import { withViewKeys } from "./view-spec";

function keysIn(view: ViewSpec): string[] {
  const keys: string[] = [];
  withViewKeys(view, (key) => (keys.push(key), key));
  return keys;
}

/** The nodes that each kind of choice names. */
const choicesIn = ({ view, style }: Pick<Snapshot, "view" | "style">): [string, string[]][] => [
  ["A filter", keysIn({ ...view, pinned: [], hidden: [], expanded: [] })],
  ["Pinning", view.pinned.map(({ node }) => node)],
  ["Hiding", view.hidden],
  ["A pinned note", style.pinnedNotes ?? []],
  ["A choice of labels", [...(style.labelled ?? []), ...(style.unlabelled ?? [])]],
];

/** A snapshot that keeps an earlier model has a graph of its own. */
const namings = (recipe: Recipe): [string, string[]][] => [
  ...choicesIn(recipe),
  ...(recipe.snapshots ?? [])
    .filter(({ model }) => !model)
    .map((snapshot): [string, string[]] => [
      `A choice in the snapshot “${snapshot.name}”`,
      choicesIn(snapshot).flatMap(([, keys]) => keys),
    ]),
];

/** The keys of the nodes that the view, the style and the snapshots name. Groups come and go with the view. */
export const namedKeys = (recipe: Recipe): string[] =>
  unique(namings(recipe).flatMap(([, keys]) => keys)).filter((key) => !isGroupKey(key));

export const absenceWording = (what: string, labels: readonly string[]): string =>
  `${what} no longer applies to ${listed(labels, { most: 3 })}, which the graph does not have.`;

/** A sentence for each kind of choice that names any of the `absent` keys. */
export function absenceNotices(recipe: Recipe, absent: readonly string[]): string[] {
  const isAbsent = new Set(absent);
  return namings(recipe).flatMap(([what, keys]) => {
    const labels = unique(keys.filter((key) => isAbsent.has(key))).map(labelOfKey);
    return labels.length > 0 ? absenceWording(what, labels) : [];
  });
}
