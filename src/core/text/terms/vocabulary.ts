// The words and phrases of a text, each with all its written forms.
import { best, total, type Lists } from "../../util/arrays";
import type { Language } from "../stop-words";
import { UNSPACED } from "../words";
import { smallWordsOf, type SmallWords, type WordClass } from "./filler";
import { inflectionFolder, plainForm } from "./inflections";
import { BREAK, Tokeniser } from "./tokens";

/** A word or a phrase, whatever its inflection, case and hyphens. */
interface Entry {
  key: string;
  class: WordClass;
  /** How often each form is written, by the form's number. */
  forms: Map<number, number>;
  /** The entries that a phrase was made of. */
  parts?: number[];
}

/** A form that is this much of an entry's uses may be its label, if it is plainer than the commonest. */
const USUAL_ENOUGH = 0.15;

export class Vocabulary {
  readonly entries: Entry[] = [];
  /** The entry of each written form. */
  readonly entryOf: number[] = [];
  readonly small: SmallWords;
  readonly language: Language;
  /** The forms in each passage. Phrases take the place of their words as they are found. */
  passages: Lists;
  readonly wordCount: number;
  private tokeniser: Tokeniser;
  private numbers = new Map<string, number>();
  private baseOf: (word: string) => string;

  /** The words in `kept` take their inflections even if they are filler. */
  constructor(texts: Iterable<string>, languages: readonly Language[], kept: readonly string[]) {
    [this.language] = languages;
    this.small = smallWordsOf(languages);
    this.tokeniser = new Tokeniser(this.language, this.small);
    this.passages = this.tokeniser.read(texts);
    const counts = new Uint32Array(this.forms.length);
    for (const form of this.passages.items) counts[form]++;
    this.wordCount = this.passages.items.length - counts[BREAK];

    const plain = this.forms.map((form) => this.plain(form));
    const classes = new Map([...new Set(plain)].map((word) => [word, this.small.classOf(word)]));
    const bases = [
      ...plain.filter((word) => classes.get(word) !== "filler"),
      ...kept.map((word) => this.plain(word)).filter((word) => classes.has(word)),
    ];
    const folded = inflectionFolder(new Set(bases), this.language);
    this.baseOf = (word) => (classes.get(word) === "filler" ? word : folded(word));
    plain.forEach((word, form) => {
      const base = this.baseOf(word);
      this.entryOf[form] = this.entryFor(base, classes.get(base)!);
      this.entries[this.entryOf[form]].forms.set(form, counts[form]);
    });
  }

  get forms(): readonly string[] {
    return this.tokeniser.forms;
  }

  /** The entries of the words that the user wrote, with -1 for any that the text lacks. */
  wordsIn(text: string): number[] {
    const forms = this.tokeniser.read([text]).items.filter((form) => form !== BREAK);
    return Array.from(forms, (form) => this.numbers.get(this.baseOf(this.plain(this.forms[form]))) ?? -1);
  }

  /** The entry for a word or phrase in any of its forms. */
  find(text: string): number | undefined {
    const words = this.wordsIn(text);
    const whole = () => this.numbers.get(this.baseOf(this.plain(text.replace(/\s/g, ""))));
    return (words.length === 0 || words.includes(-1) ? undefined : this.numbers.get(this.keyOf(words))) ?? whole();
  }

  /** Counts a use of some forms as one phrase, and returns the form of that. */
  addPhrase(forms: readonly number[]): number {
    const written = forms
      .map((form) => this.forms[form])
      .reduce((left, right) => (/['’]$/.test(left) || UNSPACED.test(right[0]) ? left + right : `${left} ${right}`));
    const form = this.tokeniser.numberOf(written);
    if (!(form in this.entryOf)) {
      const parts = forms.map((each) => this.entryOf[each]);
      const isVague = parts.every((part) => this.entries[part].class !== "content") && !UNSPACED.test(written);
      this.entryOf[form] = this.entryFor(this.keyOf(parts), isVague ? "vague" : "content");
      this.entries[this.entryOf[form]].parts ??= parts;
    }
    const counts = this.entries[this.entryOf[form]].forms;
    counts.set(form, (counts.get(form) ?? 0) + 1);
    return form;
  }

  /** An entry as it is usually written, but in the singular and in lower case if those are not rare. */
  labelOf(entry: number): string {
    const { forms, key } = this.entries[entry];
    const all = total([...forms.values()]);
    return this.forms[
      best(forms, ([form, count]) => {
        const text = this.forms[form];
        const plainness =
          Number(this.plain(text.replaceAll(" ", "")) === key) + 2 * Number(text === text.toLowerCase());
        return count / all + (count >= USUAL_ENOUGH * all ? plainness : 0);
      })![0]
    ];
  }

  private plain(form: string): string {
    return plainForm(form.replace(/['’]$/, ""), this.language);
  }

  /** Spaces count for nothing, so "dream work", "dream-work" and "dreamwork" are one. */
  private keyOf(parts: readonly number[]): string {
    const keys = parts.map((part) => this.entries[part].key);
    const isInside = (at: number) => at > 0 && at < keys.length - 1;
    return keys
      .filter((key, at) => !(isInside(at) && (this.small.links.has(key) || this.small.afterLink.has(key))))
      .join("");
  }

  private entryFor(key: string, wordClass: WordClass): number {
    if (!this.numbers.has(key))
      this.numbers.set(key, this.entries.push({ key, class: wordClass, forms: new Map() }) - 1);
    return this.numbers.get(key)!;
  }
}
