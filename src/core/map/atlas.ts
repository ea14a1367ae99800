// A chart as it is drawn: nodes in order of fame, on tinted regions, with their names.
import { shorten } from "../util/wording";
import { MAP_LABEL, type Atlas } from "../model/atlas";
import { keyOf, type Graph } from "../model/graph";
import { during, type Work } from "../query/measures/measure";
import type { Chart } from "./clusters";
import type { WantedName } from "./lettering";
import { partsOf, type Part } from "./parts";
import { landsOf, type Land } from "./regions";
import { tiesAmong } from "./ties";

const NAME_SIZE = { least: 11.5, most: 16, part: 11.5 };

export interface Geography {
  lands: Land[];
  /** For each land. */
  parts: Part[][];
}

export function* geographyOf(chart: Chart): Work<Geography> {
  const lands = landsOf(chart);
  const parts = [];
  for (const { number } of lands) parts.push(yield* during("Naming the regions", partsOf(chart, number)));
  return { lands, parts };
}

/** `names` are the communities'. Regions come before parts, and larger before smaller. */
export function wantedNames({ lands, parts }: Geography, names: readonly string[], scale = 1): WantedName[] {
  const largest = Math.max(...lands.map(({ size }) => size));
  const ofRegions = lands.map(({ number, size, colour, anchors }, region) => ({
    text: names[number - 1],
    size: Math.round(scale * (NAME_SIZE.least + (NAME_SIZE.most - NAME_SIZE.least) * Math.sqrt(size / largest))),
    colour,
    region,
    isPart: false,
    anchors,
  }));
  const ofParts = parts
    .flatMap((own, region) => own.map((part) => ({ part, region })))
    .sort((a, b) => b.part.size - a.part.size)
    .map(({ part: { name, x, y }, region }) => ({
      text: name,
      size: NAME_SIZE.part,
      colour: lands[region].colour,
      region,
      isPart: true,
      anchors: [{ x, y }],
    }));
  return [...ofRegions, ...ofParts];
}

export function unlettered(
  graph: Graph,
  chart: Chart,
  { lands }: Geography,
  names: readonly string[],
): Omit<Atlas, "names" | "levels"> {
  const { byFame, basis, communities, width, height } = chart;
  const inOrder = (values: Float32Array) => Float32Array.from(byFame, (place) => values[place]);
  const regionOf = new Map(lands.map(({ number }, at) => [number, at]));
  const { starts, items } = tiesAmong(basis.ties, byFame);
  return {
    width,
    height,
    keys: Array.from(byFame, (place) => keyOf(graph, basis.nodes[place])),
    labels: Array.from(byFame, (place) => shorten(graph.labels[basis.nodes[place]], MAP_LABEL.longest)),
    xs: inOrder(chart.xs),
    ys: inOrder(chart.ys),
    radii: inOrder(chart.radii),
    regionOf: Int16Array.from(byFame, (place) => regionOf.get(communities?.[place] ?? 0) ?? -1),
    ties: { starts, items },
    regions: lands.map(({ number, size, colour, outline, box }) => ({
      number,
      size,
      colour,
      outline,
      box,
      name: names[number - 1],
    })),
  };
}
