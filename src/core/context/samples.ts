import { memoised } from "../util/memo";
import type { Built } from "../build/run";
import { sightingsOf } from "../propose/sources/sightings";

export const sightingsIn = memoised(({ recipe, data }: Built) => sightingsOf(recipe.sources, data));
