import { isMeasure, type AttributeInfo } from "../../core/model/attribute";

export const optionsOf = (all: readonly AttributeInfo[], prefix = "") =>
  all.map((each) => [prefix + each.name, each.title] as const);

/** Groups the attributes for a drop-down list. */
export const groupsOf = (all: readonly AttributeInfo[]) =>
  [
    ["Attributes", optionsOf(all.filter((each) => !isMeasure(each)))],
    ["Measures", optionsOf(all.filter(isMeasure))],
  ] as const;

export const hasSize = ({ isOrdered, kind }: AttributeInfo): boolean =>
  isOrdered && kind !== "category" && kind !== "coordinates";
