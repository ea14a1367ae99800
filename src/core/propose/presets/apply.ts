// A preset that the user names, or that one of their settings belongs to, goes by headers and gives what it always has.
import { best } from "../../util/arrays";
import { UsageError } from "../../util/errors";
import type { Source } from "../../model/recipe";
import { sourceName, type Draft } from "../../model/source-name";
import { suggestion } from "../../util/suggest";
import { findColumn, type Table } from "../../model/table";
import { edges, proposeNodeTable } from "./edges";
import { PRESETS } from "./index";
import type { Preset, Settings, Subject } from "./preset";

export interface PresetOptions {
  preset?: string;
  settings?: Settings;
}

export function presetNamed(name: string): Preset {
  const preset = PRESETS.find((each) => each.name === name);
  if (!preset)
    throw new UsageError(
      `There is no preset "${name}".${suggestion(
        name,
        PRESETS.map((each) => each.name),
      )}`,
    );
  return preset;
}

const subjectOf = (draft: Draft, sample: Table, settings: Settings = {}): Subject => ({
  sample,
  name: sourceName(draft),
  settings,
});

export const presetsThatFit = (draft: Draft, sample: Table): Preset[] =>
  PRESETS.filter((preset) => preset.fit(subjectOf(draft, sample)) > 0);

/** A source for each table. Beside an edge table, a table of ids describes its nodes. */
export function proposeByPreset(
  drafts: readonly Draft[],
  samples: readonly Table[],
  { preset, settings = {} }: PresetOptions,
): Source[] {
  // The columns of the edges are not to be sought in their node table.
  const hasEnds = (sample: Table) =>
    [settings.source, settings.target, settings.weight].every((name) => name === undefined || findColumn(sample, name));
  const otherSettings = { ...settings, source: undefined, target: undefined, weight: undefined };
  const subjects = drafts.map((draft, at) =>
    subjectOf(draft, samples[at], hasEnds(samples[at]) || !samples.some(hasEnds) ? settings : otherSettings),
  );
  // The last preset takes any table, and explains itself if it cannot.
  const bestFits = subjects.map((subject) => best(PRESETS.toReversed(), (each) => each.fit(subject))!);
  const hasEdges = (preset ?? edges.name) === edges.name && subjects.some((subject) => edges.fit(subject) > 0);
  return drafts.map((draft, at) => {
    const isNamedNodes = /node|vert/i.test(draft.read.sheet ?? subjects[at].name);
    const mayDescribe = hasEdges && drafts.length > 1 && (isNamedNodes || bestFits[at] !== edges);
    const nodeTable = mayDescribe ? proposeNodeTable(samples[at], isNamedNodes) : undefined;
    const chosen = nodeTable ? edges : preset === undefined ? bestFits[at] : presetNamed(preset);
    return { ...draft, preset: chosen.name, ...(nodeTable ?? chosen.propose(subjects[at])) };
  });
}
