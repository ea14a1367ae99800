// The options that a column's values call for. They are written into the step, so that a recipe never guesses anew.
import { share, unique } from "../util/arrays";
import { caseVariants } from "../text/case-folding";
import { allWordsOf, languagesOf } from "../text/languages";
import { splitAtAnd } from "../text/name-lists";
import { UNSPACED } from "../text/words";
import { INFERENCES, readDate, type Inference } from "../text/years";
import { hintsOf } from "./profile/lexicon";

/** Fewer values than this are strays, which do not decide how a column is read. */
const LEAST_SHARE = 0.01;
/** A century's year is made up, so a few centuries among exact years are better left undated. */
const LEAST_CENTURIES = 0.1;
/** So much of each text is enough to tell its language. */
const TEXT_START = 400;

/** Unlike "time", "day" or "season", these head nothing but dates. */
export const saysDate = (header: readonly string[]): boolean =>
  header.some((word) => /(date[sd]?|datum)$|^(datetime|fecha|datierung|dob|дата|日期|日付)$/.test(word)) &&
  !header.some((word) => /^(candi|vali|man|accommo|consoli)date/.test(word));

/** What it takes to date a column's values. A bare number is a date only if its header says so. */
export function inferencesFor(header: readonly string[], values: readonly string[]): Inference[] {
  const hints = hintsOf(header);
  const isTwoDigits = (value: string) => /^\d\d$/.test(value);
  const areShortYears = hints.has("year") && values.every(isTwoDigits) && values.some((value) => Number(value) > 31);
  const needs = values.map((value) => {
    const kind = value.length < 80 ? readDate(value).needs : undefined;
    if (kind === "serial numbers") return saysDate(header) || header.join() === "data" ? kind : undefined;
    if (kind === "time stamps") return hints.has("date") || /^(ts|epoch|unix)/.test(header.join()) ? kind : undefined;
    return isTwoDigits(value) && !areShortYears ? undefined : kind;
  });
  const isCommon = (kind: Inference) =>
    share(needs, (need) => need === kind) > (kind === "centuries" ? LEAST_CENTURIES : LEAST_SHARE);
  return INFERENCES.filter(isCommon);
}

export function yearOptions(header: readonly string[], values: readonly string[]): object {
  const infer = inferencesFor(header, values);
  return infer.length > 0 ? { infer } : {};
}

export function wordOptions(values: readonly string[]): object {
  const texts = values.map((value) => value.slice(0, TEXT_START));
  const unspaced = share(texts, (text) => UNSPACED.test(text));
  const runs = allWordsOf(texts, "any");
  const languages = languagesOf(unspaced > 0 ? allWordsOf(texts, "segmented") : runs);
  const isEnglish = languages.join() === "English";
  const words = unique(runs);
  const hasVariants = caseVariants(words).length > (LEAST_SHARE / 10) * words.length;
  return {
    ...(!isEnglish && { languages }),
    ...(unspaced > LEAST_SHARE && { letters: "segmented" }),
    ...((!isEnglish || hasVariants) && { foldCase: true }),
  };
}

export function nameOptions(values: readonly string[]): object {
  const isParted = (value: string) => splitAtAnd(value, true).join() !== splitAtAnd(value, false).join();
  return values.some((value) => value.split(/[;|]/).some((part) => isParted(part.trim()))) ? { partAtAnd: true } : {};
}
