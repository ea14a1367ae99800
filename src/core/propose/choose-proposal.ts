import { unique } from "../util/arrays";
import { InputError, UsageError } from "../util/errors";
import { withWeight } from "../model/edit-source";
import type { Source } from "../model/recipe";
import { groupsOf } from "../model/source-groups";
import { resolveName } from "../util/suggest";
import { columnNames, columnOf, findColumn, valuesOf, type Table } from "../model/table";
import { counted } from "../util/wording";
import type { TableSample } from "./profile/table-profile";
import { proposeByPreset } from "./presets/apply";
import { presetColumns } from "./presets/profile";
import { rankProposals, type Proposal } from "./propose";
import { withAmountsShared } from "./connect/share-amounts";
import { connectedSources } from "./tables/connect-tables";
import { shortlist } from "./shortlist";
import { typeWordsOf } from "./type-words";
import { typeMeant } from "../query/lookup";
import { parseSettings } from "./settings";
import type { ProposalOptions } from "./options";
import { withProseRead } from "./first-reading";

/** Whether the user has named a preset, or a setting that only presets have. */
export const goesByPreset = ({ preset, settings = {} }: ProposalOptions): boolean =>
  preset !== undefined || parseSettings(settings).presetSettings.some((name) => name !== "weight");

function typesOf({ sources }: Proposal, samples: readonly TableSample[]): string[] {
  return sources.flatMap(({ model: { nodes, nodeTable, trios, keywords } }, at) => [
    ...[...nodes, nodeTable, trios, keywords].flatMap((rule) => rule?.type ?? []),
    ...[...nodes, nodeTable].flatMap((rule) =>
      rule?.typeColumn ? (findColumn(samples[at].sample, rule.typeColumn)?.cells.flatMap(valuesOf) ?? []) : [],
    ),
  ]);
}

/** These ask for the reading of a preset, whatever the headers are. */
const PRESET_TYPES = ["Artist", "Word", "Year"];

const hasType = (proposal: Proposal, type: string, samples: readonly TableSample[]) =>
  typeMeant(
    type,
    typesOf(proposal, samples),
    resolveName(type, PRESET_TYPES) ? undefined : typeWordsOf(proposal.sources),
  );

export function weighted(sources: readonly Source[], samples: readonly { sample: Table }[], weight: string): Source[] {
  const has = samples.map(({ sample }) => resolveName(weight, columnNames(sample)) !== undefined);
  return sources.map((source, at) => {
    // Catalogues and lives count rows, whatever the setting.
    if (["titles", "biographies"].includes(source.preset!) || (has.includes(true) && !has[at])) return source;
    const edges = source.model.edges.map((edge) => withWeight(edge, columnOf(samples[at].sample, weight).name));
    return { ...source, model: { ...source.model, edges } };
  });
}

function chosenOf(samples: readonly TableSample[], options: ProposalOptions): Proposal | undefined {
  const { proposal, types = [], settings = {} } = options;
  if (proposal !== undefined) {
    const shown = shortlist(rankProposals(samples));
    if (proposal > shown.length)
      throw new InputError(
        `There is no proposal ${proposal}: these files have ${counted(shown.length, "proposal")}. The command "proposals" lists them.`,
      );
    return shown[proposal - 1];
  }
  const { stepsSet } = parseSettings(settings);
  const isAboutMerging = Object.values(options.merge ?? {}).some((value) => value !== undefined);
  const serves = (each: Proposal) =>
    (!isAboutMerging || unique(groupsOf(each.sources)).length > 1) &&
    types.every((type) => hasType(each, type, samples)) &&
    stepsSet.every((name) => each.sources.some(({ steps }) => steps.some(({ step }) => step === name)));
  const first = rankProposals(samples, { isHasty: true }).at(0);
  if (first) options.onGuess?.(first.score);
  return !first || serves(first) ? first : (rankProposals(samples).find(serves) ?? first);
}

/** A source for each table. */
export function chooseSources(samples: readonly TableSample[], options: ProposalOptions): Source[] {
  const byPreset = () =>
    proposeByPreset(
      samples.map(({ draft }) => draft),
      samples.map(({ sample }) => sample),
      options,
    );
  if (goesByPreset(options)) {
    if (options.connect?.length)
      throw new UsageError("Name the columns to connect, or a preset and its settings, but not both.");
    if (options.proposal !== undefined)
      throw new UsageError("Choose a proposal, or a preset and its settings, but not both.");
    const hasDocuments = samples.map(({ sample }) => presetColumns(sample).some(({ meanWords }) => meanWords > 20));
    if (options.preset !== "keywords" || hasDocuments.every((has) => has === hasDocuments[0])) return byPreset();
    // Keywords are sought in the tables of documents. The others are merged with them as what they are.
    const [others, documents] = [false, true].map((wanted) =>
      chooseSources(
        samples.filter((_, at) => hasDocuments[at] === wanted),
        wanted ? options : {},
      ),
    );
    return hasDocuments.map((has) => (has ? documents : others).shift()!);
  }
  const named = options.connect?.map((column) => ({ column })) ?? [];
  if (named.length > 0 && options.proposal !== undefined)
    throw new UsageError("Name the columns to connect, or choose a proposal, but not both.");
  const sources = named.length > 0 ? connectedSources(samples, named) : chosenOf(samples, options)?.sources;
  // Where no shape fits, the last of the presets says why.
  if (!sources) return byPreset();
  const isOwnGuess =
    named.length === 0 &&
    options.proposal === undefined &&
    !options.types?.length &&
    !Object.keys(options.settings ?? {}).length;
  if (options.readsProse && isOwnGuess) return withProseRead(sources, samples, options.readsProse);
  const weight = options.settings?.weight;
  if (weight === undefined) return sources;
  return weighted(sources, samples, weight).map((source, at) => withAmountsShared(source, samples[at].sample));
}
