// Cuts a run of capitalised words down to the names in it.
import { isOrganisation } from "../agents";
import { KIN, ORGANISATION_WORDS, PARTICLES, PLACE_STARTS, PLACE_WORDS, titleOf, type Title } from "./cues";
import { isInCapitals, type Run, type Token } from "./runs";
import { isKnownGivenName, isNoName, type Vocabulary } from "./vocabulary";

/** One place in a passage where something may be named. */
export interface Mention extends Pick<Run, "before" | "after"> {
  start: number;
  end: number;
  written: string;
  title?: Title;
  /** Folded, and without the title. */
  words: string[];
  /** Its place in the sentence, or its being all in capitals, explains every capital that it has. */
  isForced: boolean;
}

const MOST_WORDS = 7;

export const isOrganisationWord = (key: string): boolean => ORGANISATION_WORDS.has(key) || isOrganisation(`${key} `);

/** Whatever follows Mr., Mrs. or Miss is a name, even if it is King or May. */
const isPolite = (key: string) => ["mr", "mrs", "miss", "ms"].includes(titleOf(key)?.name ?? "");

const isHead = (key: string) => PLACE_WORDS.has(key) || isOrganisationWord(key);

/** Splits at words of grammar, before a title, and at an "of" that is not that of Bank of England or Duke of York. */
function piecesOf(tokens: readonly Token[], vocabulary: Vocabulary): Token[][] {
  const pieces: Token[][] = [[]];
  tokens.forEach((token, at) => {
    const [piece, { key, text }] = [pieces.at(-1)!, token];
    const last = piece.at(-1)?.key;
    const isInitial = key.length === 1 && token.isCapitalised && (tokens[at + 1]?.start ?? 0) - token.end === 2;
    const isTitle = titleOf(key) !== undefined && !(last && isInitial);
    if (key === "of") {
      if (last && (isHead(last) || (piece.length === 1 && titleOf(last) && piece[0].isCapitalised))) piece.push(token);
      else pieces.push([]);
    } else if (PARTICLES.has(key) && (last ?? (token.isCapitalised && !token.isForced))) {
      // In "la chambre d'Emma" and "Paul de Rouen" alike, only a title or a given name shows that the name goes on.
      const isArticle = vocabulary.cues.articles.has(key) && key !== "du" && !PARTICLES.has(last ?? "");
      const goesOn = token.isCapitalised
        ? !token.isForced
        : !isArticle && piece.some((own) => titleOf(own.key) ?? (isKnownGivenName(own.key) || isHead(own.key)));
      if (goesOn) piece.push(token);
      else pieces.push([]);
    } else if (isTitle) {
      if (last && !titleOf(last) && at < tokens.length - 1) pieces.push([token]);
      else piece.push(token);
    } else if (isInitial || text === "&") piece.push(token);
    else if (vocabulary.isGermanNoun(key) && !(PLACE_WORDS.has(key) && last?.endsWith("er"))) pieces.push([]);
    else if (vocabulary.isStopWord(key) && !(last && isPolite(last) && !token.isForced && key.length > 2))
      pieces.push([]);
    else piece.push(token);
  });
  return pieces;
}

/** Drops a first word that has its capital only because it starts the sentence, and small words at the end. */
function trimmed(piece: Token[], vocabulary: Vocabulary): Token[] {
  const tokens = piece.slice(0, piece.findLastIndex(({ isCapitalised }) => isCapitalised) + 1);
  if (tokens.length < 2) return tokens;
  const [{ key, isForced }, second] = tokens;
  // "Her sister Helen" is called Helen, while "her aunt Shaw" needs her title.
  const isKin = !tokens[0].isCapitalised && KIN.includes(titleOf(key)?.name ?? "");
  if (!tokens[0].isCapitalised && (titleOf(second.key) ?? ["general", "major"].includes(key))) return tokens.slice(1);
  if (isKin && second.isCapitalised && (tokens.length > 2 || isKnownGivenName(second.key))) return tokens.slice(1);
  if (titleOf(key) ?? (key.length === 1 || isKnownGivenName(key) || PLACE_STARTS.has(key) || isHead(key)))
    return tokens;
  const isOpener =
    isForced &&
    (vocabulary.isOrdinary(key) ||
      (vocabulary.timesCapitalised(key) === 0 &&
        (/(ly|ing|ed)$/.test(key) || vocabulary.timesCapitalised(second.key) > 2)));
  const isDate = isNoName(key) && !tokens.some((token) => isHead(token.key)) && isKnownGivenName(second.key);
  return isOpener || isDate ? tokens.slice(tokens.findIndex((token, at) => at > 0 && token.isCapitalised)) : tokens;
}

/** After a title, "de Bourgh" is one surname, like Bourgh. */
export const withoutParticles = (words: string[], isTitled: boolean): string[] =>
  isTitled
    ? words.slice(
        Math.max(
          0,
          words.findIndex((word) => !PARTICLES.has(word)),
        ),
      )
    : words;

export function mentionsOf(run: Run, passage: string, vocabulary: Vocabulary): Mention[] {
  return piecesOf(run.tokens, vocabulary).flatMap((piece): Mention | [] => {
    const tokens = trimmed(piece, vocabulary);
    const first = tokens.findIndex(
      ({ key }, at) =>
        !titleOf(key) || (at === 1 && tokens.length === 2 && isPolite(tokens[0].key) && titleOf(key)?.sex),
    );
    const words = tokens.slice(first);
    if (first < 0 || words.length > MOST_WORDS || words.every(({ key }) => key.length === 1)) return [];
    const titles = tokens.slice(0, first).map(({ key }) => titleOf(key)!);
    const [from, to] = [run.tokens.indexOf(tokens[0]), run.tokens.indexOf(tokens.at(-1)!)];
    const [start, end] = [tokens[0].start, tokens.at(-1)!.end];
    return {
      start,
      end,
      written: passage.slice(start, end).replaceAll("\r", " "),
      title: titles.find(({ sex }) => sex) ?? titles.at(0),
      words: withoutParticles(
        words.map(({ key }) => vocabulary.withoutGenitive(key)),
        first > 0,
      ),
      isForced: words.every(({ isForced, text, isCapitalised }) => isForced || !isCapitalised || isInCapitals(text)),
      before: from > 0 ? run.tokens[from - 1].key : run.before,
      after: run.tokens[to + 1]?.key ?? run.after,
    };
  });
}
