import type { ByteSource, OnProgress } from "../util/files";
import type { Cache } from "../util/cache";
import type { Correction, Merge, PairOptions, Source, ValueJoin } from "../model/recipe";
import { isByHand } from "../model/by-hand";
import { groupsOf, namesOf } from "../model/source-groups";
import { withIdsApart } from "../graph/id-spaces";
import { correct } from "../graph/correct";
import { renumberMentions } from "../graph/mentions";
import { typeWordsOf } from "../propose/type-words";
import { fieldNamesOf } from "../read/formats/bibliography/field-names";
import type { SourceData } from "../read/source-data";
import { deriveTable, headersRead } from "../table/derive";
import { valueJoiner, withValuesJoined } from "../table/join-values";
import { sideBySide } from "../table/side-by-side";
import { BUILDERS } from "./builders";
import type { Contribution, SourceInputs } from "./builders/builder";
import { alone, buildMerged } from "./merging";

export interface BuildInputs extends Pick<SourceInputs, "firstListener" | "workers" | "trained"> {
  sources: readonly Source[];
  merge?: Merge;
  corrections?: readonly Correction[];
  joinedValues?: readonly ValueJoin[];
  pairs?: PairOptions;
  data: readonly SourceData[];
  files: readonly ByteSource[];
}

/** Returns each source's table before its steps, with the columns that the sources need. */
export async function tablesRead(sources: readonly Source[], data: readonly SourceData[], onProgress?: OnProgress) {
  for (const [at, source] of sources.entries()) {
    onProgress?.({ stage: `Preparing ${data[at].name}` });
    await data[at].load(headersRead(source, sources, data[at].name, data[at].headers));
  }
  return sideBySide(
    sources,
    data.map(({ table }) => table),
  );
}

async function derivedParts({ sources, data, joinedValues }: BuildInputs, onProgress: OnProgress, cache: Cache) {
  const tables = await tablesRead(sources, data, onProgress);
  const names = namesOf(sources);
  const joined = valueJoiner(joinedValues);
  let rowCount = 0;
  const parts = tables.map((read, at) => {
    const notices: string[] = [];
    const notice = (message: string) => void notices.push(message);
    const table = withValuesJoined(deriveTable(read, sources[at], notice, { kept: cache }), joined);
    rowCount += table.rowCount;
    return {
      name: names[at],
      table,
      source: data[at],
      joined,
      joinedValues,
      titles: fieldNamesOf(data[at].scans),
      steps: sources[at].steps,
      model: sources[at].model,
      isByHand: isByHand(sources[at]),
      firstRow: rowCount - table.rowCount,
      notice,
      notices,
    };
  });
  return { parts: withIdsApart(parts, groupsOf(sources)), rowCount };
}

/** Builds the graph, and returns it with the tables and vectors that it was made from. */
export async function buildSources(inputs: BuildInputs, onProgress: OnProgress, cache: Cache) {
  const { sources, merge, data, files, firstListener, workers, trained, pairs } = inputs;
  const { parts, rowCount } = await derivedParts(inputs, onProgress, cache);
  const given: Contribution[][] = [];
  for (const [at, { table, model, notice }] of parts.entries()) {
    const sourceInputs = {
      source: { ...sources[at], model },
      table,
      data: data[at],
      files,
      firstListener,
      workers,
      trained,
      pairs,
      cache,
      notice,
      onProgress,
    };
    given.push([]);
    for (const builder of BUILDERS) if (builder.serves(model)) given[at].push(await builder.prepare(sourceInputs));
  }
  onProgress({ stage: "Building the graph" });
  const all = given.flat();
  const own = parts.length === 1 ? all.find((each) => each.alone)?.alone : undefined;
  const filled = parts.map((part, at) => ({ ...part, fillers: given[at].map(({ fill }) => fill) }));
  const { merged, mentions } = own ? alone(own, parts[0].name) : buildMerged(sources, filled, merge);
  const { graph, edits, ...corrected } = correct(merged.graph, inputs.corrections);
  graph.typeWords = typeWordsOf(sources);
  const documents = given.map((own) => own.find((each) => each.documents)?.documents);
  return {
    dataset: { graph, parts, rowCount, edits, documents, mentions: renumberMentions(mentions, corrected.renumbered) },
    corrected,
    data,
    files,
    kept: cache,
    merged,
    /** The word vectors of the sources that use trios. */
    vectors: all.flatMap(({ vectors }) => vectors ?? []),
    keywordList: all.find(({ keywordList }) => keywordList)?.keywordList,
    /** For each source that reads prose, the written forms of a node. */
    writtenForms: all.flatMap(({ wordsOf }) => wordsOf ?? []),
    /** The notices from each source's steps and model. */
    notices: parts.map(({ notices }) => notices),
  };
}
