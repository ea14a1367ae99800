// Whether a column's cells are lists, and what parts them.
import { best, groupBy, share, total, unique } from "../../util/arrays";
import type { Step } from "../../model/recipe";
import { isOrganisation, isSurelyPerson, isWrittenAsName } from "../../text/agents";
import { splitOutsideBrackets } from "../../text/brackets";
import { isEpithet } from "../../text/epithets";
import { isLiteralList, literalFields, literalItems } from "../../text/literal-lists";
import { hintsOf, wordsOf } from "./lexicon";

/** Marks that have hardly another use within a cell, strongest first. */
const LIST_MARKS = ["|", ";", "；", "\n", "、", "，", "،", " • ", " · ", " > ", " → ", " -> ", "<br>"];
/** Marks that are as often part of one value. */
const WEAK_MARKS = ["#", "~", "^", " / ", "/", " and ", " & ", " + ", " "];
const LONGEST_ITEM_WORDS = 9;

export interface ListForm {
  separator?: string;
  split(text: string): string[];
  step(from: string): Step;
}

function figuresOf(cells: readonly string[], separator: string) {
  const lists = cells.map((cell) => splitOutsideBrackets(cell, [separator]));
  const several = lists.filter(({ length }) => length > 1);
  const parts = several.flat();
  const cellsWith = groupBy(lists.flatMap(unique), (part) => part);
  const alone = new Set(lists.filter(({ length }) => length === 1).flat());
  const later = new Set(several.flatMap((list) => list.slice(1)));
  const firsts = several.map(([first]) => first);
  const recurs = (part: string) => cellsWith.get(part)!.length > 1;
  return {
    parts,
    several: several.length / cells.length,
    pairs: share(several, ({ length }) => length === 2),
    meanWords: total(parts.map((part) => part.split(" ").length)) / parts.length,
    recurring: share(parts, recurs),
    firstsRecur: share(firsts, recurs),
    /** In a list an item may stand anywhere. In `Town, Country` and `Last, First`, each keeps its place. */
    firstsMove: share(firsts, (part) => later.has(part)),
    standAlone: Math.min(...[firsts, [...later]].map((examples) => share(examples, (part) => alone.has(part)))),
  };
}

type Figures = ReturnType<typeof figuresOf>;

const areFullNames = ({ parts }: Figures, saysPeople: boolean) =>
  share(parts, (part) => isWrittenAsName(part) && !isOrganisation(part)) > 0.7 &&
  (saysPeople || share(parts, isSurelyPerson) > 0.2);

function commasPart(cells: readonly string[], figures: Figures, hints: { people: boolean; topics: boolean }): boolean {
  const { several, pairs, meanWords, recurring, firstsRecur, firstsMove, standAlone } = figures;
  if (areFullNames(figures, hints.people)) return true;
  if (meanWords > 5) return false;
  if (several > 0.8 && pairs > 0.9) return firstsMove > 0.4;
  const withComma = cells.filter((cell) => cell.includes(","));
  // Only stock lists leave the space out of a name, as in `TRUCK,UTILITY`, and there each part keeps its place.
  const keepsPlaces = withComma.length > 30 && firstsMove < 0.15 && standAlone < 0.15;
  if (share(withComma, (cell) => !/, |\d,\d{3}\b|\d,\d\S*-\p{L}/u.test(cell)) > 0.8)
    return !(keepsPlaces && firstsRecur > 0.4 && pairs > 0.5) && (several > 0.1 || recurring > 0.3);
  if (several < 0.03) return standAlone > 0.6;
  return (
    (firstsMove > 0.15 && recurring > 0.25) ||
    standAlone > 0.5 ||
    (pairs < 0.7 && firstsRecur > 0.6 && firstsMove > 0.03) ||
    (hints.topics && several > 0.3)
  );
}

function weakMarkParts(separator: string, figures: Figures, saysPeople: boolean): boolean {
  const { several, parts, recurring, standAlone, firstsMove } = figures;
  if (separator === " ")
    return (
      several > 0.3 && recurring > 0.7 && firstsMove > 0.3 && share(parts, (part) => /^[#@]|\w[._-]\w/.test(part)) > 0.7
    );
  // `Guard #2` is one name.
  if ("#~^".includes(separator))
    return several > 0.05 && recurring > 0.2 && (share(parts, (part) => /^\d+$/.test(part)) < 0.2 || firstsMove > 0.15);
  if (separator.includes("/") && share(parts, (part) => /^\d|:$/.test(part)) > 0.3) return false;
  return (
    (several > 0.05 && standAlone > 0.6) ||
    (several > 0.3 && (areFullNames(figures, saysPeople) || (firstsMove > 0.3 && recurring > 0.6)))
  );
}

function literalForm(cells: readonly string[]): ListForm | undefined {
  if (share(cells, (cell) => isLiteralList(cell) && !/^\{[^"']*[:}]./.test(cell)) < 0.8) return undefined;
  const fields = groupBy(cells.flatMap(literalFields), ([name]) => name);
  const field = best(fields.keys(), (name) => (hintsOf(wordsOf(name)).has("name") ? -name.length : -Infinity));
  // Objects with no name are measurements or geometry, and one item in brackets is a remark.
  if (fields.size > 0 ? field === undefined : !cells.some((cell) => /['",]/.test(cell))) return undefined;
  return {
    split: (text) => literalItems(text, field ?? ""),
    step: (from) => ({ step: "items", from, ...(field && { field }) }),
  };
}

/** Whole numbers, three or more to some cells, and not grouped as thousands are. */
export function areNumberLists(cells: readonly string[]): boolean {
  const long = cells.filter((cell) => /^\d+(, ?\d+){2,}$/.test(cell));
  return (
    long.length > 0 &&
    share(long, (cell) => /^\d{1,3}(,\d\d)*(,\d{3})+$/.test(cell)) < 0.7 &&
    share(cells, (cell) => /^\d+(, ?\d+)*$/.test(cell)) > 0.9
  );
}

/** "Anne, duchesse de Brie" is one name, while "Painter, engraver" is a list of roles. */
function withoutEpithets(cell: string): string {
  const [first = "", ...rest] = cell.split(",");
  return isEpithet(first.toLowerCase()) ? cell : [first, ...rest.filter((piece) => !isEpithet(piece.trim()))].join();
}

export const partedBy = (separator: string): ListForm => ({
  separator,
  split: (text) => splitOutsideBrackets(text, [separator]),
  step: (from) => ({ step: "split", from, separator, keepsBrackets: true }),
});

/** `cells` are distinct, and `words` their header's. */
export function listFormOf(cells: readonly string[], words: readonly string[]): ListForm | undefined {
  const literal = literalForm(cells);
  if (literal) return literal;
  if (areNumberLists(cells)) return partedBy(",");
  const hints = hintsOf(words);
  const people = hints.has("person");
  const isTitle = words.length === 1 && hints.has("title") && !words[0].endsWith("s");
  const parts = (separator: string) => {
    if (!cells.some((cell) => cell.includes(separator))) return false;
    // Most columns have spaces, and only tags and codes are listed with them.
    if (separator === " " && share(cells, (cell) => /^[#@]|^\w+[._-]\w+ /.test(cell)) < 0.2) return false;
    const figures = figuresOf(separator === "," && people ? cells.map(withoutEpithets) : cells, separator);
    if (figures.several === 0) return false;
    if (separator === ",") return !isTitle && commasPart(cells, figures, { people, topics: hints.has("topic") });
    if (WEAK_MARKS.includes(separator)) return weakMarkParts(separator, figures, people);
    if (figures.meanWords > LONGEST_ITEM_WORDS) return false;
    return figures.several > 0.25 || figures.recurring > 0.3 || separator === "|" || areFullNames(figures, people);
  };
  const marksIn = (separator: string) => share(cells, (cell) => cell.includes(separator));
  const found = [...LIST_MARKS, ",", ...WEAK_MARKS].reduce<string | undefined>(
    // A stray semicolon does not unseat the commas that part every other cell.
    (chosen, separator) =>
      (!chosen || marksIn(separator) > 10 * marksIn(chosen)) && parts(separator) ? separator : chosen,
    undefined,
  );
  return found === undefined ? undefined : partedBy(found);
}
