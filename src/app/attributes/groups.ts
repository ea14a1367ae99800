import { isComputed, isMeasure, type AttributeInfo } from "../../core/model/attribute";

export const optionsOf = (all: readonly Pick<AttributeInfo, "name" | "title">[], prefix = "") =>
  all.map((each) => [prefix + each.name, each.title] as const);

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
