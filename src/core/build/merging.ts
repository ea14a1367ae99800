import { InputError } from "../util/errors";
import type { Graph } from "../model/graph";
import { typeOfKind } from "../model/name-types";
import type { Merge, Source } from "../model/recipe";
import { groupsOf, namesOf } from "../model/source-groups";
import { resolveName, suggestion } from "../util/suggest";
import { columnOf } from "../model/table";
import { buildGraph, type Part } from "../graph/build";
import { renumberMentions, type Mentions } from "../graph/mentions";
import { mergeSources, type Merged } from "../graph/merge/merge";

/** Relations with one true value for each person, so that two values mean two people. */
export const IDENTIFYING = ["born", "died", "gender"];

export function resolveSourceNames(merge: Merge, names: readonly string[]): Merge {
  const resolve = (name: string) => {
    const found = resolveName(name, names);
    if (found === undefined)
      throw new InputError(`There is no source "${name}".${suggestion(name, [...new Set(names)])}`);
    return found;
  };
  return merge.sources ? { ...merge, sources: merge.sources.map(resolve) } : merge;
}

interface Joined {
  merged: Merged;
  mentions: readonly Mentions[];
}

/** Wraps the graph of a single source, which needs no merging. */
export const alone = (graph: Graph, name: string): Joined => ({
  mentions: [],
  merged: mergeSources({
    graph,
    sourceOf: new Uint32Array(graph.labels.length),
    sourceNames: [name],
    peopleTypes: [],
    identifying: [],
    merge: {},
  }),
});

/** Builds the chosen sources side by side, and joins them. */
export function buildMerged(
  sources: readonly Source[],
  parts: readonly Omit<Part, "group">[],
  merge: Merge = {},
): Joined {
  const [groups, sourceNames] = [groupsOf(sources), namesOf(sources)];
  const chosen = parts.map((part, at): Part => {
    const isChosen = merge.sources?.includes(sourceNames[at]) ?? true;
    const unused = {
      table: { ...part.table, kept: new Uint8Array(part.table.rowCount) },
      model: { nodes: [], edges: [] },
      fillers: [],
    };
    return { ...part, ...(!isChosen && unused), group: groups[at] };
  });
  const peopleTypes = chosen.map(
    ({ table, model }) =>
      model.nodes.find(({ column }) => columnOf(table, column).kind === "names")?.type ??
      (model.prose?.for === "names" ? typeOfKind(model.prose, "Person") : undefined),
  );
  const { mentions, ...built } = buildGraph(chosen);
  const hand = chosen.find(({ isByHand }) => isByHand)?.group;
  const merged = mergeSources({ ...built, hand, sourceNames, peopleTypes, identifying: IDENTIFYING, merge });
  return { merged, mentions: renumberMentions(mentions, merged.joined?.renumbered) };
}
