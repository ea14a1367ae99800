// The search: list the choices of columns, drop those that break a rule, and rank the rest by their features.
import { best, total, unique } from "../../util/arrays";
import { memoised } from "../../util/memo";
import { isSureWeight } from "../connect/edge-columns";
import { pairsOf, structureOf, type Pair } from "../connect/structure";
import { holdsPeople, isList, namesRows } from "../profile/column-profile";
import { asEnds, possibleEnds } from "../profile/ends";
import type { Entity } from "../profile/entities";
import { agreement, areSameKind, determines, namesOtherRows } from "../profile/pairs";
import type { TableProfile } from "../profile/table-profile";
import { mainOptions, oddsOf } from "./column-features";
import { graphFeatures } from "./graph-features";
import { RULES, titleStandsBetween, type Rule } from "./rules";
import { weighed, WEIGHTS, type Features, type Weights } from "./weights";

/** Every subset of this many of the likeliest columns is tried, up to so many columns in one graph. */
const [LIKELIEST, MOST_COLUMNS] = [6, 5];
const MOST_ENDS = 6;

export interface Choice {
  columns: Entity[];
  features: Features;
  /** Its share of the belief in all the choices. */
  chance: number;
}

const subsetsOf = <Item>(items: readonly Item[]): Item[][] =>
  items.reduce<Item[][]>((subsets, item) => [...subsets, ...subsets.map((subset) => [...subset, item])], [[]]).slice(1);

/** The columns that could give nodes, and the pairs of them that could be the ends of an edge. */
export function optionsIn(table: TableProfile, entities: readonly Entity[]): { columns: Entity[]; ends: Pair[] } {
  const ends = possibleEnds(table, entities);
  return { columns: unique([...entities, ...ends.flat()]).sort((a, b) => a.place - b.place), ends };
}

/** Two columns side by side. Many choices ask about the same two. */
const compared = memoised((a: Entity) =>
  memoised((b: Entity) => ({
    ...asEnds(a, b),
    isOneKind: areSameKind(a, b) || namesOtherRows(b, a),
    agreement: agreement(a, b),
    oneFollows: [determines(a, b) && a.uniqueness < 0.6, determines(b, a) && b.uniqueness < 0.6].includes(true),
  })),
);

const compare = (a: Entity, b: Entity) => (a.place <= b.place ? compared(a)(b) : compared(b)(a));

/** The subsets of the likeliest columns, and the likeliest pairs of ends. */
function enumerate(ranked: readonly Entity[], ends: readonly Pair[], needed: readonly Entity[]): Entity[][] {
  const likeliest = unique([...needed, ...ranked]).slice(0, Math.max(LIKELIEST, needed.length));
  const rankOf = (pair: Pair) => total(pair.map((column) => ranked.indexOf(column)));
  const all = [
    ...(needed.length > MOST_COLUMNS ? [needed] : subsetsOf(likeliest).filter(({ length }) => length <= MOST_COLUMNS)),
    ...ends.toSorted((a, b) => rankOf(a) - rankOf(b)).slice(0, MOST_ENDS),
  ].map((columns) => columns.toSorted((a, b) => a.place - b.place));
  return [...new Map(all.map((columns) => [columns.map(({ name }) => name).join("\n"), columns])).values()];
}

/** Every choice of columns that keeps the rules, likeliest first. `needed` columns are always tried. */
export function rankChoices(
  table: TableProfile,
  entities: readonly Entity[],
  { rules = [], needed = [], weights = WEIGHTS }: { rules?: Rule[]; needed?: Entity[]; weights?: Weights } = {},
): Choice[] {
  const { columns: all, ends } = optionsIn(table, entities);
  const [odds, mainOdds] = [oddsOf(table, all, weights.node), oddsOf(table, all, weights.main)];
  const ranked = all.toSorted((a, b) => odds.get(b)! - odds.get(a)!);
  const mainOf = (columns: readonly Entity[]) => best(columns, (column) => mainOdds.get(column)!)!;
  const title = all.find((column) => column.hints.has("title") && namesRows(column));
  const hasAmount = table.columns().some(isSureWeight);

  function featuresOf(columns: Entity[]): Features {
    const main = mainOf(mainOptions(columns));
    const { shape, pairs } = structureOf(table, columns, main);
    const within = pairsOf(columns).map(([a, b]) => compare(a, b));
    const leftOut = ranked.slice(0, LIKELIEST).filter((column) => !columns.includes(column));
    const across = leftOut.flatMap((other) => columns.map((column) => compare(column, other)));
    const isEnds = (pair: Pair) => pair.every((end) => columns.includes(end));
    const isPair = columns.length === 2;
    const own = columns.map((column) => odds.get(column)!);
    return {
      // These three are log-odds.
      oddsOfColumns: total(own),
      oddsOfWeakest: Math.min(...own),
      oddsOfMain: mainOdds.get(mainOf(columns))! - mainOdds.get(mainOf(all))!,
      oneList: columns.length === 1,
      // A value that is alone in its cell would have no edge.
      aloneInTheirCells: columns.length === 1 ? 1 - main.listShare : 0,
      twoColumns: isPair,
      threeColumns: columns.length === 3,
      fourColumns: columns.length === 4,
      ends: isPair && ends.some(isEnds),
      endsByHeaders: isPair && within[0].headers?.isExact,
      endsBySharedValues: isPair && !within[0].headers && ends.some(isEnds) ? within[0].shared : 0,
      endsAndMore: shape === "ties in context",
      oneEndAlone: across.some(({ headers }) => headers?.isExact),
      pairWithAmount: isPair && hasAmount,
      pairOfPeople: isPair && columns.every(holdsPeople),
      hierarchy: shape === "hierarchy",
      leavesOutTitle: title !== undefined && !columns.includes(title),
      namesItsRows: namesRows(main),
      nothingRecurs: columns.every((column) => column.uniqueness > 0.85 && !isList(column)),
      twoLabels: columns.filter((column) => namesRows(column) && !holdsPeople(column)).length > 1,
      agreement: Math.max(0, ...within.map((pair) => pair.agreement)),
      oneFollowsFromAnother: shape !== "hierarchy" && within.some(({ oneFollows }) => oneFollows),
      severalOfOneKind: !isPair && within.some(({ isOneKind }) => isOneKind),
      leavesOutItsKind: across.some(({ isOneKind }) => isOneKind),
      ...graphFeatures(table, pairs),
    };
  }

  const kept = enumerate(title ? unique([title, ...ranked]) : ranked, ends, needed).filter((columns) =>
    [...RULES, titleStandsBetween(needed.length > 0 ? undefined : title), ...rules].every((rule) => rule(columns)),
  );
  const scored = kept.map((columns) => {
    const features = featuresOf(columns);
    return { columns, features, score: weighed(features, weights.choice) };
  });
  const top = Math.max(...scored.map(({ score }) => score));
  const sum = total(scored.map(({ score }) => Math.exp(score - top)));
  return scored
    .map(({ columns, features, score }) => ({ columns, features, chance: Math.exp(score - top) / sum }))
    .sort((a, b) => b.chance - a.chance);
}
