import { PRESETS } from "../propose/presets";
import { presetsThatFit } from "../propose/presets/apply";
import { sourcePlace } from "./support/options";
import { definePanel } from "./define";

export const presetsPanel = definePanel({
  name: "presets",
  options: { source: sourcePlace },
  answer({ built: { recipe, data } }, _, { source }) {
    const fitting = presetsThatFit(recipe.sources[source], data[source].sample);
    return PRESETS.map((preset) => ({
      name: preset.name,
      title: preset.title,
      settings: preset.settings,
      fits: fitting.includes(preset),
    }));
  },
});
