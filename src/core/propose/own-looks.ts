// A network that has been drawn before opens as it was drawn.
import { groupBy, share, total } from "../util/arrays";
import { VIZ } from "../model/attribute";
import type { Source, Style } from "../model/recipe";
import { cellAt, cellText, findColumn, type Column, type Table } from "../model/table";
import { namesColour, parseColour } from "../text/colours";
import { parseNumber } from "../text/numbers";
import { givenOf } from "../util/objects";

const textsOf = (column: Column) => Array.from(column.codes, (_, row) => cellText(cellAt(column, row)));

const isFigure = (text: string) => !Number.isNaN(parseNumber(text));

function columnWith(
  sample: Table,
  names: readonly string[],
  test: (text: string, name: string) => unknown,
  least = 0.9,
) {
  const columns = names.flatMap((name) => findColumn(sample, name) ?? []);
  return columns.find((column) => share(textsOf(column), (text) => test(text, column.name)) > least);
}

const colourOf = (text: string, name: string) => parseColour(text, namesColour(name));

const colourColumn = (sample: Table) => columnWith(sample, [VIZ.colour, "fillcolor", "color", "colour"], colourOf, 0.5);

/** Where each type has one colour, as in Graphloom's own exports, the legend can go on showing types. */
function coloursOfTypes(colours: Column, types: Column | undefined): Style["types"] | undefined {
  const texts = textsOf(colours);
  const byType = [...groupBy(texts.keys(), (row) => (types ? cellText(cellAt(types, row)) : ""))];
  const found = byType.map(([type, [row]]) => ({ type, colour: colourOf(texts[row], colours.name) ?? "" }));
  const isEven = byType.every(([, rows]) => share(rows, (row) => texts[row] === texts[rows[0]]) > 0.9);
  return types && isEven && found.every(({ type, colour }) => type && colour) ? found : undefined;
}

/** With fewer edges, their lengths say little. */
const FEWEST_EDGES = 30;

/** Gephi scatters the nodes of a file that was never laid out. Its edges are then as long as lines between any two nodes. */
function isScattered(ids: Column, x: Column, y: Column, ends: readonly Column[]): boolean {
  const [xs, ys] = [x, y].map((axis) => textsOf(axis).map((text) => parseNumber(text)));
  const rows = new Map(textsOf(ids).map((id, row) => [id, row]));
  const [starts = [], finishes = []] = ends.map((end) => textsOf(end).map((id) => rows.get(id)));
  const edges = starts.flatMap((from, at) =>
    from === undefined || finishes[at] === undefined ? [] : { from, to: finishes[at] },
  );
  const lengthOf = (from: number, to: number) => Math.hypot(xs[from] - xs[to], ys[from] - ys[to]);
  const anyTwo = edges.map(({ from }, at) => lengthOf(from, edges[(at + (edges.length >> 1)) % edges.length].to));
  return edges.length >= FEWEST_EDGES && total(edges.map(({ from, to }) => lengthOf(from, to))) > 0.88 * total(anyTwo);
}

/** One colour or size on every node is a program's default. */
const varies = (column: Column | undefined): column is Column =>
  new Set(column && textsOf(column).filter(Boolean)).size > 1;

function nodeLooks({ model }: Source, sample: Table, ends: readonly Column[], isUpward: boolean): Partial<Style> {
  const [x, y] = (["x", "y"] as const).map((axis) =>
    columnWith(sample, [VIZ[axis], axis, `position.${axis}`], isFigure),
  );
  // A file that was never laid out has every node at one spot.
  const ids = findColumn(sample, model.nodeTable!.idColumn);
  const isPlaced =
    x && y && x.cells.length + y.cells.length > Math.min(4, sample.rowCount) && !(ids && isScattered(ids, x, y, ends));
  const colours = colourColumn(sample);
  const { typeColumn } = model.nodeTable!;
  const types =
    colours && coloursOfTypes(colours, typeColumn === undefined ? undefined : findColumn(sample, typeColumn));
  const sizes = columnWith(sample, [VIZ.size, "size"], isFigure);
  return givenOf({
    placeBy: isPlaced ? { x: x.name, y: y.name, isUpward: isUpward || undefined } : undefined,
    types,
    colourBy: !types && varies(colours) ? colours.name : undefined,
    sizeBy: varies(sizes) ? sizes.name : undefined,
  });
}

/** The style that shows the places, colours and sizes of a node table and its edge table. */
export function ownLooks(
  sources: readonly Source[],
  tables: readonly { sample: Table; format?: string }[],
): Partial<Style> {
  const described = sources.findIndex(({ model }) => model.nodeTable);
  if (sources.length !== 2 || described < 0 || sources.some(({ preset }) => preset !== "edges")) return {};
  const { sample, format = "" } = tables[described];
  const ends = sources[1 - described].model.nodes.flatMap(
    ({ column }) => findColumn(tables[1 - described].sample, column) ?? [],
  );
  const edgeColours = colourColumn(tables[1 - described].sample);
  return {
    // Pages count y downward. Gephi, Graphviz and maps count it upward.
    ...nodeLooks(sources[described], sample, ends, !["json", "parquet"].includes(format)),
    ...(edgeColours && edgeColours.cells.length > 1 && { edgeColourBy: edgeColours.name }),
  };
}
