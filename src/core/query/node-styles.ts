import { keyOf, typeOf, type Graph } from "../model/graph";
import type { SymbolStyle } from "../model/legend";
import type { NodeInfo } from "../model/scene";
import type { Style } from "../model/recipe";
import { colourWordsOf, PALETTE, SHAPES } from "../model/style";
import { colourNodes } from "../model/filters/colours";

export interface NodeStyles {
  ofType(type: number): SymbolStyle;
  /** Whether the node is a colour word, which is drawn in that colour. */
  isColourWord(node: number): boolean;
  info(node: number): NodeInfo;
}

export function nodeStylesOf(graph: Graph, style: Style): NodeStyles {
  const types = graph.types.map(({ name }, type): SymbolStyle => ({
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
