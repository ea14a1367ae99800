import { best, flatMapped } from "../util/arrays";
import { isGivenName } from "./agents";
import { splitBrackets, splitOutsideBrackets } from "./brackets";
import { isEpithet } from "./epithets";
import {
  areLastAndFirst,
  isInitials,
  isOneWord,
  pairedOff,
  PARTICLES,
  splitAtAnd,
  splitAtArabicComma,
} from "./name-lists";
import { isCountry, isStateCode } from "./places";

export type IsSuffix = (text: string) => boolean;

const AND = / (?:&|and) /;
const LIST_MARKS = ";|、；，｜؛";
const HAS_MARK = new RegExp(`[${LIST_MARKS}،]`);
const MAY_BE_LIST = new RegExp(`[,${LIST_MARKS}،]`);
const ET_AL = /^(et al\.?|u\. ?a\.|and others|и др\.?)$/;
const BYNAME = /^(the \p{Lu}\S+$|(called|known as|dite?|dett[oa]|genannt|gen\.|llamado|née|geb\.) )/u;
const BARE_INITIALS = /^\p{Lu}{2,3}[.*]?$/u;
/** Nothing longer is one name, and joining more to it would take quadratic time. */
const LONGEST_NAME = 300;
const MOST_TO_COUNT = 500;
const COMPANY = /\b(Inc|Ltd|Co|Corp|Company|Corporation|GmbH|AG|S\.A|S\.p\.A|Works|Studios?|Design|Associates)\.?$/;
const TITLE = /^(\S+ )?(Lord|Lady|Earl|Countess|Duke|Duchess|Baron|Viscount|Marquess) (of )?\S+$/;
const TOWN = /^(New|San|Santa|Los|Las|St\.|Saint|Buenos|São|Rio|Tel|Hong|The Hague)\b/;

export function suffixTest(suffixes: readonly string[]): IsSuffix {
  const bare = (text: string) => text.replace(/[. ]/g, "").replace("’", "'").toLowerCase();
  const known = new Set(suffixes.map(bare));
  // Most names are ruled out by their first two letters.
  const starts = new Set([...known].map((suffix) => suffix.slice(0, 2)));
  const mayBeSuffix = (text: string) => !/^[a-z]{2}/i.test(text) || starts.has(text.slice(0, 2).toLowerCase());
  return (text) =>
    mayBeSuffix(text) && (known.has(bare(text)) || text.split(" ").every((word) => known.has(bare(word))));
}

/** Whether a cell reads as `Kandinsky, Wassily`. */
export function isLastNameFirst(cell: string, isSuffix: IsSuffix): boolean {
  const [firstPerson = ""] = splitOutsideBrackets(cell, LIST_MARKS);
  const parts = splitOutsideBrackets(splitBrackets(firstPerson).outside, ",");
  const [last, ...rest] = parts.filter(
    (part, at) => (at === 0 || !isSuffix(part)) && !/\d{4}/.test(part) && !(at > 1 && isEpithet(part)),
  );
  if (rest.length !== 1 || rest[0].includes(" & ")) return false;
  return isOneWord(last.replace(PARTICLES, "")) || isOneWord(rest[0]);
}

/** Joins again the pieces between commas that belong to one name. */
function rejoin(pieces: string[], isSuffix: IsSuffix): string[] {
  const names: string[] = [];
  const joinLastTwo = () => names.push(names.splice(-2).join(", "));
  const followsSurname = (at: number) =>
    at > 0 && BARE_INITIALS.test(pieces[at]) && /^\p{Lu}\S*\p{Ll}$/u.test(pieces[at - 1]);
  // Among other names, one `Lind, RS` may be a person and a firm. Alone or repeated, it is bibliographic style.
  const hasBareInitials =
    pieces.length === 2 ||
    pieces.filter((piece, at) => followsSurname(at) && !isStateCode(piece) && !isCountry(piece)).length > 1;
  for (let at = 0; at < pieces.length; at++) {
    const piece = pieces[at];
    const before = names.at(-1);
    names.push(piece);
    if (before === undefined || before.length > LONGEST_NAME) continue;
    if ((isInitials(piece) && (pieces.length < 4 || isOneWord(before.replace(PARTICLES, "")))) || BYNAME.test(piece)) {
      joinLastTwo();
    } else if (hasBareInitials && followsSurname(at)) {
      joinLastTwo();
    } else if (isStateCode(piece) || isCountry(piece)) {
      // "Knoll Textiles, New York, NY": the town goes with the firm too.
      joinLastTwo();
      if (names.length > 1 && !before.includes(",") && (isStateCode(piece) || isOneWord(before))) joinLastTwo();
    } else if (
      isSuffix(piece) ||
      TITLE.test(piece) ||
      isEpithet(piece) ||
      /^(born |b\. )?\d{4}\b[-–\d]*$/.test(piece)
    ) {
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
  if (found.length > MOST_TO_COUNT) return found;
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
  /** Whether a comma can separate two people. */
  commas: boolean;
  /** Whether `Moor, Pia` can still be one person. */
  mayInvert?: boolean;
  /** Whether "and" separates two full names. */
  partAtAnd?: boolean;
  /** How many people another column says that there are. */
  count?: number;
}

/** The two pieces of a cell that may be one person, written `Last, First`. */
export function invertedPieces(cell: string, isSuffix: IsSuffix): string[] | undefined {
  const pieces = [];
  for (const piece of splitOutsideBrackets(splitBrackets(cell).outside, ",")) {
    if (pieces.length > 0 && (isSuffix(piece) || /\d{4}/.test(piece))) continue;
    if (pieces.length > 1 && isEpithet(piece)) continue;
    if (pieces.push(piece) > 2) return undefined;
  }
  return pieces.length === 2 && !AND.test(cell) && areLastAndFirst(pieces[0], pieces[1]) ? pieces : undefined;
}

function splitAtCommas(text: string, { isSuffix, commas, mayInvert, count = 0 }: NameOptions): string[] {
  const all = splitOutsideBrackets(text, ",");
  const pieces = all.filter((piece) => !ET_AL.test(piece));
  if (count > 1 && pieces.length === count) return pieces;
  if (count < 2) {
    const paired = pieces.length > 2 || pieces.length < all.length ? pairedOff(pieces, isInitials) : undefined;
    if (paired) return paired;
    if (!commas || (mayInvert && invertedPieces(text, isSuffix))) return [text];
  }
  const found =
    (mayInvert && count < 2 && pairedOff(pieces, (piece) => isOneWord(piece) && isGivenName(piece))) ||
    rejoin(pieces, isSuffix);
  return count < 2 ? found : meetCount(found, pieces, count);
}

function splitAtMarks(cell: string): string[] {
  if (HAS_MARK.test(cell)) return splitOutsideBrackets(cell, LIST_MARKS).flatMap(splitAtArabicComma);
  return cell.trim() === "" ? [] : [cell.trim()];
}

/** Splits a cell at the characters that always separate people. */
export const splitAtSeparators = (cell: string): string[] =>
  MAY_BE_LIST.test(cell) ? flatMapped(splitAtMarks(cell), (part) => splitAtAnd(part, false)) : [cell];

/** The people that a cell names. */
export function splitNames(cell: string, options: NameOptions): string[] {
  const { isSuffix, commas, partAtAnd = false, count = 0 } = options;
  if (count < 2 && !partAtAnd && !MAY_BE_LIST.test(cell)) return cell.trim() === "" ? [] : [cell.trim()];
  const marked = splitAtMarks(cell);
  const listed =
    count === 1 || marked.length === count ? marked : flatMapped(marked, (part) => splitAtAnd(part, partAtAnd));
  if (listed.length < 2) return flatMapped(listed, (part) => splitAtCommas(part, options));
  if (count > 1 && listed.length > marked.length && marked.length === 1 && listed.length !== count)
    return splitAtCommas(marked[0], options);
  return listed.flatMap((part) =>
    listed.length === count || isLastNameFirst(part, isSuffix) ? part : splitAtCommas(part, { isSuffix, commas }),
  );
}
