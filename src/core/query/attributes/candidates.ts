// Which columns might describe which nodes or edges, as far as the recipe and the headers tell.
import { unique } from "../../util/arrays";
import { VIZ } from "../../model/attribute";
import type { Model } from "../../model/recipe";
import { fold } from "../../util/strings";
import { columnNames, findColumn } from "../../model/table";
import type { Mentions } from "../../graph/mentions";
import { lineageOf } from "../../table/lineage";
import { spelledWords } from "../../text/header-words";
import type { Dataset, DatasetPart } from "../dataset";

export interface Candidate {
  /** The attribute's name. */
  name: string;
  part: number;
  column: string;
  /** The nodes that it may describe. If this is absent, it describes the edges of its rows. */
  mentions?: Mentions;
  /**
   * It is accepted without repeated rows to prove it, because its header names the node or the row is about that node.
   */
  isPlausible?: boolean;
  /** It can be asked for by name, but is not listed. */
  isUnlisted?: boolean;
}

/** The headers, and what the steps have added. */
const columnsOf = ({ source, table }: DatasetPart) => unique([...source.headers, ...columnNames(table)]);

/** Tests whether a column is one of these, or went into making one. */
function madeInto({ steps }: DatasetPart, names: readonly (string | undefined)[]): (column: string) => boolean {
  const all = names.flatMap((name) => (name === undefined ? [] : [name, ...lineageOf(steps, name).headers]));
  const folded = new Set(all.map(fold));
  return (column) => folded.has(fold(column));
}

const edgeColumnsOf = ({ edges }: Model) =>
  edges.flatMap((edge) => [edge.weightColumn, edge.relationColumn, edge.directedColumn, edge.inferredColumn]);

const wordsIn = (header: string) => spelledWords(header).map(fold);

/** `Religion` for Sender Religion, given the words that mark the sender. */
function without(header: string, marks: readonly string[]): string | undefined {
  const words = spelledWords(header);
  const rest = words.filter((word) => !marks.includes(fold(word)));
  return marks.length > 0 && rest.length > 0 && rest.length === words.length - marks.length
    ? rest.join(" ")
    : undefined;
}

/** Whether a graph file's column holds a style that its reader has also copied to a `VIZ` column. */
function restatesStyle({ source: { sample, headers } }: DatasetPart, column: string): boolean {
  if (column === "pos")
    return headers.includes(VIZ.x) && findColumn(sample, column)!.cells.some((cell) => /\d,-?\d/.test(String(cell)));
  if (/^[rgb]$/.test(column))
    return headers.includes(VIZ.colour) && ["r", "g", "b"].every((name) => headers.includes(name));
  const twin = headers.includes(`viz ${column}`) && findColumn(sample, `viz ${column}`);
  return !!twin && twin.cells.join() === findColumn(sample, column)!.cells.join();
}

function nodeTableCandidates(part: DatasetPart, mentions: Mentions): Candidate[] {
  const { idColumn, labelColumn, typeColumn } = part.model.nodeTable!;
  const isNaming = madeInto(part, [labelColumn ?? idColumn, /^type$/i.test(typeColumn ?? "") ? typeColumn : undefined]);
  const isOfFile = (column: string) =>
    part.source.headers.includes(column) || part.steps.some(({ step, as }) => step === "fileName" && as === column);
  return columnsOf(part).map((column) => ({
    name: column,
    part: mentions.part,
    column,
    mentions,
    isUnlisted:
      isNaming(column) ||
      column === part.model.prose?.text ||
      restatesStyle(part, column) ||
      column === idColumn ||
      !isOfFile(column),
  }));
}

function columnCandidates({ parts }: Dataset, mentions: Mentions): Candidate[] {
  const part = parts[mentions.part];
  const { model, table } = part;
  const rule = model.nodes.find(({ column }) => column === mentions.column)!;
  const { kind } = findColumn(table, rule.column)!;
  if (model.nodeTable || part.isByHand || kind === "words" || kind === "years" || table.origins) return [];
  const fellows = model.nodes.filter((other) => other !== rule && other.type === rule.type).map(({ column }) => column);
  const isUsed = madeInto(part, [rule.column, rule.typeColumn, ...fellows, ...edgeColumnsOf(model)]);
  const marksOf = (own: string, other: string) => wordsIn(own).filter((word) => !wordsIn(other).includes(word));
  const columns = columnsOf(part).filter((column) => !isUsed(column) && !part.source.addedHeaders?.includes(column));
  const namesOf = (own: string, other: string) => columns.map((column) => without(column, marksOf(own, other)));
  const [own, theirs] = [
    fellows.map((other) => namesOf(rule.column, other)),
    fellows.map((other) => namesOf(other, rule.column)),
  ];
  const isDescribedElsewhere = rule.byId && parts.some((other) => other.model.nodeTable);
  const isMain =
    fellows.length === 0
      ? model.edges[0]?.from === rule.column
      : model.edges.length > 1 && model.edges.every(({ from }) => from === rule.column);

  return columns.flatMap((column, at): Candidate[] => {
    const candidate = {
      name: column,
      part: mentions.part,
      column,
      mentions,
      isUnlisted: !part.source.headers.includes(column),
    };
    const paired = own
      .map((names, fellow) => (theirs[fellow].includes(names[at]) ? names[at] : undefined))
      .find(Boolean);
    if (paired) return [{ ...candidate, name: paired, isPlausible: true }];
    if (isDescribedElsewhere || theirs.some((names) => names[at])) return [];
    return [{ ...candidate, isPlausible: isMain || without(column, wordsIn(rule.column)) !== undefined }];
  });
}

export const nodeCandidates = (dataset: Dataset): Candidate[] =>
  dataset.mentions.flatMap((mentions) =>
    mentions.column === undefined
      ? nodeTableCandidates(dataset.parts[mentions.part], mentions)
      : columnCandidates(dataset, mentions),
  );

/**
 * In an edge list, the other columns describe the edge. If a row gives several kinds of edge, its columns are not
 * listed.
 */
export const edgeCandidates = ({ parts }: Dataset): Candidate[] =>
  parts.flatMap((part, at) => {
    const { model, source, table } = part;
    const isUsed = madeInto(part, [
      ...model.nodes.flatMap(({ column, typeColumn }) => [column, typeColumn]),
      ...edgeColumnsOf(model),
    ]);
    const isEdgeList = model.edges.length === 1 && !model.nodeTable && !table.origins;
    return (model.edges.length > 0 ? columnsOf(part) : []).map((column) => ({
      name: column,
      part: at,
      column,
      isUnlisted:
        !(isEdgeList || source.addedHeaders?.includes(column)) || isUsed(column) || !source.headers.includes(column),
    }));
  });
