// Reads each author's name in the light of the others in its table.
import { nameParts, type NameParts } from "../text/bylines";
import { bare } from "../text/citations";

export interface AuthorName {
  /** The same for spellings that differ in case, accents or order. */
  key: string;
  /** The family name with one initial. */
  family: string;
  /** Given names, or their initials. */
  given: string[];
  suffix: string;
  /** Greater for a name that says more. */
  fullness: number;
}

const SUFFIXES: Record<string, string> = { jnr: "jr", snr: "sr", "2nd": "ii", "3rd": "iii", "4th": "iv" };
const CAPITALS = /^\p{Lu}{2,3}$/u;

function reading({ family, given, suffix }: NameParts, areInitials: boolean): AuthorName {
  const names = given
    .split(/[\s.\p{Pd}]+/u)
    .flatMap((part) => (areInitials && CAPITALS.test(part) ? [...part] : part))
    .map(bare)
    .filter(Boolean);
  const [surname, third] = [bare(family) || family, bare(suffix)];
  const generation = Object.hasOwn(SUFFIXES, third) ? SUFFIXES[third] : third;
  // "Jae-Young" is "Jaeyoung", but "N. A." is not "Na".
  const spelt = names.map((name) => (/^\p{Ll}$/u.test(name) ? `${name}.` : name)).join("");
  return {
    key: `${surname} ${spelt} ${generation}`,
    family: `${surname} ${names[0]?.[0] ?? ""}`,
    given: names,
    suffix: generation,
    fullness: names.join(" ").length + (generation ? 0.5 : 0),
  };
}

/** The likeliest reading comes first. */
function readings(name: string): AuthorName[] {
  const parts = nameParts(name);
  const words = name.includes(",") && !parts.suffix ? [] : parts.given.split(" ");
  // Without a comma, "Ines Roca Vidal" does not show where its family name starts.
  const longer = words.slice(1).map((_, at) => ({
    ...parts,
    given: words.slice(0, at + 1).join(" "),
    family: [...words.slice(at + 1), parts.family].join(" "),
  }));
  // In "Richter, HJ" each capital is an initial, but "LIN, NA" may be either.
  const isPlain = /\p{Ll}/u.test(parts.family) || !parts.given.split(/[\s.-]+/).some((part) => CAPITALS.test(part));
  const areInitials = !/^(?=.*[AEIOUY])\p{Lu}{3}\b/u.test(parts.given);
  return [parts, ...longer].flatMap((each) =>
    isPlain ? reading(each, true) : [reading(each, areInitials), reading(each, !areInitials)],
  );
}

/** A name that can be read in several ways is read as the table spells it elsewhere. */
export function readNames(names: Iterable<string>): Map<string, AuthorName> {
  const all = Array.from(new Set(names), (name) => ({ name, ways: readings(name) }));
  const sure = all.flatMap(({ name, ways }) => (ways.length === 1 || /,.*\p{Ll}|\p{Ll}.*,/u.test(name) ? ways[0] : []));
  const [keys, families] = [new Set(sure.map(({ key }) => key)), new Set(sure.map(({ family }) => family))];
  return new Map(
    all.map(({ name, ways }) => [
      name,
      ways.find(({ key }) => keys.has(key)) ?? ways.find(({ family }) => families.has(family)) ?? ways[0],
    ]),
  );
}
