import { during, type Task } from "../query/measures/measure";
import type { Clusters } from "./clusters";
import { partsOf, type Part } from "./parts";
import { areasOf, type Area } from "./regions";

/** The regions of a map, each with its named parts. */
export type Geography = (Area & { parts: Part[] })[];

export function* geographyOf(clusters: Clusters): Task<Geography> {
  const regions = [];
  for (const area of yield* areasOf(clusters))
    regions.push({ ...area, parts: yield* during("Naming the regions", partsOf(clusters, area.number)) });
  return regions;
}
