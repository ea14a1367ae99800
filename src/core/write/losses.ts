// What a graph file may fail to hold, whether a graph has it, and how to say so.
import { unique } from "../util/arrays";
import { listed } from "../util/wording";
import type { Owner } from "../model/attribute";
import { MOST_LINKED_TYPES } from "../model/formats";
import { UNTYPED } from "../graph/merge/merge";
import type { ExportColumn, ExportFields } from "./export-columns";
import type { ExportGraph, ExportNode } from "./export-graph";
import type { GraphFormat, Loss } from "./graph-format";
import { FORBIDDEN_IN_XML } from "./xml";

/** What a graph has, from one pass over its edges. */
function traitsOf(graph: ExportGraph) {
  const found = { weights: false, dates: false, varying: false, timeless: false, lineBreaks: false, controls: false };
  const meet = (text: string) => {
    found.lineBreaks ||= /[\t\n\r]/.test(text);
    found.controls ||= text.search(FORBIDDEN_IN_XML) >= 0;
  };
  const meetAll = (fields: ExportFields) => {
    for (const value of Object.values(fields)) if (typeof value === "string") meet(value);
  };
  const [joined, relations] = [new Set<ExportNode>(), new Set<string>()];
  for (const { source, target, relation, weight, dates, fields } of graph.edges()) {
    joined.add(source).add(target);
    relations.add(relation);
    found.weights ||= weight !== 1;
    found.dates ||= dates.periods.length > 0;
    found.varying ||= dates.varies;
    found.timeless ||= dates.isTimeless;
    meetAll(fields);
  }
  for (const { fields } of graph.nodes) meetAll(fields);
  const types = unique(graph.nodes.map(({ type }) => type));
  const names = [...graph.nodes.map(({ label }) => label), ...relations];
  [...names, ...types].forEach(meet);
  return {
    ...graph,
    ...found,
    types,
    quotes: names.some((name) => name.includes('"')),
    loners: graph.nodes.length - joined.size,
    namesakes: new Set(Array.from(joined, ({ type, label }) => JSON.stringify([type, label]))).size < joined.size,
  };
}

type Traits = ReturnType<typeof traitsOf>;

const some = (names: readonly string[]) =>
  listed(
    names.map((name) => `“${name}”`),
    { most: 3 },
  );

const ownName = ({ name, renamed }: ExportColumn) => renamed ?? name;

const attributesOf =
  (owner: Owner) =>
  ({ columns }: Traits) =>
    columns[owner].length > 0 && `The ${owner}s lose their attributes: ${some(columns[owner].map(ownName))}.`;

function renamings(graph: Traits, { loses, nameOnReturn = (name) => name }: GraphFormat) {
  const kept = (["node", "edge"] as const).filter((owner) => !loses.includes(`${owner}Attributes`));
  const changes = kept.flatMap((owner) =>
    graph.columns[owner].flatMap((column) => {
      const [before, after] = [ownName(column), nameOnReturn(column.name, owner, graph)];
      return before === after ? [] : `“${before}” becomes “${after}”`;
    }),
  );
  return changes.length > 0 && `Among the attributes, ${listed(unique(changes), { most: 3 })}.`;
}

/** Each gives a sentence, or false if the graph has nothing of the kind to lose. The gravest come first. */
const SENTENCES: Record<Loss, (traits: Traits, format: GraphFormat) => string | false> = {
  inferred: ({ hasInferred }) => hasInferred && "Inferred edges are not marked, so they will read as facts.",
  directions: ({ hasUndirected }) => hasUndirected && "Edges with no direction get one.",
  weights: ({ weights }) => weights && "The edges lose their weights.",
  dates: ({ dates }) => dates && "The edges lose their dates.",
  yearlyWeights: ({ varying }) => varying && "An edge keeps all its years, but has one total weight for them.",
  timelessEdges: ({ dates, timeless }) =>
    dates && timeless && "Choosing a period will hide the edges that come from a source with no dates.",
  types: ({ types }) => types.some((type) => type !== UNTYPED) && `The nodes lose their types: ${some(types)}.`,
  rareTypes: ({ types }) =>
    types.length > MOST_LINKED_TYPES && `Graphloom reads back only the ${MOST_LINKED_TYPES} commonest types.`,
  namesakes: ({ namesakes }) => namesakes && "Nodes of the same name and type become one.",
  loners: ({ loners }) => loners > 0 && "Nodes with no edge are left out.",
  nodeAttributes: attributesOf("node"),
  edgeAttributes: attributesOf("edge"),
  attributeNames: renamings,
  quotes: ({ quotes }) => quotes && "Straight quotation marks in names become curly ones.",
  lineBreaks: ({ lineBreaks }) => lineBreaks && "Line breaks and tabs in attributes become spaces.",
  controlCharacters: ({ controls }) => controls && "Invisible control characters are taken out of the text.",
  colours: ({ nodes }) => nodes.length > 0 && "The nodes lose their colours.",
  places: ({ nodes }) => nodes.length > 0 && "The nodes lose their positions.",
};

export interface StatedLoss {
  loss: Loss;
  sentence: string;
}

/** What a format would lose of this graph. */
export function lossesOf(graph: ExportGraph, format: GraphFormat): StatedLoss[] {
  const traits = traitsOf(graph);
  return (Object.keys(SENTENCES) as Loss[]).flatMap((loss) => {
    const sentence = format.loses.includes(loss) && SENTENCES[loss](traits, format);
    return sentence ? { loss, sentence } : [];
  });
}
