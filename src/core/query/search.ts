import { firstSorted, indicesWhere } from "../util/arrays";
import { fold } from "../util/strings";
import { foldedLabels } from "./lookup";
import { byLabel } from "./order";
import { degreesOf, type View } from "./view";

/** The nodes whose labels hold every word typed, whatever the case and accents, and those `identified`. Whole words and hubs come first. */
export function search(view: View, text: string, identified: ReadonlySet<number>, limit: number): number[] {
  const wanted = fold(text.trim());
  if (wanted === "") return [];
  const labels = foldedLabels(view.graph);
  const words = wanted.split(/\s+/);
  const { neighbours } = degreesOf(view);
  const { types, nodeTypes } = view.graph;
  const fit = (node: number) => {
    // The word "picasso" should not rank above Pablo Picasso.
    if (labels[node] === wanted && types[nodeTypes[node]].kind !== "words") return 4;
    if (identified.has(node)) return 3;
    const padded = ` ${labels[node].replace(/[,.()]/g, " ")} `;
    return Number(padded.includes(` ${words[0]}`)) + Number(padded.includes(` ${wanted} `));
  };
  const found = indicesWhere(
    labels.length,
    (node) => identified.has(node) || words.every((word) => labels[node].includes(word)),
  );
  const inLabelOrder = byLabel(view.graph);
  return firstSorted(found, (a, b) => fit(b) - fit(a) || neighbours[b] - neighbours[a] || inLabelOrder(a, b), limit);
}
