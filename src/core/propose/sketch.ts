import type { EdgeRule, Model, NodeRule, Source, Step } from "../model/recipe";
import { cleaningSteps } from "./cleaning";
import { UNTYPED } from "../graph/merge/merge";
import type { Candidate } from "./evidence/candidates";
import { holdsPeople, subjectWords, type Evidence } from "./evidence/column";
import type { Dating } from "./evidence/dating";
import { hintsOf } from "./evidence/hints";
import { freeName, type TableEvidence } from "./evidence/table";
import { capitalised, isUnnamed, rowNoun, sharedType, singular, typeOfHeader } from "./naming";
import { yearOptions } from "./step-options";

/** One way to read a table's rows. */
export interface Sketch extends Pick<Source, "steps" | "model"> {
  /** The shape's name, or the preset's that it stands on. */
  preset: string;
  /** From 0 to 1. Under a half, it is a guess for want of a better. */
  score: number;
  /** The evidence, in a sentence. */
  why: string;
}

/** Scores: hardly in doubt, a fair guess, and one that is made only for want of a better or because a command names its types. */
export const [SURE, FAIR, WORTH_SHOWING] = [0.9, 0.6, 0.3];

/** What one table adds to a proposal. */
export type Part = Pick<Sketch, "preset" | "steps" | "model">;

export const NOTHING: Part = { preset: "tables", steps: [], model: { nodes: [], edges: [] } };

/** What a row may be. It gives a sketch for each way in which the table fits it. */
export type Shape = (table: TableEvidence, candidates: readonly Candidate[]) => Sketch[];

export function datingParts(table: TableEvidence, { from, until, isTimeset }: Dating) {
  const yearsOf = (column: Evidence, wanted: string): Step & { as: string } => ({
    step: isTimeset ? "spans" : "year",
    from: column.name,
    as: column.words.join() === wanted.toLowerCase() ? column.name : freeName(table, wanted),
    ...(!isTimeset && {
      pick: column.words.join() === "years" ? "every" : until === undefined || column === until ? "latest" : "earliest",
      ...yearOptions(column.words, column.some),
    }),
  });
  const steps = [yearsOf(from, "Year"), ...(until ? [yearsOf(until, "Last year")] : [])];
  // -1 and the like would be years BC.
  const blanks = [from, until].flatMap((column) => (column?.wholeNumbers && column.blanking ? column.blanking : []));
  return { steps: [...blanks, ...steps], yearColumn: steps[0].as, untilColumn: steps.at(1)?.as };
}

/** The type for columns that hold one kind of thing. */
export function typeFor(columns: readonly Candidate[], table: TableEvidence): string {
  const [first] = columns;
  const referred = columns.find(({ refers }) => refers)?.refers;
  if (referred) return referred.type;
  const arePeople = columns.some(holdsPeople);
  if (columns.length === 1) {
    const isBare = subjectWords(first).length === 0 || (first.hints.has("title") && subjectWords(first).length === 1);
    const noun = isBare ? rowNoun(table.name) : undefined;
    if (noun && (!arePeople || hintsOf([noun]).has("person"))) return capitalised(noun);
    // "FIFA Display Name" says whose way of writing it is, and not what it names.
    const isWayOfWriting = first.hints.has("name") && /\b\p{Lu}{2,}\b.*\p{Ll}/u.test(first.name) && first.variety > 0.9;
    if (arePeople && (isUnnamed(first.name) || isWayOfWriting)) return "Person";
    return typeOfHeader(first.name) ?? (arePeople ? "Person" : capitalised(singular(first.name)));
  }
  if (arePeople)
    return columns.some((column) => column.names().organisations > 0.25) ? "Person or organisation" : "Person";
  const shared = sharedType(columns.map(({ name }) => name));
  if (shared !== UNTYPED) return shared;
  if (columns.every((column) => column.names().countries > 0.5)) return "Country";
  return columns.some(({ hints }) => hints.has("place")) ? "Place" : UNTYPED;
}

export type Typed = [column: Candidate, type: string, more?: Partial<NodeRule>];

/** The steps and the model for these nodes and edges. */
export function drawUp(
  table: TableEvidence,
  typed: readonly Typed[],
  edges: EdgeRule[],
  dating: Dating | undefined,
): Pick<Source, "steps" | "model"> {
  const nodes = typed.map(([column, type, more]): NodeRule => {
    const { name, refers, id } = column;
    if (refers) return { column: name, byId: true, ...refers };
    // Other columns of its type have no ids, and could not say which namesake they mean.
    const isAlone = typed.every(([other, own]) => other === column || own !== type || other.id);
    return { column: name, type, ...more, ...(id && isAlone && { idColumn: id.name, byId: undefined }) };
  });
  const { steps: dates = [], ...dated } = dating ? datingParts(table, dating) : {};
  const model: Model = { nodes, edges, ...dated };
  return { steps: [...dates, ...typed.flatMap(([column]) => cleaningSteps(column))], model };
}
