import { cellText, findColumn } from "../model/table";
import { CITED_BY, LIBRARY_TYPES } from "../model/works";
import { degreesOf } from "../query/view";
import { definePanel } from "./define";

/** A first map of keywords should have enough of them to fall into topics, and few enough to be read. */
const KEYWORDS = { fewest: 8, most: 150 };

/** The least number of works that suits a first map. Undefined where too few keywords recur. */
function usualLeast(works: Uint32Array): number | undefined {
  const mostFirst = works.toSorted().reverse();
  if ((mostFirst.at(KEYWORDS.fewest - 1) ?? 0) < 2) return undefined;
  const least = (mostFirst.at(KEYWORDS.most) ?? 0) + 1;
  return Math.max(2, Math.min(least, mostFirst[KEYWORDS.fewest - 1]));
}

/** What a bibliography has to show. */
export const libraryPanel = definePanel({
  name: "library",
  options: {},
  answer({ graph, views, built }, { view }) {
    const { nodes, neighbours } = degreesOf(views.of(view));
    const keywords = nodes.filter((node) => graph.types[graph.nodeTypes[node]].name === LIBRARY_TYPES.keyword);
    return {
      leastWorks: usualLeast(keywords.map((node) => neighbours[node])),
      hasCitations: built.data.some(({ sample }) =>
        findColumn(sample, CITED_BY)?.cells.some((cell) => /[1-9]/.test(cellText(cell))),
      ),
    };
  },
});
