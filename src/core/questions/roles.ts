import { rolesOf } from "../propose/roles/read-roles";
import { sourcePlace } from "./support/options";
import { definePanel } from "./define";

export const roles = definePanel({
  name: "roles",
  options: { source: sourcePlace },
  answer: ({ built: { recipe, data } }, _, { source }) =>
    rolesOf(recipe.sources[source], recipe.sources, data[source].headers),
});
