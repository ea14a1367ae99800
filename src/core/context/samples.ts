import { memoised } from "../util/memo";
import { fileSources } from "../model/by-hand";
import type { Built } from "../build/run";
import { samplesOf } from "../propose/sources/samples";

export const tableSamplesIn = memoised(({ recipe, data }: Built) => {
  const sources = fileSources(recipe.sources);
  return samplesOf(sources, data.slice(0, sources.length));
});
