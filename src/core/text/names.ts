import { best } from "../base/arrays";
import { partBrackets, splitOutsideBrackets } from "./brackets";
import { isCountry, isStateCode } from "./places";

export type IsSuffix = (text: string) => boolean;

const AND = / (?:&|and) /;
const PARTICLES = /^((van|von|de|del|della|der|den|di|da|du|la|le|ten|ter|st\.?|mac|al|el) )+/i;
const COMPANY = /\b(Inc|Ltd|Co|Corp|Company|Corporation|GmbH|AG|S\.A|S\.p\.A|Works|Studios?|Design|Associates)\.?$/;
const TITLE = /^(\S+ )?(Lord|Lady|Earl|Countess|Duke|Duchess|Baron|Viscount|Marquess) (of )?\S+$/;
const TOWN = /^(New|San|Santa|Los|Las|St\.|Saint|Buenos|São|Rio|Tel|Hong|The Hague)\b/;

const isOneWord = (text: string) => !text.includes(" ");

export function suffixTest(suffixes: readonly string[]): IsSuffix {
  const bare = (text: string) => text.replaceAll(".", "").toLowerCase();
  const known = new Set(suffixes.map(bare));
  return (text) => known.has(bare(text)) || text.split(" ").every((word) => known.has(bare(word)));
}

/** Whether a cell reads as `Kandinsky, Wassily`. */
export function isLastNameFirst(cell: string, isSuffix: IsSuffix): boolean {
  const [firstPerson = ""] = splitOutsideBrackets(cell, ";|");
  const parts = splitOutsideBrackets(partBrackets(firstPerson).outside, ",");
  const [last, ...rest] = parts.filter((part) => !isSuffix(part) && !/\d{4}/.test(part));
  if (rest.length !== 1 || rest[0].includes(" & ")) return false;
  return isOneWord(last.replace(PARTICLES, "")) || isOneWord(rest[0]);
}

/** Joins again the pieces between commas that belong to one name. */
function rejoin(pieces: string[], isSuffix: IsSuffix): string[] {
  const names: string[] = [];
  const joinLastTwo = () => names.push(names.splice(-2).join(", "));
  for (const piece of pieces) {
    const before = names.at(-1);
    names.push(piece);
    if (before === undefined) continue;
    if (isStateCode(piece) || isCountry(piece)) {
      // "Knoll Textiles, New York, NY": the town goes with the firm too.
      joinLastTwo();
      if (names.length > 1 && !before.includes(",") && (isStateCode(piece) || isOneWord(before))) joinLastTwo();
    } else if (isSuffix(piece) || TITLE.test(piece) || /^(born |b\. )?\d{4}\b[-–\d]*$/.test(piece)) {
      joinLastTwo();
    } else if (COMPANY.test(before) && (isOneWord(piece) || TOWN.test(piece))) {
      joinLastTwo();
    } else if (AND.test(piece)) {
      // "Skidmore, Owings & Merrill": bare surnames before an ampersand are one firm.
      while (names.length > 1 && isOneWord(names[names.length - 2])) joinLastTwo();
    }
  }
  return names;
}

/**
 * Brings the names to a count known from elsewhere. Catalogues leave out the brackets of people they know nothing
 * about, so two full names are never joined just to meet it.
 */
function meetCount(found: string[], pieces: string[], count: number): string[] {
  if (found.length < count) {
    const finer = [pieces, found.flatMap((name) => name.split(AND))];
    return finer.find((names) => names.length === count) ?? found;
  }
  const names = [...found];
  const fragmentScore = (at: number) =>
    at === 0
      ? 0
      : 2 * Number(isOneWord(names[at])) + 2 * Number(TOWN.test(names[at])) + Number(isOneWord(names[at - 1]));
  while (names.length > count) {
    // Where every person is written "Last, First", the pieces simply pair off.
    if (names.length === 2 * count && names.every((name, at) => at % 2 === 1 || isOneWord(name))) {
      return names.flatMap((name, at) => (at % 2 ? [] : `${name}, ${names[at + 1]}`));
    }
    const at = best(names.keys(), fragmentScore)!;
    if (fragmentScore(at) === 0) break;
    names.splice(at - 1, 2, `${names[at - 1]}, ${names[at]}`);
  }
  return names;
}

export interface NameOptions {
  isSuffix: IsSuffix;
  /** Whether a comma can stand between two people. */
  commas: boolean;
  /** How many people another column says that there are. */
  count?: number;
}

/** The people that a cell names. */
export function splitNames(cell: string, { isSuffix, commas, count = 0 }: NameOptions): string[] {
  if (count < 2 && !/[,;|]/.test(cell)) return cell.trim() === "" ? [] : [cell.trim()];
  const listed = splitOutsideBrackets(cell, ";|");
  if (listed.length > 1) {
    const isOnePerson = (part: string) => !commas || listed.length === count || isLastNameFirst(part, isSuffix);
    return listed.flatMap((part) => (isOnePerson(part) ? part : splitNames(part, { isSuffix, commas })));
  }
  if (!commas && count < 2) return listed;
  const pieces = splitOutsideBrackets(listed[0] ?? "", ",");
  const found = rejoin(pieces, isSuffix);
  return count < 2 ? found : meetCount(found, pieces, count);
}
