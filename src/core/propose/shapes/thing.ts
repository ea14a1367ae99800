// A row is a thing: its label is joined to its people, its lists and its telling categories.
import type { EdgeRule } from "../../model/recipe";
import { unusedName } from "../../util/strings";
import { listed } from "../../util/wording";
import { UNTYPED } from "../../graph/merge/merge";
import type { Candidate } from "../evidence/candidates";
import { isAside, labelWorth, namesRows, neighbourWorth } from "../evidence/worth";
import { holdsPeople } from "../evidence/column";
import { datingOf } from "../evidence/dating";
import { allKindsAround, kindsAround, MOST_KINDS } from "../evidence/neighbours";
import { ownKeysOf } from "../evidence/own-keys";
import type { TableEvidence } from "../evidence/table";
import { capitalised, isUnnamed, relationOfHeader, rowNoun, typeOfHeader } from "../naming";
import { drawUp, typeFor, type Shape, type Sketch, type Typed } from "../sketch";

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
function withOwnKeys(table: TableEvidence, likeliest: Candidate, candidates: readonly Candidate[]) {
  const own = ownKeysOf(table);
  if (!own || likeliest.refers || likeliest.variety < 0.5) return undefined;
  // What points to other rows does not name its own.
  const label: Candidate = own.pointers.some(({ name }) => name === likeliest.name) ? own.key : likeliest;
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
  if (!keyed) return starsOf(table, label, candidates);
  const { pointers, ...drawn } = keyed;
  const why = `${listed(pointers.map(({ name }) => name))} ${pointers.length > 1 ? "hold" : "holds"} the keys of other rows.`;
  const rest = candidates.filter(({ name }) => !pointers.some((pointer) => pointer.name === name));
  return [
    { preset: "things", score: pointers.some(({ filled }) => filled > 0.1) ? 0.88 : 0.76, why, ...drawn },
    ...starsOf(table, label, rest).map((sketch) => ({ ...sketch, score: sketch.score - 0.15 })),
  ];
}

/** A label with the things that it is joined to, and as a second best with its classes too. */
function starsOf(table: TableEvidence, label: Candidate, candidates: readonly Candidate[]): Sketch[] {
  const lean = starOf(table, label, kindsAround(label, candidates, MOST_KINDS - 1));
  const full = starOf(table, label, allKindsAround(label, candidates));
  return [
    ...lean,
    ...full.map((sketch) => ({ ...sketch, score: Math.min(sketch.score, (lean.at(0)?.score ?? 1) - 0.15) })),
  ];
}

function starOf(table: TableEvidence, label: Candidate, kinds: readonly Candidate[][]): Sketch[] {
  const neighbours = kinds.flat().slice(1);
  if (neighbours.length === 0) return [];
  const strongest = Math.min(1, Math.max(...neighbours.map(neighbourWorth)));
  const isNamed = namesRows(label, table);
  const score =
    0.42 +
    0.18 * strongest +
    (isNamed ? 0.15 : label.holds === "text" || label.refers ? 0.1 : 0) -
    0.1 * Number(label.variety < 0.1 && isAside(label));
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
    ...(around ?? []).map((sketch) => ({ ...sketch, score: Math.min(sketch.score, first[0]?.score ?? 1) - 0.16 })),
  ];
};
