import { share } from "../../util/arrays";
import type { Step } from "../../model/recipe";
import type { Entity } from "../profile/entities";
import { holdsPeople } from "../profile/column-profile";
import { nameOptions } from "../step-options";

/** Whether no two addresses would become one. */
function endDifferently(addresses: readonly string[]): boolean {
  const countWithout = (start: RegExp) => new Set(addresses.map((address) => address.replace(start, ""))).size;
  return countWithout(/^https?:.*[/#]/) === countWithout(/^https?:/);
}

/** Of web addresses that end in names, the names. */
const endsOfAddresses = ({ name, holds, refers, examples, counts }: Entity): Step[] =>
  holds === "web address" &&
  !refers &&
  share(examples, (address) => /^https?:.*[/#]\p{Lu}[^/#]*\p{Ll}[^/#]*$/u.test(address)) > 0.8 &&
  endDifferently([...counts.keys()])
    ? [{ step: "replace", from: name, find: "^https?:.*[/#]", with: "", isPattern: true }]
    : [];

/** "Author: Ida Berg" is the same person as "Addressee: Ida Berg". */
function withoutCaption({ name, refers, examples }: Entity): Step[] {
  const caption = /^\p{L}[^:\d]{2,24}: /u.exec(examples.at(0) ?? "")?.[0];
  const isOnAll =
    caption && !refers && examples.length > 2 && share(examples, (value) => value.startsWith(caption)) > 0.8;
  return isOnAll ? [{ step: "replace", from: name, find: caption, with: "" }] : [];
}

/** The steps that make clean values of a column: its items, less its placeholders. */
export function cleaningSteps(column: Entity): Step[] {
  const { name: from, list, blanking, madeBy = [], refers } = column;
  const separator = list?.separator;
  // The step for names knows its suffixes, and parts people at these marks by itself.
  const parting =
    holdsPeople(column) && !refers && (!list || [",", ";", "|"].includes(separator!))
      ? {
          step: "names",
          from,
          commas: separator === "," ? "part people" : "belong to the name",
          ...nameOptions(column.unsplit().examples),
        }
      : list?.step(from);
  // "n/a" must go before a slash parts it.
  const steps = separator === "/" ? [blanking, parting] : [parting, blanking];
  return [
    ...madeBy,
    ...steps.filter((step) => step !== undefined),
    ...endsOfAddresses(column),
    ...withoutCaption(column),
  ];
}
