// The types of the names in a text, which the user may rename.
import type { ProseRule } from "./recipe";

export const NAME_KINDS = ["Person", "Place", "Organisation"] as const;
export type NameKind = (typeof NAME_KINDS)[number];

type Rule = ProseRule<"names">;

export const typeOfKind = ({ types = {} }: Rule, kind: string): string =>
  Object.hasOwn(types, kind) ? types[kind] : kind;

export function withKindRenamed(rule: Rule, from: string, to: string): Rule {
  // A list may bring types of its own.
  const kinds = [...NAME_KINDS, ...Object.keys(rule.types ?? {}), ...(rule.list ? [from] : [])];
  const renamed = kinds.filter((kind) => typeOfKind(rule, kind) === from).map((kind) => [kind, to] as const);
  return renamed.length > 0 ? { ...rule, types: { ...rule.types, ...Object.fromEntries(renamed) } } : rule;
}
