import { memoised } from "../../base/memo";
import type { Built } from "../../recipe/run";
import { sightingsOf } from "../../recipe/sightings";

export const sightingsIn = memoised(({ recipe, data }: Built) => sightingsOf(recipe.sources, data));
