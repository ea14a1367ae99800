// Names for types and relations, from headers and from the names of files.
import { unique } from "../util/arrays";
import { fold } from "../util/strings";
import { UNTYPED } from "../graph/merge/merge";
import { ABBREVIATIONS, isFormWord, isLanguageCode, isNamePartWord, isNameWord, isWordFor } from "./profile/lexicon";
import { spelledWords } from "../text/header-words";

const SAME_IN_PLURAL = /(ss|us|is|ics|series|species|news|pays|cours|corps|^alias|^atlas|^canvas|diabetes)$/i;

export function singular(word: string): string {
  if (/^people$/i.test(word)) return word.replace(/ople/, "rson").replace(/OPLE/, "RSON");
  if (word.length < 4 || SAME_IN_PLURAL.test(word)) return word;
  if (/(mov|cook|zomb|calor|^t)ies$/i.test(word)) return word.slice(0, -1);
  return word
    .replace(/ies$/, "y")
    .replace(/(?<=ch|sh|x|ss|virus|campus|status|alias|hero|[mt]ato|volcano|[^s][td]or|dad|cion)es$|s$/i, "");
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

function asType(words: readonly string[]): string {
  // An acronym stays one, unless the whole header shouts.
  const isShouted = words.every((word) => word === word.toUpperCase()) && words.some(({ length }) => length > 3);
  const plain = words.map(
    (word) => ABBREVIATIONS.get(fold(word)) ?? (isShouted || /^\p{Lu}\p{Ll}+$/u.test(word) ? word.toLowerCase() : word),
  );
  return capitalised(plain.with(-1, singular(plain.at(-1)!)).join(" "));
}

/** What a file's name says that its rows are: `letter` for Galileo_Letters. */
export function rowNoun(tableName: string): string | undefined {
  const words = spelledWords(tableName.replace(/.*\./, "")).filter((word) => !isWordFor("file", fold(word)));
  const plural = words.findLast((word) => singular(word) !== word);
  return plural && singular(plural).toLowerCase();
}

/** A table's name as a type, if it is a plural or a single word. */
export function tableType(tableName: string): string | undefined {
  const [first, second] = spelledWords(tableName);
  const word =
    rowNoun(tableName) ?? (second === undefined && first && !isWordFor("file", fold(first)) ? first : undefined);
  return word && asType([word]);
}

/** Whether a table is named after a header's word, which may be cut short: `dir` for directors, `autor` for autores. */
export const isTableNoun = (word: string, tableName: string): boolean =>
  spelledWords(tableName)
    .map(fold)
    .some(
      (each) =>
        singular(each) === singular(word) ||
        (/^\p{L}{3,}$/u.test(word) && each.startsWith(word) && (word.length < 5 || each.length < word.length + 3)),
    );

/** A header that is a small word needs quotes to be read as one. */
export const inSentence = (header: string): string =>
  /^(a|about)$|(^| )(from|to|and|in|by|of)$/i.test(header) ? `“${header}”` : header;

export const isUnnamed = (header: string): boolean => /^(Column|Line) \d+$/.test(header);

const isFiller = (word: string) => isFormWord(fold(word)) || /^\d+$/.test(word);

const isLetter = (word: string) => /^[a-z]$/i.test(word);

/** Of a nested field, the words of the innermost part that says anything. */
function ownWords(header: string): string[] {
  const parts = header.split(/(?<=\p{Ll})\.(?=\p{L})/u).map(spelledWords);
  const saysNothing = (word: string) =>
    isFiller(word) || word.length < 2 || isLanguageCode(word) || /^(in|out)$/.test(word);
  const words = /^\p{Lu}/u.test(header) ? parts.flat() : (parts.findLast((part) => !part.every(saysNothing)) ?? []);
  // Objects.ObjectID names one thing twice.
  const once = words.filter((word, at) => singular(word) !== singular(words[at + 1] ?? ""));
  return once.length > 1 && isLanguageCode(fold(once.at(-1)!)) ? once.slice(0, -1) : once;
}

/** The words less those at either end that `isSpare` accepts. Words such as "of" stay where they join two others. */
const trimmed = (words: readonly string[], isSpare: (word: string, at: number) => boolean) =>
  words.slice(
    Math.max(
      0,
      words.findIndex((word, at) => !isSpare(word, at)),
    ),
    words.findLastIndex((word, at) => !isSpare(word, at)) + 1,
  );

/** The words that say what a column names: `artiste` of "Nom et prénom de l'artiste", and none of "English name". */
function headWords(header: string): string[] {
  const words = ownWords(header);
  const folded = words.map(fold);
  const isOfName = folded.some(isNameWord);
  if (isOfName && folded.some((word) => isWordFor("sortOfName", word))) return words;
  return trimmed(words, (_, at) => {
    const word = folded[at];
    // A family is a thing in itself, and "last" is a part of a name only beside that word.
    const isPart = isNamePartWord(word) && !/^famil/.test(word) && (isOfName || word.length > 5);
    const isSpelling = isWordFor("spelling", word) && (isOfName || at > 0);
    return isFiller(word) || isPart || isSpelling || (isOfName && isWordFor("joining", word));
  });
}

/** A header as the name of a type: `Team` for team_name. Undefined if it says no more than "name". */
export function typeOfHeader(header: string): string | undefined {
  if (isUnnamed(header)) return header;
  const words = headWords(header);
  const isTitleOf = words.length > 1 && /^title$/i.test(words.at(-1)!);
  if (words.length === 0) return undefined;
  // A letter by itself is no word.
  return asType(isLetter(words.join()) ? spelledWords(header) : isTitleOf ? words.slice(0, -1) : words);
}

/** The whole header as the name of a type. */
export const wholeHeader = (header: string): string => (/\p{L}/u.test(header) ? asType(spelledWords(header)) : header);

/** What several headers have in common, as a type: `Place` for placeOfBirth and placeOfDeath. */
export function sharedType(headers: readonly string[]): string {
  const [first, ...rest] = headers.map(headWords);
  const shared = first.filter((word) => !isFiller(word) && rest.every((words) => words.map(fold).includes(fold(word))));
  return shared.length === 0 || /^column$/i.test(shared[0]) || isLetter(shared.join())
    ? UNTYPED
    : asType(unique(shared));
}

/** The relation of edges for which no header has a word. */
export const CONNECTED = "connected with";

export const relationOfHeader = (header: string): string =>
  isUnnamed(header) ? CONNECTED : (typeOfHeader(header) ?? header).toLowerCase();
