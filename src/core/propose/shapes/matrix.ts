// The headers are nodes too, and each cell says whether, or how much, its row is tied to its column.
import { best, groupBy, share, total } from "../../util/arrays";
import { nearestNames } from "../../util/suggest";
import type { Step } from "../../model/recipe";
import { UNTYPED } from "../../graph/merge/merge";
import { isTotal } from "../../table/steps/unpivot";
import { meansYes, meansNo } from "../../text/yes-no";
import { mainColumn } from "../rank/column-features";
import type { Entity } from "../profile/entities";
import { CONNECTED } from "../naming";
import { isUnique, itemsAt, spread, type ColumnProfile } from "../profile/column-profile";
import { datingOf, datingParts } from "../connect/dating";
import { wordsOf } from "../profile/lexicon";
import { freeName, madeColumn, type TableProfile } from "../profile/table-profile";
import { POSSIBLE, SURE, type Candidate } from "../connect/part";
import { typeFor } from "../connect/type-names";
import { isWrittenAsName } from "../../text/agents";
import { parseNumber } from "../../text/numbers";

const MOST_ANSWERS = 8;
const FEWEST_QUESTIONS = 6;
/** So many columns of figures, mostly empty, are seldom measurements of their own. */
const WIDE = 12;

/** A printed table numbers its columns: Cairo (2). */
const NUMBERING = /\s*\(\d+\)$/;

const bare = (header: string) => header.replace(NUMBERING, "");

type Cells = "ticks" | "numbers" | "answers";

const holdsTicks = ({ examples }: ColumnProfile) => examples.every((value) => meansYes(value) || meansNo(value));
const holdsNumbers = ({ examples }: ColumnProfile) =>
  share(examples, (value) => Number.isNaN(parseNumber(value)) && !meansYes(value)) < 0.1 || examples.length === 0;

/** Columns that all choose among the same few words, as the votes of a roll call do. */
function answerColumns(columns: readonly ColumnProfile[]): ColumnProfile[] {
  const few = columns.filter(({ counts, wholeNumbers }) => counts.size <= MOST_ANSWERS && wholeNumbers < 0.5);
  const usual = [
    ...groupBy(
      few.flatMap(({ examples }) => examples),
      (value) => value,
    ),
  ].filter(([, met]) => met.length > few.length / 2);
  return few.filter(({ counts }) => usual.some(([value]) => counts.has(value)));
}

/** Whether each cell equals its mirror image, or has none. One triangle alone is `half`. */
function symmetryOf(names: readonly string[], matrix: readonly ColumnProfile[]): "both" | "half" | undefined {
  const [rows, columns] = [
    new Map(names.map((name, row) => [name, row])),
    new Map(matrix.map((column) => [column.name, column])),
  ];
  const shared = spread(
    names.filter((name) => columns.has(name)),
    200,
  );
  const cell = (row: string, column: string) =>
    itemsAt(columns.get(column)!, rows.get(row)!)
      .filter((value) => !meansNo(value))
      .join();
  const pairs = shared.flatMap((a, at) => shared.slice(at + 1).map((b) => [cell(a, b), cell(b, a)]));
  if (pairs.every(([above, below]) => above === below)) return "both";
  return pairs.every(([above]) => above === "") || pairs.every(([, below]) => below === "") ? "half" : undefined;
}

const figureAt = (column: ColumnProfile, row: number) => parseNumber(itemsAt(column, row).at(0) ?? "") || 0;

/** A last column that adds up the others is their total, whatever it is called. */
function withoutSums(matrix: readonly ColumnProfile[]): readonly ColumnProfile[] {
  if (matrix.length < 4) return matrix;
  const [last, others] = [matrix.at(-1)!, matrix.slice(0, -1)];
  const addsUp = (row: number) =>
    figureAt(last, row) > 0 &&
    Math.abs(total(others.map((column) => figureAt(column, row))) / figureAt(last, row) - 1) < 0.01;
  return share(spread([...last.codes.keys()], 50), addsUp) > 0.6 && !isTotal(last.name) ? others : matrix;
}

/** One more row beneath a full square, with the greatest figures, is its total, whatever it is called. */
function withoutMargin(
  label: ColumnProfile,
  names: readonly (string | undefined)[],
  matrix: readonly ColumnProfile[],
): Step[] {
  const strays = names.filter((name) => name !== undefined && !matrix.some((column) => bare(column.name) === name));
  const isGreatest = (column: ColumnProfile) =>
    names.every((_, row) => figureAt(column, row) <= figureAt(column, matrix.length));
  const isMargin =
    strays.length === 1 &&
    names.indexOf(strays[0]) === matrix.length &&
    matrix.length > 3 &&
    share(matrix, isGreatest) > 0.6;
  return isMargin && !isTotal(strays[0]!) ? [{ step: "keep", from: label.name, test: "is not", value: strays[0] }] : [];
}

function matrixPart(
  table: TableProfile,
  label: ColumnProfile | undefined,
  matrix: readonly ColumnProfile[],
  cells: Cells,
  isSquare: boolean,
) {
  const inside = new Set(matrix);
  const outside = table.columns().filter((column) => column.name !== label?.name && !inside.has(column));
  const names = label ? Array.from(label.codes, (code) => label.items[code][0]) : matrix.map(({ name }) => name);
  // A sample's rows are too few to compare with their mirror images.
  const isNumbered = matrix.some(({ name }) => bare(name) !== name) && isSquare && label !== undefined;
  const symmetry =
    isSquare && !isNumbered && (label ?? table.judged.rowCount === table.rowCount)
      ? symmetryOf(names, matrix)
      : undefined;
  const [headersAs, cellsAs] = [freeName(table, "Header"), freeName(table, "Cell")];
  const rowsAs = label?.name ?? freeName(table, "Row");
  const step: Step = {
    step: "unpivot",
    from: (label ?? matrix[0]).name,
    ...(!label && { as: rowsAs, rowNames: "as the headers, in order" }),
    except: outside.map(({ name }) => name),
    headersAs,
    cellsAs,
    ...([...names, ...matrix.map(({ name }) => name)].some((name) => isTotal(name ?? "")) && { totals: false }),
    ...(isSquare && { diagonal: symmetry === undefined, symmetric: symmetry === "both" }),
  };
  const isHeaded = label && !/^(Column \d+|Unnamed.*|\P{L}*)$/u.test(label.name);
  const type = isHeaded ? typeFor([label], table) : isSquare ? UNTYPED : "Row";
  const dating = datingOf(table, label ? [label, ...matrix] : matrix);
  const { steps: dates = [], ...dated } = dating ? datingParts(table, dating) : {};
  const edge = {
    from: rowsAs,
    to: headersAs,
    relation: CONNECTED,
    directed: isSquare && symmetry === undefined,
    ...(cells === "numbers" && { weightColumn: cellsAs }),
    ...(cells === "answers" && { relationColumn: cellsAs }),
  };
  const nodes = [
    { column: rowsAs, type },
    { column: headersAs, type: isSquare ? type : "Column" },
  ];
  return {
    preset: "matrix",
    steps: [
      ...(label?.madeBy ?? []),
      ...(isSquare && label ? withoutMargin(label, names, matrix) : []),
      step,
      ...(isNumbered ? [{ step: "replace", from: headersAs, find: NUMBERING.source, with: "", isPattern: true }] : []),
      ...dates,
    ],
    model: { nodes, edges: [edge], ...dated },
  };
}

/** The columns of a square that no row is named after, each with the row that stands in its place, if that is a misspelling. */
function strayColumns(label: ColumnProfile, figures: readonly ColumnProfile[]): Map<ColumnProfile, string | undefined> {
  const names = Array.from(label.codes, (code) => label.items[code].at(0) ?? "");
  const headers = new Set(figures.map(({ name }) => bare(name)));
  const strayRows = names.filter((name) => name !== "" && !headers.has(name) && !isTotal(name));
  const isNamed = figures.map(({ name }) => label.counts.has(bare(name)));
  const [first, last] = [isNamed.indexOf(true), isNamed.lastIndexOf(true)];
  const strays = new Map<ColumnProfile, string | undefined>();
  figures.forEach((column, at) => {
    if (isNamed[at] || first < 0) return;
    const neighbour = at < first ? first : isNamed.lastIndexOf(true, at);
    const row = names.indexOf(bare(figures[neighbour].name)) + at - neighbour;
    const alike = nearestNames(bare(column.name), strayRows);
    // Past the square's end, a margin meets its own row in a grand total, where a diagonal is empty.
    const hasRow =
      strayRows.includes(names[row]) && (at < first || (row < column.codes.length && figureAt(column, row) === 0));
    if (alike.length > 0 || hasRow || (at > first && at < last))
      strays.set(column, alike.includes(names[row]) ? names[row] : undefined);
  });
  return strays;
}

function squareMatrix(table: TableProfile): Candidate | undefined {
  const columns = table.columns();
  const named = (label: ColumnProfile) =>
    columns.filter((column) => column !== label && label.counts.has(bare(column.name)));
  const label = best(
    columns.slice(0, 3).map((column) => table.inFull(column.unsplit())),
    (column) => named(column).length,
  );
  const isNamed = label && named(label).length >= Math.max(2, 0.5 * (columns.length - 1));
  const own = isNamed ? columns.find(({ name }) => name === label.name)!.unsplit() : undefined;
  const isOfMatrix = (column: ColumnProfile) =>
    column.name !== own?.name && (holdsNumbers(column) || holdsTicks(column));
  // Beside a full square, other figures are totals or facts about the row.
  const figures = columns.filter(isOfMatrix);
  const isFull = own !== undefined && named(label!).length >= 0.8 * label!.counts.size;
  const strays = own && strayColumns(label!, figures);
  const matrix = figures.filter((column) => !isFull || label!.counts.has(bare(column.name)) || strays?.has(column));
  if (
    matrix.length < 2 ||
    (!own && (matrix.length !== table.rowCount || matrix.length < columns.length || matrix.length < 3))
  )
    return undefined;
  const spellings = [...(strays ?? [])].flatMap(([{ name }, row]) => (row === undefined ? [] : [[row, bare(name)]]));
  const mended =
    own && spellings.length > 0
      ? madeColumn(table, [{ step: "lookup", from: own.name, as: own.name, table: spellings }], own.place)
      : own;
  return {
    ...matrixPart(table, mended, withoutSums(matrix), matrix.every(holdsTicks) ? "ticks" : "numbers", true),
    score: SURE,
    why: own ? `The headers are the names in ${own.name}.` : "It has as many rows of figures as it has columns.",
  };
}

/** Counts of who met whom are mostly empty, and their headers are names. Measurements are neither. */
function areCounts(matrix: readonly ColumnProfile[]): boolean {
  const present = total(
    matrix.map(
      ({ counts, codes }) => total([...counts].map(([value, rows]) => (meansNo(value) ? 0 : rows))) / codes.length,
    ),
  );
  const isSparse = present / matrix.length < 0.7;
  const areNamed =
    share(matrix, ({ name, hints }) => hints.size === 0 && (isWrittenAsName(name) || /^\p{Lu}\p{Ll}+$/u.test(name))) >
    0.7;
  return isSparse && (areNamed || matrix.length >= WIDE);
}

/** An empty column would pass for any kind of cells. */
const filledCount = (columns: readonly ColumnProfile[]) => columns.filter(({ holds }) => holds !== "nothing").length;

const rowNumbers = (table: TableProfile) =>
  madeColumn(table, [{ step: "number", from: table.columns()[0].name, as: freeName(table, "Row") }], 0);

export const matrix = (table: TableProfile, entities: readonly Entity[]): Candidate[] => {
  const square = squareMatrix(table);
  if (square) return [square];
  const columns = table.columns();
  const label =
    mainColumn(
      table,
      entities.filter(({ madeBy }) => !madeBy),
    ) ??
    (isUnique(columns[0])
      ? columns[0]
      : columns.every(columns.length < WIDE ? holdsTicks : holdsNumbers)
        ? rowNumbers(table)
        : undefined);
  if (!label) return [];
  // Years across the top are a series of measurements.
  const rest = columns.filter(
    ({ name, holds, hints }) =>
      name !== label.name &&
      !["date", "coordinates"].includes(holds) &&
      !hints.has("id") &&
      !/^X?[12]\d{3}\b|^total$/i.test(name),
  );
  const found = (
    [
      ["ticks", rest.filter(holdsTicks), 2],
      ["answers", answerColumns(rest), FEWEST_QUESTIONS],
      ["numbers", rest.filter(holdsNumbers), 3],
    ] as const
  ).filter(([, own, fewest]) => filledCount(own) >= fewest && filledCount(own) >= 0.6 * (filledCount(columns) - 1));
  const [cells, own] = best(found, ([kind, { length }]) => length * (kind === "numbers" ? 0.75 : 1)) ?? [];
  if (!cells || !own) return [];
  const headers = own.map(({ words }) => words.join()).join("\n");
  // Columns of ticks are often a list that is there too, spread out for a statistics program.
  const hasList = entities.some(
    ({ listShare, examples }) =>
      listShare > 0.3 && share(examples, (item) => headers.includes(wordsOf(item).join())) > 0.3,
  );
  const score = !hasList && (cells !== "numbers" || areCounts(own)) ? SURE : POSSIBLE;
  return [
    {
      ...matrixPart(
        table,
        label.madeBy ? label : label.unsplit(),
        cells === "numbers" ? withoutSums(own) : own,
        cells,
        false,
      ),
      score,
      why: `${own.length} columns beside ${label.name} hold only ${cells === "answers" ? "the same few answers" : cells}.`,
    },
  ];
};
