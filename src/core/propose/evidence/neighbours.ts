// The columns that are worth joining to a label.
import type { Candidate } from "./candidates";
import { holdsPeople, isList } from "./column";
import { agreement, areSameKind, BY_CHANCE, contained, determination, determines } from "./pairs";
import { isAside, neighbourWorth, TELLING } from "./worth";

/** More types than this, the label's aside, and a picture is confetti. */
export const MOST_KINDS = 5;
const LEAST_WORTH = 0.12;

/** Names of other rows, as a dolphin's mother is. */
const namesOtherRows = (column: Candidate, label: Candidate) =>
  !column.refers &&
  column.holds === "text" &&
  contained(column, label) > 0.3 &&
  agreement(column, label) < 0.3 &&
  column.counts.size > (label.counts.size > BY_CHANCE.many && column.filled > 0.5 ? BY_CHANCE.few : 2);

const goTogether = (a: Candidate, b: Candidate) => (a.refers || b.refers ? a.refers === b.refers : areSameKind(a, b));

/** What differs between the rows of one label is what those rows are about. */
const variesWithin = (column: Candidate, label: Candidate) => (determination(label, column) ?? 1) < 0.6;

/** It is a fact about one of the others, as a club's country is. People are never only that. */
export const describesOneOf = (column: Candidate, others: readonly Candidate[]): boolean =>
  !column.refers &&
  !holdsPeople(column) &&
  others.some(
    (other) =>
      !isList(other) && other.variety < 0.6 && other.counts.size > column.counts.size && determines(other, column),
  );

/** Where two things meet in each row, a place only says where they met. */
export const isSetting = (column: Candidate, label: Candidate, others: readonly Candidate[]): boolean =>
  column.hints.has("place") &&
  !column.refers &&
  // Several places of one kind are an itinerary.
  !others.some((other) => other !== column && other.hints.has("place") && areSameKind(other, column)) &&
  others.some(
    (other) =>
      other.place < column.place &&
      !other.hints.has("place") &&
      neighbourWorth(other) > TELLING &&
      variesWithin(other, label),
  );

const restate = (a: Candidate, b: Candidate) =>
  !isList(a) && agreement(a, b) > 0.2 && determines(a, b) && determines(b, a);

/** The columns by kind, best first. The first kind is the label's own. Up to `fewest` are taken though they tell little. */
function kindsOf(label: Candidate, others: readonly Candidate[], fewest: number, most: number): Candidate[][] {
  const telling = others.filter((column) => neighbourWorth(column) > TELLING);
  const worthOf = (column: Candidate) =>
    namesOtherRows(column, label)
      ? 1.1
      : neighbourWorth(column) +
        0.15 * Number(telling.includes(column) && variesWithin(column, label)) -
        0.12 * Number(describesOneOf(column, telling));
  const ranked = others.map((column) => ({ column, worth: worthOf(column) })).sort((a, b) => b.worth - a.worth);
  const kinds = [[label]];
  for (const { column, worth } of ranked) {
    const chosen = kinds.flat().length - 1;
    const kind = namesOtherRows(column, label) ? kinds[0] : kinds.find(([first]) => goTogether(first, column));
    const isNeeded = chosen < Math.min(fewest, column.holds === "text" ? 2 : 1) && worth > LEAST_WORTH * (1 + chosen);
    if (!kind && (worth > TELLING || isNeeded) && kinds.length <= most) kinds.push([column]);
    // Keys that were followed are edges, however few rows have one.
    else if (
      kind &&
      (column.refers ?? worth > TELLING / 2) &&
      !kind.some((other) => other !== label && restate(other, column))
    )
      kind.push(column);
  }
  return kinds;
}

const beside = (label: Candidate, candidates: readonly Candidate[]) =>
  candidates.filter(({ name }) => name !== label.name);

/** Whatever could be joined to a label, its classes too. */
export const allKindsAround = (label: Candidate, candidates: readonly Candidate[]): Candidate[][] =>
  kindsOf(label, beside(label, candidates), 2, MOST_KINDS);

/** Only the things in their own right: no classes, no codes, and no facts about another of them. */
export function kindsAround(label: Candidate, candidates: readonly Candidate[], most: number): Candidate[][] {
  const others = beside(label, candidates).filter((column) => namesOtherRows(column, label) || !isAside(column));
  const kinds = kindsOf(label, others, 0, most);
  const chosen = kinds.flat().slice(1);
  // Where a label has many rows, and they are about something, what follows from it alone only describes it.
  const isOfEvents = label.variety < 0.65 && chosen.some((column) => variesWithin(column, label));
  const standsAlone = (column: Candidate) =>
    column.names().organisations > 0.3 ||
    (column.hints.has("group") && !column.hints.has("familyName") && !column.hints.has("place")) ||
    kinds.some((kind) => kind.includes(column) && kind.some((other) => other === label || holdsPeople(other)));
  const isWhere = (column: Candidate) => isOfEvents && isSetting(column, label, chosen);
  const owners = [...(isOfEvents ? [label] : []), ...chosen.filter((column) => !isWhere(column))];
  const kept = others.filter((column) => standsAlone(column) || !(isWhere(column) || describesOneOf(column, owners)));
  return kindsOf(label, kept, 0, most);
}
