import { indicesWhere, maskOf } from "../../util/arrays";
import type { Graph } from "../graph";
import { keepEdges } from "../view";
import { defineFilter } from "./define";
import { few } from "./wording";

/** Where a graph has words, only those can be colour words: a painter called White is not one. */
export function colourNodes(graph: Graph, words: readonly string[]): Uint32Array {
  const wanted = new Set(words.map((word) => word.toLowerCase()));
  const hasWords = graph.types.some(({ kind }) => kind === "words");
  return indicesWhere(graph.labels.length, (node) =>
    hasWords
      ? graph.types[graph.nodeTypes[node]].kind === "words" && wanted.has(graph.labels[node])
      : wanted.has(graph.labels[node].toLowerCase()),
  );
}

export const colours = defineFilter({
  fields: (z) => ({ colours: z.array(z.name).default([]) }),
  options: (z) => ({ colours: z.flag("keep the edges that touch a colour word") }),
  stage: "edges",
  off: { colours: [] },
  chips: ({ colours }) => [{ label: colours.length > 3 ? "Colour words" : `Colours: ${few(colours)}` }],
  fromOptions: ({ colours }, { colourWords }) => ({ colours: colours ? colourWords : undefined }),
  apply(view, { colours }) {
    const isColour = maskOf(view.graph.labels.length, colourNodes(view.graph, colours));
    return keepEdges(view, (source, target) => isColour[source] || isColour[target]);
  },
});
