import { total } from "../util/arrays";
import { colourWordsOf } from "../model/style";
import { rowsBehindNode } from "../query/rows";
import { colourNodes } from "../query/view";
import { definePanel, defineList } from "./support/question";
import { inBatches } from "./support/report";

/** Each colour word with the rows in which it gives an edge. */
export const coloursPanel = definePanel({
  name: "colours",
  options: {},
  answer({ graph, views }, { view: spec, style }) {
    const view = views.of({ ...spec, colours: [] });
    const words = colourWordsOf(style);
    const nodes = [
      ...colourNodes(
        graph,
        words.map(({ word }) => word),
      ),
    ];
    return words.map((entry) => {
      const own = nodes.filter((node) => graph.labels[node].toLowerCase() === entry.word.toLowerCase());
      return { ...entry, isInGraph: own.length > 0, rows: total(own.map((node) => rowsBehindNode(view, node).length)) };
    });
  },
});

export const coloursList = defineList({
  name: "colours",
  description: "count the rows of each colour word",
  options: {},
  columns: { word: "text", colour: "text", rows: "number" },
  answer: async (context, focus) => ({
    batches: inBatches(await coloursPanel.answer(context, focus, {}), ({ word, colour, rows }) => [word, colour, rows]),
  }),
});
