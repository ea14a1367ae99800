import { InputError } from "../base/errors";
import type { Graph } from "../base/graph";
import type { Merge, Source } from "../base/recipe";
import { sourceName } from "../base/source-name";
import { unusedName } from "../base/strings";
import { resolveName, suggestion } from "../base/suggest";
import { columnOf } from "../base/table";
import { buildGraph, type Part } from "../graph/build";
import { mergeSources, type Merged } from "../graph/merge/merge";

/** Relations with one true value for each person, so that two values mean two people. */
export const IDENTIFYING = ["born", "died", "gender"];

/** One of several tables that refer to each other by keys, or that only lends its columns to them. */
const isKeyed = ({ model: { nodes, nodeTable, trios, keywords }, steps }: Source) =>
  [nodeTable, ...nodes].some((rule) => rule?.idSpace) ||
  steps.some(({ step }) => step === "joinTable") ||
  (nodes.length === 0 && !nodeTable && !trios && !keywords);

/** Tables that describe each other's nodes are one source of nodes, numbered by the first of them. */
export function groupsOf(sources: readonly Source[]): number[] {
  const usesIds = ({ model }: Source) => model.nodeTable !== undefined || model.nodes.some(({ byId }) => byId);
  const sharesFile = (a: Source, b: Source) => a.files[0] === b.files[0];
  // A graph file has its own two tables. Loose tables all go together.
  const isLoose = (source: Source) =>
    usesIds(source) && !sources.some((other) => other !== source && sharesFile(source, other));
  const hasLooseNodes = sources.some((source) => isLoose(source) && !isKeyed(source) && source.model.nodeTable);
  const goTogether = (a: Source, b: Source) =>
    isKeyed(a) || isKeyed(b)
      ? isKeyed(a) && isKeyed(b)
      : (usesIds(a) && sharesFile(a, b)) || (hasLooseNodes && isLoose(a) && isLoose(b));
  return sources.map((source) => sources.findIndex((other) => other === source || goTogether(source, other)));
}

/** What merge settings, decisions and filters call each source. */
export function namesOf(sources: readonly Source[]): string[] {
  const groups = groupsOf(sources);
  const names: string[] = [];
  sources.forEach((source, at) =>
    names.push(groups[at] < at ? names[groups[at]] : unusedName(sourceName(source), (name) => names.includes(name))),
  );
  return names;
}

export function resolveSourceNames(merge: Merge, names: readonly string[]): Merge {
  const resolve = (name: string) => {
    const found = resolveName(name, names);
    if (found === undefined)
      throw new InputError(`There is no source "${name}".${suggestion(name, [...new Set(names)])}`);
    return found;
  };
  return merge.sources ? { ...merge, sources: merge.sources.map(resolve) } : merge;
}

/** A graph of one source, which has nothing to be joined to. */
export const alone = (graph: Graph, name: string): Merged =>
  mergeSources({
    graph,
    sourceOf: new Uint32Array(graph.labels.length),
    sourceNames: [name],
    peopleTypes: [],
    identifying: [],
    merge: {},
  });

/** Builds the chosen sources side by side, and joins them. */
export function buildMerged(
  sources: readonly Source[],
  parts: readonly Omit<Part, "group">[],
  merge: Merge = {},
): Merged {
  const [groups, sourceNames] = [groupsOf(sources), namesOf(sources)];
  const chosen = parts.map((part, at): Part => {
    const isChosen = merge.sources?.includes(sourceNames[at]) ?? true;
    const unused = {
      table: { ...part.table, kept: new Uint8Array(part.table.rowCount) },
      model: { nodes: [], edges: [] },
    };
    return { ...part, ...(!isChosen && unused), group: groups[at] };
  });
  const peopleTypes = chosen.map(
    ({ table, model }) => model.nodes.find(({ column }) => columnOf(table, column).kind === "names")?.type,
  );
  return mergeSources({ ...buildGraph(chosen), sourceNames, peopleTypes, identifying: IDENTIFYING, merge });
}
