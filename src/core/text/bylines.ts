// The parts of an author's name, and the ids that an export gives with it.

export interface NameParts {
  family: string;
  given: string;
  /** What tells namesakes apart: "Jr.", "III" or a catalogue's years of life. */
  suffix: string;
}

const GENERATION = String.raw`[JS]n?r\.?|II+|IV|2nd|3rd|\dth`;
const IS_GENERATION = new RegExp(`^(${GENERATION})$`);
const LAST_GENERATION = new RegExp(String.raw`^(.+) (${GENERATION}|(?<=\p{L}{3} )[JS]R\.?)$`, "u");
/** A role or a degree says nothing of who is meant. */
const ROLE =
  /^\(?(eds?|editor|author|trans|translator|comp|et al|dr|prof|sir|ph\.?d|m\.?d|m\.?sc|m\.?p\.?h|r\.?n)\.?\)?$/i;
const LAST_PARTICLES = /^(.+?) ((?:(?:v[ao]n|de[nrl]?|d[aiou]s?|te[nr]|l[ae]|zu)(?: |$))+)$/;

/** Parses "Lind, Ada", "Ada Lind" and "Eck, Cy van", with a "Jr." wherever an export puts it. */
export function nameParts(name: string): NameParts {
  const [first, ...others] = name.split(",").map((part) => part.trim());
  // "Ivanov, II" has initials, and "Ada Lind, II" a suffix.
  const isSuffix = (part: string) =>
    IS_GENERATION.test(part) && (others.length > 1 || !/^I[IV]$/.test(part) || / \p{Lu}\. /u.test(first));
  const suffixes = others.filter(isSuffix);
  const [second, ...more] = others.filter((part) => !isSuffix(part));
  const [before, after] = [first, second ?? ""].map((part) => {
    const [, rest = part, suffix] = LAST_GENERATION.exec(part) ?? [];
    if (suffix) suffixes.push(suffix);
    return rest;
  });
  const suffix = [...suffixes, ...more.filter((part) => part && !ROLE.test(part))].join(" ");
  if (second === undefined) {
    const [, given = "", family = before] = /^(.*?) ((?:\p{Ll}+ )*\S+)$/u.exec(before) ?? [];
    return { family, given, suffix };
  }
  const [, given = after, particles] = LAST_PARTICLES.exec(after) ?? [];
  return { family: particles ? `${particles} ${before}` : before, given, suffix };
}

/** An id is its scheme, a space and its value. It is kept with its name, as lists lose their blanks and repeats. */
export const withIds = (name: string, ids: readonly string[]): string => `${name} (${ids.join(", ")})`;

export function nameAndIds(text: string): { name: string; ids: string[] } {
  const [, name = text, ids] = /^(.*) \(([^()]+)\)$/.exec(text) ?? [];
  return { name, ids: ids?.split(", ") ?? [] };
}
