// How much a column would say as the label of a row, or as its neighbour.
import { best, share } from "../../util/arrays";
import { isTableNoun } from "../naming";
import type { Candidate } from "./candidates";
import { holdsAgents, holdsPeople, isList, isShort, subjectWords, type Evidence } from "./column";
import { seriesIn } from "./pairs";
import type { TableEvidence } from "./table";

const isHash = (value: string) => /^[\da-f-]{24}/i.test(value);

const depthOf = ({ name }: Evidence) => name.match(/\p{L}\.\p{L}/gu)?.length ?? 0;

/** How likely a column is to name what each row is about. Around 1 for a good one. */
export function labelWorth(column: Candidate, table: TableEvidence): number {
  const { hints, filled, variety, place, meanWords, several, some } = column;
  if (column.counts.size < 2) return 0;
  const isOneOfMany = seriesIn(table.columns(), column).length > 2;
  const base = filled * Math.sqrt(variety) * (isOneOfMany ? 0.25 : several > 0.6 ? 0.5 : 1);
  if (column.refers) return base * (1.6 - 0.2 * place);
  // A code made of words, such as a slug, can be read.
  if (column.holds !== "text")
    return (
      base *
      (0.3 -
        0.05 * place -
        0.1 * share(some, isHash) +
        0.4 * share(some, (value) => /^\D*\p{Ll}{3}\D*\d?$/u.test(value)))
    );
  const subject = subjectWords(column);
  const isOfTable =
    subject.length === 1 && (isTableNoun(subject[0], table.name) || (hints.has("work") && variety > 0.9));
  const says = hints.has("title")
    ? 0.5
    : isOfTable || (hints.has("name") && subject.length === 0)
      ? 0.45
      : hints.has("name")
        ? 0.2
        : 0;
  const isFact =
    (["id", "variant", "lifeFact", "place", "upkeep", "prose"] as const).some((hint) => hints.has(hint)) ||
    (hints.has("kind") && says === 0);
  const isFirstName =
    table.columns().find((other) => other.holds === "text" && other.hints.has("name"))?.name === column.name;
  return (
    base *
    (0.8 +
      says +
      0.2 * Number(isFirstName && says < 0.4) +
      0.2 * Number(holdsPeople(column)) +
      0.15 * Number(variety > 0.97 && place === 0) +
      0.15 * column.names().capitalised +
      0.25 * (1 - place) -
      0.3 * Number(isFact && !isOfTable) -
      0.9 * several -
      0.1 * depthOf(column) -
      (hints.has("title") ? 0 : 0.25 * Number(meanWords > 7) + 0.3 * share(some, (value) => /\d|_/.test(value))))
  );
}

/** A code says little to a reader. A list of ids is still a list of things. */
function codeDoubt({ holds, hints, wholeNumbers, several }: Candidate): number {
  if (holds !== "code") return 0;
  if (hints.has("id") && several > 0.5) return 0.1;
  return wholeNumbers > 0.5 || hints.has("id") ? 0.45 : 0.22;
}

/** From this worth on, a column is a telling one. */
export const TELLING = 0.42;

/** How much a column would say as the neighbours of something else: little if it is yes or no, or nothing recurs. */
export function neighbourWorth(column: Candidate): number {
  const { hints, counts, variety, filled, commonest, meanWords, holds } = column;
  const isFew = isShort(column);
  const presence = Math.min(1, 0.35 + filled) * Math.min(1, filled / 0.08);
  if (column.refers) return 1.2 * presence;
  if (counts.size < 2) return 0;
  const isPeople = holdsPeople(column);
  if (variety > (isFew ? 0.99 : isList(column) ? 0.95 : 0.85) && !isPeople)
    return 0.05 * presence * Number(holds === "text");
  const { organisations, countries } = column.names();
  // A column called "… name" holds things of their own, where others may only describe.
  const isWanted = hints.has("topic") || hints.has("group") || (hints.has("name") && !isPeople);
  const own = isPeople
    ? 1.05 - 0.45 * Number(variety > 0.97 && !isList(column))
    : isList(column)
      ? 0.52 + 0.05 * Math.min(Math.log2(counts.size), 4) + Math.min(0.25, column.several / 2) - 0.4 * variety
      : 0.32 + 0.07 * Math.min(Math.log2(counts.size), 5) - 0.2 * variety * Number(!isFew);
  return (
    presence *
    (own +
      0.25 * Number(isWanted) +
      0.15 * Math.min(1, 2 * organisations + countries) -
      0.25 * Number(counts.size === 2 && !isWanted && !isFew) -
      0.4 * Number(commonest > 0.85 && !isList(column)) -
      codeDoubt(column) -
      0.15 * Number(hints.has("lifeFact")) -
      0.35 * Number(hints.has("upkeep") || hints.has("prose") || hints.has("variant")) -
      0.25 * Number(meanWords > 7 && !hints.has("title")) -
      0.4 * variety * share(column.some, (value) => /\d/.test(value)) -
      0.04 * depthOf(column) -
      0.04 * column.place)
  );
}

export const bestLabel = (candidates: readonly Candidate[], table: TableEvidence): Candidate | undefined =>
  best(candidates, (column) => labelWorth(column, table) || -Infinity);

/** It names each row, where other columns only describe one. */
export const namesRows = (column: Candidate, table: TableEvidence): boolean =>
  !column.refers && labelWorth(column, table) > 0.85 && (column.variety > 0.75 || column.hints.has("title"));

/** The most values of a class: where its header speaks of subjects, of kinds or roles, and of neither. */
const MOST_CLASSES = { topic: 5, kind: 40, other: 10 };

/** A closed set that sorts the rows, such as a player's position. As nodes, its values would be the greatest hubs. */
export function isClass(column: Candidate): boolean {
  const { hints, counts, variety, refers } = column;
  if (refers || isShort(column) || holdsAgents(column) || hints.has("group")) return false;
  if (column.several > 0.3) return counts.size <= MOST_CLASSES.topic;
  if (column.commonest > 0.75) return true;
  if (column.meanWords > 3 || (hints.has("place") && counts.size > MOST_CLASSES.topic)) return false;
  const saysKind = hints.has("kind") || hints.has("relation");
  return variety < 0.15 && counts.size <= MOST_CLASSES[hints.has("topic") ? "topic" : saysKind ? "kind" : "other"];
}

/** It serves better to colour and filter than as nodes, so long as there is anything else to join. */
export function isAside(column: Candidate): boolean {
  const { holds, hints, words, refers } = column;
  if (refers || hints.has("group") || holdsPeople(column)) return false;
  const isCode = (holds === "code" || words.at(-1) === "id") && !isList(column);
  return isCode || hints.has("upkeep") || hints.has("relation") || isClass(column);
}
