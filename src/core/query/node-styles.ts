import { keyOf, typeOf, type Graph } from "../model/graph";
import type { Look, NodeInfo } from "../model/picture";
import type { Style } from "../model/recipe";
import { colourWordsOf, PALETTE, SHAPES } from "../model/style";
import { colourNodes } from "./view";

export interface Looks {
  ofType(type: number): Look;
  /** Whether the node is a colour word, and wears its own colour. */
  isColourWord(node: number): boolean;
  info(node: number): NodeInfo;
}

export function looksOf(graph: Graph, style: Style): Looks {
  const types = graph.types.map(({ name }, type): Look => ({
    colour: style.types.find((chosen) => chosen.type === name)?.colour ?? PALETTE[type % PALETTE.length],
    shape: SHAPES[type % SHAPES.length],
  }));
  const colours = new Map(colourWordsOf(style).map(({ word, colour }) => [word.toLowerCase(), colour]));
  const colourWords = new Set(colourNodes(graph, [...colours.keys()]));
  return {
    ofType: (type) => types[type],
    isColourWord: (node) => colourWords.has(node),
    info(node) {
      const label = graph.labels[node];
      const { colour, shape } = types[graph.nodeTypes[node]];
      const own = colourWords.has(node) ? colours.get(label.toLowerCase()) : undefined;
      return { key: keyOf(graph, node), label, type: typeOf(graph, node), colour: own ?? colour, shape };
    },
  };
}
