import { UNTYPED } from "../../graph/merge/merge";
import { capitalised, isUnnamed, rowNoun, sharedType, singular, typeOfHeader } from "../naming";
import { holdsPeople, subjectWords } from "../profile/column-profile";
import type { Entity } from "../profile/entities";
import { hintsOf } from "../profile/lexicon";
import type { TableProfile } from "../profile/table-profile";

/** The type for columns that hold one kind of thing. */
export function typeFor(columns: readonly Entity[], table: TableProfile): string {
  const [first] = columns;
  const referred = columns.find(({ refers }) => refers)?.refers;
  if (referred) return referred.type;
  const arePeople = columns.some(holdsPeople);
  if (columns.length === 1) {
    const isBare = subjectWords(first).length === 0 || (first.hints.has("title") && subjectWords(first).length === 1);
    const noun = isBare ? rowNoun(table.name) : undefined;
    if (noun && (!arePeople || hintsOf([noun]).has("person"))) return capitalised(noun);
    // "FIFA Display Name" says whose way of writing it is, and not what it names.
    const isWayOfWriting = first.hints.has("name") && /\b\p{Lu}{2,}\b.*\p{Ll}/u.test(first.name) && first.uniqueness > 0.9;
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

