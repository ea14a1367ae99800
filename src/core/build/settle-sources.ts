import type { Shaping, Source } from "../model/recipe";
import { shapingOf, tableRead } from "../model/set-aside";
import { groupsOf } from "../model/source-groups";
import { isEqual } from "../util/objects";
import { resolveName } from "../util/suggest";
import type { SourceData } from "../read/source-data";
import { PRESETS } from "../propose/presets";
import { signatureOf } from "../propose/propose";
import { columnsRead } from "../table/derive";
import { chooseSources, goesByPreset, weighted } from "../propose/choose-proposal";
import type { ReadSources } from "./read-sources";
import { parseSettings } from "../propose/settings";
import { glimpseOf, samplesOf } from "../propose/sources/samples";
import type { ProposalOptions } from "../propose/options";

const hasSameModel = (a: Source, b: Source) => isEqual([a.steps, a.model], [b.steps, b.model]) && !a.distinct;

/**
 * Adapts a source to new read options. It gets back the model it last had with them, or keeps its own if the columns
 * exist.
 */
function adaptedSource(source: Source, { headers, scans }: SourceData): Source | undefined {
  const fits = (shaping: Shaping) =>
    [...columnsRead(shaping), shaping.model.keywords?.text].every((name) => !name || resolveName(name, headers));
  const table = tableRead(scans[0].options);
  const left = source.setAside?.find((each) => isEqual(each.read, table) && fits(each));
  if (!left) return fits(source) ? source : undefined;
  const rest = source.setAside!.filter((each) => each !== left);
  return { ...source, ...shapingOf(left), setAside: rest.length > 0 ? rest : undefined };
}

/** Keeps the recipe's sources where they still apply, and proposes the rest. */
export async function settleSources(
  { drafts, data, recipe, preset }: ReadSources,
  options: ProposalOptions,
): Promise<Source[]> {
  const { settings = {}, adapts, proposal } = options;
  const propose = async (places: number[], given: ProposalOptions) => {
    const [own, tables] = [places.map((at) => drafts[at]), places.map((at) => data[at])];
    const samples = goesByPreset(given)
      ? own.map((draft, at) => glimpseOf(draft, tables[at].sample, undefined))
      : await samplesOf(own, tables);
    return chooseSources(samples, given);
  };
  const { presetSettings } = parseSettings(settings);
  const all = [...drafts.keys()];
  if (all.length === 0) return [];
  const saved = recipe?.sources.at(0)?.preset;
  const isOfPreset = PRESETS.some(({ name }) => name === saved);
  const isAsked = proposal !== undefined || Boolean(options.connect?.length);
  const isReweighed = presetSettings.length > 0 && !goesByPreset(options) && !isOfPreset;
  if (!recipe?.sources.length || preset !== undefined || isAsked || (presetSettings.length > 0 && !isReweighed)) {
    const keepsPreset = settings.columns === undefined && !isAsked && isOfPreset;
    return propose(all, { ...options, preset: preset ?? (keepsPreset ? saved : undefined) });
  }
  let kept: Source[] = [];
  for (const [at, source] of recipe.sources.entries()) {
    const adapted = adapts ? adaptedSource(source, data[at]) : source;
    kept.push(adapted ?? { ...(await propose([at], {}))[0], setAside: source.setAside });
  }
  if (isReweighed) kept = weighted(kept, data, settings.weight!);
  if (kept.length === drafts.length) return kept;
  // A text that is added is read as the open ones are.
  const like = { readsProse: kept.find(({ model }) => model.prose)?.model.prose?.for };
  // New tables may refer to the open ones, which are then proposed again too, unless the user has changed them.
  const [together, before] = [await propose(all, like), await propose([...kept.keys()], like)];
  const isAsProposed = kept.every((source, at) => hasSameModel(source, before[at]));
  const staysTheSame = kept.every((source, at) => signatureOf([source]) === signatureOf([together[at]]));
  if (
    isAsProposed &&
    groupsOf(together)
      .slice(kept.length)
      .some((group) => group < kept.length)
  )
    return together.map((source, at) => ({ ...source, setAside: kept.at(at)?.setAside }));
  return [...kept, ...(staysTheSame ? together.slice(kept.length) : await propose(all.slice(kept.length), like))];
}
