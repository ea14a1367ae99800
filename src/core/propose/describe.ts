// A source's recipe in plain words. It reads the recipe alone, so it stays true after any edit.
import { unique } from "../util/arrays";
import { inLowerCase } from "../model/attribute";
import { outputOf } from "../model/edit-source";
import { isGraphFile, LINKED_DATA, type FormatName } from "../model/formats";
import type { EdgeRule, ReadOptions, Source, Step } from "../model/recipe";
import { tableName } from "../model/source-name";
import { LIBRARY_PRESET, STANDS_FOR } from "../model/works";
import { listed } from "../util/wording";
import { UNTYPED } from "../graph/merge/merge";
import { inputsOf, kindOf } from "../table/apply";
import { isWordFor, wordsOf } from "./profile/lexicon";
import { inSentence, rowNoun } from "./naming";
import { isOfThings } from "./roles/read-roles";

const one = (noun: string) => `${/^[aeio]|^u(?![ns])/i.test(noun) ? "an" : "a"} ${noun}`;

function edgeNoun(source: Source): string {
  const noun = rowNoun(tableName(source)) ?? "";
  return isWordFor("transfer", noun) ? noun : "edge";
}

/** The file's columns that a column was made of, as a phrase. */
function originOf(steps: readonly Step[], column: string, isNode = false): string {
  const at = steps.findLastIndex((step) => outputOf(step) === column && !kindOf(step).filters);
  if (at < 0) return inSentence(column);
  const [step, before] = [steps[at], steps.slice(0, at)];
  if (step.step === "number") return "its place";
  if (step.step === "fileName") return "its file";
  if (step.step === "joinTable") return `${String(step.take)} of ${String(step.table)}`;
  const parts = (step.step === "joinColumns" ? inputsOf(step) : [step.from]).map((name) => originOf(before, name));
  if (step.step === "year" && isNode) return `the ${step.pick === "every" ? "years" : "year"} of ${parts[0]}`;
  if (step.step === "words") return `the words of ${parts[0]}`;
  return step.into === "a list" && parts.length > 2 ? `${parts[0]} to ${parts.at(-1)}` : parts.join(" + ");
}

function matrixSentence(step: Step, [edge]: readonly EdgeRule[]): string {
  const row = step.as === undefined && !/^(Column \d+|\P{L}*)$/u.test(step.from) ? `its row's ${step.from}` : "its row";
  const worth = edge?.weightColumn
    ? ", weighted by its figure"
    : edge?.relationColumn
      ? ", under the name in the cell"
      : "";
  return `It is a matrix: each filled cell joins ${row} to its column${worth}${step.symmetric ? ", once for each pair" : ""}`;
}

function edgesSentence(source: Source): string {
  const { steps, model } = source;
  const origin = (column: string) => originOf(steps, column, true);
  const { edges, nodes, nodeTable } = model;
  const [edge] = edges;
  const isStar = edges.every(({ from }) => from === edge.from);
  const joined = `joined to ${listed(unique(edges.map(({ to }) => origin(to))))}`;
  if (nodeTable) {
    const { type, labelColumn, idColumn, typeColumn } = nodeTable;
    const facts = [
      labelColumn && `named by ${origin(labelColumn)}`,
      labelColumn !== idColumn && `with ${idColumn} as its key`,
      typeColumn && `typed by ${typeColumn}`,
      edge && joined,
    ];
    const noun = type.toLowerCase() === labelColumn?.toLowerCase() ? "node" : type.toLowerCase();
    return [`Each row is ${one(noun)}`, ...facts.filter(Boolean)].join(", ");
  }
  if (!edge) return nodes.length > 0 ? "Nothing is joined yet" : "It gives no nodes of its own";
  const [from, to] = [origin(edge.from), origin(edge.to)];
  if (source.preset === LIBRARY_PRESET && edges.length > 0)
    return `Each record is a work, joined to its ${listed(unique(edges.filter(({ relation }) => relation !== STANDS_FOR).map(({ to: end }) => inLowerCase(origin(end)))))}`;
  if (source.preset === "biographies" && isStar)
    return `Each row is the life of a person in ${from}: ${listed(edges.map(({ relation }) => relation))}`;
  if (source.preset === "things" && isStar && edge.from !== edge.to) {
    const type = nodes.find(({ column }) => column === edge.from)?.type ?? UNTYPED;
    const isSaid = wordsOf(from).join(" ").includes(wordsOf(type).join(" "));
    if (!isSaid) return `Each row is ${one(type.toLowerCase())}, named by ${from} and ${joined}`;
  }
  if (!isStar && edges.every((each, at) => at === 0 || each.from === edges[at - 1].to))
    return `Each row places its ${from} within ${edges.map((each) => origin(each.to)).join(", within ")}`;
  if (edges.length > 1 || isOfThings(source))
    return isStar
      ? `Each row joins ${from} to ${listed(unique(edges.map(({ to: end }) => origin(end))))}`
      : `Each row joins ${listed(unique(nodes.map(({ column }) => origin(column))))}`;
  if (edge.from === edge.to) return `Each row joins its values of ${from} to each other`;
  return edge.directed && !edge.directedColumn
    ? `Each row is ${one(edgeNoun(source))} from ${from} to ${to}`
    : `Each row joins ${from} and ${to}`;
}

/** A graph file has no rows that its owner has seen. Its sheets are ours, so this speaks of what the file holds. */
function graphSentence({ model: { nodeTable, edges, yearColumn } }: Source, format: FormatName): string | undefined {
  const isFamily = format === "gedcom";
  const isLinked = LINKED_DATA.includes(format);
  if (nodeTable) {
    if (edges.length > 0 || nodeTable.idColumn !== "id") return undefined;
    if (isFamily) return "Each person has the name, dates and places that the file gives";
    const { labelColumn = "id", typeColumn } = nodeTable;
    return `Its nodes are named by their ${labelColumn}${typeColumn ? `, and typed by their ${typeColumn}` : ""}`;
  }
  if (edges.length !== 1 || edges[0].from !== "source" || edges[0].to !== "target") return undefined;
  const [{ weightColumn, relationColumn }] = edges;
  if (isFamily) return "It is a family tree, which joins parents to their children and spouses to each other";
  if (isLinked) return "It is linked data, in which each statement about two things is an edge between them";
  const facts = [
    relationColumn && (relationColumn === "relation" ? "a relation" : `a relation (${relationColumn})`),
    weightColumn && (weightColumn === "weight" ? "a weight" : `a weight (${weightColumn})`),
    yearColumn && "a date",
  ].filter((fact) => fact !== undefined);
  return `It is a graph file, with its own nodes and edges${facts.length > 0 ? `. The edges have ${listed(facts)}` : ""}`;
}

/** "Each row is a letter from Author to Recipient, dated by Date". `read` are the options in force, which know the format. */
export function describe(source: Source, read: ReadOptions = source.read): string {
  const ofGraph = isGraphFile(read) && graphSentence(source, read.format!);
  if (ofGraph) return ofGraph;
  const { steps, model } = source;
  const { trios, keywords, edges, nodes, yearColumn, untilColumn } = model;
  if (source.rows) return "Each row is a node or an edge that you added";
  if (trios)
    return `Of every three long words in a row in ${trios.text}, the first is joined to the third, weighted by how alike their use is${trios.vectors ? ` in ${trios.vectors}` : ""}`;
  const named = (wording: string, columns: (string | undefined)[], after = "") => {
    const own = unique(columns.filter((name) => name !== undefined).map((name) => originOf(steps, name)));
    return own.length > 0 ? `, ${wording} ${listed(own)}${after}` : "";
  };
  const isDrawn = nodes.some(({ column }) => column === yearColumn);
  const isInParts = steps.some(({ partAs }) => partAs === yearColumn);
  const dated = isDrawn || (yearColumn && isInParts) ? "" : named("dated by", [yearColumn, untilColumn]);
  if (model.prose?.for === "terms")
    return `The terms of ${model.prose.text} are joined where they share passages${named(
      "and to",
      nodes.map(({ column }) => column),
    )}${dated}`;
  if (keywords)
    return `Each row is a document in ${keywords.text}, whose ${keywords.list ? `keywords from ${keywords.list}` : "frequent phrases"} are joined where they occur together${dated}`;
  if (model.prose?.for === "names")
    return `The people, places and organisations in ${model.prose.text} are joined where a passage names them together${named(
      "and to its",
      nodes.map(({ column }) => column),
    )}${dated}`;
  if (model.prose?.for === "documents")
    return `Each ${steps.some(({ step, as }) => step === "fileName" && as === model.nodeTable?.idColumn) ? "file is a document" : `row is a document in ${model.prose.text}`}, joined to those whose words are most like its own${dated}`;
  const matrix = steps.find(({ step }) => step === "unpivot");
  if (matrix) return matrixSentence(matrix, edges) + dated;
  return (
    edgesSentence(source) +
    named(
      "with its ends typed by",
      nodes.map(({ typeColumn }) => typeColumn),
    ) +
    named(
      "with",
      edges.map(({ relationColumn }) => relationColumn),
      " saying how they are related",
    ) +
    named(
      "weighted by",
      edges.map(({ weightColumn }) => weightColumn),
    ) +
    dated
  );
}
