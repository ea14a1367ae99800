// The user's changes to the terms of a text.
import { unique } from "../util/arrays";
import type { ProseRule, Source } from "./recipe";

export type TermsRule = ProseRule<"terms">;

export const termsRuleOf = ({ model: { prose } }: Source): TermsRule | undefined =>
  prose?.for === "terms" ? prose : undefined;

/** A source that reads no terms stays as it is. A list that becomes empty is left out. */
export function withTerms(source: Source, change: (rule: TermsRule) => Partial<TermsRule>): Source {
  const rule = termsRuleOf(source);
  if (!rule) return source;
  const fields = Object.entries<unknown>({ ...rule, ...change(rule) });
  const prose = Object.fromEntries(
    fields.filter(([, value]) => (Array.isArray(value) ? value.length > 0 : value !== undefined)),
  );
  return { ...source, model: { ...source.model, prose: prose as TermsRule } };
}

/** Makes one term of several, named after the first, and of all that were already joined to any of them. */
export function joining({ joined = [] }: TermsRule, words: readonly string[]): Partial<TermsRule> {
  const isTouched = (group: string[]) => group.some((word) => words.includes(word));
  return {
    joined: [...joined.filter((group) => !isTouched(group)), unique([...words, ...joined.filter(isTouched).flat()])],
  };
}
