// What the files' other columns say of each mapped node, such as an artist's usual medium. It serves to name regions.
import { IntList, total, unique, type Lists } from "../util/arrays";
import { findColumn, valuesOf, type Cell, type Column } from "../model/table";
import { isViz } from "../model/attribute";
import { LIBRARY_TYPES } from "../model/works";
import { type Dataset, type DatasetPart } from "../query/dataset";
import { rowsByNode } from "../query/rows";
import { lineageOf } from "../table/lineage";
import { namesNobody } from "../text/placeholders";
import { meansNo, meansYes } from "../text/yes-no";

const MOST_COLUMNS = 12;
const LONGEST_VALUE = 40;
/** A large catalogue is judged by so many rows, from all along it. */
const ROWS_READ = 24;
/** A value describes a node if it is in this share of the node's filled rows. */
const USUAL = 0.4;

/** A column whose values are kinds of things, in words. */
export interface TellingColumn {
  part: DatasetPart;
  column: Column;
  /** Its cells list their values between commas. */
  hasCommas: boolean;
}

/** Whether a text can stand on a map by itself: it is short, whole and in words, and is no code, address or yes or no. */
export const isWording = (text: string): boolean =>
  text.length <= LONGEST_VALUE &&
  /\p{L}{3}|\p{Lo}\p{M}*\p{Lo}/u.test(text) &&
  !/\d{2}|[_@=<>{}\\]|:\/\/|\([^)]*$|^[^(]*\)|(…|\.\.\.)$/.test(text) &&
  !(namesNobody(text) || meansYes(text) || meansNo(text));

const piecesOf = (cell: Cell, hasCommas: boolean) =>
  valuesOf(cell)
    .flatMap((value) => value.split(hasCommas ? /[;|,]|(?<=\)) (?=\()/ : /[;|]|(?<=\)) (?=\()/))
    .map((piece) => piece.trim().replace(/^\(([^()]*)\)$/, "$1"));

/** The columns that give no nodes and suit a name, judged by a sample so that only those are read. */
export async function tellingColumns({ graph, parts }: Dataset): Promise<TellingColumn[]> {
  // A bibliography's subjects are nodes already, and its other fields, such as a publisher's city, describe none.
  const has = (type: string) => graph.types.some(({ name }) => name === type);
  if (has(LIBRARY_TYPES.work) && has(LIBRARY_TYPES.keyword)) return [];
  const found: TellingColumn[] = [];
  for (const part of parts) {
    const { source, model, steps } = part;
    // A title that gives words is no kind of thing, and the other columns of nodes name regions as neighbours.
    const inUse = model.nodes.flatMap(({ column }) => lineageOf(steps, column).headers);
    const suited = source.sample.columns
      .filter(({ name }) => !inUse.includes(name) && !isViz(name))
      .flatMap(({ name, cells, codes }) => {
        const [whole, split] = [false, true].map((way) => cells.map((cell) => piecesOf(cell, way)));
        const hasCommas = new Set(split.flat()).size < 0.6 * new Set(whole.flat()).size;
        const uses = new Map<string, number>();
        for (const code of codes)
          for (const value of (hasCommas ? split : whole)[code]) if (value) uses.set(value, (uses.get(value) ?? 0) + 1);
        const count = total([...uses.values()]);
        const worded = () => total([...uses].map(([value, own]) => (isWording(value) ? own : 0)));
        const suits = uses.size > 1 && uses.size <= 0.7 * count && worded() > 0.5 * count;
        return suits ? { name, hasCommas, filled: Math.min(count, codes.length) } : [];
      })
      .sort((a, b) => b.filled - a.filled)
      .slice(0, MOST_COLUMNS);
    await source.load(suited.map(({ name }) => name));
    for (const { name, hasCommas } of suited) {
      const column = findColumn(source.table, name);
      if (column) found.push({ part, column: part.joined(column), hasCommas });
    }
  }
  return found;
}

/** Numbers texts in the order in which they are first met. */
export class Numbering {
  readonly texts: string[] = [];
  private numbers = new Map<string, number>();

  of(text: string): number {
    let number = this.numbers.get(text);
    if (number === undefined) this.numbers.set(text, (number = this.texts.push(text) - 1));
    return number;
  }
}

/** For each of the nodes, the numbers of the values that are usual in its rows. */
export function usualValues(
  { graph }: Dataset,
  { part, column, hasCommas }: TellingColumn,
  nodes: Uint32Array,
  isWanted: (node: number) => boolean,
  numbering: Numbering,
): Lists {
  const rows = rowsByNode(graph);
  const { origins, rowCount } = part.table;
  const known = new Array<number[] | undefined>(column.cells.length);
  const [starts, usual] = [new Uint32Array(nodes.length + 1), new IntList()];
  const counts = new Map<number, number>();
  for (let place = 0; place < nodes.length; starts[++place] = usual.length) {
    if (!isWanted(nodes[place])) continue;
    const first = rows.starts[nodes[place]];
    const all = rows.starts[nodes[place] + 1] - first;
    const read = Math.min(all, ROWS_READ);
    let filled = 0;
    for (let at = 0; at < read; at++) {
      const row = rows.items[first + Math.floor((at * all) / read)] - part.firstRow;
      if (row < 0 || row >= rowCount) continue;
      const code = column.codes[origins?.[row] ?? row];
      if (column.cells[code].length === 0) continue;
      filled++;
      known[code] ??= unique(piecesOf(column.cells[code], hasCommas).filter(isWording)).map((text) =>
        numbering.of(text),
      );
      for (const value of known[code]) counts.set(value, (counts.get(value) ?? 0) + 1);
    }
    counts.forEach((count, value) => count >= USUAL * filled && usual.push(value));
    counts.clear();
  }
  return { starts, items: usual.toArray() };
}
