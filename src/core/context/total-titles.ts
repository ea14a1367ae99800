// Plain names for totals, taken from the data: "Works", "Letters sent", "Total amount", "Mean year".
import { unique } from "../util/arrays";
import { plural } from "../util/wording";
import { inLowerCase, type AttributeKind, type Owner } from "../model/attribute";
import { fileSources, handRows } from "../model/by-hand";
import type { Source } from "../model/recipe";
import { tableName } from "../model/source-name";
import type { Side, Total } from "../model/total";
import { LIBRARY_PRESET } from "../model/works";
import { UNTYPED } from "../graph/merge/merge";
import { lineageOf } from "../table/lineage";
import { spelledWords } from "../text/header-words";
import { columnTitle } from "../query/dataset";
import { isOfMatrix } from "../query/totals/counting";
import { capitalised, rowNoun } from "../propose/naming";
import type { Built } from "../build/run";
import { partUnitOf, passagesStep } from "../model/parts";

export const PLAIN_ROWS = "rows";

const SENT = /^(letter|message|email|mail|telegram|postcard|tweet|shipment|transfer|payment|remittance)$/;
/** A file is as often named after its nodes as after its rows, so only these words are believed. */
const RECORDS =
  /^(call|flight|route|trip|journey|voyage|ride|move|transaction|donation|contribution|grant|loan|gift|vote|citation|mention|reply|order|sale|purchase|contract|invoice|meeting|visit|game|match|concert|performance|exhibition|event|award|nomination|appearance|case|work|artwork|painting|piece|paper|article|publication|review|rating)$/;
const PLAIN_ENDS = /^(source|target|src|dst|from|to|sender|a|b|\w* ?\d+)$/i;

const inWords = (header: string) =>
  (/^[\p{L}\d_]+$/u.test(header) ? spelledWords(header) : header.split(" ")).map(inLowerCase).join(" ") || header;

function nounOf(source: Source): string {
  const { preset, model, read } = source;
  if (passagesStep(source)) return "passage";
  if (preset === LIBRARY_PRESET || preset === "titles") return "work";
  if (model.keywords ?? model.prose) return "document";
  if (read.format === "cmif") return "letter";
  const named = rowNoun(tableName(source)) ?? "";
  const thing =
    model.nodeTable?.type ??
    (preset === "things" && model.nodes.find(({ column }) => column === model.edges[0]?.from)?.type);
  if (thing && thing !== UNTYPED && /^(?!(name|label|id)$)[a-z ]+$/i.test(thing)) return thing.toLowerCase();
  const isNodeType = model.nodes.some(({ type }) => type.toLowerCase() === named);
  return !isNodeType && (SENT.test(named) || RECORDS.test(named)) ? named : "row";
}

/** Edges that were added by hand are letters too, as long as they have the letters' relation. */
function linking({ recipe: { sources } }: Built): Source[] {
  const relations = fileSources(sources).flatMap(({ model }) => model.edges.map(({ relation }) => relation));
  const areAlike = handRows(sources).every(({ relation }) => relation === undefined || relations.includes(relation));
  return (areAlike ? fileSources(sources) : sources).filter(({ model }) => !model.nodeTable || model.edges.length > 0);
}

/** What the rows are, in the plural: "works", "letters", or just "rows". */
export function rowsNoun(built: Built): string {
  const nouns = unique(linking(built).map(nounOf));
  return nouns.length === 1 ? plural(nouns[0]) : PLAIN_ROWS;
}

/** "sent" for letters, and "as supplier" where a header names the role. */
export function sideWording(built: Built, side: Side): string {
  const sources = linking(built);
  const arrows = sources.flatMap(({ model }) => model.edges.filter(({ directed }) => directed));
  const [froms, tos] = [unique(arrows.map(({ from }) => from)), unique(arrows.map(({ to }) => to))];
  const hasRoles =
    froms.length === 1 &&
    tos.length === 1 &&
    ![...froms, ...tos].some((header) => PLAIN_ENDS.test(header)) &&
    !sources.some((source) => SENT.test(nounOf(source)) || source.preset === "matrix");
  if (hasRoles) return `as ${inWords((side === "out" ? froms : tos)[0])}`;
  return side === "out" ? "sent" : "received";
}

function columnWording({ dataset, recipe }: Built, column: string, isYears: boolean): string {
  const partUnit = partUnitOf(dataset.parts);
  if (partUnit && dataset.parts.some(({ model }) => model.yearColumn === column)) return partUnit;
  if (isYears) {
    const datesRows = dataset.parts.some(
      ({ model: { yearColumn }, steps }) =>
        yearColumn !== undefined && [yearColumn, ...lineageOf(steps, yearColumn).headers].includes(column),
    );
    const words = inWords(column);
    return datesRows ? "year" : /\byear\b/.test(words) ? words : `year of ${words}`;
  }
  if (column === "Cited by" && recipe.sources.some(({ preset }) => preset === LIBRARY_PRESET)) return "citations";
  const isCells = dataset.parts.some(
    (part) => isOfMatrix(part, column) && part.model.edges.some(({ weightColumn }) => weightColumn === column),
  );
  return isCells ? "weight" : inWords(columnTitle(dataset, column));
}

/** A total's title, and a sentence that explains it. `valueKind` is the kind of its results. */
export function describeTotal(
  built: Built,
  owner: Owner,
  { kind, column = "", side }: Total,
  valueKind: AttributeKind,
) {
  const noun = rowsNoun(built);
  const isYears = kind !== "commonest" && valueKind !== "number";
  const what = columnWording(built, column, isYears);
  const among = `its ${noun} in the view`;
  const [title, tells] = {
    rows: [noun, `How many ${noun} it has in the view`],
    sum: [/^total\b/.test(what) ? what : `total ${what}`, `The sum of ${column} over ${among}`],
    mean: [`mean ${what}`, `The mean of ${column} over ${among}`],
    min: [`${isYears ? "earliest" : "least"} ${what}`, `The lowest value of ${column} among ${among}`],
    max: [`${isYears ? "latest" : "greatest"} ${what}`, `The highest value of ${column} among ${among}`],
    distinct: [`distinct values of ${what}`, `How many different values ${column} has among ${among}`],
    commonest: [`commonest ${what}`, `The most frequent value of ${column} among ${among}`],
  }[kind];
  const role = side && owner === "node" ? ` ${sideWording(built, side)}` : "";
  return { title: capitalised(title) + role, tells: `${tells}${role && `, counting only those${role}`}.` };
}
