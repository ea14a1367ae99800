// A row is a thing: its label is joined to its people, its lists and its telling categories.
import type { EdgeRule } from "../../model/recipe";
import { unusedName } from "../../util/strings";
import { listed } from "../../util/wording";
import { UNTYPED } from "../../graph/merge/merge";
import { labelWorth, namesRows, neighbourWorth, TELLING, type Candidate } from "../evidence/candidates";
import { holdsPeople, isList } from "../evidence/column";
import { datingOf } from "../evidence/dating";
import { ownKeysOf } from "../evidence/own-keys";
import { agreement, areSameKind, BY_CHANCE, contained, determination, determines } from "../evidence/pairs";
import type { TableEvidence } from "../evidence/table";
import { capitalised, isUnnamed, relationOfHeader, rowNoun, typeOfHeader } from "../naming";
import { drawUp, typeFor, type Shape, type Sketch, type Typed } from "../sketch";

/** More types than this, the label's aside, and a picture is confetti. */
const MOST_KINDS = 5;
const LEAST_WORTH = 0.12;

/** Names of other rows, as a dolphin's mother is. */
const namesOtherRows = (column: Candidate, label: Candidate) =>
  !column.refers &&
  column.holds === "text" &&
  contained(column, label) > 0.3 &&
  agreement(column, label) < 0.3 &&
  column.counts.size > (label.counts.size > BY_CHANCE.many && column.filled > 0.5 ? BY_CHANCE.few : 2);

const goTogether = (a: Candidate, b: Candidate) => (a.refers || b.refers ? a.refers === b.refers : areSameKind(a, b));

/** The columns to join to a label, by kind, best first. The first kind is the label's own. */
export function kindsAround(label: Candidate, candidates: readonly Candidate[], most = MOST_KINDS): Candidate[][] {
  const others = candidates.filter(({ name }) => name !== label.name);
  const finer = others.filter((column) => !isList(column) && column.variety < 0.5 && neighbourWorth(column) > TELLING);
  const worthOf = (column: Candidate) =>
    namesOtherRows(column, label)
      ? 1.1
      : neighbourWorth(column) +
        // What differs between the rows of one label is what those rows are about.
        0.15 * Number((determination(label, column) ?? 1) < 0.6 && neighbourWorth(column) > TELLING) -
        // A country says less beside its cities.
        0.12 * Number(!column.refers && finer.some((other) => other !== column && determines(other, column)));
  const ranked = others.map((column) => ({ column, worth: worthOf(column) })).sort((a, b) => b.worth - a.worth);
  const kinds = [[label]];
  for (const { column, worth } of ranked) {
    const chosen = kinds.flat().slice(1);
    const kind = namesOtherRows(column, label) ? kinds[0] : kinds.find(([first]) => goTogether(first, column));
    const isNeeded =
      most === MOST_KINDS &&
      chosen.length < (column.holds === "text" ? 2 : 1) &&
      worth > LEAST_WORTH * (1 + chosen.length);
    const isRestated = kind?.some(
      (other) =>
        other !== label &&
        !isList(other) &&
        agreement(other, column) > 0.2 &&
        determines(other, column) &&
        determines(column, other),
    );
    if (isRestated) continue;
    if (kind && worth > TELLING / 2) kind.push(column);
    else if (!kind && (worth > TELLING || isNeeded) && kinds.length <= most) kinds.push([column]);
  }
  return kinds;
}

export function drawUpStar(table: TableEvidence, kinds: readonly Candidate[][], { hasOtherDates = false } = {}) {
  const [[label]] = kinds;
  const types: string[] = [];
  for (const kind of kinds) {
    const noun = kind[0] === label && isUnnamed(label.name) && !label.refers ? rowNoun(table.name) : undefined;
    const shared = noun ? capitalised(noun) : typeFor(kind[0] === label && !holdsPeople(label) ? [label] : kind, table);
    const wanted = shared === UNTYPED && !kind[0].refers ? typeFor([kind[0]], table) : shared;
    const own = types.includes(wanted) && kind.length === 1 ? (typeOfHeader(kind[0].name) ?? wanted) : wanted;
    types.push(kind[0].refers ? wanted : unusedName(own, (name) => types.includes(name)));
  }
  const typed = kinds.flatMap((kind, at) => kind.map((column): Typed => [column, types[at]]));
  typed.sort(([a], [b]) => Number(b === label) - Number(a === label) || a.place - b.place);
  const edges = typed.slice(1).map(([{ name }, type]): EdgeRule => ({
    from: label.name,
    to: name,
    relation: relationOfHeader(name),
    directed: type === types[0],
  }));
  const dating = datingOf(table, label.variety > 0.5 ? [] : [label]);
  // Beside dated events, a period would otherwise leave out whoever was born before it.
  const isBirth = hasOtherDates && dating?.from.hints.has("lifeFact") && !dating.until;
  return drawUp(table, typed, edges, isBirth ? undefined : dating);
}

/** Its rows are nodes under their keys, so that the keys in its other columns find them. */
function withOwnKeys(table: TableEvidence, label: Candidate, candidates: readonly Candidate[]) {
  const own = ownKeysOf(table);
  if (!own || label.refers || label.variety < 0.5) return undefined;
  const refers = {
    type: typeFor([label], table),
    idSpace: own.pointers.some(({ some }) => some[0].includes(".")) ? table.name : undefined,
  };
  const keyed = [own.key, ...own.pointers].map((column): Candidate => ({ ...column, refers }));
  const rest = candidates.filter(({ name }) => name !== label.name && !keyed.some((column) => column.name === name));
  // In a family tree, categories would only hide the kinship.
  const isFamily = own.pointers.filter(({ hints }) => hints.has("superior")).length > 1;
  const [, ...kinds] = isFamily ? [] : kindsAround(label, rest, MOST_KINDS - 2);
  const { steps, model } = drawUpStar(table, [keyed, ...kinds]);
  const nodeTable = { idColumn: own.key.name, labelColumn: label.name, ...refers };
  return { steps: [...(label.madeBy ?? []), ...steps], model: { ...model, nodeTable }, pointers: own.pointers };
}

function sketchOf(table: TableEvidence, label: Candidate, candidates: readonly Candidate[]): Sketch[] {
  const keyed = withOwnKeys(table, label, candidates);
  if (!keyed) return starOf(table, label, candidates);
  const { pointers, ...drawn } = keyed;
  const why = `${listed(pointers.map(({ name }) => name))} ${pointers.length > 1 ? "hold" : "holds"} the keys of other rows.`;
  const rest = candidates.filter(({ name }) => !pointers.some((pointer) => pointer.name === name));
  return [
    { preset: "things", score: pointers.some(({ filled }) => filled > 0.1) ? 0.88 : 0.76, why, ...drawn },
    ...starOf(table, label, rest).map((sketch) => ({ ...sketch, score: Math.min(sketch.score, 0.6) })),
  ];
}

function starOf(table: TableEvidence, label: Candidate, candidates: readonly Candidate[]): Sketch[] {
  const kinds = kindsAround(label, candidates);
  const neighbours = kinds.flat().slice(1);
  if (neighbours.length === 0) return [];
  const strongest = Math.min(1, Math.max(...neighbours.map(neighbourWorth)));
  const isNamed = namesRows(label, table);
  const score = 0.42 + 0.18 * strongest + (isNamed ? 0.15 : label.holds === "text" || label.refers ? 0.1 : 0);
  const why = `${label.name} ${isNamed ? "names each row" : "is the most varied of the names"}, and the values of ${listed(
    neighbours.map(({ name }) => name),
    { most: 3 },
  )} recur.`;
  return [{ preset: isNamed ? "things" : "star", score, why, ...drawUpStar(table, kinds) }];
}

export const thing: Shape = (table, candidates) => {
  const [label, ...others] = candidates
    .filter((column) => labelWorth(column, table) > 0)
    .sort((a, b) => labelWorth(b, table) - labelWorth(a, table));
  if (!label) return [];
  const first = sketchOf(table, label, candidates);
  // The same table from the side of its people, or of its next best label.
  const second =
    others.find((column) => holdsPeople(column) && column.filled > 0.5) ??
    others.find((column) => labelWorth(column, table) > 0.6 && !column.hints.has("place"));
  const around =
    second &&
    sketchOf(
      table,
      second,
      candidates.map((column) => (column === label ? { ...label, variety: 0.3 } : column)),
    );
  return [
    ...first,
    ...(around ?? []).map((sketch) => ({ ...sketch, score: Math.min(sketch.score, first[0]?.score ?? 1) - 0.15 })),
  ];
};
