// The clusters as they are drawn: nodes in order of importance, on tinted regions, with their names.
import { shorten } from "../util/wording";
import { MAP_LABEL, type Atlas } from "../model/atlas";
import { keyOf, type Graph } from "../model/graph";
import { during, type Task } from "../query/measures/measure";
import type { Clusters } from "./clusters";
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

export function* geographyOf(clusters: Clusters): Task<Geography> {
  const lands = landsOf(clusters);
  const parts = [];
  for (const { number } of lands) parts.push(yield* during("Naming the regions", partsOf(clusters, number)));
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
  clusters: Clusters,
  { lands }: Geography,
  names: readonly string[],
): Omit<Atlas, "names" | "levels"> {
  const { byImportance, similarity, communities, width, height } = clusters;
  const inOrder = (values: Float32Array) => Float32Array.from(byImportance, (place) => values[place]);
  const regionOf = new Map(lands.map(({ number }, at) => [number, at]));
  const { starts, items } = tiesAmong(similarity.ties, byImportance);
  return {
    width,
    height,
    keys: Array.from(byImportance, (place) => keyOf(graph, similarity.nodes[place])),
    labels: Array.from(byImportance, (place) => shorten(graph.labels[similarity.nodes[place]], MAP_LABEL.longest)),
    xs: inOrder(clusters.xs),
    ys: inOrder(clusters.ys),
    radii: inOrder(clusters.radii),
    regionOf: Int16Array.from(byImportance, (place) => regionOf.get(communities?.[place] ?? 0) ?? -1),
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
