// The nodes and edges that the user adds are the rows of one more source. The recipe holds them, and it comes last.
import type { HandRow, Recipe, Source } from "./recipe";

export const BY_HAND = "By hand";

/** The name of a blank project. It is no title for a figure. */
export const UNTITLED = "Untitled";

export const asFigureTitle = (title: string): string => (title === UNTITLED ? "" : title);

export const FIRST_TYPE = "Person";
export const FIRST_RELATION = "knows";

/** Not "Source", which is a column of most edge lists, and would be taken for the same one. */
export const CITED_SOURCE = "Cited source";

export const isByHand = ({ rows }: Pick<Source, "rows">): boolean => rows !== undefined;

export const fileSources = (sources: readonly Source[]): Source[] => sources.filter((source) => !isByHand(source));

export const handRows = (sources: readonly Source[]): HandRow[] => sources.flatMap(({ rows = [] }) => rows);

/** Whether a project has neither files nor rows. */
export const isBlank = ({ sources }: Recipe): boolean => sources.every(({ rows }) => rows?.length === 0);

const HEADERS = {
  from: "From",
  relation: "Relation",
  to: "To",
  date: "Date",
  weight: "Weight",
  source: CITED_SOURCE,
  note: "Note",
  fromType: "From type",
  toType: "To type",
  directed: "Directed",
} satisfies Record<keyof HandRow, string>;

/** The fields of a row, in the order of the table's columns. */
export const HAND_FIELDS = Object.keys(HEADERS) as (keyof HandRow)[];

const YEAR = "Year";

/** The weight takes the name of the files' own, so that a total adds up both. */
export function handHeaders(others: readonly Source[]): typeof HEADERS {
  const weight = others.flatMap(({ model }) => model.edges.flatMap(({ weightColumn }) => weightColumn ?? [])).at(0);
  const isFree = ![...Object.values(HEADERS), YEAR].some((name) => name.toLowerCase() === weight?.toLowerCase());
  return weight !== undefined && isFree ? { ...HEADERS, weight } : HEADERS;
}

/** The source of these rows. Its steps and model follow from them, and from the other sources. */
export function handSource(rows: HandRow[], others: readonly Source[] = []): Source {
  const headers = handHeaders(others);
  const edges = rows.filter(({ to }) => to !== undefined);
  const isDated = edges.some(({ date }) => date !== undefined);
  const theirs = others.find(({ model }) => model.yearColumn)?.model.yearColumn;
  const yearColumn = theirs === undefined || Object.values(headers).includes(theirs) ? YEAR : theirs;
  const type = rows.at(0)?.fromType ?? FIRST_TYPE;
  const endOf = (column: string, typeColumn: string) => ({ column, type, ...(rows.length > 0 && { typeColumn }) });
  return {
    files: [],
    name: BY_HAND,
    read: {},
    steps: isDated
      ? [{ step: "year", from: headers.date, as: yearColumn, infer: ["centuries", "years under 1000"] }]
      : [],
    model: {
      nodes: [endOf(headers.from, headers.fromType), endOf(headers.to, headers.toType)],
      edges: [
        {
          from: headers.from,
          to: headers.to,
          relation: edges.at(0)?.relation ?? FIRST_RELATION,
          relationColumn: headers.relation,
          directed: false,
          directedColumn: headers.directed,
          ...(edges.some(({ weight }) => weight !== undefined) && {
            weightColumn: headers.weight,
            decimalMarks: "." as const,
          }),
        },
      ],
      ...(isDated && { yearColumn }),
    },
    rows,
  };
}

/** The files' sources, and then that of these rows. A blank project has it even with none. */
export function withHandSource(sources: readonly Source[], rows: HandRow[]): Source[] {
  const others = fileSources(sources);
  return rows.length > 0 || others.length === 0 ? [...others, handSource(rows, others)] : others;
}

/** The recipe with these rows by hand. Where only some sources are on, this one is among them for as long as it has rows. */
export function withHandRows(recipe: Recipe, rows: HandRow[]): Recipe {
  const { merge, view } = recipe;
  const chosen = (names: readonly string[]) => {
    const own = [...names.filter((name) => name !== BY_HAND), ...(rows.length > 0 ? [BY_HAND] : [])];
    return own.length > 0 ? own : undefined;
  };
  return {
    ...recipe,
    sources: withHandSource(recipe.sources, rows),
    ...(merge?.sources && { merge: { ...merge, sources: chosen(merge.sources) } }),
    ...(view.sources && { view: { ...view, sources: chosen(view.sources) } }),
  };
}

/** The keys of a row's node, or of its edge's ends, before any correction. */
export const keysOfRow = ({ from, fromType, to, toType = fromType }: HandRow): string[] => [
  `${fromType}:${from}`,
  ...(to === undefined ? [] : [`${toType}:${to}`]),
];

export function withEndRenamed(row: HandRow, key: string, label: string): HandRow {
  const [from, to] = keysOfRow(row);
  return { ...row, ...(from === key && { from: label }), ...(to === key && { to: label }) };
}

/** A row's cells, in the order of `HAND_FIELDS`. */
export function cellsOfRow(row: HandRow): string[] {
  const { to, fromType, toType = fromType, directed } = row;
  const filled = to === undefined ? row : { ...row, toType, directed: directed ? "yes" : "no" };
  return HAND_FIELDS.map((field) => String(filled[field] ?? ""));
}
