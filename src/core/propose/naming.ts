// Names for types and relations, from headers and from the names of files.
import { unique } from "../util/arrays";
import { fold } from "../util/strings";
import { UNTYPED } from "../graph/merge/merge";
import { isFormWord, isLanguageCode } from "./profile/lexicon";
import { spelledWords } from "../text/header-words";

const SAME_IN_PLURAL = /(ss|us|is|ics|series|species|news|pays|cours|corps)$/i;
/** Words in the names of files that say nothing of what their rows are. */
const FILE_WORDS =
  /^(data(set|base)?s?|tables?|sheets?|exports?|files?|rows|records|items|entries|results|lists?|values|details|stats|raw|clean(ed)?|final|full|all|test|sample|nodes?|nodelist|edges?|edgelist|links|vertices|network|graph|info|metadata|urls|ids|main|csv|json|view|\d+s?|v|\p{L}{1,2})$/u;

export function singular(word: string): string {
  if (/^people$/i.test(word)) return word.replace(/ople/, "rson").replace(/OPLE/, "RSON");
  if (word.length < 4 || SAME_IN_PLURAL.test(word)) return word;
  if (/(mov|cook|zomb|calor|^t)ies$/i.test(word)) return word.slice(0, -1);
  return word.replace(/ies$/, "y").replace(/(?<=ch|sh|x|ss|virus|campus|status|alias)es$|s$/i, "");
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

function asType(words: readonly string[]): string {
  // An acronym stays one, unless the whole header shouts.
  const isShouted = words.every((word) => word === word.toUpperCase()) && words.some(({ length }) => length > 3);
  const plain = words.map((word) => (isShouted || /^\p{Lu}\p{Ll}+$/u.test(word) ? word.toLowerCase() : word));
  return capitalised(plain.with(-1, singular(plain.at(-1)!)).join(" "));
}

/** What a file's name says that its rows are: `letter` for Galileo_Letters. */
export function rowNoun(tableName: string): string | undefined {
  const words = spelledWords(tableName.replace(/.*\./, "")).filter((word) => !FILE_WORDS.test(fold(word)));
  const plural = words.findLast((word) => singular(word) !== word);
  return plural && singular(plural).toLowerCase();
}

/** A table's name as a type, if it is a plural or a single word. */
export function tableType(tableName: string): string | undefined {
  const [first, second] = spelledWords(tableName);
  const word =
    rowNoun(tableName) ?? (second === undefined && first && !FILE_WORDS.test(fold(first)) ? first : undefined);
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

/** A header as the name of a type: `Team` for team_name. Undefined if it says no more than "name". */
export function typeOfHeader(header: string): string | undefined {
  // Of a nested field, the innermost part that says anything.
  const parts = header.split(/(?<=\p{Ll})\.(?=\p{L})/u).map(spelledWords);
  const words = (
    /^\p{Lu}/u.test(header)
      ? parts.flat()
      : (parts.findLast(
          (part) =>
            !part.every((word) => isFiller(word) || word.length < 2 || isLanguageCode(word) || /^(in|out)$/.test(word)),
        ) ?? [])
  )
    // Objects.ObjectID names one thing twice.
    .filter((word, at, all) => singular(word) !== singular(all[at + 1] ?? ""));
  if (words.length > 1 && isLanguageCode(fold(words.at(-1)!))) words.pop();
  // Words such as "of" stay where they join two others.
  const own = words.slice(
    Math.max(
      0,
      words.findIndex((word) => !isFiller(word)),
    ),
    words.findLastIndex((word) => !isFiller(word)) + 1,
  );
  if (isUnnamed(header)) return header;
  const isTitleOf = own.length > 1 && /^title$/i.test(own.at(-1)!);
  return own.length === 0 ? undefined : asType(isTitleOf ? own.slice(0, -1) : own);
}

/** What several headers have in common, as a type: `Place` for placeOfBirth and placeOfDeath. */
export function sharedType(headers: readonly string[]): string {
  const [first, ...rest] = headers.map(spelledWords);
  const shared = first.filter((word) => !isFiller(word) && rest.every((words) => words.map(fold).includes(fold(word))));
  return shared.length === 0 || /^column$/i.test(shared[0]) ? UNTYPED : asType(unique(shared));
}

/** The relation of edges for which no header has a word. */
export const CONNECTED = "connected with";

export const relationOfHeader = (header: string): string =>
  isUnnamed(header) ? CONNECTED : (typeOfHeader(header) ?? header).toLowerCase();
