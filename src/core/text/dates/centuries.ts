import { DASH, SAYS_BEFORE } from "./eras";

const ORDINALS =
  "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth twenty-first".split(
    " ",
  );
const ROMAN: Record<string, number> = { i: 1, v: 5, x: 10, х: 10 };
const HAN = "一二三四五六七八九";

const ENDING = String.raw`(?:st|nd|rd|th|ème|eme|er|ste|de|e|ᵉ|-?й|-?го|[.°º])?`;
const NUMBER = String.raw`(\d\d?|[ivxх]{1,6}|${ORDINALS.toReversed().join("|")}|二?十[${HAN}]?|[${HAN}])`;
const EARLY = "early|beginning|début|debut|anfang|frühe[sn]?|principios|inicios?|inizio|begin|начал[оа]|初|前期";
const LATE = "late|end|fin|ende|späte[sn]?|finales|final|fine|eind|конец|конца|末|後期|后期";
const ONE_OR_TWO = `${NUMBER}${ENDING}(?:(?:${DASH}| (?:or|and|bis|et|ou|y) )(?:(?:${EARLY}|${LATE}|mid)[ -])?${NUMBER}${ENDING})?`;
const WORD_LAST = String.raw`centur(?:y|ies)|cent|c\.(?! ?\d)|(?<=(?:st|nd|rd|th) ?)c(?!\.? ?\d)|jahrhunderts?|jhd?t?|si[èe]cles?|(?<=e )s\.|secolo|sec\.|eeuw|век[аеов]{0,2}|вв?\.|wieku?|w\.|století|század|yüzyıl|århundrede|世[纪紀]|세기`;
const WORD_FIRST = String.raw`(?:siglos?|s[ée]culos?|secol[oi]|segle) |(?:s[ée]c|ss?)\. ?(?=[ivx])|c(?=\d\d(?:th)?$)|القرن `;
const LETTER = "[a-zà-ɏа-я]";
const CENTURY = new RegExp(
  `(?<!\\d|${LETTER})(?:${ONE_OR_TWO}[ -]?(?:${WORD_LAST})|(?:${WORD_FIRST})${ONE_OR_TWO})(?!${LETTER}|(?<=\\d)\\d)`,
  "gi",
);

/** The whole pattern takes milliseconds to compile, so it is tried only where one of its words is found. */
const MAY_NAME_CENTURY = new RegExp(`(?:${WORD_LAST})(?!${LETTER})|${WORD_FIRST}`, "i");

const anyWord = (words: string) => new RegExp(`(?<!${LETTER})(?:${words})(?!${LETTER})`, "i");
const HALF = " ?(?:half|hälfte|moitié|mitad|metà|helft|половина)";
/** How many years into its century the middle of each part lies. */
const PARTS: [RegExp, number][] = [
  [anyWord(`(?:first|1st|1\\.|erste|première|primera|prima|eerste|первая)${HALF}`), 25],
  [anyWord(`(?:second|2nd|2\\.|zweite|seconde|deuxième|segunda|seconda|tweede|вторая)${HALF}`), 75],
  [anyWord("(?:first|1st|1\\.) (?:quarter|viertel)"), 13],
  [anyWord("(?:second|2nd|2\\.) (?:quarter|viertel)"), 38],
  [anyWord("(?:third|3rd|3\\.) (?:quarter|viertel)"), 63],
  [anyWord("(?:last|fourth|4th|4\\.) (?:quarter|viertel)"), 88],
  [anyWord(EARLY), 15],
  [anyWord(LATE), 85],
];

function numberOf(written: string): number {
  const text = written.toLowerCase();
  if (/\d/.test(text)) return Number(text);
  if (ORDINALS.includes(text)) return ORDINALS.indexOf(text) + 1;
  const units = HAN.indexOf(text.at(-1)!) + 1;
  if (text.includes("十")) return (text.startsWith("二") ? 20 : 10) + units;
  const values = [...text].map((letter) => ROMAN[letter]);
  return units || values.reduce((sum, value, at) => sum + (value < values[at + 1] ? -value : value), 0);
}

/** The middle year of each century, or part of one, that a date names, and the text that is left. */
export function takeCenturies(text: string): { middles: number[]; rest: string } {
  if (!MAY_NAME_CENTURY.test(text)) return { middles: [], rest: text };
  const found: { number: number; start: number }[] = [];
  const rest = text.replace(CENTURY, (_, ...groups: (string | undefined)[]) => {
    const start = Number(groups[4]);
    for (const written of groups.slice(0, 4)) if (written) found.push({ number: numberOf(written), start });
    return " ";
  });
  if (found.length === 0) return { middles: [], rest };
  const into = (found.length === 1 && PARTS.find(([part]) => part.test(text))?.[1]) || 50;
  // In "1st century BC – 2nd century AD", BC applies only to the first.
  const era = SAYS_BEFORE.exec(text)?.index ?? -1;
  const middles = found
    .filter(({ number }) => number > 0 && number < 40)
    .map(({ number, start }) =>
      era >= start || (era >= 0 && era < found[0].start) ? into - 100 * number : 100 * (number - 1) + into,
    );
  return { middles, rest };
}
