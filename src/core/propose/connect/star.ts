// Three or more chosen columns, or a thing and what it has: their types, and an edge for each pair that is joined.
import type { EdgeRule } from "../../model/recipe";
import { unusedName } from "../../util/strings";
import { UNTYPED } from "../../graph/merge/merge";
import { capitalised, isUnnamed, relationOfHeader, rowNoun, typeOfHeader, wholeHeader } from "../naming";
import { holdsPeople, namesRows } from "../profile/column-profile";
import type { Entity } from "../profile/entities";
import { areSameKind, namesOtherRows } from "../profile/pairs";
import type { TableProfile } from "../profile/table-profile";
import { datingOf } from "./dating";
import { besideEnds } from "./edge";
import { isSureWeight, weightOf, weightsAmong } from "./edge-columns";
import { rowsAreOtherThings } from "./pair";
import { drawUp, type Part, type Typed } from "./part";
import type { Structure } from "./structure";
import { kindOfValues, typeFor } from "./type-names";

const goTogether = (a: Entity, b: Entity) => (a.refers || b.refers ? a.refers === b.refers : areSameKind(a, b));

/** The columns by the kind of thing that they hold. The first column's kind comes first. */
function kindsOf([main, ...others]: readonly Entity[]): Entity[][] {
  const kinds = [[main]];
  for (const column of others) {
    const isOfMain = !column.refers && !main.refers && namesOtherRows(column, main);
    const kind = isOfMain ? kinds[0] : kinds.find(([first]) => goTogether(first, column));
    if (kind) kind.push(column);
    else kinds.push([column]);
  }
  return kinds;
}

/** A type for each column. Columns of one kind share theirs, unless they are to be kept `apart`. */
export function withTypes(table: TableProfile, columns: readonly Entity[], { apart = false } = {}): Typed[] {
  const [main] = columns;
  const kinds = apart ? columns.map((column) => [column]) : kindsOf(columns);
  const types: string[] = [];
  for (const kind of kinds) {
    const [first] = kind;
    const noun = first === main && isUnnamed(main.name) && !main.refers ? rowNoun(table.name) : undefined;
    const shared = noun ? capitalised(noun) : typeFor(first === main && !holdsPeople(main) ? [main] : kind, table);
    const wanted = shared === UNTYPED && !first.refers ? typeFor([first], table) : shared;
    const own =
      types.includes(wanted) && kind.length === 1
        ? (typeOfHeader(first.name) ?? kindOfValues(kind) ?? wholeHeader(first.name))
        : wanted;
    types.push(first.refers ? wanted : unusedName(own, (name) => types.includes(name)));
  }
  return columns.map((column) => [column, types[kinds.findIndex((kind) => kind.includes(column))]]);
}

export function connectSeveral(table: TableProfile, { shape, pairs }: Structure, { hasOtherDates = false } = {}): Part {
  const [[main]] = pairs;
  const columns = [...new Set(pairs.flat())];
  const typed = withTypes(table, columns, { apart: shape === "hierarchy" });
  const typeOf = new Map(typed.map(([column, type]) => [column, type]));
  // Where the rows are things, a figure describes the thing.
  const isOfEvents =
    shape !== "hierarchy" && main.uniqueness < 0.75 && !namesRows(main) && !rowsAreOtherThings(table, columns);
  const weight = isOfEvents
    ? weightOf(weightsAmong(besideEnds(table, columns).filter(isSureWeight), table))
    : undefined;
  const edges = pairs.map(([from, to]): EdgeRule => ({
    from: from.name,
    to: to.name,
    relation: relationOfHeader(to.name),
    directed: shape === "hierarchy" || (shape === "star" && typeOf.get(from) === typeOf.get(to)),
    weightColumn: weight?.name,
  }));
  // A work is dated by its making, and not by its maker's life.
  const dating = datingOf(table, main.maker ? [main.maker] : main.uniqueness > 0.5 ? [] : [main]);
  // Beside dated events, a period would otherwise leave out whoever was born before it.
  const isBirth = hasOtherDates && dating?.from.hints.has("lifeFact") && !dating.until;
  const preset = shape === "star" && !main.refers && namesRows(main) ? "things" : shape;
  return { preset, ...drawUp(table, typed, edges, isBirth ? undefined : dating) };
}

export const starAround = (main: Entity, others: readonly Entity[]): Structure => ({
  shape: "star",
  pairs: others.toSorted((a, b) => a.place - b.place).map((other) => [main, other]),
});
