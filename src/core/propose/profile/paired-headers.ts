// Headers that come in pairs.
import { isWordFor, PAIR_WORDS, type Pairing } from "./lexicon";

export interface PairedHeaders {
  pairing: Pairing;
  /** The words that both have besides: `team` for home_team and away_team. */
  subject: string[];
  /** Nothing else tells the two apart. */
  isExact: boolean;
}

const without = (words: readonly string[], word: string) => words.toSpliced(words.indexOf(word), 1);

/** Headers that differ as acquiring and acquired do, or employer and employee. */
function doerAndDone(first: readonly string[], second: readonly string[]): PairedHeaders | undefined {
  const at = first.findIndex((word, place) => word !== second[place]);
  const [, stem] = /^(.{3,})(ing|er|or)$/.exec(first[at] ?? "") ?? [];
  const isDone = stem !== undefined && [`${stem}ed`, `${stem}ee`, stem.replace(/at$/, "ee")].includes(second[at]);
  const subject = first.toSpliced(at, 1);
  return isDone && subject.join() === second.toSpliced(at, 1).join()
    ? { pairing: "way", subject, isExact: true }
    : undefined;
}

const WAYS = PAIR_WORDS.filter(({ pairing }) => pairing === "way" || pairing === "sides").flatMap(({ from, to }) => [
  ...from,
  ...to,
]);
const COMPOUND = new RegExp(`^(${WAYS.filter(({ length }) => length > 3).join("|")})s?(\\p{L}{3,})$`, "u");

/** Herkunftsland and Zielland, or homecity and awaycity, as two words each. */
function compounds(first: readonly string[], second: readonly string[]): PairedHeaders | undefined {
  const [own, other] = [first, second].map((words) => COMPOUND.exec(words[0] ?? ""));
  return own && other && own[2] === other[2]
    ? pairedHeaders([own[1], own[2], ...first.slice(1)], [other[1], other[2], ...second.slice(1)])
    : undefined;
}

/** How two headers pair, if the first names where something starts and the second where it ends. */
export function pairedHeaders(first: readonly string[], second: readonly string[]): PairedHeaders | undefined {
  const found = PAIR_WORDS.flatMap(({ pairing, from, to }) => {
    const start = first.find((word) => from.includes(word) && !second.includes(word));
    const isPartner = (word: string) => pairing !== "numbered" || to.indexOf(word) === from.indexOf(start!);
    const end = start && second.find((word) => to.includes(word) && !first.includes(word) && isPartner(word));
    if (!start || !end) return [];
    const [own, other] = [without(first, start), without(second, end)];
    const isExact = own.join() === other.join();
    if (isWordFor("unnamed", own.join())) return [];
    // Short words such as "de" and "a" are in all sorts of headers, and a catalogue has a subject and an object id.
    if (!isExact && (pairing === "numbered" || /^s[uo][bjg]/.test(start) || Math.min(start.length, end.length) < 3))
      return [];
    return { pairing, subject: own.filter((word) => other.includes(word)), isExact };
  });
  return found.find(({ isExact }) => isExact) ?? doerAndDone(first, second) ?? compounds(first, second) ?? found[0];
}

/** A subject and an object are roles too, but nothing passes between them. */
const GIVING = PAIR_WORDS.find(({ from }) => from.includes("donor"))!;

export const isRoleOfGiver = (words: readonly string[]): boolean => words.some((word) => GIVING.from.includes(word));

export const isRoleOfTaker = (words: readonly string[]): boolean => words.some((word) => GIVING.to.includes(word));

/** `attacker` for attacker_3: what a numbered header has in common with its fellows. */
export function seriesOf(words: readonly string[]): string | undefined {
  const numbers = words.filter((word) => /^\d\d?$/.test(word));
  const stem = words.filter((word) => word !== numbers[0]).join(" ");
  return numbers.length === 1 && stem !== "" && !isWordFor("unnamed", stem) ? stem : undefined;
}

/** How two headers pair, whichever of them comes first. */
export const pairingOf = (one: readonly string[], another: readonly string[]): PairedHeaders | undefined =>
  pairedHeaders(one, another) ?? pairedHeaders(another, one);
