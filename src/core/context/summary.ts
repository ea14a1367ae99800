import { absenceNotices, absenceWording, namedKeys } from "../model/absences";
import { isViz } from "../model/attribute";
import { BY_HAND, isByHand } from "../model/by-hand";
import { keyOf, type Graph } from "../model/graph";
import { lapseNotice } from "../model/corrections";
import { isGraphFile } from "../model/formats";
import { labelOfKey } from "../model/view-spec";
import { columnNames, columnOf, valuesOf } from "../model/table";
import { counted, formatNumber, listed } from "../util/wording";
import { nodeWithKey } from "../query/lookup";
import { sourcesOfNodes } from "../query/origins";
import { describeJoin } from "../model/joined-values";
import { resolveName } from "../util/suggest";
import { Attributes } from "../query/attributes/attributes";
import { weightSignOf } from "../query/weight-sign";
import { describe } from "../propose/describe";
import { unusedHeaders } from "../propose/roles/read-roles";
import type { SourceData } from "../read/source-data";
import type { Built } from "../build/run";
import { rowsWhere } from "../table/step";
import { imageColumns } from "./images";
import { sharingIn } from "./sharing";
import { vagueNotices } from "./vague-rows";
import { partUnitOf } from "../model/parts";

const PROBLEMS_NAMED = 5;

function rowGaps({ recipe, merged, dataset, data }: Built, at: number): string[] {
  const { name, table, model, firstRow } = dataset.parts[at];
  if (recipe.merge?.sources?.includes(name) === false || isByHand(recipe.sources[at])) return [];
  // Before merging, since an overlap drops edges on purpose.
  const { starts } = merged.unmergedGraph.evidence.rowEdges;
  const undated = model.yearColumn
    ? rowsWhere({ table, column: columnOf(table, model.yearColumn) }, (cell) => valuesOf(cell).length === 0)
    : 0;
  const unit = !isGraphFile(data[at].scans[0].options) ? "row" : model.nodeTable ? "node" : "edge";
  let edgeless = 0;
  for (let row = 0; row < table.rowCount && !model.nodeTable && (model.trios ?? model.nodes.length > 0); row++) {
    if (table.kept?.[row] !== 0 && starts[firstRow + row] === starts[firstRow + row + 1]) edgeless++;
  }
  return [
    ...(undated > 0
      ? [
          `${counted(undated, `${unit} has`, `${unit}s have`)} no year${recipe.sources[at].preset === "biographies" ? " of birth" : ""}`,
        ]
      : []),
    ...(edgeless > 0 ? [`${counted(edgeless, "row gives", "rows give")} no edge`] : []),
  ];
}

/** A decision about a source that is not in use only rests until that source is. */
function lapsesOfDecisions({ recipe: { merge }, merged, dataset }: Built): string[][] {
  const isInUse = (source: string) =>
    dataset.parts.some(({ name }) => name === source) && merge?.sources?.includes(source) !== false;
  return (merge?.decisions ?? []).map(({ a, b }) =>
    [a, b].filter((ref) => isInUse(ref.source) && merged.find(ref) === undefined).map(({ label }) => label),
  );
}

/** What reading a source had to assume, and its problem rows, as lines for a terminal. */
export function readingNotices({ scans }: SourceData, isOneOfSeveral = false): string[] {
  return scans.flatMap(({ file, notices, problems, problemCount, sheets, options }) => [
    ...(sheets.length > 1 && !isOneOfSeveral && !sheets.includes("edges")
      ? [`${file.name}: reading the sheet "${options.sheet}" of ${listed(sheets, { most: 6 })}.`]
      : []),
    ...notices.map((notice) => `${file.name}: ${notice}`),
    ...problems.slice(0, PROBLEMS_NAMED).map(({ row, message }) => `${file.name}, row ${row} ${message}.`),
    ...(problemCount > PROBLEMS_NAMED
      ? [`${file.name}: and ${formatNumber(problemCount - PROBLEMS_NAMED)} more problem rows.`]
      : []),
  ]);
}

/** The keys of the nodes that no file has. */
const handNodes = ({ recipe, dataset }: Built): string[] =>
  (recipe.sources.some(isByHand) ? sourcesOfNodes(dataset) : []).flatMap((names, node) =>
    names.join() === BY_HAND ? keyOf(dataset.graph, node) : [],
  );

/** For each type, the names of the types that its nodes have edges to. */
function joinedTypes({ types, nodeTypes, sources, targets }: Graph): string[][] {
  const marks: (Uint8Array | undefined)[] = [];
  for (let edge = 0; edge < sources.length; edge++) {
    const [from, to] = [nodeTypes[sources[edge]], nodeTypes[targets[edge]]];
    (marks[from] ??= new Uint8Array(types.length))[to] = 1;
  }
  return types.map(({ kind }, type) =>
    // Keywords are paired anew for each view, so the graph has no edges of theirs.
    types
      .filter(
        (_, other) =>
          marks[type]?.[other] === 1 || marks[other]?.[type] === 1 || (kind === "keywords" && other === type),
      )
      .map(({ name }) => name),
  );
}

const tagsInWords = (sentence: string, titles: ReadonlyMap<string, string>): string =>
  titles.size > 0 ? sentence.replace(/%\S|\w+/g, (word) => titles.get(word) ?? word) : sentence;

/** What was made of each source, for the user to check. */
export function summarise(built: Built) {
  const { recipe, dataset, data, notices } = built;
  const { graph } = dataset;
  const counts = new Uint32Array(graph.types.length);
  const mostEdges = new Uint32Array(graph.types.length);
  graph.nodeTypes.forEach((type, node) => {
    counts[type]++;
    mostEdges[type] = Math.max(mostEdges[type], graph.adjacency.starts[node + 1] - graph.adjacency.starts[node]);
  });
  const joined = joinedTypes(graph);
  return {
    recipe,
    rows: data.reduce((sum, { rowCount }) => sum + rowCount, 0),
    nodes: graph.labels.length,
    edges: graph.sources.length,
    types: graph.types.map((type, at) => ({
      ...type,
      count: counts[at],
      mostEdges: mostEdges[at],
      joinedTo: joined[at],
      isSource: graph.directed[0] === 1 && graph.nodeTypes[graph.sources[0]] === at,
    })),
    presence: built.merged.joined?.presence,
    /** How many nodes stand for several that merging has joined. */
    joined: new Set(built.merged.joined?.leaders.filter((leader, node) => leader !== node)).size,
    /** For each decision on names, the nodes that it names and the graph lacks. */
    decisionLapses: lapsesOfDecisions(built),
    /** The keys that pins, filters and other choices name and the graph lacks. */
    absentKeys: namedKeys(recipe).filter((key) => nodeWithKey(graph, key) === undefined),
    /** For each correction, the nodes that it names and the graph lacks, or why it finds no row. */
    lapses: built.corrected.missing.map((keys, at) => [built.outcomes.get(at)?.lapse ?? keys.map(labelOfKey)].flat()),
    handNodes: handNodes(built),
    /** Tables that keys join are one source. */
    hasSeveralSources: dataset.parts.some(({ name }) => name !== dataset.parts[0].name),
    isFresh: built.isFresh,
    isCloseCall: built.isCloseCall,
    hasArrows: graph.directed.includes(1),
    hasWeights: graph.weights.some((weight) => weight !== 1) || graph.types[0]?.kind === "keywords",
    weightSign: weightSignOf(dataset),
    hasVectors: built.vectors.length > 0,
    hasYears: recipe.sources.some(({ model }) => model.yearColumn),
    /** What stands in for years in a text. */
    partUnit: partUnitOf(dataset.parts),
    sources: recipe.sources.map((source, at) => {
      const { name, headers, rowCount, scans } = data[at];
      const { table } = dataset.parts[at];
      return {
        name,
        shortName: dataset.parts[at].name,
        rows: rowCount,
        headers,
        /** The headers, and the columns that steps add. */
        columns: [...new Set([...headers, ...columnNames(table)])],
        /** The names of the headers that are a format's tags. */
        titles: [...dataset.parts[at].titles],
        /** The options in force for the first file, guessed or chosen. */
        read: scans[0].options,
        sheets: scans[0].sheets,
        understood: tagsInWords(describe(source, scans[0].options), dataset.parts[at].titles),
        unused: unusedHeaders(source, recipe.sources, headers).filter(
          (header) =>
            !isByHand(source) &&
            !data[at].addedHeaders.includes(header) &&
            !isViz(header) &&
            header !== imageColumns(built)[at],
        ),
        gaps: rowGaps(built, at),
        sharing: sharingIn(dataset.parts[at]),
        readNotices: [...new Set(scans.flatMap((scan) => scan.notices))],
        stepNotices: [
          ...notices[at],
          ...[...built.outcomes.values()].flatMap((outcome) => (outcome.source === at && outcome.notice) || []),
        ],
        problems: scans.flatMap(({ file, problems }) => problems.map((problem) => ({ ...problem, file: file.name }))),
        problemCount: scans.reduce((sum, { problemCount }) => sum + problemCount, 0),
      };
    }),
  };
}

export type Summary = ReturnType<typeof summarise>;

function lapsedJoins({ recipe: { joinedValues }, dataset }: Built, columns: readonly string[]): string[] {
  if (!joinedValues) return [];
  const known = [...columns, ...new Attributes(dataset).names("node")];
  return joinedValues
    .filter(({ column }) => resolveName(column, known) === undefined)
    .map((join) => `${describeJoin(join)}. This no longer applies, because the files have no such column.`);
}

/** Everything that the user should know about a run, as lines for a terminal. */
export function noticesOf(built: Built, { sources, lapses, decisionLapses, absentKeys }: Summary): string[] {
  const lapsed = (built.recipe.corrections ?? []).flatMap((correction, at) =>
    lapses[at].length > 0 ? lapseNotice(correction, lapses[at]) : [],
  );
  const undecided = (built.recipe.merge?.decisions ?? []).flatMap(({ a, b, same }, at) =>
    decisionLapses[at].length > 0
      ? absenceWording(`The decision that ${a.label} ${same ? "is" : "is not"} ${b.label}`, decisionLapses[at])
      : [],
  );
  return sources
    .flatMap(({ name, understood, gaps, sharing, stepNotices, read }, at) => {
      const isOneOfSeveral = sources.filter((other) => other.name === name).length > 1;
      const shared = sharing.map(
        ({ words, isShared }) =>
          `${words} The setting shares=${String(!isShared)} ${isShared ? "counts it in full for each" : "shares it equally"}.`,
      );
      const own = [[understood, ...gaps].join("; ") + ".", ...shared, ...stepNotices];
      return [
        ...readingNotices(built.data[at], isOneOfSeveral),
        ...own.map((notice) => `${name}${isOneOfSeveral ? `, ${read.sheet}` : ""}: ${notice}`),
      ];
    })
    .concat(
      lapsed,
      undecided,
      absenceNotices(built.recipe, absentKeys),
      lapsedJoins(
        built,
        sources.flatMap(({ columns }) => columns),
      ),
      vagueNotices(built.dataset, built.recipe.view),
    );
}
