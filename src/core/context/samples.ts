import { memoised } from "../util/memo";
import type { Built } from "../build/run";
import { samplesOf } from "../propose/sources/samples";

export const tableSamplesIn = memoised(({ recipe, data }: Built) => samplesOf(recipe.sources, data));
