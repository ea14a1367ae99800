import type { Recipe } from "../../../core/model/recipe";
import { joining, withTerms, type TermsRule } from "../../../core/model/terms";
import { keysOf } from "../../../core/model/selection";
import { unique } from "../../../core/util/arrays";
import { LIMITS } from "../../../core/util/limits";
import { formatNumber } from "../../../core/util/wording";
import type { Answer } from "../../../worker/engine.worker";
import { changeRecipe } from "../../state/history";
import { changeKeys } from "../../state/rekeying";
import { notify, select, showError, useStore } from "../../state/store";

export type Term = Answer<"terms">["terms"][number];

type Change = (rule: TermsRule) => Partial<TermsRule>;

const withChange = (recipe: Recipe, change: Change): Recipe => ({
  ...recipe,
  sources: recipe.sources.map((source) => withTerms(source, change)),
});

const changeTerms = (change: Change) => changeRecipe((recipe) => withChange(recipe, change));

const without = (words: string[] | undefined, word: string) => words?.filter((other) => other !== word);

function deselect(keys: readonly string[]): void {
  if (keysOf(useStore.getState().selection).some((key) => keys.includes(key))) select(undefined);
}

export function setCount(wanted: number | undefined): void {
  if (wanted !== undefined && wanted > LIMITS.terms)
    notify(`A text gives ${formatNumber(LIMITS.terms)} terms at most.`);
  void changeTerms(() => ({ count: wanted && Math.min(Math.max(2, wanted), LIMITS.terms) }));
}

export function strikeOut({ key, words }: Term): void {
  deselect([key]);
  void changeRecipe((recipe) => ({
    ...withChange(recipe, ({ stopWords = [] }) => ({ stopWords: unique([...stopWords, ...words]) })),
    view: { ...recipe.view, around: recipe.view.around.filter((other) => other !== key) },
  }));
}

export function strikeOutNode(key: string): void {
  const { engine, doc } = useStore.getState();
  engine!.ask("terms", doc!.recipe, { key, limit: 1 }).then(({ terms }) => terms.forEach(strikeOut), showError);
}

export const bringBack = (word: string) =>
  void changeTerms(({ stopWords }) => ({ stopWords: without(stopWords, word) }));

export const add = (word: string) =>
  void changeTerms(({ keepWords = [], stopWords }) => ({
    keepWords: unique([...keepWords, word]),
    stopWords: without(stopWords, word),
  }));

export const takeBack = (word: string) =>
  void changeTerms(({ keepWords }) => ({ keepWords: without(keepWords, word) }));

/** The first gives its name to them all, and whatever named the others follows it. */
export function join(terms: readonly Term[]): void {
  const [first, ...others] = terms.map(({ key }) => key);
  const words = terms.flatMap((term) => term.words);
  deselect(others);
  void changeKeys(
    (recipe) => withChange(recipe, (rule) => joining(rule, words)),
    (key) => (others.includes(key) ? first : key),
  );
}

export const separate = (first: string) =>
  void changeTerms(({ joined }) => ({ joined: joined?.filter(([name]) => name !== first) }));
