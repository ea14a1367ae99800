import { fold } from "../util/strings";
import { foldedLabels } from "./lookup";
import { related } from "./related";
import { keepEdges, type View } from "./view";

const SYNONYMS = 7;

/** The edges whose relation is this word, or one of its strongest neighbours. */
export function filterLike(view: View, word: string): View {
  const { graph } = view;
  const exact = graph.labels.indexOf(word);
  const node = exact >= 0 ? exact : foldedLabels(graph).indexOf(fold(word));
  const near =
    node < 0
      ? []
      : [
          node,
          ...related(view, node)
            .slice(0, SYNONYMS)
            .map((neighbour) => neighbour.node),
        ];
  const names = new Set([word, word.toLowerCase(), ...near.map((each) => graph.labels[each])]);
  return keepEdges(view, (_, __, edge) => names.has(graph.relations[graph.edgeRelations[edge]]));
}
