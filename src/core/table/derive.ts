import { unique } from "../util/arrays";
import { identityOf, Cache } from "../util/cache";
import type { Model, Source } from "../model/recipe";
import { tableName } from "../model/source-name";
import { resolveName } from "../util/suggest";
import { columnOf, missingColumn, type Table } from "../model/table";
import { counted, listed } from "../util/wording";
import { applyStep, inputsOf, keptCount, kindOf, outputsOf } from "./apply";
import { distinct } from "./distinct";

export function columnsOfModel({ nodes, edges, yearColumn, untilColumn, nodeTable, trios, prose }: Model): string[] {
  const named = [
    ...nodes.flatMap(({ column, idColumn, typeColumn }) => [column, idColumn, typeColumn]),
    ...edges.flatMap((edge) => [
      edge.from,
      edge.to,
      edge.relationColumn,
      edge.directedColumn,
      edge.weightColumn,
      edge.inferredColumn,
    ]),
    ...[
      prose?.text,
      trios?.text,
      trios?.words,
      yearColumn,
      untilColumn,
      nodeTable?.idColumn,
      nodeTable?.labelColumn,
      nodeTable?.typeColumn,
    ],
  ];
  return unique(named.filter((name) => name !== undefined));
}

/** The columns of the file that a source's steps and model read, as the recipe spells them. */
export function columnsRead({ steps, model, distinct }: Pick<Source, "steps" | "model" | "distinct">): string[] {
  const made: string[] = [];
  const fromFile = (names: string[]) => names.filter((name) => !made.includes(name));
  const read = steps.flatMap((step) => {
    const inputs = fromFile(inputsOf(step));
    made.push(...outputsOf(step));
    return inputs;
  });
  // Documents are streamed and not stored, unless rows must be compared.
  const documents = distinct && model.keywords ? [model.keywords.text] : [];
  return unique([...read, ...fromFile(columnsOfModel(model)), ...documents]);
}

/** The columns that other sources' steps take from this one. */
export const columnsLent = (source: Source, all: readonly Source[]): string[] =>
  all
    .flatMap(({ steps }) => steps)
    .filter(({ step, table }) => step === "joinTable" && resolveName(String(table), [tableName(source)]))
    .flatMap(({ key, take }) => [key, take].filter((name) => typeof name === "string"));

export const takesWholeRows = ({ steps }: Pick<Source, "steps">): boolean =>
  steps.some((step) => kindOf(step).takesWholeRows);

export const needsEveryColumn = (source: Source): boolean => source.distinct === "rows" || takesWholeRows(source);

/** The columns that a recipe needs of a source, as its file spells them. Throws, naming it, for one that has gone. */
export function headersRead(
  source: Source,
  all: readonly Source[],
  file: string,
  headers: readonly string[],
): string[] {
  const named = [...columnsRead(source), ...columnsLent(source, all)].map((name) => {
    const header = resolveName(name, headers);
    if (header === undefined) throw missingColumn(file, name, headers);
    return header;
  });
  return needsEveryColumn(source) ? [...headers] : unique(named);
}

/** Runs a source's steps, or only the first `stepCount`, on the table as read. */
export function deriveTable(
  table: Table,
  source: Source,
  notice: (message: string) => void,
  { stepCount = Infinity, kept = new Cache() } = {},
): Table {
  let derived = table;
  if (source.distinct) {
    const compared = needsEveryColumn(source)
      ? table.columns
      : columnsRead(source).map((name) => columnOf(table, name));
    const inputs = ["distinct", compared.map(({ codes }) => identityOf(codes))];
    derived = { ...table, kept: kept.keep(inputs, () => distinct(table, compared).kept) };
    const repeats = table.rowCount - keptCount(derived);
    const names = unique(compared.map(({ name }) => name));
    const scope = needsEveryColumn(source)
      ? ""
      : ` Only the columns in use are compared: ${listed(names, { most: 6 })}.`;
    if (repeats > 0) notice(`${counted(repeats, "repeated row")} counted once.${scope}`);
  }
  return source.steps
    .slice(0, stepCount)
    .reduce((before, step) => applyStep(before, step, notice, undefined, kept), derived);
}
