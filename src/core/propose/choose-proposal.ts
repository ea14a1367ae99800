import { unique } from "../util/arrays";
import { InputError, UsageError } from "../util/errors";
import { withWeight } from "../model/edit-source";
import type { Source } from "../model/recipe";
import { groupsOf } from "../model/source-groups";
import { resolveName } from "../util/suggest";
import { columnNames, columnOf, findColumn, valuesOf, type Table } from "../model/table";
import { counted } from "../util/wording";
import type { Sighting } from "./evidence/table";
import { proposeByPreset } from "./presets/apply";
import { profileOf } from "./presets/profile";
import { rankProposals, type Proposal } from "./propose";
import { withAmountsShared } from "./share-amounts";
import { shortlist } from "./shortlist";
import { parseSettings } from "./settings";
import type { Wishes } from "./wishes";

/** Whether the user has named a preset, or a setting that only presets have. */
export const goesByPreset = ({ preset, settings = {} }: Wishes): boolean =>
  preset !== undefined || parseSettings(settings).presetSettings.some((name) => name !== "weight");

function typesOf({ sources }: Proposal, sightings: readonly Sighting[]): string[] {
  return sources.flatMap(({ model: { nodes, nodeTable, trios, keywords } }, at) => [
    ...[...nodes, nodeTable, trios, keywords].flatMap((rule) => rule?.type ?? []),
    ...[...nodes, nodeTable].flatMap((rule) =>
      rule?.typeColumn ? (findColumn(sightings[at].sample, rule.typeColumn)?.cells.flatMap(valuesOf) ?? []) : [],
    ),
  ]);
}

export function weighted(
  sources: readonly Source[],
  sightings: readonly { sample: Table }[],
  weight: string,
): Source[] {
  const has = sightings.map(({ sample }) => resolveName(weight, columnNames(sample)) !== undefined);
  return sources.map((source, at) => {
    // Catalogues and lives count rows, whatever the setting.
    if (["titles", "biographies"].includes(source.preset!) || (has.includes(true) && !has[at])) return source;
    const edges = source.model.edges.map((edge) => withWeight(edge, columnOf(sightings[at].sample, weight).name));
    return { ...source, model: { ...source.model, edges } };
  });
}

function chosenOf(sightings: readonly Sighting[], wishes: Wishes): Proposal | undefined {
  const { proposal, types = [], settings = {} } = wishes;
  if (proposal !== undefined) {
    const shown = shortlist(rankProposals(sightings));
    if (proposal > shown.length)
      throw new InputError(
        `There is no proposal ${proposal}: these files have ${counted(shown.length, "proposal")}. The command "proposals" lists them.`,
      );
    return shown[proposal - 1];
  }
  const { stepsSet } = parseSettings(settings);
  const isAboutMerging = Object.values(wishes.merge ?? {}).some((value) => value !== undefined);
  const serves = (each: Proposal) =>
    (!isAboutMerging || unique(groupsOf(each.sources)).length > 1) &&
    types.every((type) => resolveName(type, typesOf(each, sightings))) &&
    stepsSet.every((name) => each.sources.some(({ steps }) => steps.some(({ step }) => step === name)));
  const first = rankProposals(sightings, { isHasty: true }).at(0);
  return !first || serves(first) ? first : (rankProposals(sightings).find(serves) ?? first);
}

/** A source for each table. */
export function chooseSources(sightings: readonly Sighting[], wishes: Wishes): Source[] {
  const byPreset = () =>
    proposeByPreset(
      sightings.map(({ draft }) => draft),
      sightings.map(({ sample }) => sample),
      wishes,
    );
  if (goesByPreset(wishes)) {
    if (wishes.proposal !== undefined)
      throw new UsageError("Choose a proposal, or a preset and its settings, but not both.");
    const hasDocuments = sightings.map(({ sample }) => profileOf(sample).some(({ meanWords }) => meanWords > 20));
    if (wishes.preset !== "keywords" || hasDocuments.every((has) => has === hasDocuments[0])) return byPreset();
    // Keywords are sought in the tables of documents. The others are merged with them as what they are.
    const [others, documents] = [false, true].map((wanted) =>
      chooseSources(
        sightings.filter((_, at) => hasDocuments[at] === wanted),
        wanted ? wishes : {},
      ),
    );
    return hasDocuments.map((has) => (has ? documents : others).shift()!);
  }
  const { sources } = chosenOf(sightings, wishes) ?? {};
  // Where no shape fits, the last of the presets says why.
  if (!sources) return byPreset();
  const weight = wishes.settings?.weight;
  if (weight === undefined) return sources;
  return weighted(sources, sightings, weight).map((source, at) => withAmountsShared(source, sightings[at].sample));
}
