// How one person's name is told from a list of several.
import { isGivenName, isOrganisation, isWrittenAsName } from "./agents";
import { splitOutsideBrackets } from "./brackets";

export const PARTICLES = /^((van|von|de|del|della|der|den|di|da|du|la|le|ten|ter|st\.?|mac|al|el) ){1,4}/i;
const CONJUNCTIONS = "and & und et en y e och og и و".split(" ").map((word) => ` ${word} `);
const MAY_HAVE_SIDES = new RegExp(`${CONJUNCTIONS.join("|")}| (others|al\\.?)$`);

export const isOneWord = (text: string): boolean => !text.includes(" ");

/** `R.`, `P. A.`, `J.-P.` and `L. van`. */
export const isInitials = (text: string): boolean =>
  /^(\p{Lu}|(\p{Lu}h?\.[ -]?|\p{Lu}[ -]){1,4}(\p{Lu}\.?)?)( ?(van|von|de|der|den))*$/u.test(text.slice(0, 24)) &&
  text.length <= 24;

/** Whether two pieces read as `Moor, Pia`. Two bare surnames read so too: only their column can tell. */
export function areLastAndFirst(last: string, first: string): boolean {
  const startsGiven = (text: string) => isGivenName(text.split(" ")[0]);
  if (isInitials(first)) return true;
  if (!isOneWord(last.replace(PARTICLES, ""))) return isOneWord(first) && startsGiven(first) && !startsGiven(last);
  return isOneWord(first) || startsGiven(first) || /^\S+ \p{Lu}\.$/u.test(first);
}

/** Splits `Moor, P.A., Lind, R.` into people, if every second piece passes the test. */
export function pairedOff(pieces: readonly string[], isFirst: (piece: string) => boolean): string[] | undefined {
  const arePairs = pieces.length % 2 === 0 && pieces.every((piece, at) => isFirst(piece) === (at % 2 === 1));
  return arePairs ? pieces.flatMap((piece, at) => (at % 2 ? [] : `${piece}, ${pieces[at + 1]}`)) : undefined;
}

const isFullName = (text: string) =>
  (isWrittenAsName(text) || /^\p{Lo}+( \p{Lo}+){1,3}$/u.test(text)) && !isOrganisation(text);

/**
 * Splits a cell at "and" if there are whole names on both sides, unlike "Gilbert & George" or "Charles and Ray Eames".
 * Without `fullNames`, only where each side reads `Last, First`.
 */
export function splitAtAnd(cell: string, fullNames: boolean): string[] {
  if (!MAY_HAVE_SIDES.test(cell)) return [cell];
  const sides = splitOutsideBrackets(cell, CONJUNCTIONS).filter(
    (side, at) => at === 0 || !/^(others|al\.?)$/.test(side),
  );
  if (sides.length < 2 && !/ (others|al\.?)$/.test(cell)) return [cell];
  const pieces = sides.map((side) => splitOutsideBrackets(side, ","));
  const isInverted = (own: string[]) =>
    (own.length === 2 && areLastAndFirst(own[0], own[1])) ||
    (own.length === 3 && /^[JS]r\b/.test(own[1])) ||
    (own.length > 2 && pairedOff(own, isInitials) !== undefined);
  // "Venturi, Rauch and Scott Brown" is a firm, and "Moor, Pia, and Rudi Lind" two people.
  const isPeople = (own: string[], at: number) =>
    own.length > 0 &&
    (own.every(isFullName) ||
      (isInverted(own) && (sides[at].endsWith(",") || isInitials(own[1]) || isGivenName(own[1]))));
  const parts = (sides.length > 1 && pieces.every(isInverted)) || (fullNames && pieces.every(isPeople));
  return parts ? sides.map((side) => side.replace(/,$/, "")) : [cell];
}

/** The Arabic comma separates full names. Between two single words it is the comma of `Last, First`. */
export function splitAtArabicComma(cell: string): string[] {
  const pieces = splitOutsideBrackets(cell, "،");
  return pieces.length === 2 && pieces.some(isOneWord) ? [cell] : pieces;
}
