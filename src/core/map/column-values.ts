// What the files' other columns say of each mapped node, such as an artist's usual medium. It serves to name regions.
import { indices, listAt, share, unique } from "../util/arrays";
import { cellAt, findColumn, valuesOf, type Cell, type Column } from "../model/table";
import { isViz } from "../model/attribute";
import { LIBRARY_TYPES } from "../model/works";
import { partOf, type Dataset, type DatasetPart } from "../query/dataset";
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
  !/\d{2}|[_@=<>{}\\]|:\/\/|(…|\.\.\.)$/.test(text) &&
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
        const [whole, split] = [false, true].map((way) => unique(cells.flatMap((cell) => piecesOf(cell, way))).length);
        const hasCommas = split < 0.6 * whole;
        const values = Array.from(codes, (code) => piecesOf(cells[code], hasCommas))
          .flat()
          .filter(Boolean);
        const kinds = unique(values).length;
        const suits = kinds > 1 && kinds <= 0.7 * values.length && share(values, isWording) > 0.5;
        return suits ? { name, hasCommas, filled: Math.min(values.length, codes.length) } : [];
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

/** Gives the values that are usual in a node's rows. */
export function usualValues(
  dataset: Dataset,
  columns: readonly TellingColumn[],
  isWanted: (node: number, column: number) => boolean,
): (node: number) => string[] {
  const known = columns.map(() => new Map<Cell, string[]>());
  return (node) => {
    const all = columns.length > 0 ? listAt(rowsByNode(dataset.graph), node) : [];
    const count = Math.min(all.length, ROWS_READ);
    const rows = indices(count).map((at) => all[Math.floor((at * all.length) / count)]);
    const parts = Array.from(rows, (row) => partOf(dataset, row));
    return columns.flatMap(({ part, column, hasCommas }, at) => {
      if (!isWanted(node, at)) return [];
      const counts = new Map<string, number>();
      let filled = 0;
      rows.forEach((row, place) => {
        if (parts[place] !== part) return;
        const cell = cellAt(column, part.table.origins?.[row - part.firstRow] ?? row - part.firstRow);
        if (cell.length === 0) return;
        filled++;
        if (!known[at].has(cell)) known[at].set(cell, unique(piecesOf(cell, hasCommas).filter(isWording)));
        for (const value of known[at].get(cell)!) counts.set(value, (counts.get(value) ?? 0) + 1);
      });
      return [...counts.keys()].filter((value) => counts.get(value)! >= USUAL * filled);
    });
  };
}
