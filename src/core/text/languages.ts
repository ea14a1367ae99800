import { best, flatMapped } from "../util/arrays";
import { LANGUAGES, type Language } from "./stop-words";
import { wordFinder, type Letters } from "./words";

/** Each language's commonest small words. Whole lists of stop words would not do: German's has man, war and hat. */
const MARKERS: Record<Language, string> = {
  English: "the of and in with from for on at to by is an",
  French: "le la les de des du et un une au aux dans sur avec pour sous en est à",
  German: "der die das und dem den des ein eine einer einem mit von im auf für bei zum zur aus vor über ist in an",
  Spanish: "el la los las de del en un una con por para y al sobre que sin",
  Italian: "il lo la le gli di del della dei delle nel nella con una un per sul sulla che al alla in e",
  Dutch: "de het een van en met op bij voor aan uit naar in is",
  Portuguese: "os da do das dos de em uma um com na no para ao não e que",
  Catalan: "el la els les de del dels amb una un per al i en",
  Romanian: "și şi în cu din pe la de un pentru lui",
  Swedish: "och på av med en ett vid från för till är i",
  Danish: "og på af med en et ved fra til er i",
  Norwegian: "og på av med en et ved fra til er i",
  Finnish: "ja ei että sekä kanssa oli tai",
  Polish: "w z na nad pod przy dla się nie i do ze",
  Czech: "v s na nad pod při pro se ve u ze",
  Hungarian: "az és egy hogy nem alatt előtt",
  Turkish: "ve bir ile için bu gibi",
  Indonesian: "dan yang di dengan dari untuk ke",
  Russian: "и в на с под над для из у по не от к за что",
  Ukrainian: "і й та в на з під над для із у по не від що",
  Bulgarian: "и в на с под над за от по не се със във",
  Greek: "και το η ο της του των με στο στη στην τα οι",
  Arabic: "في من على إلى عن مع",
  Persian: "در از به با که را",
  Hebrew: "של על את עם",
  Hindi: "का की के में और से है पर",
  Chinese: "的 和 与 與 在 之 了 是",
  Japanese: "の と に は を が で",
  Thai: "และ ของ ใน ที่ กับ",
};

/** One "La" or "Die" proves nothing. */
const FEWEST_MARKERS = 2;
/** A further language counts if it has this many markers for each of the first one's. */
const SECOND_SHARE = 0.4;
const LEAST_SHARE_OF_WORDS = 0.03;

/** Every word of some texts, however short or common. */
export const allWordsOf = (texts: readonly string[], letters: Letters): string[] =>
  flatMapped(texts, wordFinder({ letters, minLength: 0, stopWords: new Set() }));

/** The languages that the words of some texts are in, taken as a whole: the main one first, and English if none shows. */
export function languagesOf(words: readonly string[]): Language[] {
  const counts = new Map<string, number>();
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  const markersOf = (language: Language) => MARKERS[language].split(" ").filter((word) => counts.has(word));
  const scoreOf = (language: Language) => {
    const markers = markersOf(language);
    // Initials and numerals look like words of one Latin letter.
    const isShown = markers.some((word) => !/^[a-z]$/.test(word));
    return isShown ? markers.reduce((sum, word) => sum + counts.get(word)!, 0) : 0;
  };
  const found: Language[] = [];
  let least = Math.max(FEWEST_MARKERS, LEAST_SHARE_OF_WORDS * words.length);
  for (;;) {
    const language = best(LANGUAGES, scoreOf)!;
    if (scoreOf(language) < least) break;
    found.push(language);
    least = Math.max(least, SECOND_SHARE * scoreOf(language));
    for (const word of markersOf(language)) counts.delete(word);
  }
  // If there are a few English words, adding English stop words does more good than harm.
  const hasEnglish = found.length === 0 || (!found.includes("English") && counts.has("the"));
  return hasEnglish ? [...found, "English"] : found;
}
