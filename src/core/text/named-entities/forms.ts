// Decides, from all its mentions, whether a form of words is a name, and of what.
import type { NameKind } from "../../model/name-types";
import { middleOfCountry } from "../country-places";
import { isNumeral, PLACE_STARTS, PLACE_WORDS, REGIONS, type Title } from "./cues";
import { isOrganisationWord, type Mention } from "./mentions";
import { isInCapitals } from "./runs";
import { isKnownGivenName, isNoName, type Vocabulary } from "./vocabulary";

/** The mentions that have the same title and words. */
export interface Form {
  title?: Title;
  words: string[];
  mentions: Mention[];
  kind?: NameKind;
}

export interface Knowledge {
  vocabulary: Vocabulary;
  isTown: (name: string) => boolean;
}

/** These end common nouns and adjectives far more often than names. */
const COMMON_ENDING =
  /...(tions?|sions?|isms?|ists?|it[yi]e?s?|ments?|ness|ings?|ships?|ians?|ical|ial|ous|ive|ies|ology)$/;
const LEAST_SAID = 0.04;
const PLACE_ENDING = /..(land|ville|burgh?|borough|bury|chester|mouth|ford|stadt|dorf|grad|polis|stan)$/;

export const formKey = ({ title, words }: Pick<Form, "title" | "words">): string =>
  `${title?.name ?? ""}:${words.join(" ")}`;

const isLand = (name: string) =>
  REGIONS.has(name) || /...shire$/.test(name) || (name.length > 3 && middleOfCountry(name) !== undefined);

/** The kind that the name's own words show, as those of Baker Street and Bank of England do. */
function kindInWords({ title, words }: Form): NameKind | undefined {
  const head = words[words.indexOf("of") - 1] ?? words.at(-1)!;
  if (words.length > 1 && (isOrganisationWord(head) || words.includes("&"))) return "Organisation";
  const isPlace = words.length > 1 && PLACE_WORDS.has(head);
  // Prince Edward Island is a place, while Mr. John Hill is not.
  if (title) return isPlace && !isKnownGivenName(words[0]) ? "Place" : "Person";
  if (words.length < 2) return undefined;
  if (isPlace) return isKnownGivenName(words[0]) ? undefined : "Place";
  if (isOrganisationWord(words[0])) return "Organisation";
  return (PLACE_WORDS.has(words[0]) && words[0] !== "st") || PLACE_STARTS.has(words[0]) ? "Place" : undefined;
}

/** How many of a form's mentions have each sort of word beside them. */
function contextsOf({ mentions }: Form, { cues }: Vocabulary) {
  const count = (test: (mention: Mention) => boolean) => mentions.filter(test).length;
  const said = count(
    ({ before, after }) => !cues.articles.has(before) && (cues.said.has(before) || cues.said.has(after)),
  );
  return {
    free: count(({ isForced }) => !isForced),
    article: count(({ before }) => cues.articles.has(before)),
    at: count(({ before, after }) => (cues.at.has(before) || PLACE_WORDS.has(before)) && after !== "'s"),
    towards: count(({ before, after }) => cues.towards.has(before) && after !== "'s"),
    of: count(({ before, after }) => before === "of" && after !== "'s"),
    // In a long text even a country is now and then said to speak.
    said: said >= LEAST_SAID * mentions.length ? said : 0,
    possessive: count(({ after }) => after === "'s"),
    subject: count(({ before }) => before === ""),
  };
}

/** `hint` is the kind of the longer names that hold this one's word. */
function kindOf(form: Form, { vocabulary, isTown }: Knowledge, hint?: NameKind): NameKind | undefined {
  const { title, words, mentions } = form;
  const [name, count, isSingle] = [words.join(" "), mentions.length, words.length === 1];
  const { free, article, at, towards, of, said, possessive, subject } = contextsOf(form, vocabulary);
  const isOrdinary = words.every((word) => vocabulary.isOrdinary(word) || word === "of");
  const isGiven = isKnownGivenName(words[0]);
  const isShouted = mentions.every(({ written }) => isInCapitals(written));
  const inWords = kindInWords(form);
  if (title) {
    const isSmall = mentions.every(({ written }) => /^\p{Ll}/u.test(written));
    const isNoun = vocabulary.capitalisesNouns ? article > 0 && count < 2 : isSmall && (isOrdinary || isNoName(name));
    return isNoun || (free === 0 && isOrdinary) ? undefined : inWords;
  }
  if (isLand(name) && !isGiven && said <= at && !(isSingle && isOrdinary)) return "Place";
  if (inWords && vocabulary.capitalisesNouns && count < 2) return undefined;
  if (inWords) return free > 0 || !(isOrdinary || isShouted) ? inWords : undefined;
  if (!isSingle && isNumeral(words.at(-1)!))
    return isOrdinary || isNoName(words[0]) || vocabulary.isOrdinary(words[0]) || free === 0 ? undefined : "Person";
  if (!isSingle && PLACE_WORDS.has(words.at(-1)!) && at + towards + of > said + possessive + subject) return "Place";
  if (isNoName(name) || isNoName(words.at(-1)!) || (isNoName(words[0]) && !isGiven && said === 0))
    return said > 1 && at === 0 && article === 0 && isSingle ? "Person" : undefined;
  if (isShouted && !hint && !(isGiven && !isOrdinary)) {
    const isAcronym = isSingle && /^\p{L}{3,6}$/u.test(name) && vocabulary.timesSmall(name) === 0;
    return isAcronym && article > 0 && count > 1 ? "Organisation" : undefined;
  }
  if (
    isSingle &&
    (name.length < 2 ||
      /\d/.test(name) ||
      ((PLACE_WORDS.has(name) || isOrganisationWord(name)) && (!hint || article > count / 4)))
  )
    return /^(congress|parliament|senate)$/.test(name) && free > 0 ? "Organisation" : undefined;
  if (isOrdinary && (free === 0 || (said === 0 && !(isSingle && (hint ?? isGiven) && article === 0)))) return undefined;
  // A noun that is capitalised out of respect, as Members is, is often in small letters too.
  if (isSingle && !hint && !isGiven && said === 0 && vocabulary.timesSmall(name) > count / 4) return undefined;
  const isATown = isTown(name);
  const isKnown = isGiven || isATown || hint !== undefined || said + possessive > 0;
  if (!isKnown && count === 1 && at + towards === 0 && words.some((word) => vocabulary.isOrdinary(word)))
    return undefined;
  if (!isKnown && COMMON_ENDING.test(name) && at < 2 && count < 10) return undefined;
  if (free === 0 && !hint && !isGiven && said + possessive === 0 && (isSingle ? !(isATown && count > 1) : count < 2))
    return undefined;
  // Where every noun has a capital, a name must show itself more than once.
  const isShown = hint !== undefined || (isGiven && (isSingle || count > 1)) || said > 1 || at >= (isATown ? 1 : 10);
  if (vocabulary.capitalisesNouns && !isShown) return undefined;

  const person =
    2 * said +
    0.7 * possessive +
    0.3 * subject +
    0.1 * count +
    (isGiven ? 2 : 0) +
    (isSingle || isOrdinary ? 0 : isGiven ? 2 : 1) +
    (hint === "Person" ? 2 : 0);
  const place =
    1.5 * at +
    0.4 * towards +
    0.15 * of +
    (isATown ? 1.5 + 0.2 * count : 0) +
    (isSingle && PLACE_ENDING.test(name) ? 0.7 : 0) +
    (hint === "Place" ? 2 : 0);
  if (place > person) return "Place";
  // People's names take no article, unless they are a family's.
  const isThing = article > count / 2 && said === 0 && !isGiven && hint !== "Person";
  return isThing ? undefined : "Person";
}

/** Gives each form that is a name its kind, unless it has one. Longer names go first, and speak for their words. */
export function classify(forms: readonly Form[], knowledge: Knowledge): void {
  const isBare = ({ title, words }: Form) => !title && words.length === 1;
  const hints = new Map<string, NameKind>();
  for (const form of forms.filter((each) => !isBare(each))) {
    const { words, kind = kindOf(form, knowledge) } = form;
    form.kind = kind;
    const isSure =
      form.title !== undefined ||
      isKnownGivenName(words[0]) ||
      !words.some((word) => knowledge.vocabulary.timesSmall(word) > 0);
    if (kind === "Person" && isSure) for (const word of [words[0], words.at(-1)!]) hints.set(word, kind);
    const isNamedAfter = kind === "Place" && words.length === 2 && PLACE_WORDS.has(words[1]);
    if (isNamedAfter && !hints.has(words[0]) && !knowledge.vocabulary.isOrdinary(words[0])) hints.set(words[0], kind);
  }
  for (const form of forms.filter(isBare)) {
    const [word] = form.words;
    const isFamily = [/s$/, /es$/].some((ending) => hints.get(word.replace(ending, "")) === "Person");
    form.kind ??= kindOf(
      form,
      knowledge,
      hints.get(word) ?? (isFamily && !knowledge.vocabulary.isOrdinary(word.slice(0, -1)) ? "Person" : undefined),
    );
  }
}

const BETWEEN_ITEMS = /^(,|,? (and|or|et|ou|und|y|e))\s$/;

/** A rare name that nothing shows to be a person's is a place if it is listed with places, as in "Bath, Wells and Frome". */
export function placesByCompany(
  passages: readonly string[],
  mentions: readonly Mention[][],
  formOf: (mention: Mention) => Form,
  vocabulary: Vocabulary,
  isListed: (form: Form) => boolean,
): void {
  const isOpen = (form: Form) => {
    if (isListed(form)) return false;
    if (form.kind !== "Person" || form.title || form.mentions.length > 3 || isKnownGivenName(form.words[0]))
      return false;
    const { said, possessive } = contextsOf(form, vocabulary);
    return said + possessive === 0;
  };
  mentions.forEach((own, passage) => {
    const pairs = own
      .slice(1)
      .map((next, at) => [own[at], next])
      .filter(([a, b]) => BETWEEN_ITEMS.test(passages[passage].slice(a.end, b.start)))
      .map((pair) => pair.map(formOf));
    const backwards = pairs.map((pair) => pair.toReversed()).reverse();
    for (const [known, other] of [...pairs, ...backwards])
      if (known.kind === "Place" && isOpen(other)) other.kind = "Place";
  });
}
