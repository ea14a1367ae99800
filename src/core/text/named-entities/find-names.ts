// Finds the people, places and organisations of a text, by its capitals and the words beside them.
import { best, groupBy, unique } from "../../util/arrays";
import { allWordsOf, languagesOf } from "../languages";
import type { Language } from "../stop-words";
import { NAME_KINDS } from "../../model/name-types";
import { PLACE_WORDS } from "./cues";
import { classify, formKey, placesByCompany, type Form } from "./forms";
import { formOfListed, listedFinder, withListed, type ListedName } from "./listed";
import { mentionsOf, type Mention } from "./mentions";
import { peopleOf } from "./people";
import { Casing, evenlySpaced, isInCapitals, runsOf } from "./runs";
import { Vocabulary } from "./vocabulary";

export interface Name {
  label: string;
  /** Person, Place, Organisation, or a type from the user's list. */
  type: string;
  /** Every way in which the text writes it. */
  written: string[];
  isListed: boolean;
}

export interface FoundNames {
  names: Name[];
  /** For each passage, its names in order, with the character at which each starts. */
  inPassages: { name: number; at: number }[][];
  /** Pairs of names that may be one. */
  doubts: [number, number][];
  language: Language;
}

/** The language is told from the start of this many passages. */
const SAMPLE = { passages: 200, characters: 2000 };

/** A title is part of a label if it is used at least this often for each bare use of the name. */
const LEAST_SHARE = 0.2;

function languagesIn(passages: readonly string[]): Language[] {
  const step = Math.ceil(passages.length / SAMPLE.passages);
  const sample = passages.filter((_, at) => at % step === 0).map((text) => text.slice(0, SAMPLE.characters));
  return languagesOf(allWordsOf(sample, "any"));
}

/** The commonest spelling. A bare word gives way to a fuller name, as Elizabeth does to Elizabeth Bennet. */
function labelOf(forms: readonly Form[]): string {
  const commonest = (some: readonly Form[]) => best(some, ({ mentions }) => mentions.length);
  let form = commonest(forms)!;
  if (!form.title && form.words.length === 1) {
    const [word] = form.words;
    const fuller = forms.filter((other) => other !== form && other.mentions.length > 0);
    const withSurname = fuller.filter(({ words }) => words.length > 1 && words[0] === word);
    const usual = fuller.filter(({ mentions }) => mentions.length >= LEAST_SHARE * form.mentions.length);
    form = commonest(withSurname.filter(({ title }) => !title)) ?? commonest(withSurname) ?? commonest(usual) ?? form;
  }
  const spellings = groupBy(form.mentions, ({ written }) => written);
  const [label] = best(spellings, ([written, own]) => (isInCapitals(written) ? 0 : own.length))!;
  return label[0].toUpperCase() + label.slice(1);
}

/** Netherfield may be Netherfield Park, or the village that it lies in. */
function placeDoubts(forms: readonly Form[], byKey: ReadonlyMap<string, Form>): [Form, Form][] {
  return forms.flatMap((form): [Form, Form][] => {
    const isOfPlace = form.kind === "Place" && PLACE_WORDS.has(form.words.at(-1)!);
    const shorter = isOfPlace ? byKey.get(formKey({ words: form.words.slice(0, -1) })) : undefined;
    return shorter?.kind === "Place" ? [[shorter, form]] : [];
  });
}

export async function findNames(texts: readonly string[], list: readonly ListedName[] = []): Promise<FoundNames> {
  const { isTown } = await import("../gazetteer");
  const passages = texts.map(evenlySpaced);
  const languages = languagesIn(passages);
  const casing = new Casing();
  const runs = passages.map((passage) => runsOf(passage, casing));
  const vocabulary = new Vocabulary(casing, languages, runs.flat());
  const spellings = list.flatMap((entry) => [entry.label, ...entry.aliases].map((text) => ({ entry, text })));
  const findListed = listedFinder(spellings.map(({ text }) => text));
  const mentions = passages.map((passage, at) => {
    const found = runs[at].flatMap((run) => mentionsOf(run, passage, vocabulary));
    return list.length > 0 ? withListed(found, findListed(passage)) : found;
  });

  const byKey = new Map<string, Form>();
  const formOf = ({ title, words }: Pick<Mention, "title" | "words">) => {
    const key = formKey({ title, words });
    return byKey.get(key) ?? byKey.set(key, { title, words, mentions: [] }).get(key)!;
  };
  for (const mention of mentions.flat()) formOf(mention).mentions.push(mention);
  const entries = new Map(spellings.map(({ entry, text }) => [formOf(formOfListed(text)), entry]));
  for (const [form, { type }] of entries)
    if (type !== undefined) form.kind = NAME_KINDS.find((kind) => kind === type) ?? "Organisation";
  const forms = [...byKey.values()];
  classify(forms, { vocabulary, isTown });
  placesByCompany(passages, mentions, formOf, vocabulary, (form) => entries.has(form));
  for (const form of entries.keys()) form.kind ??= "Person";

  const { people, doubts } = peopleOf(forms.filter(({ kind }) => kind === "Person"));
  const others = forms.filter(({ kind }) => kind !== undefined && kind !== "Person").map((form) => [form]);
  // The list has the last word: its entries part the forms that were joined, and join those that were not.
  const owners = new Map<Form, ListedName | Form[]>();
  for (const group of [...people, ...others]) {
    const listed = best(
      group.filter((form) => entries.has(form)),
      (form) => form.mentions.length,
    );
    for (const form of group) owners.set(form, entries.get(form) ?? (listed ? entries.get(listed)! : group));
  }
  const names: Name[] = [];
  const numbers = new Map<Form, number>();
  for (const [owner, own] of groupBy(owners.keys(), (form) => owners.get(form)!)) {
    const written = unique(own.flatMap((form) => form.mentions.map((mention) => mention.written)));
    if (written.length === 0) continue;
    const entry = Array.isArray(owner) ? undefined : owner;
    const { kind } = best(own, (form) => form.mentions.length)!;
    for (const form of own) numbers.set(form, names.length);
    names.push({ label: entry?.label ?? labelOf(own), type: entry?.type ?? kind!, written, isListed: !!entry });
  }
  return {
    names,
    inPassages: mentions.map((own) =>
      own.flatMap((mention) => {
        const name = numbers.get(formOf(mention));
        return name === undefined ? [] : { name, at: mention.start };
      }),
    ),
    doubts: [...doubts, ...placeDoubts(forms, byKey)].flatMap((pair): [number, number][] => {
      const [a, b] = pair.map((form) => numbers.get(form));
      return a === undefined || b === undefined || a === b || (names[a].isListed && names[b].isListed) ? [] : [[a, b]];
    }),
    language: languages[0],
  };
}
