// A row is an edge between two ends. Its other columns describe the edge: they filter, and give no nodes.
import type { EdgeRule, Step } from "../../model/recipe";
import { sourceName, tableName } from "../../model/source-name";
import { isAmount } from "../profile/amounts";
import type { Entity } from "../profile/entities";
import type { ColumnProfile } from "../profile/column-profile";
import { datingOf } from "./dating";
import { wordsOf } from "../profile/lexicon";
import { isRoleOfGiver } from "../profile/paired-headers";
import { areTwins, determines, pairUniqueness } from "../profile/pairs";
import type { TableProfile } from "../profile/table-profile";
import { directionOf, namedRelation, soleCategory, typeColumnsOf, weightOf, weightsAmong } from "./edge-columns";
import { CONNECTED, relationOfHeader } from "../naming";
import { plainEdges } from "../presets/edges";
import { drawUp, type Part } from "./part";

interface Edge {
  from: Entity;
  to: Entity;
  types: [from: string, to: string];
  /** Left out, the tie has a direction only if its relations are named. */
  directed?: boolean;
  relation?: ColumnProfile;
  /** A plain edge table, where a lone category has never been a relation. */
  isPlain?: boolean;
  /** The other columns describe something else, so none is its weight or relation. */
  isBare?: boolean;
}

/** The columns that are neither end, nor another way of writing one. */
export function besideEnds(table: TableProfile, ends: readonly Entity[]): ColumnProfile[] {
  const used = ends.flatMap(({ name, madeBy = [] }) => [
    name,
    ...madeBy.flatMap((step) => [step.from, step.with].flat()),
  ]);
  const isAlias = (column: ColumnProfile) =>
    column.holds !== "amount" && column.counts.size > 5 && ends.some((end) => areTwins(end, column));
  return table
    .columns()
    .filter((column) => !used.includes(column.name) && column.holds !== "nothing" && !isAlias(column));
}

/** A table that lists every pair has a zero wherever there is no tie. */
function withoutZeros({ name, counts, codes }: ColumnProfile): Step[] {
  const zero = [...counts.keys()].find((value) => /^0([.,]0+)?$/.test(value));
  const areMany = zero !== undefined && counts.get(zero)! > 0.2 * codes.length && counts.size > 1;
  return areMany ? [{ step: "keep", from: name, test: "is not", value: zero }] : [];
}

/** Or it has a blank there. */
const withoutBlanks = (weight: ColumnProfile, from: ColumnProfile, to: ColumnProfile): Step[] =>
  weight.filled < 0.8 && from.counts.size > 3 && weight.codes.length >= from.counts.size * to.counts.size
    ? [{ step: "keep", from: weight.name, test: "is filled" }]
    : [];

/** Beside a funder or a seller, an Award or a Price is what changed hands, whatever its figures look like. */
const amountGiven = (from: ColumnProfile, figures: readonly ColumnProfile[]) =>
  figures.find(
    ({ name, examples, holds, hints }) =>
      isRoleOfGiver(from.words) &&
      holds === "amount" &&
      !hints.has("id") &&
      !hints.has("year") &&
      isAmount({ name, cells: examples }),
  );

const WRITTEN = /^(letter|message|e?mail|telegram|postcard|correspondence|correspondent|addressee)s?$/;
const ADDRESSED = /^(recipient|receiver|addressee|to)s?$/;

/** A letter's edge reads "Ada wrote to Ben", where the header of its end would give "recipient". */
function relationOfSending({ draft }: TableProfile, from: Entity, to: Entity): string | undefined {
  if (!to.words.some((word) => ADDRESSED.test(word))) return undefined;
  const words = [...from.words, ...to.words, ...wordsOf(tableName(draft))];
  if (words.some((word) => WRITTEN.test(word))) return "wrote to";
  return from.words.includes("sender") ? "sent to" : undefined;
}

export function drawUpEdge(
  table: TableProfile,
  { from, to, types, directed, isPlain, isBare, ...given }: Edge,
): Omit<Part, "preset"> {
  const beside = isBare ? [] : besideEnds(table, [from, to]);
  const described = from.refers ? undefined : typeColumnsOf(from, to, beside);
  const typeColumns = described?.giveTypes ? described.columns : [];
  const direction = directionOf(beside);
  const rest = beside.filter((column) => column !== direction && !described?.columns.includes(column));
  const isOneKind = types[0] === types[1];
  const isOfAnEnd = (column: ColumnProfile) =>
    column.holds === "text" && [from, to].some((end) => determines(end, column));
  const isKindOfStart = (column: ColumnProfile) => !isOneKind && determines(from, column);
  const relation =
    given.relation ??
    // A kind of donor is no kind of donation.
    namedRelation(rest.filter((column) => isPlain || column.hints.has("relation") || !isKindOfStart(column))) ??
    (isOneKind && !isPlain ? soleCategory(rest.filter((column) => !isOfAnEnd(column))) : undefined);
  // Where nearly every pair has a row, the ties say nothing without their figures.
  const isEveryPair =
    table.rowCount > 0.8 * from.counts.size * to.counts.size && from.counts.size > 5 && pairUniqueness(from, to) > 0.9;
  const figures = weightsAmong(rest, table);
  const weight = weightOf(figures, isPlain && !isEveryPair ? undefined : [from, to]) ?? amountGiven(from, figures);
  const plain = isPlain ? plainEdges(table.sample) : undefined;
  const plainWeight = table.columns().find(({ name, holds }) => name === plain?.weightColumn && holds !== "code");
  const isDirected = directed ?? (isOneKind && relation !== undefined);
  const edge: EdgeRule = {
    from: from.name,
    to: to.name,
    relation: isPlain
      ? sourceName(table.draft)
      : isOneKind && !isDirected
        ? CONNECTED
        : (isDirected && relationOfSending(table, from, to)) || relationOfHeader(to.name),
    relationColumn: (plain?.relationColumn === direction?.name ? undefined : plain?.relationColumn) ?? relation?.name,
    directed: isDirected,
    directedColumn: plain?.directedColumn ?? direction?.name,
    weightColumn: plainWeight?.name ?? weight?.name,
    inferredColumn: plain?.inferredColumn,
  };
  const date = table.columns().find(({ name }) => name === plain?.date);
  const dating = datingOf(table, [from, to]);
  // A donor's birth does not date a gift between provinces.
  const isOfNoEnd =
    dating?.from.hints.has("lifeFact") &&
    [from, to].every((end) => end.hints.has("place") && !end.hints.has("lifeFact"));
  const { steps, model } = drawUp(
    table,
    [from, to].map((end, at) => [
      end,
      types[at],
      typeColumns[at] ? { typeColumn: typeColumns[at].name } : isOneKind ? { byId: true } : {},
    ]),
    [edge],
    (isOfNoEnd ? undefined : dating) ?? (date && { from: date }),
  );
  const blanks = [relation, ...typeColumns].flatMap((column) => column?.blanking ?? []);
  const figure =
    weight ?? (isEveryPair ? rest.find(({ holds, counts }) => holds === "flag" && counts.has("1")) : undefined);
  const mayLackTies = figure && !plainWeight && (!isPlain || isEveryPair);
  const absent = mayLackTies ? [...withoutZeros(figure), ...withoutBlanks(figure, from, to)] : [];
  return { steps: [...absent, ...steps, ...blanks], model };
}
