import { firstSorted, indicesWhere } from "../util/arrays";
import { fold } from "../util/strings";
import { foldedLabels } from "./lookup";
import { byLabel } from "./order";
import { degreesOf, type View } from "./view";

/** The nodes whose labels hold every word typed, whatever the case and accents. Whole words and hubs come first. */
export function search(view: View, text: string, limit: number): number[] {
  const wanted = fold(text.trim());
  if (wanted === "") return [];
  const labels = foldedLabels(view.graph);
  const words = wanted.split(/\s+/);
  const { neighbours } = degreesOf(view);
  const fit = (node: number) => (labels[node] === wanted ? 2 : Number(` ${labels[node]}`.includes(` ${words[0]}`)));
  const found = indicesWhere(labels.length, (node) => words.every((word) => labels[node].includes(word)));
  const inLabelOrder = byLabel(view.graph);
  return firstSorted(found, (a, b) => fit(b) - fit(a) || neighbours[b] - neighbours[a] || inLabelOrder(a, b), limit);
}
