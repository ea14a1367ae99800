// Decides which forms of a name mean one person, and which only may.
import { best, total } from "../../util/arrays";
import { isGivenName } from "../agents";
import { isNumeral, KIN, WOMENS_NAMES, type Sex, type Title } from "./cues";
import type { Form } from "./forms";

/** The forms that mean one person, the fullest first. */
export type Person = Form[];

/** A short form goes to the likeliest of several people if that one is named this many times as often as the next. */
const DOMINANT = 4;
/** Someone who is named this often is a character of the story, whom a bare given name may well mean. */
const RECURRING = 3;
/** These titles go with a surname, where the others may go with a given name, as in Sir William. */
const FORMAL = ["mrs", "ms", "dr", "prof"];
/** One person may have one of these and another title too, as Mr. Lincoln is President Lincoln. */
const PLAIN = ["mr", "ms"];

const countOf = (person: Person) => total(person.map(({ mentions }) => mentions.length));

function sexOfName(word: string): Sex | undefined {
  if (WOMENS_NAMES.has(word) || /..(?<!shu|luc|ezr|nikit)a$|ette$/.test(word)) return "female";
  return isGivenName(word) ? "male" : undefined;
}

const sexOf = (person: Person): Sex | undefined =>
  person.find(({ title }) => title?.sex)?.title!.sex ??
  (person[0].words.length > 1 ? sexOfName(person[0].words[0]) : undefined);

const hasTitle = (person: Person, name: string) => person.some(({ title }) => title?.name === name);

/** Mrs. John Dashwood goes by her husband's given name. */
const isWife = ({ title, words }: Form) =>
  title?.name === "mrs" && words.length > 1 && sexOfName(words[0]) !== "female";

/** Nobody calls Charles X just Charles. */
const hasOwnGivenName = (form: Form) => form.words.length > 1 && !isWife(form) && !isNumeral(form.words.at(-1)!);

function areCompatible(form: Form, person: Person): boolean {
  const [own, other] = [sexOf([form]), sexOf(person)];
  if (own && other && own !== other) return false;
  if (form.words.length > 1 && isWife(form) !== isWife(person[0])) return false;
  const clash = (a: string, b: string) => form.title?.name === a && hasTitle(person, b);
  return !clash("mrs", "miss") && !clash("miss", "mrs") && !clash("miss", "lady");
}

/** Whether the words are all in the fuller name, in order. An initial stands for any word that it starts. */
function isWithin(words: readonly string[], fuller: readonly string[]): boolean {
  let found = 0;
  for (const word of fuller) if (word === words[found] || word[0] === words[found]) found++;
  return found === words.length;
}

/** The people whom a form may mean, and whether it is safe to choose among them. */
function readingsOf(form: Form, sharing: readonly Person[]): { likely: Person[]; isSafe: boolean } {
  const { title, words } = form;
  const open = sharing.filter((person) => areCompatible(form, person) && isWithin(words, person[0].words));
  if (words.length > 1) {
    // Walter Elliot may be the father of William Walter Elliot, but Conan Doyle is Arthur Conan Doyle.
    const sure = open.filter(
      ([
        {
          words: [first],
        },
      ]) => !(isGivenName(words[0]) && first.length > 1 && first !== words[0]),
    );
    return sure.length > 0 ? { likely: sure, isSafe: true } : { likely: open, isSafe: false };
  }
  const bySurname = open.filter(([fullest]) => fullest.words.at(-1) === words[0]);
  const byGivenName = open.filter(([fullest]) => fullest.words[0] === words[0] && hasOwnGivenName(fullest));
  if (!title || KIN.includes(title.name)) {
    // A bare surname means a man of the family, if the text has one.
    const men = bySurname.filter((person) => sexOf(person) !== "female");
    const likely = [...byGivenName, ...(men.length + byGivenName.length > 0 ? men : bySurname)];
    // Of two who share a given name, the lesser is the one who needs his surname, so counts cannot choose between them.
    const isShared = byGivenName.filter((person) => countOf(person) >= RECURRING).length > 1;
    const isSurnameToo = byGivenName.length > 0 && men.some(([fullest]) => fullest.mentions.length >= RECURRING);
    return { likely, isSafe: !isShared && !isSurnameToo };
  }
  const likely = bySurname.length > 0 || FORMAL.includes(title.name) ? bySurname : byGivenName;
  const titled = likely.filter((person) => hasTitle(person, title.name));
  // Every daughter is Miss Bennet, so that title tells none of them apart.
  if (titled.length > 0 && title.name !== "miss") return { likely: titled, isSafe: true };
  const goesWith = (other?: Title) =>
    !other ||
    other.name === title.name ||
    KIN.includes(other.name) ||
    (PLAIN.includes(other.name) && !title.sex) ||
    (PLAIN.includes(title.name) && !other.sex);
  const [only] = likely;
  const isSafe = likely.length === 1 && only[0].words.length > 1 && only.every((other) => goesWith(other.title));
  // Mrs. Lucas may be Charlotte Lucas or her mother.
  return { likely, isSafe: isSafe && (title.sex !== "female" || title.name === "miss" || likely === byGivenName) };
}

/** Groups the forms into people. A form that could mean several stays apart, and is in doubt with each. */
export function peopleOf(forms: readonly Form[]): { people: Person[]; doubts: [Form, Form][] } {
  const people: Person[] = [];
  const doubts: [Form, Form][] = [];
  const byWord = new Map<string, Person[]>();
  const letters = ({ words }: Form) => words.filter((word) => word.length > 1).length;
  const rankOfTitle = ({ title }: Form) => (!title ? 0 : KIN.includes(title.name) ? 1 : 2);
  const fullestFirst = forms.toSorted(
    (a, b) =>
      b.words.length - a.words.length ||
      letters(b) - letters(a) ||
      rankOfTitle(b) - rankOfTitle(a) ||
      b.mentions.length - a.mentions.length,
  );
  for (const form of fullestFirst) {
    const { likely, isSafe } = readingsOf(form, byWord.get(form.words.at(-1)!) ?? []);
    const chosen = best(likely, countOf);
    const others = likely.filter((person) => person !== chosen);
    if (chosen && isSafe && others.every((other) => countOf(chosen) >= DOMINANT * countOf(other))) {
      chosen.push(form);
      continue;
    }
    const person = [form];
    people.push(person);
    for (const [fullest] of likely) doubts.push([form, fullest]);
    for (const word of new Set(form.words)) (byWord.get(word) ?? byWord.set(word, []).get(word)!).push(person);
  }
  return { people, doubts };
}
