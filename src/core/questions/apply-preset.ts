import * as z from "zod";
import { proposeByPreset } from "../propose/presets/apply";
import { sourcePlace } from "./support/options";
import { definePanel } from "./define";

export const applyPreset = definePanel({
  name: "propose",
  options: {
    source: sourcePlace,
    preset: z.string().describe("the preset's name"),
    settings: z.record(z.string(), z.string()).describe("its settings"),
  },
  answer({ built }, _, { source, ...wishes }) {
    const { files, name, read, distinct, setAside } = built.recipe.sources[source];
    return { ...proposeByPreset([{ files, name, read }], [built.data[source].sample], wishes)[0], distinct, setAside };
  },
});
