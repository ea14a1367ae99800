import { unique } from "../../core/util/arrays";
import { AS_MEASURE, isComputed, isMeasure, type AttributeInfo } from "../../core/model/attribute";

/** Only the user's own attributes have a suitability. */
export type Offered = AttributeInfo & { suitability?: number };

const MOST_SUITED = 6;
/** So few attributes all show, whether or not they suit. */
const FEW = 10;
const FIRST_MEASURES = ["degree", "betweenness", "community"];

export const suitedFirst = <Info extends Offered>(all: readonly Info[]): Info[] =>
  all.toSorted(({ suitability: a = 0 }, { suitability: b = 0 }) => (a === b ? 0 : b - a));

/** The names that a folded menu shows: the totals, the attributes that suit best, and the measures that most people want. */
export function firstOf(all: readonly Offered[]): Set<string> {
  const own = suitedFirst(all.filter(({ suitability }) => suitability !== undefined));
  const telling = own.filter(({ suitability }) => suitability);
  // Numbers are filled in more often, and must not take every place from the categories.
  const categories = telling.filter(({ kind }) => kind === "category").slice(0, MOST_SUITED / 2);
  const suited = own.length <= FEW ? own : unique([...categories, ...telling]).slice(0, MOST_SUITED);
  const usual = all.filter((info) =>
    isMeasure(info) ? FIRST_MEASURES.includes(info.name.replace(AS_MEASURE, "")) : info.suitability === undefined,
  );
  return new Set([...suited, ...usual].map(({ name }) => name));
}

export const optionsOf = (all: readonly Pick<AttributeInfo, "name" | "title">[]) =>
  all.map((each) => [each.name, each.title] as const);

export const TOTALS = "Totals";

/** Groups the attributes for a drop-down list. */
export const groupsOf = (all: readonly AttributeInfo[]) =>
  [
    [TOTALS, optionsOf(all.filter(({ isTotal }) => isTotal))],
    ["Attributes", optionsOf(all.filter((each) => !isComputed(each)))],
    ["Measures", optionsOf(all.filter(isMeasure))],
  ] as const;

export const hasSize = ({ isOrdered, kind }: AttributeInfo): boolean =>
  isOrdered && kind !== "category" && kind !== "coordinates";
