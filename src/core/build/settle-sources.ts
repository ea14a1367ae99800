import type { Source } from "../model/recipe";
import { groupsOf } from "../model/source-groups";
import { resolveName } from "../util/suggest";
import { PRESETS } from "../propose/presets";
import { signatureOf } from "../propose/propose";
import { columnsRead } from "../table/derive";
import { chooseSources, goesByPreset, weighted } from "../propose/choose-proposal";
import type { ReadSources } from "./read-sources";
import { parseSettings } from "../propose/settings";
import { glimpseOf, sightingsOf } from "../propose/sources/sightings";
import type { Wishes } from "../propose/wishes";

/** Whatever the order of their fields, which a saved recipe does not keep. */
const inOrder = (_: string, value: unknown) =>
  value?.constructor === Object
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

const isShapedAlike = (a: Source, b: Source) =>
  JSON.stringify([a.steps, a.model], inOrder) === JSON.stringify([b.steps, b.model], inOrder) && !a.distinct;

/** The recipe's own sources where they stand, and proposals for the rest. */
export async function settleSources({ drafts, data, recipe, preset }: ReadSources, wishes: Wishes): Promise<Source[]> {
  const { settings = {}, adapts, proposal } = wishes;
  const propose = async (places: number[], wished: Wishes) => {
    const [own, tables] = [places.map((at) => drafts[at]), places.map((at) => data[at])];
    const sightings = goesByPreset(wished)
      ? own.map((draft, at) => glimpseOf(draft, tables[at].sample, undefined))
      : await sightingsOf(own, tables);
    return chooseSources(sightings, wished);
  };
  const { presetSettings } = parseSettings(settings);
  const all = [...drafts.keys()];
  const saved = recipe?.sources[0].preset;
  const isOfPreset = PRESETS.some(({ name }) => name === saved);
  const isReweighed = presetSettings.length > 0 && !goesByPreset(wishes) && !isOfPreset;
  if (!recipe || preset !== undefined || proposal !== undefined || (presetSettings.length > 0 && !isReweighed)) {
    const keepsPreset = settings.columns === undefined && proposal === undefined && isOfPreset;
    return propose(all, { ...wishes, preset: preset ?? (keepsPreset ? saved : undefined) });
  }
  let kept: Source[] = [];
  for (const [at, source] of recipe.sources.entries()) {
    const isOutdated = adapts && !columnsRead(source).every((name) => resolveName(name, data[at].headers));
    kept.push(isOutdated ? (await propose([at], {}))[0] : source);
  }
  if (isReweighed) kept = weighted(kept, data, settings.weight!);
  if (kept.length === drafts.length) return kept;
  // Added tables may point to the open ones. Those are then proposed anew too, unless the user has shaped them.
  const [together, before] = [await propose(all, {}), await propose([...kept.keys()], {})];
  const isAsProposed = kept.every((source, at) => isShapedAlike(source, before[at]));
  const standsOn = kept.every((source, at) => signatureOf([source]) === signatureOf([together[at]]));
  if (
    isAsProposed &&
    groupsOf(together)
      .slice(kept.length)
      .some((group) => group < kept.length)
  )
    return together;
  return [...kept, ...(standsOn ? together.slice(kept.length) : await propose(all.slice(kept.length), {}))];
}
