// The name of the type that some columns give: the owner's word where a header has one, and else what the values show.
import { share } from "../../util/arrays";
import { fold } from "../../util/strings";
import { UNTYPED } from "../../graph/merge/merge";
import { capitalised, isUnnamed, rowNoun, sharedType, typeOfHeader, wholeHeader } from "../naming";
import { holdsPeople } from "../profile/column-profile";
import type { Entity } from "../profile/entities";
import { hintsOf, isNamePartWord, isWordFor, wordsOf } from "../profile/lexicon";
import type { TableProfile } from "../profile/table-profile";

const PERSON = "Person";
const CLUB = /\b(A?FC|CF|SC|United|Rovers|Wanderers|Athletic)\b/;

/** A word for something that is no person, though it may be named after one. */
const namesThing = (noun: string) =>
  wordsOf(noun)
    .slice(-1)
    .some((word) => isWordFor("kindInName", word) || hintsOf([word]).has("group") || hintsOf([word]).has("place"));

/** `Academy` for Alder Academy and Academy of Arts. */
function kindInNames(names: readonly string[]): string | undefined {
  const kinds = names.map((name) =>
    fold(name)
      .split(" ")
      .findLast((word) => isWordFor("kindInName", word)),
  );
  const kind = kinds.find((each) => each && share(kinds, (other) => other === each) > 0.6);
  return kind && capitalised(kind);
}

export function kindOfValues(columns: readonly Entity[]): string | undefined {
  if (columns.some(({ holds }) => holds !== "text" && holds !== "code")) return undefined;
  const names = columns.flatMap(({ examples }) => examples);
  const kind = kindInNames(names);
  if (kind) return kind;
  if (columns.every((column) => column.names().countries > 0.5)) return "Country";
  if (share(names, (name) => CLUB.test(name)) > 0.3) return "Team";
  const hasOrganisations = columns.some((column) => column.names().organisations > 0.25);
  if (columns.some(holdsPeople)) return hasOrganisations ? "Person or organisation" : PERSON;
  return columns.every((column) => column.names().organisations > 0.5) ? "Organisation" : undefined;
}

/** Headers such as Home and Away, or Origin and Destination, imply what stands under them. */
function kindOfEnds(columns: readonly Entity[], table: TableProfile): string | undefined {
  const words = columns.flatMap((column) => column.words);
  const isJourney = words.some((word) => isWordFor("journey", word));
  const allWords = [table.name, ...table.sample.columns.map(({ name }) => name)].flatMap(wordsOf);
  const areThreeLetters = columns.every(({ examples }) => share(examples, (value) => /^[A-Z]{3}$/.test(value)) > 0.9);
  if (areThreeLetters && allWords.some((word) => isWordFor("flight", word))) return "Airport";
  if (columns.some(({ hints }) => hints.has("place"))) return "Place";
  if (words.some((word) => isWordFor("home", word))) return "Team";
  return isJourney && columns.every(({ holds }) => holds === "text") ? "Place" : undefined;
}

function typeOfOne(column: Entity, table: TableProfile): string {
  const { name, hints, words, uniqueness } = column;
  const headed = typeOfHeader(name);
  const isTitle =
    headed !== undefined && hints.has("title") && wordsOf(headed).length === 1 && hintsOf(wordsOf(headed)).has("title");
  if (isUnnamed(name)) return kindOfValues([column]) ?? name;
  // "FIFA Display Name" says whose way of writing it is, and not what it names.
  const isWayOfWriting = hints.has("name") && /\b\p{Lu}{2,}\b.*\p{Ll}/u.test(name) && uniqueness > 0.9;
  if (headed && !isTitle) return isWayOfWriting && holdsPeople(column) ? PERSON : headed;
  // A given name that recurs is a name, and not a person.
  const isPart = words.some(isNamePartWord);
  if (isPart && column.meanWords < 1.5 && uniqueness < 0.5) return wholeHeader(name);
  const kind = isTitle ? undefined : (kindOfValues([column]) ?? (isPart ? PERSON : undefined));
  // An export is named by its database, as in savedrecs.txt.
  const noun = table.format === "bibliography" ? (isTitle ? "work" : undefined) : rowNoun(table.name);
  // A table of people may be named after their awards, and one of states after their migrations.
  const isOfOthers =
    noun === undefined ||
    (kind === PERSON || holdsPeople(column)
      ? !hintsOf([noun]).has("person") &&
        !isWordFor("member", noun) &&
        !(namesThing(noun) && column.names().people < 0.5 && !isPart)
      : !isTitle && hints.has("name") && isWordFor("transfer", noun));
  return isOfOthers ? (kind ?? headed ?? wholeHeader(name)) : capitalised(noun);
}

/** The type for columns that hold one kind of thing. */
export function typeFor(columns: readonly Entity[], table: TableProfile): string {
  const referred = columns.find(({ refers }) => refers)?.refers;
  if (referred) return referred.type;
  if (columns.length === 1) return typeOfOne(columns[0], table);
  const shared = sharedType(columns.map(({ name }) => name));
  // Countries that play each other are teams, but "party 1" may be anyone.
  if (namesThing(shared) && columns.every((column) => column.names().people < 0.5 || /team/i.test(shared)))
    return shared;
  const kind = kindOfValues(columns);
  if (shared !== UNTYPED) return kind === undefined || kind === "Organisation" ? shared : kind;
  return kind ?? kindOfEnds(columns, table) ?? UNTYPED;
}
