import { best } from "../base/arrays";
import { UsageError } from "../base/errors";
import type { Merge, Source } from "../base/recipe";
import { suggestion } from "../base/suggest";
import type { Table } from "../base/table";
import { withoutExtensions } from "../base/wording";
import type { Vectors } from "../text/vectors/vectors";
import type { Preset, Settings, Subject } from "./preset";
import { PRESETS } from "./presets";
import { edges, proposeNodeTable } from "./presets/edges";

/** Some files that are read as one table, before anything is made of it. */
export type Draft = Pick<Source, "files" | "name" | "read">;

export interface Wishes {
  preset?: string;
  settings?: Settings;
  /** Propose anew for a source whose columns have gone, instead of naming them. For a file that is read another way. */
  adapts?: boolean;
  /** Overrides the recipe's. */
  merge?: Merge;
  /** Vectors from an earlier run, which are used again for the same text. */
  trained?: readonly Vectors[];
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

/** Spark's parts take the name of their folder. */
export const sourceName = ({ name, files: [first] }: Pick<Source, "files" | "name">): string =>
  name ?? withoutExtensions(first.replace(/\/part-[^/]*$/, ""));

const subjectOf = (draft: Draft, sample: Table, settings: Settings = {}): Subject => ({
  sample,
  name: sourceName(draft),
  settings,
});

export const presetsThatFit = (draft: Draft, sample: Table): Preset[] =>
  PRESETS.filter((preset) => preset.fit(subjectOf(draft, sample)) > 0);

/** A source for each table. Beside an edge table, a table of ids describes its nodes. */
export function proposeSources(
  drafts: readonly Draft[],
  samples: readonly Table[],
  { preset, settings }: Wishes,
): Source[] {
  const subjects = drafts.map((draft, at) => subjectOf(draft, samples[at], settings));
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
